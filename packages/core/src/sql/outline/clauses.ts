import type { Statement } from "../../statement/statement.ts";
import { type Token, tokenize } from "../tokenize.ts";

// biome-ignore format: a word list
const OPENERS = new Set([
  "WITH", "SELECT", "INSERT", "UPDATE", "DELETE", "FROM", "JOIN", "ON", "USING", "SET", "VALUES", "WHERE", "GROUP",
  "HAVING", "WINDOW", "ORDER", "LIMIT", "OFFSET", "FETCH", "FOR", "RETURNING", "UNION", "INTERSECT", "EXCEPT",
]);

export interface Clause {
  /** In upper case: `"WHERE"`, `"ORDER"`, ... */
  readonly keyword: string;
  /** What follows the keyword. Every value is a `?`. */
  readonly tokens: readonly Token[];
}

/** The outermost clauses of a normalised statement, in order. For wording a fix. */
export function clausesOf({ sql, dialect }: Statement): Clause[] {
  const clauses: { keyword: string; tokens: Token[] }[] = [];
  let depth = 0;
  for (const token of tokenize(sql, dialect)) {
    if (token.text === "(") depth++;
    else if (token.text === ")") depth--;
    if (depth === 0 && token.type === "keyword" && OPENERS.has(token.value)) {
      clauses.push({ keyword: token.value, tokens: [] });
    } else {
      clauses.at(-1)?.tokens.push(token);
    }
  }
  return clauses;
}

/** Splits tokens at each `separator` outside parentheses, such as `","` or `"AND"`. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === "(") depth++;
    else if (token.text === ")") depth--;
    if (depth === 0 && token.text.toUpperCase() === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
