import type { Dialect } from "./dialect.ts";
import type { Finding } from "./finding.ts";
import type { ScopeReport } from "./scope-report.ts";
import type { Figures, RouteSummary, StatementSummary, Summary } from "./summary.ts";

export const SNAPSHOT_FORMAT = "queryd-snapshot";
export const SNAPSHOT_VERSION = 1;

/** Figures with the histogram that their percentiles come from, so that they can be merged. */
export interface Measured extends Figures {
  /** `[bucket, count]` pairs, in order. Bucket `n` holds the durations above 1.04ⁿ⁻¹ ms, up to 1.04ⁿ ms. */
  histogram: [bucket: number, count: number][];
}

export interface SnapshotStatement extends StatementSummary, Measured {
  dialect: Dialect;
}

export interface SnapshotRoute extends RouteSummary, Measured {
  /** The most statements that one of its requests ran. */
  maxQueriesPerRequest: number;
}

export interface SnapshotFinding extends Finding {
  /** Equal for the findings of one problem, in any process and on any line. */
  problem: string;
  /** `src/feed.ts:30`: the line that called a loop's function, where that tells two problems apart. */
  calledFrom?: string;
}

/** A profile as plain JSON. Its paths are relative to the project, and it holds no parameter, even with `captureParams`. */
export interface Snapshot {
  format: typeof SNAPSHOT_FORMAT;
  version: typeof SNAPSHOT_VERSION;
  /** Epoch milliseconds; after a merge, the latest. */
  timestamp: number;
  /** How many instances' snapshots were merged into it. */
  instanceCount: number;
  /** With `explain` on, the duration from which a statement was explained; after a merge, the highest. */
  explainThresholdMs?: number;
  totals: Measured;
  /** Most total time first. */
  statements: SnapshotStatement[];
  routes: SnapshotRoute[];
  /** Most time lost first. */
  findings: SnapshotFinding[];
  /** The latest, the slowest and the latest faulty scopes, newest first. */
  scopes: ScopeReport[];
  coverage: Summary["coverage"];
  dropped: Summary["dropped"];
}

export const KEPT_SCOPES = { recent: 50, slowest: 25, faulty: 25 } as const;

export const MAX_SNAPSHOT_BYTES = 100_000_000;
