import { subjectOf } from "../../loops/describe-loop.ts";
import { bodyOf, queriesIn } from "../../sql/tree/clauses.ts";
import { isValue, unwrap } from "../../sql/tree/phrase.ts";
import { parse } from "../../sql/tree/tree.ts";
import type { Statement } from "../../statement/statement.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import type { Inspector, Signal } from "./signal.ts";

/** An UPDATE or DELETE that changed `threshold` rows or more, and `factor` times as many as it ever had. */
export const bulkWrite: Signal<{ threshold: number; factor: number }> = {
  defaults: { threshold: 1000, factor: 10 },
  checks: { threshold: aNumber(1), factor: aNumber(1) },
  create: ({ threshold, factor }) => ({
    watch(statement): Inspector | undefined {
      const { kind } = statement;
      if (kind !== "update" && kind !== "delete") return undefined;
      let largest = 0;
      return (execution, { params }) => {
        const { rowCount = 0 } = execution;
        const before = largest;
        largest = Math.max(largest, rowCount);
        if (rowCount < threshold || rowCount < before * factor || namesEachRow(params, rowCount)) return undefined;
        const { isLimited, isFiltered } = boundsOf(statement);
        // With a limit, someone has chosen the size of the batch.
        if (isLimited) return undefined;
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

function boundsOf({ sql, dialect, truncated }: Statement): { isLimited: boolean; isFiltered: boolean } {
  const queries = queriesIn(parse(sql, dialect));
  const where = unwrap(bodyOf(queries[0]?.clauses ?? [], "WHERE") ?? []);
  return {
    isLimited: queries.some(({ clauses }) => bodyOf(clauses, "LIMIT") ?? bodyOf(clauses, "FETCH")),
    isFiltered: truncated || where.some((part) => !isValue(part) && part.word !== "=" && part.word !== "TRUE"),
  };
}

/** There is a value for each row, as in a list of keys. */
function namesEachRow(params: readonly unknown[] = [], rowCount: number): boolean {
  return params.length >= rowCount || params.some((value) => Array.isArray(value) && value.length >= rowCount);
}
