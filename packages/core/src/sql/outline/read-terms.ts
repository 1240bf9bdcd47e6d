import type { Slot, SlottedTerm, Term } from "../../statement/term.ts";
import type { Token } from "../tokenize.ts";

const ROLE_AFTER: Record<string, Term["role"] | undefined> = {
  WHERE: "filter",
  ON: "filter",
  HAVING: "filter",
  SET: "set",
  UPDATE: "set",
  VALUES: "insert",
  LIMIT: "limit",
  FETCH: "limit",
  OFFSET: "offset",
  SELECT: "other",
  FROM: "other",
  JOIN: "other",
  GROUP: "other",
  ORDER: "other",
  RETURNING: "other",
};
const OPERATORS: Record<string, Term["operator"] | undefined> = {
  "=": "=",
  IN: "in",
  "<": "range",
  "<=": "range",
  ">": "range",
  ">=": "range",
  BETWEEN: "range",
  "<>": "other",
  "!=": "other",
  LIKE: "other",
  ILIKE: "other",
};

/** The state of one level of parentheses. */
interface Level {
  role: Term["role"];
  column: string | undefined;
  operator: Term["operator"] | undefined;
  /** Inside the right side of a comparison, which then speaks for every value in here. */
  readonly isOperand: boolean;
  /** The term that further values join: an IN list, or both ends of a BETWEEN. */
  list: SlottedTerm | undefined;
  awaitsAnd: boolean;
  /** In a row of VALUES: which column comes next. */
  cell: number | undefined;
}

/** Finds what each parameter and literal does. It reads the common forms; any other value gets the role `"other"`. */
export function readTerms(tokens: readonly Token[]): SlottedTerm[] {
  const terms: SlottedTerm[] = [];
  const insertColumns = readInsertColumns(tokens);
  const cells = new Map<number, SlottedTerm>();
  const outer: Level[] = [];
  let level = newLevel("other", undefined);
  let positionalCount = 0;

  const newTerm = (term: Term): SlottedTerm => terms[terms.push({ ...term, slots: [] }) - 1] as SlottedTerm;

  function termAt(index: number): SlottedTerm {
    const { role, column, operator = "other", cell } = level;
    if (cell !== undefined) {
      const term = cells.get(cell) ?? newTerm({ role: "insert", column: insertColumns[cell], operator: "=" });
      cells.set(cell, term);
      return term;
    }
    const isComputed = role === "set" && tokens[index - 1]?.text !== "=";
    const term = level.list ?? newTerm({ role, column, operator: isComputed ? "other" : operator });
    if (operator === "in") level.list = term;
    return term;
  }

  for (const [index, token] of tokens.entries()) {
    const word = token.type === "keyword" ? token.value : token.text;
    if (isValue(token, tokens[index - 1])) {
      const slot = token.text === "?" ? positionalCount++ : slotOf(token, tokens[index - 1]);
      termAt(index).slots.push(slot);
    } else if (word === "(" || word === "[") {
      outer.push(level);
      level = newLevel(level.role, level);
    } else if (word === ")" || word === "]") {
      const inner = level;
      level = outer.pop() ?? level;
      if (inner.isOperand) level.list = inner.list;
    } else if (word === "ANY" && level.operator === "=") {
      level.operator = "in";
    } else if (!level.isOperand) {
      advance(level, word, tokens, index, terms);
    }
  }
  return terms;
}

function newLevel(role: Term["role"], outer: Level | undefined): Level {
  const isCell = outer?.cell !== undefined;
  return {
    role,
    column: outer?.column,
    operator: outer?.operator,
    isOperand: isCell || outer?.operator !== undefined,
    list: outer?.list,
    awaitsAnd: false,
    cell: isCell ? outer.cell : role === "insert" ? 0 : undefined,
  };
}

function advance(level: Level, word: string, tokens: readonly Token[], index: number, terms: SlottedTerm[]): void {
  const role = ROLE_AFTER[word];
  const operator = OPERATORS[word];
  if (word === "AND" && level.awaitsAnd) {
    level.awaitsAnd = false;
  } else if (role !== undefined || word === "AND" || word === "OR" || word === ",") {
    if (word === "," && level.cell !== undefined) level.cell++;
    // MySQL's LIMIT offset, count.
    if (word === "," && level.role === "limit") Object.assign(terms.at(-1) ?? {}, { role: "offset" });
    // In `a = VALUES(a)`, VALUES is a function.
    if (role !== undefined && !(role === "insert" && level.role === "set")) level.role = role;
    level.column = level.operator = level.list = undefined;
  } else if (operator !== undefined && level.operator === undefined) {
    const isNegated = tokens[index - 1]?.text.toUpperCase() === "NOT";
    level.column = nameOf(tokens[index - (isNegated ? 2 : 1)]);
    level.operator = isNegated ? "other" : operator;
    level.awaitsAnd = word === "BETWEEN";
  }
}

function isValue(token: Token, previous: Token | undefined): boolean {
  if (token.type === "string" || token.type === "number" || token.type === "parameter") return true;
  // Postgres has an operator `?`, but some clients take it as a placeholder.
  return token.text === "?" && previous?.type !== "name" && previous?.text !== ")";
}

function slotOf(token: Token, previous: Token | undefined): Slot {
  const end = token.start + token.text.length;
  if (token.type !== "parameter") return { start: previous?.text === "-" ? previous.start : token.start, end };
  // A named parameter has no index.
  return (Number(token.text.slice(1)) || 0) - 1;
}

/** The name that a token stands for. Words such as `key` are names too, next to an operator. */
export function nameOf(token: Token | undefined): string | undefined {
  if (token?.type === "name") return token.value;
  return token?.type === "keyword" && token.value !== "END" ? token.text : undefined;
}

function readInsertColumns(tokens: readonly Token[]): (string | undefined)[] {
  const values = tokens.findIndex((token) => token.type === "keyword" && token.value === "VALUES");
  if (values < 1 || tokens[values - 1]?.text !== ")") return [];
  const open = tokens.findLastIndex((token, index) => index < values && token.text === "(");
  return tokens
    .slice(open + 1, values - 1)
    .filter(({ text }) => text !== ",")
    .map(nameOf);
}
