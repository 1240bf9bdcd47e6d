import type { Slot, SlottedTerm, Term } from "../../statement/term.ts";
import { opensClause } from "../tree/clauses.ts";
import { isQuery, isValue, split, unwrap } from "../tree/phrase.ts";
import type { Part, Phrase } from "../tree/tree.ts";

/** In any other clause, the role is `"other"`. */
// biome-ignore format: a table
const ROLE_AFTER: Record<string, Term["role"] | undefined> = {
  WHERE: "filter", ON: "filter", HAVING: "filter", SET: "set", UPDATE: "set", VALUES: "insert",
  LIMIT: "limit", FETCH: "limit", OFFSET: "offset",
};
// biome-ignore format: a table
const OPERATORS: Record<string, Term["operator"] | undefined> = {
  "=": "=", IN: "in", "<": "range", "<=": "range", ">": "range", ">=": "range", BETWEEN: "range",
  "<>": "other", "!=": "other", LIKE: "other", ILIKE: "other",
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
export function readTerms(statement: Phrase): SlottedTerm[] {
  const terms: SlottedTerm[] = [];
  const cells = new Map<number, SlottedTerm>();
  let insertColumns: (string | undefined)[] = [];

  const newTerm = (term: Term): SlottedTerm => terms[terms.push({ ...term, slots: [] }) - 1] as SlottedTerm;

  function termOf(level: Level, previous: Part | undefined): SlottedTerm {
    const { role, column, operator = "other", cell } = level;
    if (cell !== undefined) {
      const term = cells.get(cell) ?? newTerm({ role: "insert", column: insertColumns[cell], operator: "=" });
      cells.set(cell, term);
      return term;
    }
    const isComputed = role === "set" && previous?.word !== "=";
    const term = level.list ?? newTerm({ role, column, operator: isComputed ? "other" : operator });
    if (operator === "in") level.list = term;
    return term;
  }

  function read(phrase: Phrase, level: Level): void {
    for (const [index, part] of phrase.entries()) {
      const previous = phrase[index - 1];
      if (isValue(part)) {
        termOf(level, previous).slots.push(slotOf(part, previous));
      } else if (part.type === "group") {
        // The values in `IN (SELECT …)` are that query's own, and no list.
        const outer = level.operator === "in" && isQuery(unwrap([part])) ? undefined : level;
        const inner = part.word === "CASE" ? level : newLevel(level.role, outer);
        read(part.parts, inner);
        if (inner.isOperand) level.list = inner.list;
      } else if (part.word === "ANY" && level.operator === "=") {
        level.operator = "in";
      } else if (!level.isOperand) {
        if (part.word === "VALUES" && previous?.word === "(") {
          insertColumns = split(previous.parts, ",").map(([name]) => nameOf(name));
        }
        advance(level, phrase, index, terms);
      }
    }
  }

  read(statement, newLevel("other", undefined));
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

function advance(level: Level, phrase: Phrase, index: number, terms: SlottedTerm[]): void {
  const { word } = phrase[index] as Part;
  const hasRole = opensClause(phrase, index) || word === "JOIN" || word === "ON";
  const operator = OPERATORS[word];
  if (word === "AND" && level.awaitsAnd) {
    level.awaitsAnd = false;
  } else if (hasRole || word === "AND" || word === "OR" || word === ",") {
    if (word === "," && level.cell !== undefined) level.cell++;
    // MySQL's LIMIT offset, count.
    if (word === "," && level.role === "limit") Object.assign(terms.at(-1) ?? {}, { role: "offset" });
    if (hasRole) level.role = ROLE_AFTER[word] ?? "other";
    level.column = level.operator = level.list = undefined;
  } else if (operator !== undefined && level.operator === undefined) {
    const isNegated = phrase[index - 1]?.word === "NOT";
    level.column = nameOf(phrase[index - (isNegated ? 2 : 1)]);
    level.operator = isNegated ? "other" : operator;
    level.awaitsAnd = word === "BETWEEN";
  }
}

function slotOf({ type, parameter = -1, start, end }: Part, previous: Part | undefined): Slot {
  if (type === "parameter") return parameter;
  return { start: previous?.word === "-" ? previous.start : start, end };
}

/** Words such as `key` are names too, next to an operator. */
function nameOf(part: Part | undefined): string | undefined {
  return part?.type === "keyword" ? part.text : part?.name;
}
