import type { Dialect } from "../records/dialect.ts";
import { assertSQLArguments } from "./check-arguments.ts";
import { gapBetween, isDirective, isLineComment, tokensToLayOut } from "./layout-tokens.ts";
import type { Token } from "./tokenize.ts";

/**
 * Drops comments and needless white space. Strings, optimiser hints and MySQL's conditional comments stay as they are.
 * A text whose strings depend on the server's mode comes back unchanged.
 *
 * The result still holds every value: use `analyzeSQL` to hide them.
 *
 * @example
 * minifySQL("SELECT id  -- the key\nFROM users"); // SELECT id FROM users
 */
export function minifySQL(text: string, dialect: Dialect = "postgres"): string {
  assertSQLArguments("minifySQL", text, dialect);
  const tokens = tokensToLayOut(text, dialect);
  if (tokens === undefined) return text;
  const pieces: string[] = [];
  let previous: Token | undefined;
  for (const token of tokens) {
    // A space in place of this comment would make a MySQL comment of the two minus signs.
    const shieldsDashes = previous?.text === "-" && text.startsWith("--", token.start - 2);
    if (token.type === "comment" && !isDirective(token) && !shieldsDashes) continue;
    if (previous !== undefined) pieces.push(isLineComment(previous) ? "\n" : gapBetween(previous, token));
    pieces.push(token.text);
    previous = token;
  }
  return pieces.join("");
}
