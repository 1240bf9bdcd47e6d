import type { BaseAdapter } from "../capture/adapter.ts";
import { Client } from "../capture/client.ts";
import { ClientSet } from "../clients/client-set.ts";
import type { ObservedClient } from "../clients/observed-client.ts";
import type { TransactionAdapter } from "../connections/commit-listener.ts";
import { Pool } from "../connections/pool.ts";
import type { BypassableAdapter } from "../features/blind-spots/bypasses.ts";
import type { Services } from "../features/feature.ts";
import type { CancellingAdapter } from "../features/timeouts/timeouts.ts";
import type { FixingAdapter } from "../findings/observation.ts";
import type { SchemaAdapter } from "../loops/chain.ts";
import type { PlanAdapter } from "../plans/plan-pool.ts";
import { processWide } from "../runtime/process-wide.ts";
import { isObject } from "../validate/checks.ts";
import type { QuerydOptions } from "./options.ts";
import { createQueryd, type Queryd, SERVICES } from "./queryd.ts";
import { shareByOptions } from "./shared-instances.ts";

/** What an adapter tells the core about one database client. */
export interface Adapter
  extends BaseAdapter,
    FixingAdapter,
    SchemaAdapter,
    TransactionAdapter,
    PlanAdapter,
    CancellingAdapter,
    BypassableAdapter {}

/** The instance that the ready-made extension and plugin share. It is created on first use. */
export function defaultQueryd(): Queryd {
  return processWide("default", () => createQueryd());
}

/** Every adapter takes an instance, or the options for a new one. */
export function resolveQueryd(optionsOrQueryd?: QuerydOptions | Queryd): Queryd {
  if (isObject(optionsOrQueryd) && SERVICES in optionsOrQueryd) return optionsOrQueryd as unknown as Queryd;
  const options = (optionsOrQueryd === undefined ? {} : optionsOrQueryd) as QuerydOptions;
  return shareByOptions(options, () => createQueryd(options), defaultQueryd);
}

/** An adapter hooks nothing for an instance that is not enabled. */
export function isEnabled(queryd: Queryd): boolean {
  return servicesOf(queryd).settings.enabled;
}

/**
 * Has an instance record `target`, and gives the one handle on that. `adapter` is used only if the instance is new to it.
 * It throws if an option of the instance cannot be honoured through this adapter.
 */
export function observeClient(target: object, queryd: Queryd, adapter: Adapter): ObservedClient {
  const { recorder, connections } = servicesOf(queryd);
  const observed = observedClientOf(target) as ClientSet;
  if (!observed.has(recorder)) observed.add(new Client(recorder, adapter, new Pool(connections)));
  attachments().count++;
  return observed;
}

/** The one handle on `target`, which no instance need record yet. */
export function observedClientOf(target: object): ObservedClient {
  const all = processWide("clients", () => new WeakMap<object, ObservedClient>());
  const observed = all.get(target) ?? new ClientSet();
  all.set(target, observed);
  return observed;
}

/** Whether any client in this process is recorded, by any instance. */
export function isAnythingAttached(): boolean {
  return attachments().count > 0;
}

function attachments(): { count: number } {
  return processWide("attachments", () => ({ count: 0 }));
}

function servicesOf(queryd: Queryd): Services {
  return Reflect.get(queryd, SERVICES) as Services;
}
