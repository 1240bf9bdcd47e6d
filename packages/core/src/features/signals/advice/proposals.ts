import type { IndexKey } from "../../../records/index-advice.ts";
import { nodesOf } from "../../../records/query-plan.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import type { Filter } from "./demand.ts";
import { isSameKey, withoutRepeats } from "./keys.ts";
import { averageRows, distinctCountOf, type Evidence, rowsKept, rowsRead, wholeResultRows } from "./row-counts.ts";

/** An index must leave at most this share of the rows that are read now: its rows lie scattered, and cost more each. */
export const MAX_SHARE = 0.05;
/** An average says little of the value at hand, so it must clear the bar by this factor. */
const SKEW_MARGIN = 5;

export interface Proposal {
  readonly reason: "filter" | "join" | "sort" | "extreme";
  /** Keys that are compared for equality, and would serve in any order. */
  readonly leading: readonly IndexKey[];
  readonly trailing: readonly IndexKey[];
}

/** The indexes that would spare most of a read, best first. */
export function proposalsFor(evidence: Evidence): Proposal[] {
  const allowedRows = rowsRead(evidence) * MAX_SHARE;
  return [forSort, forFilter, forJoin, forExtreme].flatMap((propose) => propose(evidence, allowedRows) ?? []);
}

function forSort(evidence: Evidence, allowedRows: number): Proposal | undefined {
  const { read, table, demand } = evidence;
  const equalities = demand.filters.filter(({ test }) => test === "equal");
  const keys = sortKeys(equalities, evidence);
  const [first] = keys.trailing;
  if (first === undefined || read.origin === undefined) return undefined;
  const matching = averageRows(equalities, table);
  // A single row needs no sorting.
  if (matching !== undefined && matching < 2) return undefined;

  const isInIndex = ({ test, key }: Filter): boolean => test === "equal" || (test === "range" && isSameKey(key, first));
  const { limit = Infinity, offset } = read.origin.block;
  let walked = limit + offset;
  // Rows that fail the other conditions are walked past.
  if (demand.hasResidue || !demand.filters.every(isInIndex)) {
    const passing = (rowsKept(evidence) ?? 0) / (matching ?? table.rowCount);
    walked = passing < MAX_SHARE ? Infinity : walked / Math.min(1, passing);
  }
  const helps = isSorted(evidence) || (equalities.length > 0 && forFilter(evidence, allowedRows) !== undefined);
  if (!helps || walked > allowedRows) return undefined;
  return { reason: "sort", ...keys };
}

/** The keys of an index that gives the rows which meet `equalities` in the order that is wanted. */
export function sortKeys(equalities: readonly Filter[], evidence: Evidence): Omit<Proposal, "reason"> {
  const order = evidence.demand.order.filter((key) => !equalities.some((filter) => isSameKey(filter.key, key)));
  // An index is read as well backwards, so directions need saying only where they are mixed, or nulls are moved.
  const isPlain = order.every(({ descending, nulls }) => descending === order[0]?.descending && !nulls);
  const trailing = order.map(({ descending, ...key }) => (!isPlain && descending ? { ...key, descending } : key));
  return { leading: mostDistinctFirst(equalities, evidence), trailing: withoutRepeats(trailing) };
}

/** Equalities, and then ranges, of which an index can search only the first. */
export function filterKeys(filters: readonly Filter[], evidence: Evidence): Omit<Proposal, "reason"> {
  const leading = mostDistinctFirst(
    filters.filter((filter) => !isRange(filter)),
    evidence,
  );
  const ranges = mostDistinctFirst(filters.filter(isRange), evidence);
  return { leading, trailing: ranges.filter((key) => !leading.some((other) => isSameKey(key, other))) };
}

function forExtreme(evidence: Evidence): Proposal | undefined {
  const { extreme, filters, hasResidue } = evidence.demand;
  const others = filters.filter(({ key }) => !isSameKey(key, extreme));
  if (extreme === undefined || hasResidue || others.some(({ test }) => test !== "equal")) return undefined;
  return { reason: "extreme", leading: mostDistinctFirst(others, evidence), trailing: [extreme] };
}

function isSorted({ read: { ancestors } }: Evidence): boolean {
  return ancestors.some(({ kind }) => kind === "sort");
}

function forFilter(evidence: Evidence, allowedRows: number): Proposal | undefined {
  const { table, demand, dialect } = evidence;
  const equalities = demand.filters.filter((filter) => !isRange(filter));
  const { leading, trailing } = filterKeys(demand.filters, evidence);
  if (leading.length + trailing.length === 0) return undefined;

  const isCorrelated = equalities.some(({ partner }) => partner !== undefined);
  const kept = rowsKept(evidence);
  const average = averageRows(equalities, table);
  // What the other conditions throw away is no merit of the index.
  const isAllInIndex = !demand.hasResidue && trailing.length <= 1;
  const guess = average === undefined ? (isCorrelated && dialect !== "postgres" ? 0 : Infinity) : average * SKEW_MARGIN;
  const found = isAllInIndex && kept !== undefined ? kept : Math.max(kept ?? 0, guess);
  if (found > allowedRows) return undefined;
  return { reason: isCorrelated ? "join" : "filter", leading, trailing: trailing.slice(0, 1) };
}

function forJoin(evidence: Evidence, allowedRows: number): Proposal | undefined {
  const { joins, filters } = evidence.demand;
  const join = joins.find((candidate) => (rowsJoined(candidate, evidence) ?? Infinity) <= allowedRows);
  if (join === undefined) return undefined;
  const equalities = filters.filter(({ test }) => test === "equal");
  return {
    reason: "join",
    leading: withoutRepeats([join.key, ...mostDistinctFirst(equalities, evidence)]),
    trailing: [],
  };
}

/** The rows that match those of the join's other side. */
function rowsJoined(join: Filter, evidence: Evidence): number | undefined {
  const { read, table, demand, dialect } = evidence;
  if (dialect !== "postgres") {
    if (!isNarrowed(join, evidence)) return undefined;
    // The run's row count speaks for the join key only where no other condition has thinned the rows.
    return demand.hasResidue || demand.filters.length > 0 ? undefined : wholeResultRows(evidence);
  }
  const { operation = "", children = [] } = read.ancestors.find(({ kind }) => kind === "join") ?? {};
  const side = children.findIndex((child) => nodesOf(child).includes(read.node));
  // An outer join keeps every row of one side, matched or not.
  const keptSide = /Right/.test(operation) ? 1 : /Left|Anti/.test(operation) ? 0 : undefined;
  if (side === keptSide || /Full/.test(operation)) return undefined;
  const clients = children[1 - side]?.estimatedRows;
  const rowsEach = averageRows([join], table);
  return clients === undefined || rowsEach === undefined ? undefined : clients * Math.max(1, rowsEach);
}

/** Whether the join's other table is searched by equality, which makes the planner start from it. */
function isNarrowed({ partner }: Filter, { read }: Evidence): boolean {
  return (read.origin?.block.where ?? []).some(({ comparisons }) =>
    comparisons.some(
      ({ subject, test, partner: other }) =>
        !other && /equal|list/.test(test) && (!subject.qualifier || isSameName(subject.qualifier, partner?.qualifier)),
    ),
  );
}

function isRange({ test }: Filter): boolean {
  return test === "range" || test === "prefix";
}

/** A test for NULL goes last: it is mostly true, whatever else its column holds. */
function mostDistinctFirst(filters: readonly Filter[], { table }: Evidence): IndexKey[] {
  const rank = ({ key, test }: Filter): number => (test === "null" ? -1 : (distinctCountOf(key, table) ?? 0));
  return withoutRepeats([...filters].sort((a, b) => rank(b) - rank(a)).map(({ key }) => key));
}
