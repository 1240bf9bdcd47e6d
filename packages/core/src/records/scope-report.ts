import type { Finding } from "./finding.ts";
import type { QueryRecord } from "./query-record.ts";

export interface Placed {
  /** From the scope's start to its own, finer than `timestamp`. */
  offsetMs?: number;
}

/** What happened in one scope, inner scopes included. It prints as a timeline, and survives `JSON.stringify`. */
export interface ScopeReport {
  /** The name given to `trace`. */
  name?: string;
  requestId?: string;
  userId?: string;
  route?: string;
  /** Epoch milliseconds at the start. */
  timestamp: number;
  /** From the scope's start to its end. */
  durationMs: number;
  /** Every statement, even those that `queries` has no room for. */
  totalQueries: number;
  /** The sum of their durations. Concurrent statements can make it exceed `durationMs`. */
  totalDurationMs: number;
  /** Oldest first; at most 2,000 for each instance. */
  queries: (QueryRecord & Placed)[];
  /** Most costly first; at most 100 for each instance. */
  findings: Finding[];
  /** In the order they began; at most 1,000. A step that outlived the scope has no duration. */
  steps: ({ name: string; timestamp: number; durationMs?: number } & Placed)[];
  dropped: { queries: number; steps: number };
}
