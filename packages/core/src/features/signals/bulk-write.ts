import { subjectOf } from "../../loops/describe-loop.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import type { Inspector, Signal } from "./signal.ts";

const LIMITS = /\b(?:LIMIT|FETCH (?:FIRST|NEXT))\b/i;
const FILTERS = /\bWHERE\b(?! (?:\? ?= ?\?|\?|TRUE)(?:$|;| RETURNING\b))/i;

/** An UPDATE or DELETE that changed `threshold` rows or more, and `factor` times as many as it ever had. */
export const bulkWrite: Signal<{ threshold: number; factor: number }> = {
  defaults: { threshold: 1000, factor: 10 },
  checks: { threshold: aNumber(1), factor: aNumber(1) },
  create: ({ threshold, factor }) => ({
    watch({ kind, sql }): Inspector | undefined {
      // With a limit, someone has chosen the size of the batch.
      if ((kind !== "update" && kind !== "delete") || LIMITS.test(sql)) return undefined;
      const isFiltered = FILTERS.test(sql);
      let largest = 0;
      return (execution, { params }) => {
        const { rowCount = 0 } = execution;
        const before = largest;
        largest = Math.max(largest, rowCount);
        if (rowCount < threshold || rowCount < before * factor || namesEachRow(params, rowCount)) return undefined;
        const cause = isFiltered ? "" : " with no filter";
        const history = before > 0 ? `, where it had never changed more than ${count(before)}` : "";
        return {
          // With nothing to compare it to, it may be a job that always changes this many.
          severity: before === 0 && isFiltered ? "info" : "warning",
          message: `Bulk write: one ${kind.toUpperCase()}${cause} changed ${plural(rowCount, "row")} of ${subjectOf(execution)}${history}`,
          fix: {
            summary:
              "Check that the filter matches only what was meant. If it does, write in batches with a limit, so that locks stay short.",
          },
          lostMs: 0,
        };
      };
    },
  }),
};

/** There is a value for each row, as in a list of keys. */
function namesEachRow(params: readonly unknown[] = [], rowCount: number): boolean {
  return params.length >= rowCount || params.some((value) => Array.isArray(value) && value.length >= rowCount);
}
