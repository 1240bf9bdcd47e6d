import { AsyncLocalStorage } from "node:async_hooks";
import { processWide, type Queryd } from "@queryd/core";
import type { QueryId } from "kysely";
import type { PluginRun } from "./plugin-run.ts";

/** How the hooks of one queryd instance keep out of each other's way. */
export interface Hooks {
  hasPlugin: boolean;
  hasWatcher: boolean;
  /** Queries that a connection hook has recorded, which a plugin must not count as untimed. */
  readonly recorded: WeakSet<QueryId>;
}

interface SharedState {
  /** One for all plugins: on Node 20, each storage in use makes every promise of the process dearer. */
  readonly runs: AsyncLocalStorage<readonly PluginRun[]>;
  readonly hooks: WeakMap<Queryd, Hooks>;
}

let state: SharedState | undefined;

export function sharedState(): SharedState {
  state ??= processWide<SharedState>("kysely", () => ({ runs: new AsyncLocalStorage(), hooks: new WeakMap() }));
  return state;
}

export function hooksOf(queryd: Queryd): Hooks {
  const all = sharedState().hooks;
  let hooks = all.get(queryd);
  if (!hooks) {
    hooks = { hasPlugin: false, hasWatcher: false, recorded: new WeakSet() };
    all.set(queryd, hooks);
  }
  return hooks;
}
