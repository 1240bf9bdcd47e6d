import type { TableFacts } from "../../../plans/planner.ts";
import type { Dialect } from "../../../records/dialect.ts";
import type { IndexKey } from "../../../records/index-advice.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import { parse } from "../../../sql/tree/tree.ts";
import { type Comparison, type Condition, readConditions } from "./conditions.ts";
import { columnOf, TEXT_TYPE, toKey } from "./keys.ts";
import type { Reference } from "./operand.ts";
import type { TableRead } from "./table-reads.ts";

/** How Postgres 17 and later print the value of a subquery that runs once. */
const SUBQUERY_RESULT = /\(InitPlan [^()]+\)\.col\d+/gi;

/** A condition that an index on `key` could answer. */
export interface Filter extends Pick<Comparison, "test" | "partner"> {
  readonly key: IndexKey;
  readonly valueCount: number;
}

/** What a statement asks of one table. Only its `conditions` hold values. */
export interface Demand {
  /** A filter with a partner is correlated: the table is read again for each of the partner's rows. */
  readonly filters: readonly Filter[];
  readonly joins: readonly Filter[];
  /** It also has a condition that no index could answer. */
  readonly hasResidue: boolean;
  /** The order in which its first few rows are wanted, if that is all the statement wants. */
  readonly order: readonly IndexKey[];
  /** The column whose least or greatest value is all that the statement wants. */
  readonly extreme: IndexKey | undefined;
  /** Every condition on it, as the text has them and then as the plan does. */
  readonly conditions: readonly Condition[];
  isOwn(reference: Reference): boolean;
  toFilter(condition: Condition): Filter | undefined;
}

export function demandOn(read: TableRead, table: TableFacts, dialect: Dialect): Demand {
  const { node, origin, ancestors } = read;
  const aliases = [node.alias ?? node.table, origin?.source.label];
  const isOwn = ({ qualifier, column }: Reference): boolean =>
    columnOf(table, column) !== undefined && (!qualifier || aliases.some((alias) => isSameName(alias, qualifier)));

  function toFilter({ comparisons }: Condition): Filter | undefined {
    const comparison = comparisons.find(({ subject, partner }) => isOwn(subject) && !(partner && isOwn(partner)));
    const key = comparison && isServed(comparison, table, dialect) ? toKey(comparison.subject, table) : undefined;
    if (comparison === undefined || key === undefined) return undefined;
    const { test, partner, values } = comparison;
    return { key, test, valueCount: values.length, ...(partner && { partner }) };
  }

  const { own, joining } =
    dialect === "postgres"
      ? {
          own: readPlanned(node.condition),
          joining: readPlanned(ancestors.find(({ kind }) => kind === "join")?.condition),
        }
      : { own: undefined, joining: undefined };
  const written = writtenConditions(read).filter(({ references }) => references.some(isOwn));
  const isJoin = (condition: Condition): boolean => {
    const partner = toFilter(condition)?.partner;
    return partner !== undefined && (dialect === "postgres" || !isFromOutside(partner, read));
  };
  const filters = (own ?? written.filter((condition) => !isJoin(condition))).map(toFilter);
  const joins = (joining ?? written.filter(isJoin)).map(toFilter);
  const extreme = origin?.block.extreme;
  return {
    filters: filters.filter((filter) => filter !== undefined),
    joins: joins.filter((join): join is Filter => join?.partner !== undefined),
    hasResidue: filters.includes(undefined),
    order: wantedOrder(read, table, isOwn, dialect),
    extreme: extreme && origin?.block.sources.length === 1 ? toKey(extreme.subject, table) : undefined,
    conditions: [...written, ...(own ?? []), ...(joining ?? [])],
    isOwn,
    toFilter,
  };
}

/** Postgres's conditions tell more than the text: they show views, policies and implicit casts. A long one is cut short. */
function readPlanned(condition: string | undefined): Condition[] | undefined {
  if (condition === undefined) return [];
  const phrase = parse(condition.replace(SUBQUERY_RESULT, "?"), "postgres");
  return phrase.length > 0 ? readConditions(phrase) : undefined;
}

function writtenConditions({ origin }: TableRead): Condition[] {
  if (origin === undefined) return [];
  const { where, sources } = origin.block;
  return [...where, ...sources.flatMap((source) => (source.optional && source !== origin.source ? [] : source.on))];
}

function isFromOutside({ qualifier }: Reference, { origin }: TableRead): boolean {
  const sources = origin?.block.sources ?? [];
  return qualifier ? !sources.some(({ label }) => isSameName(label, qualifier)) : sources.length === 1;
}

function isServed({ subject, test, values }: Comparison, table: TableFacts, dialect: Dialect): boolean {
  // For LIKE, Postgres needs an operator class or the C collation, and SQLite a NOCASE index.
  if (dialect !== "mysql") return test !== "prefix";
  if (!TEXT_TYPE.test(columnOf(table, subject.column)?.type ?? "")) return test !== "prefix";
  // MySQL compares a text with a number by converting every row.
  return !values.some((value) => typeof value === "number" || typeof value === "bigint");
}

function wantedOrder(read: TableRead, table: TableFacts, isOwn: Demand["isOwn"], dialect: Dialect): IndexKey[] {
  const { origin } = read;
  if (origin === undefined || origin.block.limit === undefined || origin.block.folds) return [];
  const { sources, where, order } = origin.block;
  // A filter on another table could make the walk down the index a long one.
  const leads = sources.every((source) => (source === origin.source) !== source.optional) || survivesJoins(read);
  if (!leads || (sources.length > 1 && !where.every(({ references }) => references.every(isOwn)))) return [];
  const keys = order.map(({ subject, descending, nulls }, at): IndexKey | undefined => {
    const key = isOwn(subject) ? toKey(subject, table) : undefined;
    // To Postgres a null is the greatest value, and to SQLite the least.
    const isMoved = nulls !== undefined && (nulls === "first") !== (descending === (dialect === "postgres"));
    if (key === undefined || !isMoved) return key && { ...key, descending };
    if (dialect === "postgres") return { ...key, descending, nulls };
    // An index of SQLite's cannot say where nulls go, but for its first key they are fetched apart.
    return at === 0 ? { ...key, descending } : undefined;
  });
  return keys.every((key) => key !== undefined) ? keys : [];
}

/** Whether the planner expects most of the table's rows to find a partner, as they do along a foreign key. */
function survivesJoins({ node: { estimatedRows }, origin, ancestors }: TableRead): boolean {
  const joins = ancestors.filter(({ kind }) => kind === "join");
  if (estimatedRows === undefined || origin?.source.optional || joins.length === 0) return false;
  return joins.every((join) => (join.estimatedRows ?? 0) >= estimatedRows / 2);
}
