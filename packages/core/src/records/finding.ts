import type { Callsite } from "./callsite.ts";

export type Severity = "critical" | "warning" | "info";

/** What to change. */
export interface Fix {
  summary: string;
  /** In the application's own ORM. */
  code?: string;
  sql?: string;
}

/** What a problem has cost on one route. */
export interface RouteShare {
  route: string;
  occurrences: number;
  lostMs: number;
}

/** One problem, with its evidence and its fix. It holds no value. */
export interface Finding {
  /** `"n_plus_one"`, `"missing_index"`, ... */
  signal: string;
  severity: Severity;
  /** What was seen, with its numbers. */
  message: string;
  fix: Fix;
  /** Statements involved, in the latest occurrence. */
  count: number;
  /** Their time. */
  durationMs: number;
  /** How often the problem was seen. queryd fills it in. */
  occurrences?: number;
  /** An estimate of the time that the fix would have saved, over all occurrences. queryd fills it in. */
  lostMs?: number;
  sql?: string;
  fingerprint?: string;
  dbName?: string;
  callsite?: Callsite;
  /** The application's next lines outward from `callsite`, nearest first. */
  callers?: Callsite[];
  /** The latest request of `route` that had the problem. */
  requestId?: string;
  /** The route on which it has cost most. */
  route?: string;
  /** Each route's share of `occurrences` and `lostMs`, costliest first; at most 20. queryd fills it in. */
  routes?: RouteShare[];
  /** The share of the routes that are not in `routes`. */
  otherRoutes?: Omit<RouteShare, "route">;
  /** The innermost `step` around its statement. */
  step?: string;
}

export function mostCostlyFirst(a: Finding, b: Finding): number {
  return (b.lostMs ?? b.durationMs) - (a.lostMs ?? a.durationMs);
}

export const MAX_ROUTES_OF_FINDING = 20;

/** Equals are ordered by name, so that the order in which they came never shows. */
export function costliestRouteFirst(a: RouteShare, b: RouteShare): number {
  return b.lostMs - a.lostMs || b.occurrences - a.occurrences || (a.route < b.route ? -1 : Number(a.route > b.route));
}
