import type { Observation } from "../../findings/observation.ts";
import { plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isAboutRows } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A statement with `threshold` joins and subqueries or more, taken together. */
export const complexQuery: Signal = {
  defaults: { threshold: 12 },
  checks: { threshold: aNumber(1) },
  create: ({ threshold }) => ({
    watch(statement, outline): Inspector | undefined {
      if (outline === undefined || !isAboutRows(statement)) return undefined;
      const { joinCount, subqueryCount } = outline;
      if (joinCount + subqueryCount < threshold) return undefined;
      const observation: Observation = {
        severity: "info",
        message: `Complex query: one statement has ${plural(joinCount, "join")} and ${plural(subqueryCount, "subquery", "subqueries")}`,
        fix: {
          summary:
            "Drop the joins whose columns are not used, or split it in two. A planner guesses badly across this many tables.",
        },
        lostMs: 0,
      };
      return () => observation;
    },
  }),
};
