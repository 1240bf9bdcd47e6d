import { tokenize } from "../../../../sql/tokenize.ts";
import { normaliseExpression } from "../normalise-expression.ts";

/** An object of `EXPLAIN FORMAT=JSON`. Its keys differ by server and version. */
export type RawStep = Readonly<Record<string, unknown>>;

/** Both servers print one field to a line. */
const TEXT_FIELD = /^( *"([\w-]+)": )"([^\n]*)"(,?)$/;
const SQL_FIELD = /^(?:\w+_condition(?:_bka)?|sort_key)$/;
/** Such as `<cache>(...)`, and the number in `subquery#2`, which would read as a comment. */
const OPTIMISER_NOTES = /<\w+>(?=\()|(?<=subquery)#\d+/g;

/** Reads a plan, with the values in its conditions hidden. MariaDB does not escape them, so its output may not be JSON. */
export function parsePlan(cell: unknown, statementText: string): RawStep {
  const text = typeof cell === "string" ? cell : JSON.stringify(cell, undefined, 2);
  const words = tokenize(statementText, "mysql").flatMap((token) =>
    "value" in token ? token.value.toLowerCase() : [],
  );
  const names = new Set([...words, "subquery"]);

  function mend(line: string): string {
    const [, head, key = "", value = "", comma] = TEXT_FIELD.exec(line) ?? [];
    if (head === undefined) return line;
    return `${head}${JSON.stringify(SQL_FIELD.test(key) ? (hideValues(value, names) ?? null) : value)}${comma}`;
  }
  return JSON.parse(text.split("\n").map(mend).join("\n"));
}

function hideValues(condition: string, names: ReadonlySet<string>): string | undefined {
  // With a backslash, there is no telling whether it is JSON's or SQL's, nor therefore where a string ends.
  if (condition.includes("\\") || condition.split("'").length % 2 === 0) return undefined;
  return hideOtherNames(normaliseExpression(condition.replace(OPTIMISER_NOTES, ""), "mysql"), names);
}

/** The server names a column that has no alias after its expression, values and all. */
function hideOtherNames(condition: string, names: ReadonlySet<string>): string {
  return tokenize(condition, "mysql").reduceRight((hidden, token) => {
    const end = token.start + token.text.length;
    const isColumn = token.type === "name" && condition[end] !== "." && (token.quoted || condition[end] !== "(");
    const isUnknown = isColumn && !names.has(token.value.toLowerCase());
    return isUnknown ? `${hidden.slice(0, token.start)}?${hidden.slice(end)}` : hidden;
  }, condition);
}
