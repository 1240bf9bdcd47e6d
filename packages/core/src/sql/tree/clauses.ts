import type { Part, Phrase } from "./tree.ts";

// biome-ignore format: a word list
const CLAUSE_KEYWORDS = [
  "WITH", "SELECT", "INSERT", "UPDATE", "DELETE", "FROM", "SET", "VALUES", "WHERE", "GROUP", "HAVING", "WINDOW", "ORDER",
  "LIMIT", "OFFSET", "FETCH", "FOR", "RETURNING", "UNION", "INTERSECT", "EXCEPT",
] as const;

export type ClauseKeyword = (typeof CLAUSE_KEYWORDS)[number];

export interface Clause {
  readonly keyword: ClauseKeyword;
  /** What follows the keyword. Joins are part of the clause that lists the tables. */
  readonly body: Phrase;
}

const OPENERS: ReadonlySet<string> = new Set(CLAUSE_KEYWORDS);
const SET_OPERATORS: ReadonlySet<string> = new Set(["UNION", "INTERSECT", "EXCEPT"]);
// biome-ignore format: a word list
const BEFORE_OPERAND: ReadonlySet<string> = new Set([
  "SELECT", "DISTINCT", "FROM", "JOIN", "UPDATE", "INTO", "SET", "WHERE", "ON", "HAVING", "BY", "AND", "OR", "NOT", "BETWEEN", "LIKE",
]);

/** The clauses of a query, in order, without those of the queries inside it. */
export function clausesIn(query: Phrase): Clause[] {
  const starts: number[] = [];
  for (let index = 0; index < query.length; index++) if (opensClause(query, index)) starts.push(index);
  return starts.map((start, position) => ({
    keyword: query[start]?.word as ClauseKeyword,
    body: query.slice(start + 1, starts[position + 1]),
  }));
}

export function bodyOf(clauses: readonly Clause[], keyword: ClauseKeyword): Phrase | undefined {
  return clauses.find((clause) => clause.keyword === keyword)?.body;
}

/** The queries that UNION, INTERSECT and EXCEPT put together. */
export function branchesOf(clauses: readonly Clause[]): Clause[][] {
  const branches: Clause[][] = [[]];
  for (const clause of clauses) {
    if (SET_OPERATORS.has(clause.keyword)) branches.push([]);
    else branches.at(-1)?.push(clause);
  }
  return branches;
}

export function opensClause(query: Phrase, index: number): boolean {
  const { type, word } = query[index] as Part;
  if (type !== "keyword" || !OPENERS.has(word)) return false;
  if (index === 0) return true;
  const before = query[index - 1] as Part;
  const next = query[index + 1]?.word;
  // A label, `FOR UPDATE`, and MySQL's `USE INDEX FOR ORDER BY`.
  if ((before.word === "AS" && word !== "SELECT") || before.word === "FOR") return false;
  switch (word) {
    case "WITH":
      return false;
    case "FROM":
      return before.word !== "DISTINCT";
    case "GROUP":
    case "ORDER":
      return next === "BY";
    case "FOR":
      return next !== "JOIN" && next !== "ORDER" && next !== "GROUP";
    case "UPDATE":
      return query[index - 2]?.word !== "NO";
    case "INSERT":
    case "VALUES":
    case "WINDOW":
    case "OFFSET":
    case "RETURNING":
    case "EXCEPT":
      // In some dialect, each is also a column or a function.
      return before.type === "symbol" ? before.word === "*" : !BEFORE_OPERAND.has(before.word);
    default:
      return true;
  }
}
