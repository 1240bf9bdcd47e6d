import type { Loop } from "../../../findings/loop.ts";
import { bodyOf, type Clause, clausesIn, isSetOperator } from "../../../sql/tree/clauses.ts";
import { conjunctsOf, isValue, unwrap } from "../../../sql/tree/phrase.ts";
import { type Part, type Phrase, parse } from "../../../sql/tree/tree.ts";
import type { Statement } from "../../../statement/statement.ts";

/** A loop's statement, each of whose keys is a plain condition of the outermost WHERE. */
export interface KeyedStatement {
  readonly clauses: readonly Clause[];
  /** The keys' columns, each once, as SQL. */
  readonly columns: readonly string[];
  /** `id IN (...)` */
  readonly filter: string;
}

/** Gives `undefined` where an IN list would pick other rows than the loop did, as for a key under OR or in a subquery. */
export function readKeyed({ sql, dialect, tables }: Statement, { keys, varying }: Loop): KeyedStatement | undefined {
  const clauses = clausesIn(unwrap(parse(sql, dialect)));
  if (clauses.some(isSetOperator) || varying.filter(({ role }) => role !== "set").length > keys.length)
    return undefined;

  const compared = conjunctsOf(bodyOf(clauses, "WHERE") ?? []).flatMap((condition) => {
    const path = comparedColumn(condition);
    return path ? [path] : [];
  });
  const columns: string[] = [];
  for (const column of new Set(keys.map((key) => key.column))) {
    const paths = compared.filter((path) => nameOf(path) === column);
    const spellings = new Set(paths.map((path) => spell(tables.length > 1 ? path : path.slice(-1))));
    // A key has no table, so two tables' columns of one name cannot be told apart.
    if (spellings.size !== 1 || paths.length < keys.filter((key) => key.column === column).length) return undefined;
    columns.push(...spellings);
  }
  return { clauses, columns, filter: `${columns.length > 1 ? `(${columns.join(", ")})` : columns[0]} IN (...)` };
}

/** The `a.b` of `a.b = ?`, `a.b IN (?)` or `a.b = ANY(?)`. */
export function comparedColumn(condition: Phrase): Phrase | undefined {
  const at = condition.findIndex(({ word }) => word === "=" || word === "IN");
  const path = condition.slice(0, Math.max(at, 0));
  const [first, second] = condition.slice(at + 1);
  const operand = first?.word === "ANY" ? second : first;
  const isGiven = operand !== undefined && (operand.word === "(" ? operand.parts : [operand]).slice(0, 1).some(isValue);
  const isPath = path.length % 2 === 1 && path.every(({ word }, index) => (word === ".") === (index % 2 === 1));
  return isGiven && isPath ? path : undefined;
}

/** The `b` of `a.b`. */
export function nameOf(path: Phrase): string | undefined {
  return path.at(-1)?.name ?? path.at(-1)?.text;
}

/** Quotes stay only where they keep a name's case or its odd characters. */
function spell(path: Phrase): string {
  const bare = ({ name, text }: Part): string => (name !== undefined && /^[a-z_][a-z\d_]*$/.test(name) ? name : text);
  return path.map(bare).join("");
}
