import type { Dialect } from "../records/dialect.ts";
import { isReserved, KEYWORDS, type Keyword, precedesOperand } from "./keywords.ts";
import { Lexeme } from "./lexeme.ts";
import type { Lexer } from "./lexer.ts";

// The fields of one token.
const LEXEME = 0;
const KEYWORD_ID = 1;
const START = 2;
const END = 3;
const HIGH = 4;
const LOW = 5;
const STRIDE = 6;

/** Steep, because copying is the cost: pages that are never written are never paid for. */
const GROWTH_FACTOR = 16;

/** Shared by every shape that fits, so that an ordinary statement allocates no buffer and a huge one leaves none. */
const sharedFields = new Int32Array(4096 * STRIDE);

/**
 * The tokens of a text with no comment and no value in them, and with lists collapsed. The normalised text, the
 * fingerprint and the tables are all read from this. A shape is valid only until the next one is made.
 */
export class Shape {
  length = 0;
  hasLiterals = false;
  readonly text: string;
  readonly dialect: Dialect;
  #fields = sharedFields;

  constructor(text: string, dialect: Dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /** Appends a token that has no spelling of its own: a value, or punctuation. */
  push(lexeme: Lexeme): void {
    const offset = this.length++ * STRIDE;
    if (offset === this.#fields.length) this.#grow();
    this.#fields[offset + LEXEME] = lexeme;
    this.#fields[offset + KEYWORD_ID] = 0;
    this.#fields[offset + HIGH] = 0;
    this.#fields[offset + LOW] = 0;
  }

  /** Appends the word, name or operator that the lexer is at. */
  pushSpelled(lexeme: Lexeme, lexer: Lexer, keywordId: number): void {
    const offset = this.length++ * STRIDE;
    if (offset === this.#fields.length) this.#grow();
    const fields = this.#fields;
    fields[offset + LEXEME] = lexeme;
    fields[offset + KEYWORD_ID] = keywordId;
    fields[offset + START] = lexer.start;
    fields[offset + END] = lexer.end;
    fields[offset + HIGH] = lexer.high;
    fields[offset + LOW] = lexer.low;
  }

  /** `Lexeme.End` on either side of the shape, so that looking around needs no bounds check. */
  lexeme(index: number): Lexeme {
    return (index >= 0 && index < this.length ? this.#field(index, LEXEME) : Lexeme.End) as Lexeme;
  }

  keywordId(index: number): number {
    return index >= 0 && index < this.length ? this.#field(index, KEYWORD_ID) : 0;
  }

  keyword(index: number): Keyword | "" {
    return KEYWORDS[this.keywordId(index)] ?? "";
  }

  start(index: number): number {
    return this.#field(index, START);
  }

  end(index: number): number {
    return this.#field(index, END);
  }

  high(index: number): number {
    return this.#field(index, HIGH);
  }

  low(index: number): number {
    return this.#field(index, LOW);
  }

  spelling(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  isName(index: number): boolean {
    const lexeme = this.lexeme(index);
    return lexeme === Lexeme.Word || lexeme === Lexeme.QuotedName;
  }

  isUnreservedName(index: number): boolean {
    return this.isName(index) && !isReserved(this.keywordId(index));
  }

  startsStatement(index: number): boolean {
    return index === 0 || this.lexeme(index - 1) === Lexeme.Semicolon;
  }

  /** Whether an operand is due at `index`, rather than an operator. */
  expectsOperand(index: number): boolean {
    switch (this.lexeme(index - 1)) {
      case Lexeme.Word:
        return precedesOperand(this.keywordId(index - 1)) || this.#endsOperandPhrase(index - 1);
      case Lexeme.Value:
      case Lexeme.QuotedName:
      case Lexeme.Variable:
      case Lexeme.CloseParen:
      case Lexeme.CloseBracket:
        return false;
      default:
        return true;
    }
  }

  /** Makes a plain name of a word that is spelled like a keyword. */
  demoteKeyword(index: number): void {
    if (this.keywordId(index) !== 0) this.#fields[index * STRIDE + KEYWORD_ID] = 0;
  }

  sameTokens(first: number, second: number, count: number): boolean {
    const fields = this.#fields;
    const distance = (second - first) * STRIDE;
    for (let offset = first * STRIDE; offset < (first + count) * STRIDE; offset += STRIDE) {
      if (fields[offset + LEXEME] !== fields[offset + distance + LEXEME]) return false;
      if (fields[offset + HIGH] !== fields[offset + distance + HIGH]) return false;
      if (fields[offset + LOW] !== fields[offset + distance + LOW]) return false;
    }
    return true;
  }

  /** `FETCH FIRST`, `FETCH NEXT` and `AT TIME ZONE`, whose last words are ordinary names elsewhere. */
  #endsOperandPhrase(index: number): boolean {
    const before = this.keyword(index - 1);
    return (
      before === "FETCH" || (before === "TIME" && this.keyword(index) === "ZONE" && this.keyword(index - 2) !== "WITH")
    );
  }

  #field(index: number, field: number): number {
    return this.#fields[index * STRIDE + field] as number;
  }

  #grow(): void {
    const larger = new Int32Array(Math.min(this.#fields.length * GROWTH_FACTOR, (this.text.length + 1) * STRIDE));
    larger.set(this.#fields);
    this.#fields = larger;
  }
}
