import type { Callsite } from "./callsite.ts";

export type Severity = "critical" | "warning" | "info";

/** What to change. */
export interface Fix {
  summary: string;
  /** In the application's own ORM. */
  code?: string;
  sql?: string;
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
  requestId?: string;
  route?: string;
  /** The innermost `step` around its statement. */
  step?: string;
}

export function mostCostlyFirst(a: Finding, b: Finding): number {
  return (b.lostMs ?? b.durationMs) - (a.lostMs ?? a.durationMs);
}
