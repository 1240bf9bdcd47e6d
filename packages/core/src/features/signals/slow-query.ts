import type { Execution } from "../../capture/execution.ts";
import type { Observation } from "../../findings/observation.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import type { Profile } from "../../profile/profile.ts";
import type { Finding, Fix } from "../../records/finding.ts";
import type { QueryPlan } from "../../records/query-plan.ts";
import { duration, plural } from "../../text/figures.ts";
import { describeCost } from "./evidence/plan-cost.ts";
import type { Inspector, Signal } from "./signal.ts";

const CRITICAL_MULTIPLE = 10;
const MANY_ROWS = 1000;
const NO_PLAN =
  "Its plan would show the cause. With `explain` on, queryd takes the plan and names it. Otherwise run EXPLAIN, and find the dearest scan or sort.";

/** A run that succeeded, but took `threshold` ms or longer. The default is `slowQueryThresholdMs`. */
export const slowQuery: Signal<{ threshold: number | undefined }> = {
  defaults: { threshold: undefined },
  dependsOnSpeed: true,
  create({ threshold: given }, { settings: { slowQueryThresholdMs }, profile }) {
    const threshold = given ?? slowQueryThresholdMs;
    const trouble: Inspector = (execution) =>
      execution.durationMs >= threshold && isTunable(execution) ? observe(execution, threshold, profile) : undefined;
    if (threshold >= slowQueryThresholdMs) return { trouble };
    return { trouble, watch: () => (execution, live) => (execution.slow ? undefined : trouble(execution, live)) };
  },
};

// A migration is expected to take long, and BEGIN has nothing to tune.
function isTunable({ error, statement: { kind } }: Execution): boolean {
  return error === undefined && kind !== "ddl" && kind !== "transaction";
}

function observe(execution: Execution, threshold: number, profile: Profile): Observation {
  const { durationMs, rowCount, statement } = execution;
  const rows = rowCount === undefined ? "" : `, for ${plural(rowCount, "row")}`;
  const hasManyRows = (rowCount ?? 0) >= MANY_ROWS;
  const fewerRows = `${statement.writes ? "Write" : "Fetch"} fewer rows at a time.`;
  return {
    severity: durationMs >= threshold * CRITICAL_MULTIPLE ? "critical" : "warning",
    isSymptom: true,
    message: `Slow query: ${duration(durationMs)} on ${subjectOf(execution)}${rows}`,
    fix: { summary: hasManyRows ? fewerRows : NO_PLAN },
    lateFix(): Fix | undefined {
      const plan = profile.statements.get(statement.fingerprint)?.plan;
      return plan && { summary: `${hasManyRows ? `${fewerRows} ` : ""}${describeCost(plan, durationMs)}` };
    },
  };
}

/** The fix of a slow query that a sink heard of before its plan was taken. */
export function fixByPlan({ fix, durationMs }: Finding, plan: QueryPlan): Fix {
  return fix.summary === NO_PLAN ? { summary: describeCost(plan, durationMs) } : fix;
}
