import type { Queryd } from "@queryd/core";
import { GAPS } from "../driver/gaps.ts";
import { instrumentationOf } from "../driver/instrument-adapter.ts";
import { ObservedPrisma } from "../driver/observed-prisma.ts";
import { Schema } from "../schema/schema.ts";
import { followCalls } from "./follow-calls.ts";
import { observeEngine } from "./observe-engine.ts";
import { ReadReplicas } from "./read-replicas.ts";
import { adapterOf, type RootClient, rootOf, schemaSourceOf } from "./root-client.ts";

const OWNER = Symbol.for("queryd.prisma.owner");
const REPLICAS = Symbol.for("queryd.prisma.replicas");

/** Has `queryd` record the statements of `client`. The client is hooked once, however often it is extended. */
export function observePrismaClient(client: object, queryd: Queryd): void {
  const root: RootClient & { [REPLICAS]?: ReadReplicas } = rootOf(client);
  const owner = ownerOf(root);
  owner.add(queryd);
  const replicas = root[REPLICAS] ?? new ReadReplicas(root, owner, ownerOf);
  if (!root[REPLICAS]) Object.defineProperty(root, REPLICAS, { value: replicas });
  replicas.add(queryd, client);
}

function ownerOf(client: object): ObservedPrisma {
  const root: RootClient & { [OWNER]?: ObservedPrisma } = rootOf(client);
  return root[OWNER] ?? hook(root);
}

function hook(root: RootClient): ObservedPrisma {
  const adapter = adapterOf(root);
  const instrumented = adapter && instrumentationOf(adapter);
  const owner = new ObservedPrisma(adapter, instrumented?.owner, new Schema(schemaSourceOf(root)));
  Object.defineProperty(root, OWNER, { value: owner });

  if (instrumented || (adapter && observeEngine(root, adapter, owner))) followCalls(root, owner);
  else owner.observed.noteGap(GAPS.noAdapter);
  return owner;
}
