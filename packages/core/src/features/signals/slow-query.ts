import type { Execution } from "../../capture/execution.ts";
import type { Observation } from "../../findings/observation.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import { duration, plural } from "../../text/figures.ts";
import type { Inspector, Signal } from "./signal.ts";

const CRITICAL_MULTIPLE = 10;
const MANY_ROWS = 1000;

/** A run that succeeded, but took `threshold` ms or longer. The default is `slowQueryThresholdMs`. */
export const slowQuery: Signal<{ threshold: number | undefined }> = {
  defaults: { threshold: undefined },
  dependsOnSpeed: true,
  create({ threshold: given }, { settings: { slowQueryThresholdMs } }) {
    const threshold = given ?? slowQueryThresholdMs;
    const trouble: Inspector = (execution) =>
      execution.durationMs >= threshold && isTunable(execution) ? observe(execution, threshold) : undefined;
    if (threshold >= slowQueryThresholdMs) return { trouble };
    return { trouble, watch: () => (execution, live) => (execution.slow ? undefined : trouble(execution, live)) };
  },
};

// A migration is expected to take long, and BEGIN has nothing to tune.
function isTunable({ error, statement: { kind } }: Execution): boolean {
  return error === undefined && kind !== "ddl" && kind !== "transaction";
}

function observe(execution: Execution, threshold: number): Observation {
  const { durationMs, rowCount, statement } = execution;
  const rows = rowCount === undefined ? "" : `, for ${plural(rowCount, "row")}`;
  const advice =
    (rowCount ?? 0) >= MANY_ROWS
      ? `${statement.writes ? "Write" : "Fetch"} fewer rows at a time.`
      : "Look in its plan (EXPLAIN) for a scan or a sort, and index the columns that it filters, joins and orders by.";
  return {
    severity: durationMs >= threshold * CRITICAL_MULTIPLE ? "critical" : "warning",
    message: `Slow query: ${duration(durationMs)} on ${subjectOf(execution)}${rows}`,
    fix: { summary: advice },
  };
}
