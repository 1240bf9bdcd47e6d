import type { Queryd } from "@queryd/core";
import { GAPS } from "../driver/gaps.ts";
import { instrumentationOf } from "../driver/instrument-adapter.ts";
import { ObservedPrisma } from "../driver/observed-prisma.ts";
import { Schema } from "../schema/schema.ts";
import { followCalls } from "./follow-calls.ts";
import { observeEngine } from "./observe-engine.ts";
import { adapterOf, type RootClient, rootOf, schemaSourceOf } from "./root-client.ts";

const OWNER = Symbol.for("queryd.prisma.owner");

/** Has `queryd` record the statements of `client`. The client is hooked once, however often it is extended. */
export function observePrismaClient(client: object, queryd: Queryd): void {
  const root: RootClient & { [OWNER]?: ObservedPrisma } = rootOf(client);
  (root[OWNER] ?? hook(root)).add(queryd);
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
