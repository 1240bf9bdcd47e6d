import { subjectOf } from "../../loops/describe-loop.ts";
import { cellsOf } from "../../loops/values.ts";
import { count, plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { typicalRowBytes } from "./evidence/row-weight.ts";
import { isRead } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** After a result that was fine, this many go unweighed. */
const RESULTS_SKIPPED = 31;

export interface Options {
  threshold: number;
  rowBytes: number;
  minRows: number;
}

/** `minRows` rows or more, read with no column list, that have `threshold` columns or weigh `rowBytes` each. */
export const overfetching: Signal<Options> = {
  defaults: { threshold: 30, rowBytes: 10_000, minRows: 10 },
  checks: { threshold: aNumber(1), rowBytes: aNumber(1), minRows: aNumber(1) },
  create: (options) => ({
    watch: (statement, outline) => (isRead(statement) ? inspector(options, outline?.selectsAll === true) : undefined),
  }),
};

function inspector({ threshold, rowBytes, minRows }: Options, hasStar: boolean): Inspector {
  let toSkip = 0;
  const inspect: Inspector = (execution, { rows = [], origin }) => {
    if (!(hasStar || origin?.selectsAll)) return undefined;
    if (toSkip-- > 0) return undefined;
    const columnCount = cellsOf(rows[0]).length;
    const bytes = typicalRowBytes(rows);
    const isHeavy = bytes >= rowBytes;
    toSkip = isHeavy || columnCount >= threshold ? 0 : RESULTS_SKIPPED;
    if (toSkip > 0) return undefined;
    const weight = isHeavy ? `, about ${count(Math.max(1, bytes / 1000))} kB a row` : "";
    return {
      // Whether the application uses every column cannot be seen from here.
      severity: "info",
      message: `Overfetching: ${plural(rows.length, "row")} of ${subjectOf(execution)} came back with all ${plural(columnCount, "column")}${weight}`,
      fix: { summary: "Select only the columns that this code uses." },
    };
  };
  inspect.minRows = minRows;
  return inspect;
}
