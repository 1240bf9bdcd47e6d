import type { Dialect } from "../../records/dialect.ts";
import { Char } from "../characters.ts";
import { KEYWORDS, keywordIdOf, precedesOperand, readsAsKeyword } from "../keywords.ts";
import { Lexeme } from "../lexeme.ts";
import { Lexer } from "../lexer.ts";
import { unquote } from "../unquote.ts";

/** A token, or a group: all from `(`, `[` or CASE to what closes it. */
export interface Part {
  readonly type: "keyword" | "name" | "string" | "number" | "parameter" | "variable" | "symbol" | "group";
  /** A keyword in upper case, an operator, punctuation, or what opens a group. Anything else is "". */
  readonly word: string;
  /** Where it stands in the text. A group ends after what closes it. */
  readonly start: number;
  readonly end: number;
  /** The token as written, or what opens a group. It is a slice, so keeping it keeps the whole text alive. */
  readonly text: string;
  /** Without its quotes, if it is a name. */
  readonly name: string | undefined;
  /** Which of the parameters it takes. A named one has no index. */
  readonly parameter: number | undefined;
  /** Of a parameter, a number or a plain string. Backslashes stay as they are written. */
  readonly value: unknown;
  /** What is directly inside a group. */
  readonly parts: Phrase;
}

/** Parts that stand side by side. */
export type Phrase = readonly Part[];

/** Its readers call themselves for each level. */
const MAX_DEPTH = 500;

/** The outermost parts of a statement. One that is cut short, or nested too deep, has none. */
export function parse(text: string, dialect: Dialect, params?: readonly unknown[]): Phrase {
  const tree = new Tree(new Lexer(text, dialect), params);
  return tree.isBalanced && tree.depth <= MAX_DEPTH ? tree.root : [];
}

// The fields of one token. The link of a group is the index of its closing token, and that of a parameter its index.
const LEXEME = 0;
const KEYWORD_ID = 1;
const START = 2;
const END = 3;
const LINK = 4;
const STRIDE = 5;

const NO_LINK = -1;
const FIRST_CAPACITY = 1024;
const GROWTH_FACTOR = 16;

/**
 * The structure of a text, values included and comments left out. One pass pairs its brackets, and a group's parts are
 * made only when they are asked for, so that the rows of a bulk statement cost no more than their lexing.
 */
export class Tree {
  /** How deep its groups go. */
  depth = 0;
  /** Each group is closed, and nothing else is. */
  isBalanced = true;
  readonly text: string;
  readonly params: readonly unknown[];
  #fields: Int32Array;
  #length = 0;
  #parameterCount = 0;
  readonly #open: number[] = [];

  constructor(lexer: Lexer, params: readonly unknown[] = []) {
    this.params = params;
    this.text = lexer.text;
    this.#fields = new Int32Array(Math.min(lexer.text.length, FIRST_CAPACITY) * STRIDE);
    for (let lexeme = lexer.next(); lexeme !== Lexeme.End; lexeme = lexer.next()) {
      if (lexeme !== Lexeme.Comment) this.#add(lexeme, lexer);
    }
    this.#abandonGroups();
  }

  /** The outermost parts of the first statement. */
  get root(): Phrase {
    let first = 0;
    while (this.field(first, LEXEME) === Lexeme.Semicolon) first++;
    return this.partsFrom(first);
  }

  /** The parts from an offset in the text, up to the end of their group or statement, or to one of the `stops`. */
  phraseAt(offset: number, stops: ReadonlySet<number>): Phrase {
    let low = 0;
    for (let high = this.#length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.field(middle, START) < offset) low = middle + 1;
      else high = middle;
    }
    return this.partsFrom(low, this.#length, stops);
  }

  partsFrom(first: number, end = this.#length, stops?: ReadonlySet<number>): Phrase {
    const parts: Part[] = [];
    for (let index = first; index < end; index++) {
      const part = new Node(this, index);
      if (part.word === ";" || part.word === ")" || (index > first && stops?.has(part.start))) break;
      parts.push(part);
      if (part.type === "group") index = this.field(index, LINK);
    }
    return parts;
  }

  field(index: number, field: number): number {
    return index >= 0 && index < this.#length ? (this.#fields[index * STRIDE + field] as number) : 0;
  }

  #add(lexeme: Lexeme, lexer: Lexer): void {
    const keywordId = lexeme === Lexeme.Word ? this.#keywordIdAt(lexer) : 0;
    const isMark = this.text.charCodeAt(lexer.start) === Char.Question;
    if (lexeme === Lexeme.Parameter || (isMark && lexer.end === lexer.start + 1 && this.#expectsOperand())) {
      this.#addParameter(lexer);
      return;
    }
    if (lexeme === Lexeme.Semicolon) this.#abandonGroups();
    const index = this.#push(lexeme, lexer, keywordId, NO_LINK);
    const keyword = KEYWORDS[keywordId];
    if (lexeme === Lexeme.OpenParen || lexeme === Lexeme.OpenBracket || keyword === "CASE") {
      this.depth = Math.max(this.depth, this.#open.push(index));
    } else if (lexeme === Lexeme.CloseParen || lexeme === Lexeme.CloseBracket) {
      while (this.#isInCase()) this.#close(index - 1);
      this.#close(index);
    } else if (keyword === "END" && this.#isInCase()) {
      this.#close(index);
    }
  }

  #keywordIdAt({ high, low, end }: Lexer): number {
    const previous = this.field(this.#length - 1, LEXEME);
    if (previous === Lexeme.Dot || this.text[end] === ".") return 0;
    const id = keywordIdOf(high, low);
    const previousId = this.field(this.#length - 1, KEYWORD_ID);
    // Postgres takes any keyword for a column's label.
    if (KEYWORDS[id] === "CASE" && KEYWORDS[previousId] === "AS") return 0;
    return previous === Lexeme.End || previous === Lexeme.Semicolon || readsAsKeyword(id, previousId) ? id : 0;
  }

  /** Postgres's `?` is an operator after an operand, and a client's placeholder anywhere else. */
  #expectsOperand(): boolean {
    const last = this.#length - 1;
    const { type, word } = new Node(this, last);
    if (type === "keyword") return precedesOperand(this.field(last, KEYWORD_ID)) || /^(?:FIRST|NEXT)$/.test(word);
    return type === "group" || (type === "symbol" && word !== ")" && word !== "]");
  }

  #addParameter(lexer: Lexer): void {
    const { text, start, end } = lexer;
    const last = (this.#length - 1) * STRIDE;
    if (text[start] === "?" && text[start - 1] === "?" && this.#fields[last + LEXEME] === Lexeme.Parameter) {
      // mysql2's `??` takes one value, which is a name.
      this.#fields[last + LEXEME] = Lexeme.Word;
      this.#fields[last + END] = end;
      return;
    }
    const number = end === start + 1 ? this.#parameterCount + 1 : Number(text.slice(start + 1, end)) | 0;
    this.#parameterCount = Math.max(this.#parameterCount, number);
    this.#push(Lexeme.Parameter, lexer, 0, number - 1);
  }

  #push(lexeme: Lexeme, { start, end }: Lexer, keywordId: number, link: number): number {
    const offset = this.#length * STRIDE;
    if (offset === this.#fields.length) {
      const larger = new Int32Array(Math.min(offset * GROWTH_FACTOR, this.text.length * STRIDE));
      larger.set(this.#fields);
      this.#fields = larger;
    }
    const fields = this.#fields;
    fields[offset + LEXEME] = lexeme;
    fields[offset + KEYWORD_ID] = keywordId;
    fields[offset + START] = start;
    fields[offset + END] = end;
    fields[offset + LINK] = link;
    return this.#length++;
  }

  #isInCase(): boolean {
    return this.field(this.#open.at(-1) ?? -1, LEXEME) === Lexeme.Word;
  }

  #close(closing: number): void {
    const opening = this.#open.pop();
    if (opening === undefined) this.isBalanced = false;
    else this.#fields[opening * STRIDE + LINK] = closing;
  }

  #abandonGroups(): void {
    this.isBalanced &&= this.#open.length === 0;
    while (this.#open.length > 0) this.#close(this.#length - 1);
  }
}

const TYPES: Partial<Record<Lexeme, Part["type"]>> = {
  [Lexeme.Word]: "name",
  [Lexeme.QuotedName]: "name",
  [Lexeme.String]: "string",
  [Lexeme.Number]: "number",
  [Lexeme.Parameter]: "parameter",
  [Lexeme.Variable]: "variable",
  [Lexeme.OpenParen]: "group",
  [Lexeme.OpenBracket]: "group",
};

class Node implements Part {
  readonly type: Part["type"];
  readonly word: string;
  readonly #tree: Tree;
  readonly #index: number;

  constructor(tree: Tree, index: number) {
    this.#tree = tree;
    this.#index = index;
    const keyword = KEYWORDS[tree.field(index, KEYWORD_ID)];
    if (keyword) this.type = keyword === "CASE" ? "group" : "keyword";
    else this.type = TYPES[tree.field(index, LEXEME) as Lexeme] ?? "symbol";
    this.word = keyword || (this.type === "symbol" || this.type === "group" ? this.text : "");
  }

  get start(): number {
    return this.#tree.field(this.#index, START);
  }

  get end(): number {
    return this.#tree.field(this.type === "group" ? this.#tree.field(this.#index, LINK) : this.#index, END);
  }

  get text(): string {
    return this.#tree.text.slice(this.start, this.#tree.field(this.#index, END));
  }

  get name(): string | undefined {
    return this.type === "name" ? unquote(this.text) : undefined;
  }

  get parameter(): number | undefined {
    const link = this.#tree.field(this.#index, LINK);
    return this.type === "parameter" && link >= 0 ? link : undefined;
  }

  get value(): unknown {
    if (this.type === "parameter") return this.#tree.params[this.parameter ?? -1];
    if (this.type === "number") return Number(this.text);
    const { text } = this;
    const quote = "NnEe".includes(text.charAt(0)) ? 1 : 0;
    return text[quote] === "'" && text.endsWith("'") ? text.slice(quote + 1, -1).replaceAll("''", "'") : undefined;
  }

  get parts(): Phrase {
    return this.type === "group" ? this.#tree.partsFrom(this.#index + 1, this.#tree.field(this.#index, LINK)) : [];
  }
}
