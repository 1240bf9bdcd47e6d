import type { Dialect } from "../records/dialect.ts";
import { assertSQLArguments } from "./check-arguments.ts";
import { Lexer } from "./lexer.ts";
import { type Token, tokensOf } from "./tokenize.ts";

const COLOURS: Partial<Record<Token["type"], string>> = {
  keyword: "\u001b[34m",
  string: "\u001b[32m",
  number: "\u001b[33m",
  parameter: "\u001b[35m",
  variable: "\u001b[36m",
  comment: "\u001b[90m",
};
const DEFAULT_COLOUR = "\u001b[39m";

/**
 * Adds ANSI colours to keywords, values and comments, and changes nothing else. It always colours: whether the
 * output is a terminal is for the caller to check.
 *
 * @example
 * console.log(highlightSQL(formatSQL(query.sql)));
 */
export function highlightSQL(text: string, dialect: Dialect = "postgres"): string {
  assertSQLArguments("highlightSQL", text, dialect);
  const pieces: string[] = [];
  let copiedUpTo = 0;
  for (const token of tokensOf(new Lexer(text, dialect))) {
    // Normalised text has `?` for each value in Postgres too, where the lexer calls it an operator.
    const colour = COLOURS[token.text === "?" ? "parameter" : token.type];
    if (colour === undefined) continue;
    pieces.push(text.slice(copiedUpTo, token.start), colour, token.text, DEFAULT_COLOUR);
    copiedUpTo = token.start + token.text.length;
  }
  return pieces.join("") + text.slice(copiedUpTo);
}
