import type { Dialect } from "../../records/dialect.ts";
import { endOfPath, isQuery, isValue, split, unwrap } from "../../sql/tree/phrase.ts";
import type { Source } from "../../sql/tree/sources.ts";
import type { Part, Phrase } from "../../sql/tree/tree.ts";
import type { ColumnOwners } from "./column-owners.ts";
import { apply, type Expression } from "./expression.ts";
import { castTo, OPERATIONS, quantified } from "./operations.ts";
import { SubqueryReader } from "./subquery-reader.ts";
import { OF_ROW, OF_STATEMENT, Reach, Unknown } from "./value.ts";

/** Levels of AND, OR and NOT. */
const MAX_DEPTH = 1000;
/** Levels of calls, operators and subqueries, which take more stack. What lies deeper is not worked out. */
const MAX_OPERAND_DEPTH = 100;
/** Operators in a row. The rest of a longer chain is not worked out. */
const MAX_CHAIN = 64;
/** Values and commas. The items of a longer list of values are not compared one by one. */
const MAX_LIST = 200;

/** What `filter` gives for one that no parameters can void. */
export const REAL_FILTER: Expression = { value: OF_ROW };
const STEADY: Expression = { value: OF_STATEMENT };

// How tightly operators bind.
const COMPARISON = 1;
const PREDICATE = 2;
const OTHER = 3;
const SUM = 4;
const PRODUCT = 5;
const SIGN = 6;
// biome-ignore format: a table
const BINDING = new Map<string, number>([
  ...["=", "==", "<>", "!=", "<", "<=", ">", ">=", "<=>", "IS", "ISNULL", "NOTNULL"].map((word) => [word, COMPARISON] as const),
  ...["IN", "BETWEEN", "LIKE", "ILIKE", "SIMILAR", "GLOB", "REGEXP", "RLIKE"].map((word) => [word, PREDICATE] as const),
  ["+", SUM], ["-", SUM], ["*", PRODUCT], ["/", PRODUCT], ["%", PRODUCT], ["::", SIGN + 1], ["COLLATE", SIGN + 1],
]);
const PLAIN_TESTS = new Set(["=", "<", "<=", ">", ">="]);
// biome-ignore format: a table
const CONSTANTS = new Map<string, Expression>([
  ["TRUE", { value: true }], ["FALSE", { value: false }], ["NULL", { value: null }],
  ["CURRENT_DATE", STEADY], ["CURRENT_TIME", STEADY], ["CURRENT_TIMESTAMP", STEADY], ["CURRENT_USER", STEADY],
]);
const TIME_UNIT = /^(?:second|minute|hour|day|week|month|year)$/i;
const TYPE_SUFFIX = /^(?:precision|varying|with|without|time|zone)$/i;

interface Cursor {
  readonly phrase: Phrase;
  at: number;
}

/** Reads the filter of a change to `target`. Each token is looked at a fixed number of times. */
export class ConditionReader {
  readonly #owners: ColumnOwners;
  readonly #subqueries: SubqueryReader;
  readonly #or: string[];
  readonly #and: string[];
  #depth = 0;
  #operandDepth = 0;

  constructor(owners: ColumnOwners, target: Source | undefined, dialect: Dialect) {
    this.#owners = owners;
    this.#subqueries = new SubqueryReader(owners, target, (phrase) => this.#read(phrase));
    this.#or = dialect === "mysql" ? ["OR", "||"] : ["OR"];
    this.#and = dialect === "mysql" ? ["AND", "&&"] : ["AND"];
  }

  filter(phrase: Phrase): Expression {
    return phrase.length === 0 ? { value: true } : this.#read(phrase, true);
  }

  /** In a filter, as against under NOT or a function, one plain test settles the whole of its AND. */
  #read(wrapped: Phrase, isFilter = false): Expression {
    if (this.#operandDepth > MAX_OPERAND_DEPTH) return this.#owners.dependenceOf(wrapped);
    if (++this.#depth > MAX_DEPTH) {
      throw new RangeError(`queryd: a filter is nested more than ${MAX_DEPTH} levels deep`);
    }
    const phrase = unwrap(wrapped);
    const branches: Expression[] = [];
    if (isQuery(phrase)) {
      this.#operandDepth++;
      branches.push(apply("scalar", [this.#subqueries.rowsOf(phrase)]));
      this.#operandDepth--;
    } else {
      for (const branch of split(phrase, ...this.#or)) {
        const factors = split(branch, ...this.#and);
        const read: Expression[] = [];
        if (isFilter && factors.some((factor) => this.#isPlainTest(factor))) read.push(REAL_FILTER);
        else for (const factor of factors) read.push(this.#factor(factor, isFilter));
        const condition = isFilter && read.includes(REAL_FILTER) ? REAL_FILTER : joined("and", read);
        if (condition !== REAL_FILTER || branches.at(-1) !== REAL_FILTER) branches.push(condition);
      }
    }
    this.#depth--;
    return joined("or", branches);
  }

  /** A column of the changed row against a value, or a list of values. */
  #isPlainTest(phrase: Phrase): boolean {
    const end = endOfPath(phrase, 0);
    const [operator, right] = [phrase[end]?.word ?? "", phrase[end + 1]];
    if (end === 0 || right === undefined || phrase.length > end + 2) return false;
    const isPlain =
      operator === "IN"
        ? right.word === "(" && right.parts.every((part) => isValue(part) || part.word === ",")
        : PLAIN_TESTS.has(operator) && isValue(right);
    return isPlain && this.#owners.reachOf(phrase, end) === Reach.Row;
  }

  #factor(phrase: Phrase, isFilter: boolean): Expression {
    const cursor = { phrase, at: 0 };
    while (phrase[cursor.at]?.word === "NOT") cursor.at++;
    const negations = cursor.at;
    if (phrase.length === negations + 1 && phrase[negations]?.word === "(") {
      return negatedIf(negations % 2 === 1, this.#read(phrase.slice(negations), isFilter && negations === 0));
    }
    let expression = this.#expression(cursor, COMPARISON);
    if (cursor.at < phrase.length) {
      expression = apply("", [expression, this.#owners.dependenceOf(phrase.slice(cursor.at))]);
    }
    return negatedIf(negations % 2 === 1, expression);
  }

  /** An operand, with the operators after it that bind at least as tightly as `least`. */
  #expression(cursor: Cursor, least: number): Expression {
    const { phrase } = cursor;
    const start = cursor.at;
    this.#operandDepth++;
    let left = this.#operand(cursor);
    for (let count = 0; count < MAX_CHAIN; count++) {
      const isNegated = phrase[cursor.at]?.word === "NOT";
      const part = phrase[cursor.at + Number(isNegated)];
      if (part === undefined) break;
      const operator = part.word || part.text.toUpperCase();
      const binding =
        BINDING.get(operator) ?? (part.type === "symbol" && operator !== "," && operator !== "." ? OTHER : 0);
      if (binding < least) break;
      const subject = operator === "IN" ? phrase.slice(start, cursor.at) : [];
      cursor.at += isNegated ? 2 : 1;
      if (operator === "IN") left = negatedIf(isNegated, this.#in(left, subject, cursor));
      else left = negatedIf(isNegated, this.#operation(left, operator, binding, cursor, isNegated));
    }
    this.#operandDepth--;
    return left;
  }

  #operation(left: Expression, operator: string, binding: number, cursor: Cursor, isNegated: boolean): Expression {
    if (operator === "::") return apply("", [left], castTo(readType(cursor)));
    if (operator === "IS") return this.#is(left, cursor);
    if (operator === "ISNULL" || operator === "NOTNULL") {
      return negatedIf(operator === "NOTNULL", apply("ISNULL", [left]));
    }
    if (operator === "COLLATE") {
      cursor.at = Math.max(endOfPath(cursor.phrase, cursor.at), cursor.at + 1);
      return left;
    }
    if (operator === "SIMILAR") take(cursor, "TO");
    const quantifier = take(cursor, "ANY") ?? take(cursor, "SOME") ?? take(cursor, "ALL");
    if (quantifier !== undefined) {
      // `a NOT LIKE ALL (list)` is `NOT (a LIKE ANY (list))`.
      const isAll = (quantifier.word === "ALL") !== isNegated;
      const list = unwrap(cursor.phrase.slice(cursor.at, ++cursor.at));
      const items = isQuery(list) ? this.#subqueries.rowsOf(list) : this.#read(list);
      return apply(`${operator} ${isAll}`, [left, items], quantified(operator, isAll ? "ALL" : "ANY"));
    }
    const right = this.#expression(cursor, binding + 1);
    if (operator === "BETWEEN") {
      return take(cursor, "AND") ? apply("between", [left, right, this.#expression(cursor, OTHER)]) : REAL_FILTER;
    }
    if (take(cursor, "ESCAPE")) this.#operand(cursor);
    return apply(operator, [left, right]);
  }

  #is(left: Expression, cursor: Cursor): Expression {
    const isNegated = take(cursor, "NOT") !== undefined;
    if (take(cursor, "TRUE")) return negatedIf(isNegated, apply("isTrue", [left]));
    if (take(cursor, "FALSE")) return negatedIf(isNegated, apply("isTrue", [apply("not", [left])]));
    const isDistinct = take(cursor, "DISTINCT") !== undefined && take(cursor, "FROM") !== undefined;
    return negatedIf(isNegated !== isDistinct, apply("<=>", [left, this.#expression(cursor, PREDICATE)]));
  }

  #in(left: Expression, subject: Phrase, cursor: Cursor): Expression {
    if (cursor.phrase[cursor.at]?.word !== "(") return apply("", [left, this.#operand(cursor), REAL_FILTER]);
    const list = unwrap(cursor.phrase.slice(cursor.at, ++cursor.at));
    const isBulk =
      list.length > MAX_LIST && list.every((part) => isValue(part) || part.word === "," || part.word === "(");
    if (isBulk) return apply("", [left, STEADY]);
    if (!isQuery(list)) return apply("in", [left, ...this.#list(list, ",")]);
    const ownFilter = this.#subqueries.filterOfOwnKeys(subject, list);
    if (ownFilter !== undefined) return apply("isTrue", [ownFilter]);
    return apply("in", [left, this.#subqueries.rowsOf(list)], quantified("=", "ANY"));
  }

  #operand(cursor: Cursor): Expression {
    const { phrase } = cursor;
    const part = phrase[cursor.at++];
    if (part === undefined) return REAL_FILTER;
    const next = phrase[cursor.at];
    switch (part.type) {
      case "parameter":
        return { parameter: part.parameter ?? part.text };
      case "number":
        return Math.abs(Number(part.text)) <= Number.MAX_SAFE_INTEGER ? { value: Number(part.text) } : STEADY;
      case "string":
        return readString(part);
      case "group":
        return this.#group(part);
      case "name":
        cursor.at = endOfPath(phrase, cursor.at - 1);
        if (phrase[cursor.at]?.word === "(") {
          return this.#call(phrase[cursor.at - 1]?.name?.toUpperCase() ?? "", cursor);
        }
        // `DATE '2030-01-01'`, and MySQL's `_utf8mb4'a'` and `BINARY ?`.
        if (next !== undefined && isValue(next)) return this.#operand(cursor);
        return { value: this.#owners.column(phrase, cursor.at) };
      case "symbol":
        if (next === undefined || next.type === "symbol") return REAL_FILTER;
        if (part.word === "!") return apply("not", [this.#expression(cursor, SIGN)]);
        return apply(part.word, [{ value: 0 }, this.#expression(cursor, SIGN)]);
      default:
        if (CONSTANTS.has(part.word)) return CONSTANTS.get(part.word) as Expression;
        if (part.word === "INTERVAL" && next !== undefined && isValue(next)) {
          cursor.at += TIME_UNIT.test(phrase[cursor.at + 1]?.text ?? "") ? 2 : 1;
          return STEADY;
        }
        if (next?.type === "group" && part.word !== "NOT") return this.#call(part.word, cursor);
        this.#owners.rowColumnCount++;
        return REAL_FILTER;
    }
  }

  #group({ word, parts }: Part): Expression {
    if (word === "CASE") {
      const [subject = [], ...arms] = split(parts, "WHEN", "THEN", "ELSE");
      const operands = arms.map((arm) => this.#read(arm));
      return subject.length === 0 ? apply("case", operands) : apply("caseOf", [this.#read(subject), ...operands]);
    }
    return isQuery(parts) ? this.#read(parts) : joined("row", this.#list(parts, ","));
  }

  #call(name: string, cursor: Cursor): Expression {
    const inside = cursor.phrase[cursor.at++]?.parts ?? [];
    if (name === "EXISTS") return apply("exists", [this.#subqueries.rowsOf(unwrap(inside))]);
    if (name === "ARRAY") {
      return isQuery(inside) ? this.#subqueries.rowsOf(inside) : apply("array", this.#list(inside, ","));
    }
    if (name === "CAST") {
      const [value = [], type = []] = split(inside, "AS");
      return apply("", [this.#read(value)], castTo(readType({ phrase: type, at: 0 })));
    }
    const operands = isQuery(inside) ? [this.#read(inside)] : this.#list(inside, name === "POSITION" ? "IN" : ",");
    return OPERATIONS.has(name) ? apply(name, operands) : apply("call", [{ value: name }, ...operands]);
  }

  #list(phrase: Phrase, separator: string): Expression[] {
    return phrase.length === 0 ? [] : split(phrase, separator).map((item) => this.#read(item));
  }
}

function joined(name: string, operands: readonly Expression[]): Expression {
  return operands.length === 1 ? (operands[0] as Expression) : apply(name, operands);
}

function negatedIf(isNegated: boolean, expression: Expression): Expression {
  return isNegated ? apply("not", [expression]) : expression;
}

function take(cursor: Cursor, word: string): Part | undefined {
  return cursor.phrase[cursor.at]?.word === word ? cursor.phrase[cursor.at++] : undefined;
}

function readType(cursor: Cursor): string {
  const { phrase, at: start } = cursor;
  const isSuffix = (part: Part | undefined): boolean => part?.type === "group" || TYPE_SUFFIX.test(part?.text ?? "");
  cursor.at = Math.max(endOfPath(phrase, start), start + 1);
  while (isSuffix(phrase[cursor.at])) cursor.at++;
  const spell = (part: Part): string =>
    part.type === "group" ? `[${part.parts.map(({ text }) => text).join("")}]` : (part.name ?? part.text);
  return phrase.slice(start, cursor.at).map(spell).join(" ").toUpperCase();
}

function readString({ text, value }: Part): Expression {
  // An adapter that was not told the dialect writes `'?'` for what may be a quoted column.
  if (text === "'?'") return REAL_FILTER;
  if (!text.startsWith('"')) return typeof value === "string" && !value.includes("\\") ? { value } : STEADY;
  // Under ANSI_QUOTES, MySQL's "id" is a column.
  return { value: /^"%*"$/.test(text) ? text.slice(1, -1) : new Unknown(Reach.Row, text) };
}
