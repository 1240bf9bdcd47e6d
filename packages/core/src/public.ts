// The `queryd` entry point. Every name here is kept for good.

export { trace } from "./capture/trace.ts";
export type { QuerydOptions } from "./instance/options.ts";
export { createQueryd, type Queryd } from "./instance/queryd.ts";
export { wrapQueryFn, wrapTaggedTemplate } from "./instance/wrappers/wrap.ts";
export type { Callsite } from "./records/callsite.ts";
export type { Commit } from "./records/commit.ts";
export type { DbContext } from "./records/db-context.ts";
export type { Dialect } from "./records/dialect.ts";
export type { Finding } from "./records/finding.ts";
export type { PlanNode, QueryPlan } from "./records/query-plan.ts";
export type { QueryRecord } from "./records/query-record.ts";
export type { ScopeReport } from "./records/scope-report.ts";
export type { Snapshot } from "./records/snapshot.ts";
export type { StatementKind } from "./records/statement-kind.ts";
export type { RouteSummary, StatementSummary, Summary } from "./records/summary.ts";
export { allowUnsafe } from "./scope/allow-unsafe.ts";
export type { Started } from "./scope/async-context.ts";
export { getDbContext, runWithDbContext, setRoute, step } from "./scope/run.ts";
export { type LoggerSinkOptions, loggerSink } from "./sinks/logger-sink.ts";
export type { Sink } from "./sinks/sink.ts";
export { formatSQL } from "./sql/format-sql.ts";
export { highlightSQL } from "./sql/highlight-sql.ts";
export { analyzeSQL, type SQLAnalysis } from "./sql/language/analyze-sql.ts";
export { minifySQL } from "./sql/minify-sql.ts";
