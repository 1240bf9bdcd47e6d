import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import type { Outline } from "../../statement/outline.ts";
import { bind } from "../../statement/term.ts";
import { plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isRead } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A read with no limit that really returned `threshold` rows or more. A stream has no `rows`, and is left alone. */
export const unboundedQuery: Signal = {
  defaults: { threshold: 1000 },
  checks: { threshold: aNumber(1) },
  create({ threshold }) {
    const inspect: Inspector = (execution, live) => {
      const { rows = [] } = live;
      if (hasLimit(execution, live)) return undefined;
      return {
        severity: "warning",
        explains: "run",
        message: `Unbounded query: ${plural(rows.length, "row")} of ${subjectOf(execution)} came back from a read with no limit`,
        fix: { summary: "Add a LIMIT and page by a key, or stream the rows if you need them all." },
      };
    };
    inspect.minRows = threshold;
    return {
      covers: ["large_result"],
      watch: (statement, outline) => (isRead(statement) && outline && !isBounded(outline) ? inspect : undefined),
    };
  },
};

function isBounded({ aggregates, terms }: Outline): boolean {
  return aggregates || terms.some(({ role, operator }) => role === "filter" && operator === "in");
}

// Where OFFSET needs a LIMIT, "no limit" is written as -1 (SQLite) or as a huge number (MySQL). Prisma does both.
function hasLimit(execution: Execution, { text, params }: LiveData): boolean {
  const outline = execution.outline(text);
  if (outline?.limited === false) return false;
  const limit = outline && bind(outline.terms, text, params)?.findLast(({ role }) => role === "limit");
  const rowCount = Number(limit?.values[0]);
  return !(rowCount < 0 || rowCount > Number.MAX_SAFE_INTEGER);
}
