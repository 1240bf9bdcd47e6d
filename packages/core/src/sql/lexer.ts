import type { Dialect } from "../records/dialect.ts";
import { HIGH_SEED, LOW_SEED, stepHigh, stepLow } from "../statement/hash.ts";
import { Char, codeAt, endOfWord, isDigit, isSpace, isWordPart, isWordStart, toUpper } from "./characters.ts";
import { Lexeme } from "./lexeme.ts";
import { type Reading, Rule, usualReading } from "./reading.ts";
import { endOfDigits, endOfNumber } from "./scan-number.ts";
import { endOfFixedOperator, endOfPostgresOperator } from "./scan-operator.ts";
import {
  endOfBlockComment,
  endOfDollarQuoted,
  endOfDollarTag,
  endOfLine,
  endOfQuoted,
  isLoneBackslash,
  startOfContinuation,
  UNFINISHED,
} from "./scan-quoted.ts";

/**
 * A cursor over the tokens of a text. It makes no object for a token, and never throws: whatever is unfinished
 * becomes a string or a comment that runs to the end.
 */
export class Lexer {
  start = 0;
  end = 0;
  /** The hash of the latest word (in upper case), quoted name, variable or operator. */
  high = 0;
  low = 0;
  /** The `Rule` bits that have decided where some token ends. */
  decidingRules = 0;
  /** Whether the text so far cannot be what its author meant, under this reading. */
  malformed = false;

  readonly text: string;
  readonly dialect: Dialect;
  readonly #reading: Reading;
  readonly #hasBackslash: boolean;
  #inConditionalComment = false;
  #previousStart = 0;

  constructor(text: string, dialect: Dialect, reading: Reading = usualReading(dialect)) {
    this.text = text;
    this.dialect = dialect;
    this.#reading = reading;
    this.#hasBackslash = text.includes("\\");
  }

  next(): Lexeme {
    const text = this.text;
    let start = this.end;
    let code = codeAt(text, start);
    while (isSpace(code)) code = codeAt(text, ++start);
    this.#previousStart = this.start;
    this.start = start;
    if (isWordStart(code)) return this.#scanWord();
    if (isDigit(code)) return this.#scanNumber();
    if (code === Char.Quote) return this.#scanString(start, Rule.BackslashInSingleQuotes);
    if (code === Char.Comma) return this.#take(Lexeme.Comma, start + 1);
    if (code === Char.OpenParen) return this.#take(Lexeme.OpenParen, start + 1);
    if (code === Char.CloseParen) return this.#take(Lexeme.CloseParen, start + 1);
    return code === -1 ? this.#take(Lexeme.End, start) : this.#scanSymbol(code);
  }

  #scanSymbol(code: number): Lexeme {
    const { text, start, dialect } = this;
    const next = codeAt(text, start + 1);
    switch (code) {
      case Char.DoubleQuote:
        return dialect === "mysql" ? this.#scanString(start, Rule.BackslashInDoubleQuotes) : this.#scanName(start);
      case Char.Backtick:
        return this.#scanName(start);
      case Char.Dot:
        if (isDigit(next) && !this.#isQualifierDot()) return this.#scanNumber();
        return this.#take(Lexeme.Dot, start + 1);
      case Char.Dollar:
        return this.#scanDollar(next);
      case Char.Question:
        if (dialect === "postgres" && !isDigit(next)) break;
        return this.#take(Lexeme.Parameter, endOfDigits(text, start + 1));
      case Char.Semicolon:
        return this.#take(Lexeme.Semicolon, start + 1);
      case Char.OpenBracket:
        if (dialect !== "sqlite") return this.#take(Lexeme.OpenBracket, start + 1);
        return this.#takeName(text.indexOf("]", start) + 1 || UNFINISHED);
      case Char.CloseBracket:
        return this.#take(Lexeme.CloseBracket, start + 1);
      case Char.Colon:
        if (next === Char.Colon) return this.#take(Lexeme.Cast, start + 2);
        if (next === Char.Equals) return this.#takeHashed(Lexeme.Operator, start + 2);
        if (dialect === "postgres" || !isWordPart(next)) return this.#take(Lexeme.Colon, start + 1);
        return this.#take(Lexeme.Parameter, endOfWord(text, start + 1));
      case Char.At:
        if (dialect === "postgres" || (!isWordPart(next) && next !== Char.At)) break;
        if (dialect === "sqlite") return this.#take(Lexeme.Parameter, endOfWord(text, start + 2));
        return this.#takeHashed(Lexeme.Variable, endOfWord(text, start + 2));
      case Char.Hash:
        if (dialect === "postgres") break;
        return this.#scanLineComment();
      case Char.Minus:
        if (next !== Char.Minus || !this.#dashesOpenComment()) break;
        return this.#scanLineComment();
      case Char.Slash:
        if (next !== Char.Star) break;
        return this.#scanBlockComment();
      case Char.Star:
        if (next !== Char.Slash) break;
        if (this.#inConditionalComment) {
          this.#inConditionalComment = false;
          return this.#take(Lexeme.Comment, start + 2);
        }
        this.malformed ||= codeAt(text, start + 2) !== Char.Star;
        break;
      case Char.Backslash:
        this.malformed = true;
    }
    const end = dialect === "postgres" ? endOfPostgresOperator(text, start) : endOfFixedOperator(text, start);
    return this.#takeHashed(Lexeme.Operator, end);
  }

  #scanWord(): Lexeme {
    const { text, start } = this;
    let high = HIGH_SEED;
    let low = LOW_SEED;
    let end = start;
    let code = text.charCodeAt(end);
    do {
      high = stepHigh(high, toUpper(code));
      low = stepLow(low, toUpper(code));
      code = codeAt(text, ++end);
    } while (isWordPart(code));
    this.high = high;
    this.low = low;
    this.end = end;
    return end === start + 1 && (code === Char.Quote || code === Char.Ampersand) ? this.#scanPrefixed() : Lexeme.Word;
  }

  /** A single letter may belong to the quotes that follow it. */
  #scanPrefixed(): Lexeme {
    const { text, start, dialect } = this;
    const opening = text.slice(start, start + 3).toUpperCase();
    if (opening.startsWith("N'")) return this.#scanString(start + 1, Rule.BackslashInSingleQuotes);
    if (opening.startsWith("X'") || opening.startsWith("B'")) return this.#scanString(start + 1, "never");
    if (dialect !== "postgres") return Lexeme.Word;
    if (opening.startsWith("E'")) return this.#scanString(start + 1, "always");
    if (opening === "U&'") return this.#scanString(start + 2, "never");
    return opening === 'U&"' ? this.#scanName(start + 2) : Lexeme.Word;
  }

  #scanNumber(): Lexeme {
    const { text, start } = this;
    const end = endOfNumber(text, start);
    if (!isWordPart(codeAt(text, end))) return this.#take(Lexeme.Number, end);
    if (this.dialect !== "mysql") return this.#take(Lexeme.Number, endOfWord(text, end));
    // A MySQL name may start with digits, as in `2fa_codes`.
    return endOfWord(text, start) > end ? this.#scanWord() : this.#take(Lexeme.Number, end);
  }

  /** In MySQL's `users.2fa`, the dot starts no number. */
  #isQualifierDot(): boolean {
    if (this.dialect !== "mysql" || this.end !== this.start) return false;
    const previous = codeAt(this.text, this.start - 1);
    return isWordPart(previous) || previous === Char.Backtick;
  }

  #scanString(quoteIndex: number, backslashEscapes: number | "always" | "never"): Lexeme {
    const text = this.text;
    const quote = text.charCodeAt(quoteIndex);
    const rule = this.#hasBackslash && typeof backslashEscapes === "number" ? backslashEscapes : 0;
    const escapes = backslashEscapes === "always" || (this.#reading & rule) !== 0;
    if (rule !== 0 && this.#isBackslashEscapeClause(quoteIndex)) return this.#take(Lexeme.String, quoteIndex + 3);
    let end = UNFINISHED;
    for (let from: number | undefined = quoteIndex + 1; from !== undefined; ) {
      end = endOfQuoted(text, from, quote, escapes);
      if (rule !== 0 && (this.decidingRules & rule) === 0 && end !== endOfQuoted(text, from, quote, !escapes)) {
        this.decidingRules |= rule;
      }
      if (end === UNFINISHED) break;
      // `'it\'s`: the quote was not meant to close the string.
      if (!escapes && codeAt(text, end - 2) === Char.Backslash && isWordPart(codeAt(text, end))) this.malformed = true;
      from = this.dialect === "postgres" ? startOfContinuation(text, end) : undefined;
    }
    return this.#takeDelimited(Lexeme.String, end);
  }

  /**
   * `ESCAPE '\'` is whole in every mode, as an escape is one character long. The keyword must be the whole previous
   * token, since a comment or a name can end in the same letters.
   */
  #isBackslashEscapeClause(quoteIndex: number): boolean {
    const text = this.text;
    return isLoneBackslash(text, quoteIndex) && /^escape$/i.test(text.slice(this.#previousStart, this.end));
  }

  #scanName(quoteIndex: number): Lexeme {
    return this.#takeName(endOfQuoted(this.text, quoteIndex + 1, this.text.charCodeAt(quoteIndex), false));
  }

  #scanDollar(next: number): Lexeme {
    const { text, start, dialect } = this;
    if (isDigit(next) && dialect === "postgres") return this.#take(Lexeme.Parameter, endOfDigits(text, start + 1));
    const tagEnd = dialect === "sqlite" ? undefined : endOfDollarTag(text, start);
    if (tagEnd !== undefined) return this.#takeDelimited(Lexeme.String, endOfDollarQuoted(text, start, tagEnd));
    if (dialect === "mysql" && !isDigit(next)) return this.#scanWord();
    return this.#take(Lexeme.Parameter, endOfWord(text, start + 1));
  }

  #dashesOpenComment(): boolean {
    const after = codeAt(this.text, this.start + 2);
    if (this.dialect !== "mysql" || after === -1 || isSpace(after) || after === Char.Delete) return true;
    if (isDigit(after) || after === Char.Dot || after === Char.Question || after === Char.OpenParen) return false;
    this.decidingRules |= Rule.DashesNeedSpace;
    return (this.#reading & Rule.DashesNeedSpace) === 0;
  }

  #scanLineComment(): Lexeme {
    return this.#take(Lexeme.Comment, endOfLine(this.text, this.start, this.dialect === "postgres"));
  }

  #scanBlockComment(): Lexeme {
    const { text, start } = this;
    if (this.dialect === "mysql" && (text.startsWith("!", start + 2) || text.startsWith("M!", start + 2))) {
      this.decidingRules |= Rule.RunsConditionalComments;
      if ((this.#reading & Rule.RunsConditionalComments) !== 0) {
        this.#inConditionalComment = true;
        return this.#take(Lexeme.Comment, endOfDigits(text, text.indexOf("!", start) + 1));
      }
    }
    const nests = (this.#reading & Rule.NestedComments) !== 0;
    const end = endOfBlockComment(text, start + 2, nests);
    if (!nests && text.slice(start + 2, end).includes("/*")) this.decidingRules |= Rule.NestedComments;
    return this.#takeDelimited(Lexeme.Comment, end);
  }

  /** An unfinished name has swallowed the rest of the text, values included, so it counts as a string. */
  #takeName(end: number): Lexeme {
    return end === UNFINISHED ? this.#takeDelimited(Lexeme.String, end) : this.#takeHashed(Lexeme.QuotedName, end);
  }

  #takeDelimited(lexeme: Lexeme, end: number): Lexeme {
    if (end !== UNFINISHED) return this.#take(lexeme, end);
    this.malformed = true;
    return this.#take(lexeme, this.text.length);
  }

  #takeHashed(lexeme: Lexeme, end: number): Lexeme {
    const text = this.text;
    const foldsCase = lexeme === Lexeme.Variable;
    let high = HIGH_SEED;
    let low = LOW_SEED;
    for (let index = this.start; index < end; index++) {
      const code = foldsCase ? toUpper(text.charCodeAt(index)) : text.charCodeAt(index);
      high = stepHigh(high, code);
      low = stepLow(low, code);
    }
    this.high = high;
    this.low = low;
    return this.#take(lexeme, end);
  }

  #take(lexeme: Lexeme, end: number): Lexeme {
    this.end = end;
    return lexeme;
  }
}
