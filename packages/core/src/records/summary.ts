import type { Callsite } from "./callsite.ts";
import type { QueryPlan } from "./query-plan.ts";
import type { QueryRecord } from "./query-record.ts";
import type { StatementKind } from "./statement-kind.ts";

/** Running figures for a set of statements. Percentiles are within 2%; the rest is exact. */
export interface Figures {
  totalQueries: number;
  totalDurationMs: number;
  averageDurationMs: number;
  minDurationMs: number;
  maxDurationMs: number;
  p50Ms: number;
  p95Ms: number;
  p99Ms: number;
  /** Rows returned or affected, in all. */
  rowCount: number;
  errorCount: number;
  slowCount: number;
  /** Epoch milliseconds; absent while nothing has run. */
  firstSeen?: number;
  lastSeen?: number;
}

export interface StatementSummary extends Figures {
  sql: string;
  /** `"overflow"` for the one row that sums the statements past the cap. */
  fingerprint: string;
  kind: StatementKind;
  tables: readonly string[];
  /** The latest line known to have run it. */
  callsite?: Callsite;
  /** Its latest plan, with `explain` on. */
  plan?: QueryPlan;
}

export interface RouteSummary extends Figures {
  route: string;
  /** Scopes of this route that ran a statement and have ended. */
  requestCount: number;
}

/** Everything since the last clear. It prints as a table, and is plain data. */
export interface Summary extends Figures {
  dbName?: string;
  slowestQuery?: QueryRecord;
  fastestQuery?: QueryRecord;
  /** Most total time first. */
  statements: StatementSummary[];
  routes: RouteSummary[];
  /** Only with `explain` on. */
  plans?: PlanCounts;
  connections: ConnectionCounts;
  coverage: {
    /** The adapters that feed this instance. */
    sources: string[];
    /** Statements that ran but could not be timed, and so have no record. */
    untimed: number;
    /** What the adapters cannot see, each with its remedy. */
    gaps: string[];
  };
  dropped: {
    /** Records that the ring buffer has overwritten. */
    records: number;
    /** Records that `sampleRate` left out. */
    sampledOut: number;
    /** Executions in the overflow row of `statements`. */
    statements: number;
    /** Executions in the overflow row of `routes`. */
    routes: number;
    /** Findings that gave way to costlier ones. */
    findings: number;
    /** Calls that a sink missed because its backlog was full. */
    sinkCalls: number;
    /** Connections that never came back, and are no longer watched. */
    connections: number;
  };
}

/** What an instance's adapters hold at this moment. */
export interface ConnectionCounts {
  inUse: number;
  inTransaction: number;
  /** Callers who wait for a connection. */
  waiting: number;
}

/** What became of the runs that were slow enough to explain. */
export interface PlanCounts {
  taken: number;
  /** The server refused, timed out or could not be reached. */
  failed: number;
  skipped: {
    /** The statement was explained lately, or is about to be. */
    cooldown: number;
    /** `maxPerMinute` was used up. */
    rate: number;
    /** The queue was full of costlier statements. */
    queue: number;
    /** The pool had no connection to spare for a minute. */
    busy: number;
    /** EXPLAIN does not take the statement, its parameters are too large, or its adapter has no connection or parameters to give. */
    unsupported: number;
  };
}
