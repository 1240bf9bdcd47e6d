import type { Callsite } from "../records/callsite.ts";
import { DIALECTS } from "../records/dialect.ts";
import type { Finding, RouteShare } from "../records/finding.ts";
import type { QueryPlan } from "../records/query-plan.ts";
import type { QueryRecord } from "../records/query-record.ts";
import {
  type Measured,
  SNAPSHOT_FORMAT,
  SNAPSHOT_VERSION,
  type Snapshot,
  type SnapshotFinding,
  type SnapshotRoute,
  type SnapshotStatement,
} from "../records/snapshot.ts";
import { bucketOf } from "./buckets.ts";
import {
  choice,
  type Fields,
  flag,
  list,
  Misfit,
  misfit,
  numberWithin,
  optional,
  type Reader,
  record,
  text,
  wholeNumberWithin,
} from "./readers.ts";

type PlanNode = QueryPlan["root"];
type Scope = Snapshot["scopes"][number];

// All far above what queryd writes, and below what would overflow a stack when spread or walked.
const MAX_ROWS = 100_000;
const MAX_ITEMS = 10_000;
const MAX_PLAN_DEPTH = 128;
const LAST_EPOCH_MS = Date.UTC(9999, 0);
const FIRST_BUCKET = bucketOf(0);
const LAST_BUCKET = bucketOf(Number.POSITIVE_INFINITY);

const count = wholeNumberWithin(0, Number.MAX_SAFE_INTEGER, "a whole number of 0 or more");
const amount = numberWithin(0, Number.MAX_SAFE_INTEGER, "a number of 0 or more");
// A planner's guess at a cross join has no useful limit.
const estimate = numberWithin(0, Number.MAX_VALUE, "a number of 0 or more");
const time = numberWithin(0, LAST_EPOCH_MS, "a time in epoch milliseconds");
// A statement that several requests share may have begun before one of them did.
const offsetMs = optional(numberWithin(-LAST_EPOCH_MS, LAST_EPOCH_MS, "a number of milliseconds"));
const label = optional(text);
const texts = list(text, MAX_ITEMS);
const dialect = choice(...DIALECTS);
const kind = choice("select", "insert", "update", "delete", "merge", "ddl", "transaction", "other");
const bucket = wholeNumberWithin(
  FIRST_BUCKET,
  LAST_BUCKET,
  `a pair with a bucket from ${FIRST_BUCKET} to ${LAST_BUCKET}`,
);
const line = record<Callsite>({ file: text, line: count, column: count, function: label, dependency: label });
const callsite = optional(line);
const callers = optional(list(line, 20));

const pairs = list(
  (pair): [number, number] =>
    Array.isArray(pair) && pair.length === 2 ? [bucket(pair[0]), count(pair[1])] : misfit(pair, "[bucket, count]"),
  LAST_BUCKET - FIRST_BUCKET + 1,
);

const histogram: Reader<Measured["histogram"]> = (value) => {
  const buckets = pairs(value);
  if (buckets.every(([at], index) => at > (buckets[index - 1]?.[0] ?? Number.NEGATIVE_INFINITY))) return buckets;
  throw new Misfit("must have each bucket once, in order");
};

const measured: Fields<Measured> = {
  totalQueries: count,
  totalDurationMs: amount,
  averageDurationMs: amount,
  minDurationMs: amount,
  maxDurationMs: amount,
  p50Ms: amount,
  p95Ms: amount,
  p99Ms: amount,
  rowCount: amount,
  errorCount: count,
  slowCount: count,
  firstSeen: optional(time),
  lastSeen: optional(time),
  histogram,
};

function planNode(depth: number): Reader<PlanNode> {
  return record<PlanNode>({
    operation: text,
    kind: choice("scan", "lookup", "join", "sort", "limit", "other"),
    schema: label,
    table: label,
    alias: label,
    index: label,
    condition: label,
    estimatedRows: optional(estimate),
    cost: optional(estimate),
    actualRows: optional(estimate),
    loops: optional(estimate),
    durationMs: optional(amount),
    spilled: optional(flag),
    costly: optional(flag),
    children: list(depth < MAX_PLAN_DEPTH ? planNode(depth + 1) : tooDeep, MAX_ITEMS),
  });
}

function tooDeep(): never {
  throw new Misfit(`is more than ${MAX_PLAN_DEPTH} levels deep`);
}

const plan = record<QueryPlan>({
  sql: text,
  fingerprint: text,
  dialect,
  dbName: label,
  timestamp: time,
  analyzed: flag,
  root: planNode(1),
});

const finding: Fields<Finding> = {
  signal: text,
  severity: choice("critical", "warning", "info"),
  message: text,
  fix: record<Finding["fix"]>({ summary: text, code: label, sql: label }),
  count: amount,
  durationMs: amount,
  occurrences: optional(count),
  lostMs: optional(amount),
  sql: label,
  fingerprint: label,
  dbName: label,
  callsite,
  callers,
  requestId: label,
  route: label,
  routes: optional(list(record<RouteShare>({ route: text, occurrences: count, lostMs: amount }), MAX_ITEMS)),
  otherRoutes: optional(record<Omit<RouteShare, "route">>({ occurrences: count, lostMs: amount })),
  step: label,
};

const query = record<Omit<Scope["queries"][number], "params">>({
  offsetMs,
  sql: text,
  fingerprint: text,
  kind,
  tables: texts,
  durationMs: amount,
  poolWaitMs: optional(amount),
  timestamp: time,
  rowCount: optional(amount),
  error: optional(record<NonNullable<QueryRecord["error"]>>({ name: text, code: label, message: text })),
  source: text,
  dialect,
  dbName: label,
  model: label,
  operation: label,
  requestId: label,
  userId: label,
  route: label,
  step: label,
  callsite,
  callers,
});

const scope = record<Scope>({
  name: label,
  requestId: label,
  userId: label,
  route: label,
  timestamp: time,
  durationMs: amount,
  totalQueries: count,
  totalDurationMs: amount,
  queries: list(query, MAX_ITEMS),
  findings: list(record<Finding>(finding), MAX_ITEMS),
  steps: list(
    record<Scope["steps"][number]>({ name: text, timestamp: time, offsetMs, durationMs: optional(amount) }),
    MAX_ITEMS,
  ),
  dropped: record<Scope["dropped"]>({ queries: count, steps: count }),
});

const statement = record<SnapshotStatement>({
  sql: text,
  fingerprint: text,
  kind,
  tables: texts,
  dialect,
  callsite,
  plan: optional(plan),
  ...measured,
});

const route = record<SnapshotRoute>({ route: text, requestCount: count, maxQueriesPerRequest: count, ...measured });

/** `format` and `version` are checked before it, since each has a message of its own. */
export const snapshotReader: Reader<Snapshot> = record<Snapshot>({
  format: () => SNAPSHOT_FORMAT,
  version: () => SNAPSHOT_VERSION,
  timestamp: time,
  instanceCount: count,
  explainThresholdMs: optional(amount),
  totals: record<Measured>(measured),
  statements: list(statement, MAX_ROWS),
  routes: list(route, MAX_ROWS),
  findings: list(record<SnapshotFinding>({ problem: text, calledFrom: label, ...finding }), MAX_ROWS),
  scopes: list(scope, MAX_ITEMS),
  coverage: record<Snapshot["coverage"]>({ sources: texts, untimed: count, gaps: texts }),
  dropped: record<Snapshot["dropped"]>({
    records: count,
    sampledOut: count,
    statements: count,
    routes: count,
    findings: count,
    sinkCalls: count,
    connections: count,
  }),
});
