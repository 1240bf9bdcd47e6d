import { calleeAt, has, isQuery, levelsOf } from "./phrase.ts";
import type { Phrase } from "./tree.ts";

// biome-ignore format: a word list
const AGGREGATES = [
  "COUNT", "SUM", "TOTAL", "AVG", "MIN", "MAX", "EVERY", "ANY_VALUE", "MODE", "MEDIAN", "PERCENTILE_(?:CONT|DISC)",
  "\\w+AGG(?:_STRICT|_UNIQUE|_UNIQUE_STRICT)?", "GROUP_CONCAT", "JSONB?_GROUP_\\w+", "(?:BOOL|BIT)_(?:AND|OR|XOR)",
  "STD", "(?:STDDEV|VAR|COVAR)_(?:POP|SAMP)", "STDDEV", "VARIANCE", "CORR", "REGR_\\w+",
];
const AGGREGATE = new RegExp(`^(?:${AGGREGATES.join("|")})$`);

/** Whether an expression folds rows into one, under however many calls. A subquery's or a window's aggregate does not. */
export function hasAggregate(expression: Phrase): boolean {
  return ownLevelsOf(expression).some((level) => level.some((_, index) => isAggregateAt(level, index)));
}

export function hasWindow(expression: Phrase): boolean {
  return ownLevelsOf(expression).some((level) => has(level, "OVER"));
}

function ownLevelsOf(expression: Phrase): Phrase[] {
  return [...levelsOf(expression, (inside) => !isQuery(inside))];
}

function isAggregateAt(phrase: Phrase, index: number): boolean {
  const callee = calleeAt(phrase, index);
  if (callee === undefined || !AGGREGATE.test(callee)) return false;
  // SQLite's `max(a, b)` compares its arguments.
  if ((callee === "MIN" || callee === "MAX") && has(phrase[index + 1]?.parts ?? [], ",")) return false;
  return phrase[calleeAt(phrase, index + 2) === "FILTER" ? index + 4 : index + 2]?.word !== "OVER";
}
