import type { Dialect } from "../../records/dialect.ts";
import { and, equal, isNull, less, not, numberIn, or, type Truth, truthOf } from "./logic.ts";
import {
  areSame,
  derive,
  listIn,
  MAX_WORKED_LENGTH,
  OF_ROW,
  OF_STATEMENT,
  Reach,
  toValue,
  Unknown,
  type Value,
} from "./value.ts";

/** Works out an operator or a function. Undefined means that the result is the server's to say. */
export type Operation = (operands: readonly Value[], dialect: Dialect) => Value | undefined;

type Test = (left: Value, right: Value, dialect: Dialect) => Truth;

const differs: Test = (left, right, dialect) => not(equal(left, right, dialect));
const atLeast: Test = (left, right, dialect) => not(less(left, right, dialect));

const notDistinct: Test = (left, right, dialect) =>
  left === null || right === null ? isNull(left ?? right) : equal(left, right, dialect);

/** A test that every text passes, given a pattern of the form `anything`. */
function matching(anything: RegExp): Test {
  return (text, pattern) => {
    if (text === null || pattern === null) return null;
    if (typeof pattern === "string" && pattern.length < MAX_WORKED_LENGTH && anything.test(pattern)) return true;
    return derive(anything.source, [text, pattern]);
  };
}

const matchesWildcards = matching(/^%+$/);
const matchesRegExp = matching(/^(?:\^?(?:\.\*)*|\^?(?:\.\*)+\$|\$)$/);

const like: Test = (text, pattern, dialect) => {
  const inside = pattern instanceof Unknown ? new Unknown(pattern.reach, pattern.key?.replace(/^%|%$/g, "")) : pattern;
  const isItself = typeof text === "string" ? text === pattern : areSame(text, inside);
  return isItself || matchesWildcards(text, pattern, dialect);
};

const contains: Test = (whole, part) =>
  whole === null || part === null
    ? null
    : listIn(part)?.length === 0 || areSame(whole, part) || derive("@>", [whole, part]);

const overlaps: Test = (left, right) => {
  if (left === null || right === null) return null;
  return listIn(left)?.length !== 0 && listIn(right)?.length !== 0 && derive("&&", [left, right]);
};

// biome-ignore format: a table
const TESTS: Record<string, Test> = {
  "=": equal, "==": equal, "<>": differs, "!=": differs, "<=>": notDistinct, "<": less, ">=": atLeast,
  ">": (left, right, dialect) => less(right, left, dialect),
  "<=": (left, right, dialect) => atLeast(right, left, dialect),
  LIKE: like, ILIKE: like, "~~": like, "~~*": like, SIMILAR: matchesWildcards, GLOB: matching(/^\*+$/),
  "~": matchesRegExp, "~*": matchesRegExp, REGEXP: matchesRegExp, RLIKE: matchesRegExp, REGEXP_LIKE: matchesRegExp,
  STARTS_WITH: matching(/^$/), "^@": matching(/^$/),
  "@>": contains, "?&": contains, JSON_CONTAINS: contains, "&&": overlaps, "?|": overlaps, JSON_OVERLAPS: overlaps,
  "<@": (part, whole, dialect) => contains(whole, part, dialect),
};

/** `subject = ANY (list)` and the like. */
export function quantified(operator: string, quantifier: "ANY" | "ALL"): Operation {
  const test = TESTS[operator];
  const isMembership = quantifier === "ANY" ? test === equal : test === differs;
  return ([subject = null, list = null], dialect) => {
    const items = listIn(list);
    if (items?.length === 0) return quantifier === "ALL";
    if (list === null) return null;
    if (items === undefined || test === undefined || (isMembership && subject instanceof Unknown)) return undefined;
    const truths = items.map((item) => test(subject, toValue(item), dialect));
    return quantifier === "ANY" ? or(truths, dialect) : and(truths);
  };
}

const isIn: Operation = ([subject = null, ...items], dialect) => {
  // mysql2 spreads an array over `IN (?)`.
  const spread = dialect === "mysql" ? items.flat().map(toValue) : items;
  if (subject instanceof Unknown && spread.length > items.length) return undefined;
  return or(
    spread.map((item) => equal(subject, item, dialect)),
    dialect,
  );
};

/** Conditions and their results by turns, and then the result for all else. */
const choose: Operation = (operands) => {
  let index = 0;
  for (; index + 1 < operands.length; index += 2) {
    const truth = truthOf(operands[index] ?? null);
    if (truth === true) return operands[index + 1];
    if (truth instanceof Unknown) break;
  }
  const rest = operands.slice(index);
  if (rest.length <= 1) return rest[0] ?? null;
  const isAlwaysTrue =
    rest.length % 2 === 1 && rest.at(-1) === true && rest.every((value, at) => at % 2 === 0 || value === true);
  return isAlwaysTrue || derive("CASE", rest);
};

const chooseByValue: Operation = ([subject = null, ...rest], dialect) =>
  choose(
    rest.map((value, at) => (at % 2 === 0 && at + 1 < rest.length ? equal(subject, value, dialect) : value)),
    dialect,
  );

const coalesce: Operation = (operands) => {
  const rest = operands.filter((operand) => operand !== null);
  return rest.length > 1 && rest[0] instanceof Unknown ? derive("COALESCE", rest) : (rest[0] ?? null);
};

const nullIf: Operation = ([left = null, right = null], dialect) => {
  const truth = equal(left, right, dialect);
  if (truth instanceof Unknown) return undefined;
  return truth ? null : left;
};

const concatenate: Operation = (operands) => {
  if (operands.some(Array.isArray)) return undefined;
  if (operands.includes(null)) return null;
  const [only, ...others] = operands.filter((operand) => operand !== "" && operand !== "%");
  if (only instanceof Unknown && others.length === 0) {
    // So that LIKE can tell that `'%' || name || '%'` matches `name`.
    const [before, after] = [operands.slice(0, operands.indexOf(only)), operands.slice(operands.indexOf(only) + 1)];
    return new Unknown(only.reach, only.key && `${before.join("")}${only.key}${after.join("")}`);
  }
  const isShort = (operand: Value): boolean =>
    !(operand instanceof Unknown) && String(operand).length < MAX_WORKED_LENGTH;
  return operands.every(isShort) ? operands.join("") : undefined;
};

/** A function of one text. */
function ofText(work: (text: string) => Value): Operation {
  return ([text = null, ...others]) => {
    if (text === null) return null;
    return typeof text === "string" && text.length < MAX_WORKED_LENGTH && others.length === 0 ? work(text) : undefined;
  };
}

function ofList(work: (length: number) => Value): Operation {
  return ([list = null]) => {
    const items = listIn(list);
    return list === null ? null : items && work(items.length);
  };
}

function arithmetic(work: (left: number, right: number) => number): Operation {
  return ([left = null, right = null], dialect) => {
    if (left === null || right === null) return null;
    const result = work(numberIn(left, dialect), numberIn(right, dialect));
    // Servers differ on fractions.
    return Number.isSafeInteger(result) ? result : undefined;
  };
}

/** Every text starts with the empty one. `needle` says which operand is looked for. */
function position(needle: 0 | 1): Operation {
  return (operands) =>
    operands.includes(null) ? null : operands[needle] === "" && operands.length === 2 ? 1 : undefined;
}

/** `type` is in upper case, with `[]` for an array. */
export function castTo(type: string): Operation {
  const isText = /^(?:TEXT|CITEXT|VARCHAR|CHARACTER VARYING)$/.test(type);
  const isNumber = /^(?:(?:SMALL|BIG)?INT\d?|INTEGER|NUMERIC|DECIMAL|(?:UN)?SIGNED)$/.test(type);
  return ([value = null]) => {
    if (value instanceof Unknown) return isText ? value : derive(type, [value]);
    if (value === null || Array.isArray(value)) return value;
    if (type.startsWith("BOOL") && !type.endsWith("]")) return truthOf(value);
    if (isNumber) return Number.isSafeInteger(Number(value)) ? Number(value) : derive(type, [value]);
    return isText && typeof value === "number" ? String(value) : value;
  };
}

/** A subquery, given what it depends on, its filter, and any lists that its rows come from. */
const subquery: Operation = ([dependence = null, filter = null, ...lists]) => {
  const truth = truthOf(filter);
  if (truth === false || truth === null || lists.some((list) => list === null || listIn(list)?.length === 0)) return [];
  return derive("", [dependence, truth, ...lists]).reach === Reach.Row ? OF_ROW : OF_STATEMENT;
};

const size = ofList((length) => length);
const length = ofText((text) => [...text].length);
const unchanged = ofText((text) => (/^[ -~]*$/.test(text) ? text : OF_STATEMENT));
const undecided: Operation = () => undefined;

/** By operator, or by a function's name in upper case. Names in lower case are forms that have no one spelling. */
// biome-ignore format: a table
export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(Object.entries<Operation>({
  ...Object.fromEntries(Object.entries(TESTS).map(([name, test]): [string, Operation] => [
    name, ([left = null, right = null], dialect) => test(left, right, dialect),
  ])),
  and, or, in: isIn, case: choose, caseOf: chooseByValue, subquery,
  not: ([value = null]) => not(value),
  isTrue: ([value = null]) => { const truth = truthOf(value); return truth instanceof Unknown ? derive("TRUE", [truth]) : truth === true; },
  between: ([value = null, low = null, high = null], dialect) => and([atLeast(value, low, dialect), atLeast(high, value, dialect)]),
  exists: ([rows = null]) => (Array.isArray(rows) ? rows.length > 0 : undefined),
  scalar: ([rows = null]) => (Array.isArray(rows) ? toValue(rows[0]) : undefined),
  array: (items) => (items.some((item) => item instanceof Unknown) ? undefined : items),
  // A function that is not known may differ from row to row, as `random()` does.
  call: ([name, ...operands]) => {
    const result = derive(String(name), operands);
    return result.reach === Reach.Statement ? OF_ROW : result;
  },
  "+": arithmetic((left, right) => left + right), "-": arithmetic((left, right) => left - right),
  "*": arithmetic((left, right) => left * right), "/": arithmetic((left, right) => left / right),
  "%": arithmetic((left, right) => left % right),
  "||": concatenate,
  CONCAT: (operands, dialect) => concatenate(dialect === "mysql" ? operands : operands.filter((operand) => operand !== null), dialect),
  COALESCE: coalesce, IFNULL: coalesce, NVL: coalesce, NULLIF: nullIf, IF: choose, IIF: choose,
  ISNULL: ([value = null]) => isNull(value),
  LOWER: ofText((text) => text.toLowerCase()), UPPER: ofText((text) => text.toUpperCase()), UNACCENT: unchanged,
  TRIM: ofText((text) => text.replace(/^ +| +$/g, "")), BTRIM: ofText((text) => text.replace(/^ +| +$/g, "")),
  JSON_UNQUOTE: ofText((text) => (text.startsWith('"') ? OF_STATEMENT : text)),
  LENGTH: length, CHAR_LENGTH: length, CHARACTER_LENGTH: length,
  STRPOS: position(1), INSTR: position(1), LOCATE: position(0), POSITION: position(0),
  FIND_IN_SET: ([, list]) => (list === "" ? 0 : list === null ? null : undefined),
  STRING_TO_ARRAY: ([text]) => (text === "" ? [] : text === null ? null : undefined),
  ARRAY_POSITION: ([list = null]) => (list === null || listIn(list)?.length === 0 ? null : undefined),
  CARDINALITY: size, JSON_LENGTH: size, JSON_ARRAY_LENGTH: size, JSONB_ARRAY_LENGTH: size,
  ARRAY_LENGTH: ofList((count) => count || null), ARRAY_UPPER: ofList((count) => count || null),
  NOW: undecided, CURDATE: undecided, DATE: undecided, DATETIME: undecided, DATE_TRUNC: undecided, DATE_ADD: undecided,
  DATE_SUB: undecided, UNIXEPOCH: undecided, ABS: undecided, COUNT: undecided, MIN: undecided, MAX: undecided, SUM: undecided,
}));
