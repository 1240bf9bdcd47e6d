// What the other packages of this workspace build on. Users get public.ts.

export { readFrames } from "./callsite/frames.ts";
export { callersOf, locationOf } from "./callsite/location.ts";
export { projectRoot } from "./callsite/project-root.ts";
export type { StackMark } from "./callsite/stack-mark.ts";
export type { Diagnosis, Origin, Symptom } from "./capture/adapter.ts";
export { type Fate, fateOf, type LateAnswer } from "./capture/fate.ts";
export { endWait, type Sending } from "./capture/sending.ts";
export { together } from "./capture/shared-sending.ts";
export { ConnectionHandle } from "./clients/connection-handle.ts";
export { databaseNameIn } from "./clients/database-name.ts";
export type { ObservedClient } from "./clients/observed-client.ts";
export { controlsOf } from "./connections/controls.ts";
export { openImplicitTransaction } from "./connections/implicit-transaction.ts";
export { RawTransactions } from "./connections/raw-transactions.ts";
export { blockOpenedBy, TransactionBlock } from "./connections/transaction-block.ts";
export type { Bypass } from "./features/blind-spots/bypasses.ts";
export { aQueryBudget, type QueryBudget } from "./features/budgets/budget-options.ts";
export { describeExpense, expensesOf } from "./features/budgets/expenses.ts";
export { Limits } from "./features/budgets/limits.ts";
export { type Measurement, measure } from "./features/budgets/measure.ts";
export type { Meter } from "./features/budgets/meter.ts";
export type { Strays } from "./features/budgets/strays.ts";
export { comesFromPlan } from "./features/signals/signals.ts";
export { fixByPlan } from "./features/signals/slow-query.ts";
export { type Cancel, Deadline } from "./features/timeouts/deadline.ts";
export { noteNoTimeouts } from "./features/timeouts/timeouts.ts";
export { seenIn } from "./findings/announcer.ts";
export {
  type IgnoreComment,
  type IgnoreComments,
  ignores,
  isIgnorable,
  linesOf,
  readIgnoreComments,
} from "./findings/ignore-comments.ts";
export type { ExecutionFacts, Loop } from "./findings/loop.ts";
export type { Problem } from "./findings/observation.ts";
export { dependsOnSpeed } from "./instance/all-features.ts";
export {
  type Adapter,
  defaultQueryd,
  isAnythingAttached,
  isEnabled,
  observeClient,
  observedClientOf,
  resolveQueryd,
} from "./instance/attach.ts";
export type { QuerydOptions } from "./instance/options.ts";
export type { Queryd } from "./instance/queryd.ts";
export { expectModuleCopies } from "./instance/shared-instances.ts";
export { PlanPool } from "./plans/plan-pool.ts";
export type { ReservedConnection, Session, Values } from "./plans/session.ts";
export { printFinding, printFindings } from "./print/print-finding.ts";
export { printPlan } from "./print/print-plan.ts";
export { routesOf } from "./print/print-routes.ts";
export { printSummary } from "./print/print-summary.ts";
export { BASELINE_FORMAT, BASELINE_VERSION, type Baseline, type Place } from "./records/baseline.ts";
export { DIALECTS, type Dialect } from "./records/dialect.ts";
export type { Finding, Fix } from "./records/finding.ts";
export type { IndexAdvice, IndexKey, Obstacle } from "./records/index-advice.ts";
export { serverCodeOf } from "./records/query-error.ts";
export type { QueryPlan } from "./records/query-plan.ts";
export type { QueryRecord } from "./records/query-record.ts";
export type { ScopeReport } from "./records/scope-report.ts";
export type { Measured, Snapshot, SnapshotFinding, SnapshotRoute, SnapshotStatement } from "./records/snapshot.ts";
export {
  KEPT_SCOPES,
  MAX_SNAPSHOT_BYTES,
  SNAPSHOT_FORMAT,
  SNAPSHOT_VERSION,
} from "./records/snapshot.ts";
export { withoutUndefined } from "./runtime/absent.ts";
export { now } from "./runtime/clock.ts";
export { watchingNewEmitters } from "./runtime/new-emitters.ts";
export { overlay, replaceMethod } from "./runtime/patch.ts";
export { processWide } from "./runtime/process-wide.ts";
export { RateLimiter } from "./runtime/rate-limiter.ts";
export { makeStackRoom, promiseWithStackRoom, takeStackRoomBack, withStackRoom } from "./runtime/stack-room.ts";
export { isThenable, startNow } from "./runtime/thenable.ts";
export { after, nextTurn, sleep } from "./runtime/timers.ts";
export { trapField } from "./runtime/trap-field.ts";
export { type AsyncContext, currentAsyncContext, OUTERMOST, runAsOwn } from "./scope/async-context.ts";
export type { Peer } from "./scope/context.ts";
export { HarnessScope, watcherOf } from "./scope/harness-scope.ts";
export type { RequestFacts } from "./scope/late-binding.ts";
export { Batch, OperationScope } from "./scope/operation-scope.ts";
export { RequestScope } from "./scope/request-scope.ts";
export type { Scope } from "./scope/scope.ts";
export { DATABASE, type Sink, UNSAMPLED } from "./sinks/sink.ts";
export { mergeSnapshots } from "./snapshot/merge-snapshots.ts";
export { readBaselineOrSnapshot } from "./snapshot/read-baseline.ts";
export { checkSnapshot, readSnapshot } from "./snapshot/read-snapshot.ts";
export { analyzeSQL } from "./sql/language/analyze-sql.ts";
export { SQL } from "./sql/language/language.ts";
export { clausesIn } from "./sql/tree/clauses.ts";
export { conjunctsOf, split } from "./sql/tree/phrase.ts";
export { type Part, parse } from "./sql/tree/tree.ts";
export { commonProblemOf, familyOf, schemasIn } from "./statement/family.ts";
export type { Language } from "./statement/language.ts";
export type { Statement } from "./statement/statement.ts";
export type { Binding, Term } from "./statement/term.ts";
export { abbreviateSQL } from "./text/abbreviate-sql.ts";
export { clip } from "./text/clip.ts";
export { duration, plural } from "./text/figures.ts";
export type { Screen } from "./text/printable.ts";
export { screenOf } from "./text/printable.ts";
export { inert } from "./text/terminal.ts";
export { printTimeline } from "./timeline/print-timeline.ts";
export { type TraceFile, toTraceEvents } from "./timeline/trace-events.ts";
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
} from "./validate/checks.ts";
