// What the report's page builds on. Nothing that these files reach imports from Node.
export type { Callsite } from "./records/callsite.ts";
export type { Dialect } from "./records/dialect.ts";
export type { Finding } from "./records/finding.ts";
export type { PlanNode, QueryPlan } from "./records/query-plan.ts";
export type { ScopeReport } from "./records/scope-report.ts";
export type { Measured, Snapshot, SnapshotRoute, SnapshotStatement } from "./records/snapshot.ts";
export { SNAPSHOT_FORMAT, SNAPSHOT_VERSION } from "./records/snapshot.ts";
export { formatSQL } from "./sql/format-sql.ts";
export { tokenize } from "./sql/tokenize.ts";
export { abbreviateSQL } from "./text/abbreviate-sql.ts";
export { count, duration, plural } from "./text/figures.ts";
export { inert } from "./text/terminal.ts";
export { layOutTimeline, type Timeline, type TimelineRow } from "./timeline/layout.ts";
export type { Span } from "./timeline/spans.ts";
