// What the other packages of this workspace build on. Users get public.ts.

export { withoutUndefined } from "./absent.ts";
export { aQueryBudget, type QueryBudget } from "./budget/budget-options.ts";
export { describeExpense, expensesOf } from "./budget/expenses.ts";
export { Limits } from "./budget/limits.ts";
export { type Measurement, measure } from "./budget/measure.ts";
export type { Meter } from "./budget/meter.ts";
export { markStack, type StackMark } from "./callsite/stack-mark.ts";
export { promiseWithStackRoom, withStackRoom } from "./callsite/stack-room.ts";
export type { Execution } from "./capture/execution.ts";
export type { Adapter, Origin, Probe } from "./capture/probe.ts";
export type { QueryRecord } from "./capture/record.ts";
export { startAll } from "./capture/start-all.ts";
export { clip } from "./clip.ts";
export { now } from "./clock.ts";
export type { Connection } from "./connections/connection.ts";
export { controlsOf } from "./connections/controls.ts";
export { endWait } from "./connections/end-wait.ts";
export { type Fate, fateOf } from "./connections/fate.ts";
export { openImplicitTransaction } from "./connections/implicit-transaction.ts";
export { fateOnPgClient } from "./connections/pg-fate.ts";
export { RawTransactions } from "./connections/raw-transactions.ts";
export { TransactionBlock } from "./connections/transaction-block.ts";
export type { QueryPlan } from "./explain/plan.ts";
export type { IndexAdvice, IndexKey } from "./explain/planner.ts";
export { PostgresJsLoan } from "./explain/postgres-js-loan.ts";
export { printPlan } from "./explain/print-plan.ts";
export type { Session, SideConnection, Values } from "./explain/side-connection.ts";
export type { Finding, Fix } from "./findings/finding.ts";
export type { Problem } from "./findings/observation.ts";
export { PLAN_SIGNALS } from "./findings/plan-signals.ts";
export { printFinding, printFindings } from "./findings/print-finding.ts";
export { dependsOnSpeed } from "./findings/speed.ts";
export { type Cancel, Deadline, hasTimeouts } from "./guards/timeout-deadline.ts";
export { cancelOnPgClient, pgObstacle } from "./guards/timeout-pg-client.ts";
export { attach, defaultQueryd, isAnythingAttached, isEnabled, resolveQueryd } from "./instance.ts";
export type { Loop } from "./loops/loop.ts";
export {
  aBoolean,
  aFunction,
  anArrayOf,
  anObject,
  aString,
  aWholeNumber,
  type Check,
  fields,
  isObject,
  oneOf,
  refuse,
  withMethod,
} from "./options/checks.ts";
export type { QuerydOptions } from "./options/options.ts";
export { clausesOf, splitAt } from "./outline/clauses.ts";
export type { Binding, Term } from "./outline/term.ts";
export { processWide } from "./process-wide.ts";
export { bucketOf, midpointOf } from "./profile/buckets.ts";
export { printSummary } from "./profile/print-summary.ts";
export type { Queryd } from "./queryd.ts";
export { type Ambient, currentAmbient, runAsOwn } from "./scope/ambient.ts";
export type { RequestFacts } from "./scope/late-binding.ts";
export type { ScopeReport } from "./scope/report.ts";
export { RequestScope } from "./scope/request-scope.ts";
export { RateLimiter } from "./sinks/rate-limiter.ts";
export { type Sink, UNSAMPLED } from "./sinks/sink.ts";
export { projectRoot } from "./snapshot/project-paths.ts";
export { KEPT_SCOPES } from "./snapshot/scope-archive.ts";
export type { Measured, Snapshot, SnapshotFinding, SnapshotRoute, SnapshotStatement } from "./snapshot/snapshot.ts";
export { SNAPSHOT_FORMAT, SNAPSHOT_VERSION } from "./snapshot/snapshot.ts";
export { DIALECTS, type Dialect } from "./sql/dialect.ts";
export type { Statement } from "./sql/statement.ts";
export type { Token } from "./sql/tokenize.ts";
export { abbreviateSQL } from "./terminal/abbreviate-sql.ts";
export { duration, plural } from "./terminal/figures.ts";
export { locationOf } from "./terminal/location.ts";
export type { Screen } from "./terminal/printable.ts";
export { screenOf } from "./terminal/printable.ts";
export { inert } from "./terminal/text.ts";
export { isThenable } from "./thenable.ts";
export { printTimeline } from "./timeline/print-timeline.ts";
export { type TraceFile, toTraceEvents } from "./timeline/trace-events.ts";
export { after, nextTurn, sleep } from "./timers.ts";
export { trapField } from "./trap-field.ts";
