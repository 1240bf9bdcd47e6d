import { type Condition, readConditions } from "./conditions.ts";
import { type Reference, toReference } from "./operand.ts";
import { has, isQuery, type Part, type Phrase, pathOf, split, unwrap, valuesIn, wordOf } from "./phrase.ts";

/** A table, view, CTE or subquery that a block reads. */
export interface Source {
  readonly schema: string | undefined;
  /** A subquery has none. */
  readonly table: string | undefined;
  readonly alias: string | undefined;
  /** It is on the right of a LEFT JOIN, so its ON takes no row from the sources before it. */
  readonly optional: boolean;
  readonly on: readonly Condition[];
}

export interface SortKey {
  readonly subject: Reference;
  readonly descending: boolean;
}

/** One SELECT, UPDATE or DELETE, without the queries inside it. */
export interface Block {
  /** Its rows are the statement's. */
  readonly outermost: boolean;
  readonly sources: readonly Source[];
  readonly where: readonly Condition[];
  /** Empty unless an index could give the whole order. */
  readonly order: readonly SortKey[];
  /** Infinite if there is a limit that cannot be read. */
  readonly limit: number | undefined;
  readonly offset: number;
  /** It groups or folds its rows, so it needs all of them and gives fewer. */
  readonly folds: boolean;
}

const CLAUSE =
  /^(?:WITH|SELECT|UPDATE|DELETE|FROM|SET|WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|OFFSET|FETCH|FOR|RETURNING)$/;
const AGGREGATE =
  /^(?:COUNT|SUM|AVG|MIN|MAX|TOTAL|EVERY|\w+AGG|GROUP_CONCAT|JSON_GROUP_\w+|BOOL_\w+|STDDEV\w*|VAR\w*)$/;
const JOIN_WORD = /^(?:INNER|LEFT|OUTER|CROSS|NATURAL|LATERAL|ONLY|AS)$/;

export function readBlocks(statement: Phrase): Block[] {
  return blocksIn(unwrap(statement), true);
}

function blocksIn(phrase: Phrase, outermost: boolean): Block[] {
  const inner = phrase.flatMap((part) => (part.type === "group" ? blocksIn(part.parts, false) : []));
  if (!isQuery(phrase)) return inner;
  const branches = split(phrase, /^(?:UNION|INTERSECT|EXCEPT)$/);
  if (branches.length === 1) return [readBlock(phrase, outermost), ...inner];
  // The last branch's ORDER BY belongs to the whole.
  return [...branches.map((branch) => ({ ...readBlock(branch, false), order: [] })), ...inner];
}

function readBlock(phrase: Phrase, outermost: boolean): Block {
  const clauses = clausesIn(phrase);
  const clause = (keyword: string): Phrase => clauses.get(keyword) ?? [];
  const selected = clause("SELECT");
  const [first, second] = split(clauses.get("LIMIT") ?? clause("FETCH"), /^,$/).map(numberIn);
  const isLimited = clauses.has("LIMIT") || clauses.has("FETCH");
  // Prisma writes LIMIT -1 on SQLite, for none.
  const limit = isLimited && !has(clause("LIMIT"), /^(?:-|ALL)$/) ? (second ?? first ?? Infinity) : -1;
  return {
    outermost,
    sources: [clause("UPDATE"), clause("FROM")].flatMap(readSources),
    where: readConditions(clause("WHERE")),
    order: readOrder(clause("ORDER").slice(1), selected),
    limit: limit < 0 ? undefined : limit,
    offset: second === undefined ? (numberIn(clause("OFFSET")) ?? 0) : (first ?? 0),
    folds: clauses.has("GROUP") || clauses.has("HAVING") || folds(selected),
  };
}

function clausesIn(phrase: Phrase): Map<string, Phrase> {
  const clauses = new Map<string, Part[]>();
  let current: Part[] = [];
  for (const [index, part] of phrase.entries()) {
    const word = wordOf(part);
    // IS DISTINCT FROM, and a time WITH TIME ZONE, open no clause.
    const isInExpression = word === "WITH" ? index > 0 : word === "FROM" && wordOf(phrase[index - 1]) === "DISTINCT";
    if (part.type === "keyword" && CLAUSE.test(word) && !isInExpression) {
      current = [];
      if (!clauses.has(word)) clauses.set(word, current);
    } else {
      current.push(part);
    }
  }
  return clauses;
}

function readSources(from: Phrase): Source[] {
  // These turn round which side keeps all its rows, and are too rare to follow.
  if (from.length === 0 || has(from, /^(?:RIGHT|FULL)$/)) return [];
  const pieces = split(from, /^(?:,|JOIN|STRAIGHT_JOIN)$/);
  return pieces.map((piece, index) => {
    const bare = piece.filter((part) => !JOIN_WORD.test(wordOf(part)));
    const [named = [], on = []] = split(bare, /^(?:ON|USING)$/);
    const path = pathOf(named) ?? pathOf(named.slice(0, -1));
    const alias = pathOf(named.slice(-1))?.[0];
    const optional = has(pieces[index - 1]?.slice(-2) ?? [], /^LEFT$/);
    const conditions = has(piece, /^ON$/) ? readConditions(on) : [];
    return { schema: path?.at(-2), table: path?.at(-1), alias, optional, on: conditions };
  });
}

function readOrder(order: Phrase, selected: Phrase): SortKey[] {
  const keys = split(order, /^,$/).map((item) => {
    const direction = wordOf(item.at(-1));
    const subject = toReference(/^(?:ASC|DESC)$/.test(direction) ? item.slice(0, -1) : item);
    const meant = subject && (subject.qualifier || subject.fn ? subject : behindLabel(subject, selected));
    return meant && { subject: meant, descending: direction === "DESC" };
  });
  return keys.every((key) => key !== undefined) ? keys : [];
}

/** In ORDER BY, a bare name is first of all a label of the select list. */
function behindLabel(name: Reference, selected: Phrase): Reference | undefined {
  const item = split(selected, /^,$/).find(
    (parts) => wordOf(parts.at(-2)) === "AS" && pathOf(parts.slice(-1))?.[0] === name.column,
  );
  return item ? toReference(item.slice(0, -2)) : name;
}

function folds(selected: Phrase): boolean {
  return selected.some((part, index) => {
    if (part.type !== "group") return /^(?:DISTINCT|OVER)$/.test(wordOf(part));
    return AGGREGATE.test(wordOf(selected[index - 1])) || (!isQuery(part.parts) && folds(part.parts));
  });
}

function numberIn(phrase: Phrase): number | undefined {
  const number = Number(valuesIn(phrase)[0] ?? Number.NaN);
  return Number.isNaN(number) ? undefined : number;
}
