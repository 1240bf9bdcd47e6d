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
    scope({ watch, ledger }): Observation[] | undefined {
      if (watch.shapeCount < threshold || ledger === undefined) return undefined;
      // A scope that changes the schema is a migration.
      if (watch.runs.some(({ execution }) => execution.statement.kind === "ddl")) return undefined;
      const executions = watch.runs.map(({ execution }) => execution).filter(({ statement }) => isAboutRows(statement));
      const shapeCount = new Set(executions.map(({ statement }) => statement.fingerprint)).size;
      if (shapeCount < threshold) return undefined;

      const tableCount = new Set(executions.flatMap(({ statement }) => statement.tables)).size;
      const durationMs = executions.reduce((sum, execution) => sum + execution.durationMs, 0);
      return [
        {
          severity: "warning",
          message: `Fan-out: one request or job runs ${count(shapeCount)} different statements, on ${plural(tableCount, "table")}`,
          fix: {
            summary:
              "Merge the statements that read the same table or related ones, and leave what the response does not need for later.",
          },
          count: executions.length,
          durationMs,
          lostMs: durationMs * (1 - (threshold - 1) / shapeCount),
          variant: ledger.scope.name,
          ofRoute: true,
        },
      ];
    },
  }),
};
