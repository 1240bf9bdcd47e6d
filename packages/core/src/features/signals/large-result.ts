import { subjectOf } from "../../loops/describe-loop.ts";
import { plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { diagnose } from "./evidence/diagnosis.ts";
import { isAboutRows } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** Rows that an ORM loads for a known bad reason are reported from this share of the threshold. */
const NEEDLESS_SHARE = 0.1;

/** A result of `threshold` rows or more, held in memory at once. A stream has no `rows`, and is left alone. */
export const largeResult: Signal = {
  defaults: { threshold: 10_000 },
  checks: { threshold: aNumber(1) },
  create({ threshold }) {
    const inspect: Inspector = (execution, live) => {
      const { rows = [] } = live;
      if (rows.length < threshold && !diagnose("large_result", execution, live)?.cause) return undefined;
      return {
        severity: "warning",
        explains: "run",
        message: `Large result: ${plural(rows.length, "row")} from ${subjectOf(execution)} in memory at once`,
        fix: {
          summary: execution.statement.writes
            ? "Drop RETURNING if the rows are not needed, or write in smaller batches."
            : "Fetch smaller pages, stream the rows, or let the database do the counting and summing.",
        },
      };
    };
    inspect.minRows = threshold * NEEDLESS_SHARE;
    return { watch: (statement) => (isAboutRows(statement) ? inspect : undefined) };
  },
};
