import type { Dialect, Fix, Problem } from "@queryd/core";
import { createIndex } from "./create-index.ts";
import { rewriteLoop } from "./rewrite-loop.ts";

const ADVICE: Record<string, string | undefined> = {
  unbounded_query: "Add .orderBy() and .limit() and read a page at a time, or use .stream() if every row is needed.",
  overfetching: "Replace .selectAll() with .select([...]), naming only the columns that are used.",
  large_offset:
    "Replace .offset() with a .where() on the .orderBy() columns, from the last row of the page before. The order must end in a unique column, and rows with NULL in it need a filter of their own.",
};

/**
 * Words fixes in Kysely's terms. `dialect` is `undefined` where it is not known, and the code must then hold on any.
 * `plugins` are those of the Kysely instance, where they can be seen.
 */
export function fixWriter(
  dialect: Dialect | undefined,
  plugins: readonly object[] = [],
): (problem: Problem) => Fix | undefined {
  const hasCamelCase = plugins.some((plugin) => "snakeCase" in plugin && "camelCase" in plugin);
  return (problem) => {
    const { signal, execution, loop, index, fix } = problem;
    if (index) return createIndex(index, fix, execution.statement.dialect);
    const summary = ADVICE[signal];
    if (summary) return { summary };
    return loop && rewriteLoop(problem, dialect, hasCamelCase);
  };
}
