import type { Observation } from "../../findings/observation.ts";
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
      // A scope that changes the schema is a migration.
      if (history.runs.some(({ execution }) => execution.statement.kind === "ddl")) return undefined;
      const executions = history.runs
        .map(({ execution }) => execution)
        .filter(({ statement }) => isAboutRows(statement));
      const groupCount = new Set(executions.map(({ statement }) => statement.fingerprint)).size;
      if (groupCount < threshold) return undefined;

      const tableCount = new Set(executions.flatMap(({ statement }) => statement.tables)).size;
      const durationMs = executions.reduce((sum, execution) => sum + execution.durationMs, 0);
      return [
        {
          severity: "warning",
          message: `Fan-out: one request or job runs ${count(groupCount)} different statements, on ${plural(tableCount, "table")}`,
          fix: {
            summary:
              "Merge the statements that read the same table or related ones, and leave what the response does not need for later.",
          },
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
