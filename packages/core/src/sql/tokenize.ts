import type { Dialect } from "../records/dialect.ts";
import { keywordIdOf, readsAsKeyword } from "./keywords.ts";
import { Lexeme } from "./lexeme.ts";
import { Lexer } from "./lexer.ts";
import { unquote } from "./unquote.ts";

interface Span {
  /** As written, quotes and values included. It is a slice, so keeping it keeps the whole input alive. */
  readonly text: string;
  readonly start: number;
}

export type Token = Span &
  (
    | {
        readonly type: "keyword";
        /** In upper case. */
        readonly value: string;
      }
    | {
        /** Any other word, or a quoted name. Words that are often names, such as `key` or `rows`, may be either. */
        readonly type: "name";
        /** Without its quotes. */
        readonly value: string;
        readonly quoted: boolean;
      }
    | { readonly type: "string" | "number" | "parameter" | "variable" | "operator" | "punctuation" | "comment" }
  );

const PLAIN_TYPES: Partial<Record<Lexeme, Exclude<Token["type"], "keyword" | "name">>> = {
  [Lexeme.String]: "string",
  [Lexeme.Number]: "number",
  [Lexeme.Parameter]: "parameter",
  [Lexeme.Variable]: "variable",
  [Lexeme.Operator]: "operator",
  [Lexeme.Cast]: "operator",
  [Lexeme.Comment]: "comment",
};

/**
 * Every token but white space, as the server's default mode reads the text. In Postgres a lone `?` is an operator.
 * It makes an object for each token: not for the per-query path.
 */
export function tokenize(text: string, dialect: Dialect): Token[] {
  return Array.from(tokensOf(new Lexer(text, dialect)));
}

/** The same, one token at a time. */
export function* tokensOf(lexer: Lexer): Generator<Token> {
  let previous: Lexeme = Lexeme.Semicolon;
  let previousKeywordId = 0;
  for (let lexeme = lexer.next(); lexeme !== Lexeme.End; lexeme = lexer.next()) {
    const { start, end } = lexer;
    const text = lexer.text.slice(start, end);
    const isBareWord = lexeme === Lexeme.Word && previous !== Lexeme.Dot && lexer.text[end] !== ".";
    const keywordId = isBareWord ? keywordIdOf(lexer.high, lexer.low) : 0;
    if (keywordId !== 0 && (previous === Lexeme.Semicolon || readsAsKeyword(keywordId, previousKeywordId))) {
      yield { type: "keyword", text, start, value: text.toUpperCase() };
    } else if (lexeme === Lexeme.Word || lexeme === Lexeme.QuotedName) {
      yield { type: "name", text, start, value: unquote(text), quoted: lexeme === Lexeme.QuotedName };
    } else {
      yield { type: PLAIN_TYPES[lexeme] ?? "punctuation", text, start };
    }
    if (lexeme === Lexeme.Comment) continue;
    previous = lexeme;
    previousKeywordId = keywordId;
  }
}
