import type { Execution } from "../../capture/execution.ts";
import type { Observation } from "../../findings/observation.ts";
import type { Run } from "../../loops/scope-history.ts";
import { groupBy } from "../../runtime/group-by.ts";
import { familyOf } from "../../statement/family.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isAboutRows } from "./evidence/tables.ts";
import type { Signal } from "./signal.ts";

/** A scope that runs many different statements. `threshold` is the fewest that count. */
export const fanOut: Signal = {
  defaults: { threshold: 30 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope({ history, record }): Observation[] | undefined {
      if (history.groupCount < threshold || record === undefined) return undefined;
      // A test makes many calls, each of which may be modest.
      if (record.scope.harness === "test") return undefined;
      // A scope that changes the schema is a migration.
      if (history.runs.some(({ execution }) => execution.statement.kind === "ddl")) return undefined;
      const executions = withoutDeletions(history.ownRuns)
        .map(({ execution }) => execution)
        .filter(({ statement }) => isAboutRows(statement));
      const groupCount = new Set([...new Set(executions.map(({ statement }) => statement))].map(familyOf)).size;
      if (groupCount < threshold) return undefined;

      const tableCount = new Set(executions.flatMap(({ statement }) => statement.tables)).size;
      const durationMs = executions.reduce((sum, execution) => sum + execution.durationMs, 0);
      const busiest = busiestLine(executions);
      // So that the next occurrence has a line too.
      (busiest ?? executions[0])?.wantCallsites();
      return [
        {
          severity: "warning",
          message: `Fan-out: one request or job runs ${count(groupCount)} different statements, on ${plural(tableCount, "table")}`,
          fix: {
            summary:
              "Merge the statements that read the same table or related ones, and leave what the response does not need for later.",
          },
          callsite: busiest?.callsite,
          callers: busiest?.mark?.callers,
          count: executions.length,
          durationMs,
          lostMs: durationMs * (1 - (threshold - 1) / groupCount),
          variant: record.scope.name,
          ofRoute: true,
        },
      ];
    },
  }),
};

/** Deleting something takes a statement for each table that refers to it, and an ORM may add reads of its own. */
function withoutDeletions(runs: readonly Run[]): Run[] {
  const callOf = (run: Run): unknown => run.callId ?? run;
  const deletions = new Set(runs.filter(({ execution }) => execution.statement.kind === "delete").map(callOf));
  return runs.filter((run) => !deletions.has(callOf(run)));
}

/** A run from the line that is known to have run the most. */
function busiestLine(executions: readonly Execution[]): Execution | undefined {
  const placed = executions.filter(({ callsite }) => callsite !== undefined);
  const byLine = groupBy(placed, ({ callsite }) => `${callsite?.line} ${callsite?.file}`);
  return byLine.sort((a, b) => b.length - a.length)[0]?.[0];
}
