import type { Dialect } from "../../records/dialect.ts";
import type { RowChange } from "../../sql/effects.ts";
import type { Lexer } from "../../sql/lexer.ts";
import { bodyOf, clausesIn } from "../../sql/tree/clauses.ts";
import { type Source, sourcesOf } from "../../sql/tree/sources.ts";
import { type Phrase, Tree } from "../../sql/tree/tree.ts";
import { ColumnOwners } from "./column-owners.ts";
import { ConditionReader, REAL_FILTER } from "./condition-reader.ts";
import { apply, type Expression } from "./expression.ts";
import { Reach } from "./value.ts";

/** The filter is read once for each table that a statement changes. More than this many are judged as one. */
const MAX_TARGETS_APART = 8;

/** What narrows the change to one table. */
export interface Filter {
  readonly verb: RowChange["verb"];
  readonly table: string | undefined;
  readonly condition: Expression;
}

/** The filters of a text's changes, but for those that no parameters can void. `lexer` is at its start. */
export function readFilters(lexer: Lexer, changes: readonly RowChange[], tables: readonly string[]): Filter[] {
  const tree = new Tree(lexer);
  const verbs = new Set(changes.map(({ offset }) => offset));
  const stored = new Set(tables);
  return changes.flatMap(({ verb, offset, targets, areTargetsCertain }) => {
    const clauses = clausesIn(tree.phraseAt(offset, verbs));
    const query = { sources: sourcesOf(clauses), where: bodyOf(clauses, "WHERE") ?? [], stored };
    const isApart = areTargetsCertain && targets.length > 1 && targets.length <= MAX_TARGETS_APART;
    return (isApart ? targets.map((target) => [target]) : [targets]).flatMap((group) => {
      const condition = conditionOn(new Set(group.map((target) => target.offset)), query, lexer.dialect);
      return condition === REAL_FILTER ? [] : { verb, table: group[0]?.table, condition };
    });
  });
}

interface Query {
  readonly sources: readonly Source[];
  readonly where: Phrase;
  /** The names of tables, as against those of CTEs. */
  readonly stored: ReadonlySet<string>;
}

function conditionOn(
  targetOffsets: ReadonlySet<number>,
  { sources, where, stored }: Query,
  dialect: Dialect,
): Expression {
  const targets = sources.filter(({ start }) => targetOffsets.has(start));
  const [target] = targets;
  // Only MySQL joins the changed table itself. Elsewhere a join's condition cannot name it.
  const joins = dialect === "mysql" && target ? sources.slice(sources.indexOf(target)) : [];
  // An outer join keeps every row of one side, but ties the other side's columns to them: `WHERE other.id IS NULL`.
  const isTied = target === undefined || joins.some(({ join }) => join !== "INNER");
  const narrowing = joins.filter(
    (source) => target?.join === "LEFT" || source.join !== (source === target ? "RIGHT" : "LEFT"),
  );
  if (narrowing.some(({ sharesColumns }) => sharesColumns)) return REAL_FILTER;

  const reachOf = ({ schema, table, isLateral }: Source): Reach => {
    // MySQL's JSON_TABLE and LATERAL may read the changed row.
    if (isTied || (dialect === "mysql" && isLateral)) return Reach.Row;
    // A subquery or a CTE often holds no more than the statement's arguments.
    return stored.has(schema === undefined ? (table ?? "") : `${schema}.${table}`) ? Reach.Joined : Reach.Statement;
  };
  const reaches = [
    ...sources.map((source): [Source, Reach] => [source, reachOf(source)]),
    ...targets.map((source): [Source, Reach] => [source, Reach.Row]),
  ];
  const owners = new ColumnOwners();
  const reader = new ConditionReader(owners, target, dialect);
  const conditions = owners.within(reaches, targets.length === 1 ? target : undefined, () =>
    [where, ...narrowing.map(({ on = [] }) => on)].map((phrase) => reader.filter(phrase)),
  );
  return conditions.includes(REAL_FILTER) ? REAL_FILTER : apply("and", conditions);
}
