import { toRecord } from "../capture/record.ts";
import { mostCostlyFirst } from "../findings/finding-table.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { Placed, ScopeReport } from "../records/scope-report.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { now, toEpochMs } from "../runtime/clock.ts";
import { printsAs } from "../text/printable.ts";
import { printTimeline } from "../timeline/print-timeline.ts";
import { copyContext } from "./context.ts";
import type { Ledger } from "./ledger.ts";
import type { Scope } from "./scope.ts";

export function buildReport(
  scope: Pick<Scope, "name" | "context" | "startedAt" | "endedAt" | "steps" | "droppedSteps">,
  ledgers: readonly Pick<Ledger, "executions" | "queryCount" | "totalDurationMs" | "findings">[],
): ScopeReport {
  const executions = ledgers.flatMap((ledger) => ledger.executions).sort((a, b) => a.startedAt - b.startedAt);
  const totalQueries = ledgers.reduce((sum, ledger) => sum + ledger.queryCount, 0);
  const report: ScopeReport = withoutUndefined({
    name: scope.name,
    ...copyContext(scope.context),
    timestamp: toEpochMs(scope.startedAt),
    durationMs: (scope.endedAt ?? now()) - scope.startedAt,
    totalQueries,
    totalDurationMs: ledgers.reduce((sum, ledger) => sum + ledger.totalDurationMs, 0),
    queries: executions.map((execution) => {
      // A merged statement is shown to each of its owners as their own.
      const context = execution.sharedWith?.includes(scope.context) ? scope.context : execution.context;
      const record: QueryRecord & Placed = toRecord(execution, context);
      record.offsetMs = execution.startedAt - scope.startedAt;
      return record;
    }),
    findings: ledgers.flatMap((ledger) => ledger.findings?.findings() ?? []).sort(mostCostlyFirst),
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
