import type { TableFacts } from "../../../plans/planner.ts";
import type { IndexKey } from "../../../records/index-advice.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import { demandOn, type Filter } from "./demand.ts";
import { isCovered } from "./design-index.ts";
import { columnOf, toKey } from "./keys.ts";
import { filterKeys, type Proposal, sortKeys } from "./proposals.ts";
import type { Evidence } from "./row-counts.ts";

const FLAG_TYPE = /^(?:bool|tinyint\(1\))/i;

export interface Survey {
  readonly wants: readonly { readonly table: TableFacts; readonly proposal: Proposal }[];
  /** The reads that no plain index could narrow. */
  readonly unreached: readonly Evidence[];
}

/** A join, as a way from the rows of one table to those of another. */
interface Link {
  readonly from: Evidence;
  readonly to: Evidence;
  readonly key: IndexKey;
}

/**
 * The indexes that a statement will need once its tables have grown. A planner scans a small table whatever indexes
 * it has, so this goes by the catalogue: from each table that a filter or a page narrows, along the joins to the rest.
 */
export function survey(reads: readonly Evidence[]): Survey {
  const links = reads.flatMap((read) => linksOf(read, reads));
  const reached = new Set<Evidence>();
  const wants: Survey["wants"][number][] = [];

  function reach(read: Evidence, proposal?: Proposal): void {
    reached.add(read);
    if (proposal !== undefined) wants.push({ table: read.table, proposal });
    for (const { from, to, key } of links) {
      if (from !== read || reached.has(to)) continue;
      const isServed = links.some((link) => link.from === read && link.to === to && leadsIndex(link.key, to));
      reach(to, isServed ? undefined : { reason: "join", leading: [key], trailing: [] });
    }
  }

  const served = reads.filter(hasServedFilter);
  for (const read of served) reached.add(read);
  for (const read of served) reach(read);
  for (const read of reads) {
    const proposal = reached.has(read) ? undefined : proposalFor(read);
    if (proposal !== undefined) reach(read, proposal);
  }
  return { wants, unreached: reads.filter((read) => !reached.has(read)) };
}

function proposalFor(evidence: Evidence): Proposal | undefined {
  const { order, extreme } = evidence.demand;
  const filters = narrowingFilters(evidence);
  const equalities = filters.filter(({ test }) => test === "equal");
  if (order.length > 0 && equalities.length === filters.length) {
    const keys = sortKeys(equalities, evidence);
    // An order by the primary key is how Prisma pages, and a filter's own index serves it well enough.
    const isByIndexedKey = equalities.length > 0 && order.every((key) => leadsIndex(key, evidence));
    if (keys.trailing.length > 0 && !isByIndexedKey) return { reason: "sort", ...keys };
  }
  if (filters.length > 0) {
    const { leading, trailing } = filterKeys(filters, evidence);
    const isCorrelated = filters.some(({ partner }) => partner !== undefined);
    return { reason: isCorrelated ? "join" : "filter", leading, trailing: trailing.slice(0, 1) };
  }
  return extreme && { reason: "extreme", leading: [], trailing: [extreme] };
}

function hasServedFilter(evidence: Evidence): boolean {
  return narrowingFilters(evidence).some(({ key }) => leadsIndex(key, evidence)) || isSearchedByPrefix(evidence);
}

/** The first key of an index may be a flag, which `narrowingFilters` leaves out. */
function isSearchedByPrefix(evidence: Evidence): boolean {
  const { filters } = evidence.demand;
  const flags = filters.filter((filter) => isFlag(filter, evidence));
  return flags.some(({ key: flag }) =>
    narrowingFilters(evidence).some(({ key }) =>
      isCovered({ reason: "filter", leading: [flag, key], trailing: [] }, evidence.table, evidence.dialect),
    ),
  );
}

function narrowingFilters(evidence: Evidence): Filter[] {
  return evidence.demand.filters.filter((filter) => !isFlag(filter, evidence) && !isJoinedByLookup(filter, evidence));
}

/** A flag or a test for NULL mostly keeps too many rows for an index, and a small table cannot tell. */
function isFlag({ key, test }: Filter, { table }: Evidence): boolean {
  return test === "null" || FLAG_TYPE.test(columnOf(table, key.column)?.type ?? "");
}

/** Postgres moves a join's condition into the lookup on its inner side. */
function isJoinedByLookup({ partner }: Filter, { read, dialect }: Evidence): boolean {
  const above = read.ancestors.find(({ kind, operation }) => kind !== "other" || operation === "SubPlan");
  return partner !== undefined && dialect === "postgres" && read.node.kind === "lookup" && above?.kind === "join";
}

function leadsIndex(key: IndexKey, { table, dialect }: Evidence): boolean {
  return isCovered({ reason: "filter", leading: [key], trailing: [] }, table, dialect);
}

function linksOf(evidence: Evidence, reads: readonly Evidence[]): Link[] {
  const { read, table, demand, dialect } = evidence;
  const joinsAbove = read.ancestors.filter(({ kind }) => kind === "join");
  const joins = [
    ...demand.filters.filter((filter) => isJoinedByLookup(filter, evidence)),
    ...demand.joins,
    ...joinsAbove.slice(1).flatMap((join) => demandOn({ ...read, ancestors: [join] }, table, dialect).joins),
  ];
  const links = joins.flatMap(({ key, partner }): Link[] => {
    const other = reads.find(({ read: { node } }) => isSameName(node.alias ?? node.table, partner?.qualifier));
    const otherKey = other && partner && toKey(partner, other.table);
    if (other === undefined) return [];
    return [{ from: other, to: evidence, key }, ...(otherKey ? [{ from: evidence, to: other, key: otherKey }] : [])];
  });
  // The right side of a LEFT JOIN takes no row from the left.
  return links.filter(({ from, to }) => !from.read.origin?.source.optional || to.read.origin?.source.optional);
}
