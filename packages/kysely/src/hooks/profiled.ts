import type { Queryd, QueryRecord } from "@queryd/core";

/** What queryd adds to a plugin, a dialect or a Kysely instance. */
export interface Profiled {
  /** The instance that holds the profile. */
  readonly queryd: Queryd;
  /** The latest statements, oldest first. */
  getMetrics(): QueryRecord[];
}

export function profiled<T extends object>(target: T, queryd: Queryd): T & Profiled {
  return Object.assign(target, { queryd, getMetrics: (): QueryRecord[] => queryd.getMetrics() });
}
