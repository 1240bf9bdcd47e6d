import { levelsOf, unwrap } from "./phrase.ts";
import type { Part, Phrase } from "./tree.ts";

// biome-ignore format: a word list
const CLAUSE_KEYWORDS = [
  "WITH", "SELECT", "INSERT", "REPLACE", "UPDATE", "DELETE", "FROM", "SET", "VALUES", "WHERE", "GROUP", "HAVING", "WINDOW", "ORDER",
  "LIMIT", "OFFSET", "FETCH", "FOR", "RETURNING", "UNION", "INTERSECT", "EXCEPT",
] as const;

export type ClauseKeyword = (typeof CLAUSE_KEYWORDS)[number];

export interface Clause {
  readonly keyword: ClauseKeyword;
  /** What follows the keyword. Joins are part of the clause that lists the tables. */
  readonly body: Phrase;
}

export interface Query {
  readonly clauses: readonly Clause[];
  readonly isOutermost: boolean;
  /** It is one side of a set operation, to which any ORDER BY or LIMIT after the last side belongs. */
  readonly isBranch: boolean;
}

const OPENERS: ReadonlySet<string> = new Set(CLAUSE_KEYWORDS);
const VERBS: ReadonlySet<ClauseKeyword> = new Set(["SELECT", "INSERT", "UPDATE", "DELETE"]);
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

/** Every query in a statement, outer ones first. Each side of a UNION, INTERSECT or EXCEPT is one. */
export function queriesIn(statement: Phrase): Query[] {
  const root = unwrap(statement);
  return [...levelsOf(root)].flatMap((level) => {
    const branches: Clause[][] = [[]];
    for (const clause of clausesIn(level)) {
      if (isSetOperator(clause)) branches.push([]);
      else branches.at(-1)?.push(clause);
    }
    // The FROM of `extract(year FROM day)` belongs to no query.
    return branches
      .filter((clauses) => level === root || clauses.some(({ keyword }) => VERBS.has(keyword)))
      .map((clauses) => ({ clauses, isBranch: branches.length > 1, isOutermost: level === root }));
  });
}

export function isSetOperator({ keyword }: Clause): boolean {
  return keyword === "UNION" || keyword === "INTERSECT" || keyword === "EXCEPT";
}

export function opensClause(query: Phrase, index: number): boolean {
  const { type, word } = query[index] as Part;
  if (type !== "keyword" || !OPENERS.has(word)) return false;
  if (index === 0) return true;
  const before = query[index - 1] as Part;
  const next = query[index + 1]?.word;
  // A label, the UPDATE of `FOR UPDATE`, and both words of MySQL's `USE INDEX FOR ORDER BY`.
  if ((before.word === "AS" && word !== "SELECT") || before.word === "FOR") return false;
  if (word === "FOR" && (next === "JOIN" || next === "ORDER" || next === "GROUP")) return false;
  switch (word) {
    case "WITH":
    case "REPLACE":
      return false;
    case "FROM":
      return before.word !== "DISTINCT";
    case "GROUP":
    case "ORDER":
      return next === "BY";
    case "UPDATE":
      return query[index - 2]?.word !== "NO";
    case "INSERT":
    case "VALUES":
    case "WINDOW":
    case "OFFSET":
    case "FETCH":
    case "FOR":
    case "RETURNING":
    case "EXCEPT":
      // In some dialect, each is also a column or a function.
      return before.type === "symbol" ? before.word === "*" : !BEFORE_OPERAND.has(before.word);
    default:
      return true;
  }
}
