import { subjectOf } from "../../loops/describe-loop.ts";
import type { Outline } from "../../statement/outline.ts";
import { plural } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { parallelListsIn } from "./advice/joined-lists.ts";
import { areCombinations } from "./evidence/combinations.ts";
import { isRead } from "./evidence/tables.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A verdict stands for this many more results, which go unread. */
const RESULTS_SKIPPED = 31;

/** A result of `threshold` rows or more that holds every combination of several lists of one parent. */
export const joinExplosion: Signal = {
  defaults: { threshold: 1000 },
  checks: { threshold: aNumber(1) },
  create: ({ threshold }) => ({
    // A LIMIT, which those would advise, cuts the lists short.
    covers: ["unbounded_query", "large_result"],
    watch: (statement, outline) =>
      isRead(statement) && outline && outline.joinCount >= 2 && !outline.aggregates
        ? inspector(threshold, outline)
        : undefined,
  }),
};

function inspector(threshold: number, { limited, terms }: Outline): Inspector {
  const isBounded = limited || terms.some(({ role, operator }) => role === "filter" && operator === "in");
  let lists: readonly string[] | undefined;
  let isExploded = false;
  let toSkip = 0;
  const inspect: Inspector = (execution, { text, rows = [] }) => {
    lists ??= parallelListsIn(text, execution.statement.dialect);
    if (lists.length < 2) return undefined;
    if (toSkip-- === 0) {
      isExploded = areCombinations(rows);
      toSkip = RESULTS_SKIPPED;
    }
    if (!isExploded) return undefined;
    const names = `${lists.slice(0, -1).join(", ")} and ${lists.at(-1)}`;
    return {
      severity: "warning",
      explains: "run",
      knownAs: isBounded ? "large_result" : "unbounded_query",
      message: `Joins multiply rows: ${plural(rows.length, "row")} came back for ${subjectOf(execution)}, one for each combination of ${names}`,
      fix: {
        summary: `Read each to-many list (${names}) in a separate query, or gather each into a JSON array in a subquery of its own. A LIMIT here would cut the lists short.`,
      },
    };
  };
  inspect.minRows = threshold;
  return inspect;
}
