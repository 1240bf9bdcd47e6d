import type { Dialect } from "../records/dialect.ts";
import { Lexer } from "./lexer.ts";
import { plausibleRivals } from "./mask.ts";
import { Rule } from "./reading.ts";
import { type Token, tokensOf } from "./tokenize.ts";

/** The tokens of a text, unless moving its white space could change a string in some mode of the server. */
export function tokensToLayOut(text: string, dialect: Dialect): Token[] | undefined {
  const lexer = new Lexer(text, dialect);
  const tokens = Array.from(tokensOf(lexer));
  // No mode of MySQL takes `--word` for a comment: that reading serves only to hide what its author meant for one.
  lexer.decidingRules &= ~Rule.DashesNeedSpace;
  // A conditional comment is copied whole, which is safe as long as it ends outside its own strings.
  if (!tokens.some(endsInsideString)) lexer.decidingRules &= ~Rule.RunsConditionalComments;
  return plausibleRivals(lexer).length === 0 ? tokens : undefined;
}

function endsInsideString(token: Token): boolean {
  if (!isDirective(token)) return false;
  const inside = new Lexer(token.text.slice(3, -2), "mysql");
  Array.from(tokensOf(inside));
  return inside.malformed;
}

/** A comment that the server acts on: an optimiser hint, or a conditional comment of MySQL or MariaDB. */
export function isDirective({ type, text }: Token): boolean {
  return type === "comment" && (text.startsWith("/*+") || text.startsWith("/*!") || text.startsWith("/*M!"));
}

export function isLineComment(token: Token): boolean {
  return token.type === "comment" && !token.text.startsWith("/*");
}

/** One space where the text had anything between two tokens, unless punctuation makes it needless. */
export function gapBetween(previous: Token, token: Token): "" | " " {
  if (previous.start + previous.text.length === token.start) return "";
  const isTight = previous.text === "(" || token.text === ")" || token.text === "," || token.text === ";";
  return isTight ? "" : " ";
}
