import { mostCostlyFirst } from "../records/finding.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { Placed, ScopeReport } from "../records/scope-report.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { now, toEpochMs } from "../runtime/clock.ts";
import { copyContext } from "../scope/context.ts";
import type { Scope } from "../scope/scope.ts";
import { printsAs } from "../text/printable.ts";
import { printTimeline } from "../timeline/print-timeline.ts";
import type { ScopeRecord } from "./scope-record.ts";
import { toRecord } from "./to-record.ts";

export function buildReport(
  scope: Pick<Scope, "name" | "context" | "startedAt" | "endedAt" | "steps" | "droppedSteps">,
  records: readonly Pick<ScopeRecord, "executions" | "queryCount" | "totalDurationMs" | "findings">[],
): ScopeReport {
  const executions = records.flatMap((record) => record.executions).sort((a, b) => a.startedAt - b.startedAt);
  const totalQueries = records.reduce((sum, record) => sum + record.queryCount, 0);
  const report: ScopeReport = withoutUndefined({
    name: scope.name,
    ...copyContext(scope.context),
    timestamp: toEpochMs(scope.startedAt),
    durationMs: (scope.endedAt ?? now()) - scope.startedAt,
    totalQueries,
    totalDurationMs: records.reduce((sum, record) => sum + record.totalDurationMs, 0),
    queries: executions.map((execution) => {
      // A merged statement is shown to each of its owners as their own.
      const context = execution.sharedWith?.includes(scope.context) ? scope.context : execution.context;
      const query: QueryRecord & Placed = toRecord(execution, context);
      query.offsetMs = execution.startedAt - scope.startedAt;
      return query;
    }),
    findings: records.flatMap((record) => record.findings?.findings() ?? []).sort(mostCostlyFirst),
    steps: scope.steps.map(({ name, startedAt, endedAt }) =>
      withoutUndefined({
        name,
        timestamp: toEpochMs(startedAt),
        offsetMs: startedAt - scope.startedAt,
        durationMs: endedAt && endedAt - startedAt,
      }),
    ),
    dropped: { queries: totalQueries - executions.length, steps: scope.droppedSteps },
  });
  return printsAs(report, printTimeline);
}
