import { Char } from "./characters.ts";
import { KEYWORDS, keywordIdOf } from "./keywords.ts";
import { Lexeme } from "./lexeme.ts";
import type { Lexer } from "./lexer.ts";
import { ListCollapser } from "./list-collapser.ts";
import { skipPlainRows } from "./plain-rows.ts";
import { expectsPassword, looksLikeSQLiteString } from "./quoted-values.ts";
import { isSign } from "./scan-operator.ts";
import { Shape } from "./shape.ts";

const TWO_DIGITS = /^\D*\d\D*\d/;

/** Runs the lexer to its end. Every rule here decides fingerprints, which are promised stable. */
export function shapeOf(lexer: Lexer): Shape {
  return new ShapeBuilder(lexer).build();
}

class ShapeBuilder {
  readonly #lexer: Lexer;
  readonly #shape: Shape;
  #lists: ListCollapser;
  #statementStart = 0;
  #quotesNames = false;

  constructor(lexer: Lexer) {
    this.#lexer = lexer;
    this.#shape = new Shape(lexer.text, lexer.dialect);
    this.#lists = new ListCollapser(this.#shape);
  }

  build(): Shape {
    const lexer = this.#lexer;
    const shape = this.#shape;
    for (let lexeme = lexer.next(); lexeme !== Lexeme.End; lexeme = lexer.next()) {
      if (lexeme === Lexeme.Word) this.#addWord();
      else if (lexeme === Lexeme.Comma) this.#lists.comma();
      else if (lexeme === Lexeme.Parameter) this.#addValue();
      else if (lexeme === Lexeme.Number || lexeme === Lexeme.String) this.#addLiteral(lexeme);
      else if (lexeme === Lexeme.OpenParen || lexeme === Lexeme.OpenBracket) this.#lists.open(lexeme);
      else if (lexeme === Lexeme.CloseParen || lexeme === Lexeme.CloseBracket) this.#addClosing(lexeme);
      else if (lexeme === Lexeme.QuotedName) this.#addQuotedName();
      else if (lexeme === Lexeme.Dot) this.#addDot();
      else if (lexeme === Lexeme.Operator) this.#addOperator();
      else if (lexeme === Lexeme.Variable) shape.pushSpelled(lexeme, lexer, 0);
      else if (lexeme === Lexeme.Semicolon) this.#endStatement();
      else if (lexeme !== Lexeme.Comment) shape.push(lexeme);
    }
    if (shape.lexeme(shape.length - 1) === Lexeme.Semicolon) shape.length--;
    else this.#hideGeneratedSavepoint();
    return shape;
  }

  #addWord(): void {
    const lexer = this.#lexer;
    const shape = this.#shape;
    const previous = shape.lexeme(shape.length - 1);
    const keywordId = previous === Lexeme.Dot ? 0 : keywordIdOf(lexer.high, lexer.low);
    if (previous === Lexeme.Colon && this.#colonStartsPlaceholder()) {
      shape.length--;
      this.#addValue();
    } else if ((keywordId !== 0 && this.#isValue(keywordId)) || this.#isBarePassword(keywordId)) {
      shape.push(Lexeme.Value);
    } else {
      const keyword = KEYWORDS[keywordId];
      if (keyword === "SELECT" || keyword === "WITH" || keyword === "VALUES") this.#lists.abandonList();
      shape.pushSpelled(Lexeme.Word, lexer, keywordId);
    }
  }

  #isValue(keywordId: number): boolean {
    const keyword = KEYWORDS[keywordId];
    if (keyword === "DEFAULT") return this.#lists.atItemStart;
    if (keyword !== "NULL" && keyword !== "TRUE" && keyword !== "FALSE") return false;
    const shape = this.#shape;
    const before = shape.keyword(shape.length - 1);
    if (before === "IS") return false;
    if (keyword === "NULL") return before !== "NOT" && before !== "ON" && shape.expectsOperand(shape.length);
    return before !== "NOT" || shape.keyword(shape.length - 2) !== "IS";
  }

  /** Postgres has no `:name` of its own, but its clients do. In `items[:last]` and `items[1:last]` it is a slice. */
  #colonStartsPlaceholder(): boolean {
    const colon = this.#shape.length - 1;
    return this.#shape.expectsOperand(colon) && this.#shape.lexeme(colon - 1) !== Lexeme.OpenBracket;
  }

  #addQuotedName(): void {
    const lexer = this.#lexer;
    if (lexer.dialect === "sqlite" && lexer.text.charCodeAt(lexer.start) === Char.DoubleQuote) {
      if (looksLikeSQLiteString(this.#shape, lexer, this.#lists.atItemStart, this.#quotesNames)) {
        this.#addLiteral(Lexeme.String);
        return;
      }
      this.#quotesNames = true;
    }
    if (this.#expectsPassword()) this.#shape.push(Lexeme.Value);
    else this.#shape.pushSpelled(Lexeme.QuotedName, lexer, 0);
  }

  /** In MySQL's `IDENTIFIED BY PASSWORD '…'` the password is still to come. */
  #isBarePassword(keywordId: number): boolean {
    return this.#expectsPassword() && KEYWORDS[keywordId] !== "PASSWORD";
  }

  #expectsPassword(): boolean {
    return expectsPassword(this.#shape, this.#statementStart);
  }

  #addClosing(bracket: Lexeme): void {
    if (this.#lists.close(bracket)) skipPlainRows(this.#lexer, this.#shape);
  }

  #addDot(): void {
    this.#shape.demoteKeyword(this.#shape.length - 1);
    this.#shape.push(Lexeme.Dot);
  }

  #addOperator(): void {
    const { text, start, end } = this.#lexer;
    const shape = this.#shape;
    // Postgres's `?` is an operator after an operand, and a client's placeholder anywhere else.
    const isLoneMark = end === start + 1 && text.charCodeAt(start) === Char.Question;
    if (isLoneMark && shape.expectsOperand(shape.length)) this.#addValue();
    else shape.pushSpelled(Lexeme.Operator, this.#lexer, 0);
  }

  #addLiteral(lexeme: Lexeme): void {
    const shape = this.#shape;
    shape.hasLiterals = true;
    if (shape.lexeme(shape.length - 1) === Lexeme.Word && this.#belongsToLiteral(shape.length - 1)) shape.length--;
    // Strings side by side are one string.
    if (lexeme !== Lexeme.String || shape.lexeme(shape.length - 1) !== Lexeme.Value) this.#addValue();
  }

  /** MySQL's `_utf8mb4 '…'`, and the tail of Postgres's `U&'…' UESCAPE '!'`. */
  #belongsToLiteral(word: number): boolean {
    const shape = this.#shape;
    if (this.#lexer.dialect !== "mysql") return shape.keyword(word) === "UESCAPE";
    return shape.text.charCodeAt(shape.start(word)) === Char.Underscore;
  }

  #addValue(): void {
    const shape = this.#shape;
    while (this.#isSignOfValue(shape.length - 1)) shape.length--;
    shape.push(Lexeme.Value);
  }

  #isSignOfValue(index: number): boolean {
    const shape = this.#shape;
    if (shape.lexeme(index) !== Lexeme.Operator || shape.end(index) !== shape.start(index) + 1) return false;
    return isSign(shape.text.charCodeAt(shape.start(index))) && shape.expectsOperand(index);
  }

  /** A name from a counter or a UUID is a value: each would otherwise be a statement of its own. */
  #hideGeneratedSavepoint(): void {
    const shape = this.#shape;
    const verb = shape.keyword(this.#statementStart);
    if (verb !== "SAVEPOINT" && verb !== "RELEASE" && verb !== "ROLLBACK") return;
    const name = shape.length - 1;
    if (!shape.isName(name) || !TWO_DIGITS.test(shape.spelling(name))) return;
    shape.length--;
    shape.push(Lexeme.Value);
  }

  #endStatement(): void {
    if (this.#shape.length === this.#statementStart) return;
    this.#hideGeneratedSavepoint();
    this.#shape.push(Lexeme.Semicolon);
    this.#statementStart = this.#shape.length;
    this.#lists = new ListCollapser(this.#shape);
  }
}
