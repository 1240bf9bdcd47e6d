import type { TableFacts } from "../../../plans/planner.ts";
import type { Dialect } from "../../../records/dialect.ts";
import type { IndexKey } from "../../../records/index-advice.ts";
import type { Block } from "./blocks.ts";
import type { Demand, Filter } from "./demand.ts";
import { columnOf, isSameKey, keysOf } from "./keys.ts";
import type { TableRead } from "./table-reads.ts";

/** One read of a table, and all that is known about it. */
export interface Evidence {
  readonly read: TableRead;
  readonly table: TableFacts;
  readonly demand: Demand;
  /** Those of the whole statement. */
  readonly blocks: readonly Block[];
  readonly dialect: Dialect;
  /** The rows that the slow run gave or changed. */
  readonly resultRows: number | undefined;
}

export function distinctCountOf({ column }: IndexKey, table: TableFacts): number | undefined {
  return columnOf(table, column)?.distinctCount;
}

/** The rows that the step goes through now. A lookup of which nothing is known counts as none. */
export function rowsRead(evidence: Evidence): number {
  const { read, table, demand, dialect } = evidence;
  const { node } = read;
  const used = table.indexes.find(({ name }) => name === node.index);
  if (node.kind === "scan") return table.rowCount * shareScanned(evidence);
  const bitmap = node.children[0]?.estimatedRows;
  if (bitmap !== undefined && dialect === "postgres") return bitmap;

  const searched: Filter[] = [];
  for (const key of used ? keysOf(used, table, dialect) : []) {
    const filter = [...demand.filters, ...demand.joins].find((candidate) => isSameKey(candidate.key, key));
    if (filter === undefined) break;
    searched.push(filter);
  }
  const isKnown = searched.length > 0 && searched.every((filter) => averageShare(filter, table) !== undefined);
  return Math.max(node.estimatedRows ?? 0, isKnown ? (averageRows(searched, table) ?? 0) : 0);
}

/**
 * A scan stops once it has filled its limit. Down an index that may be late, however many rows match: a queue's
 * pending rows are its last.
 */
function shareScanned({ read: { node, origin, ancestors }, dialect, resultRows }: Evidence): number {
  const { outermost, limit = Infinity, offset = 0 } = origin?.block ?? {};
  const hasStopped = outermost && ancestors[0]?.kind === "limit" && resultRows === limit;
  if (!hasStopped || dialect !== "postgres" || node.index !== undefined || !node.estimatedRows) return 1;
  return Math.min(1, (limit + offset) / node.estimatedRows);
}

/** The rows that pass all of the table's filters, by the run's own count or else by the planner's. */
export function rowsKept(evidence: Evidence): number | undefined {
  const { read, table, demand, dialect } = evidence;
  const counted = read.origin?.block.sources.length === 1 ? wholeResultRows(evidence) : undefined;
  if (counted !== undefined) return counted;
  // Only Postgres estimates a filter with no index, and only from statistics, which an expression lacks.
  const hasStatistics = demand.filters.every(({ key }) => !key.fn && distinctCountOf(key, table) !== undefined);
  const { estimatedRows, actualRows = 0 } = read.node;
  if (dialect !== "postgres" || !hasStatistics || estimatedRows === undefined) return undefined;
  return Math.max(estimatedRows, actualRows);
}

/** The run's row count, where that is every row which its block's conditions let through. */
export function wholeResultRows({ read, resultRows }: Evidence): number | undefined {
  const block = read.origin?.block;
  if (!block?.outermost || block.folds || block.offset > 0 || resultRows === undefined) return undefined;
  return block.limit === undefined || (resultRows < block.limit && block.limit < Infinity) ? resultRows : undefined;
}

/** The rows that the filters keep for typical values. It takes the best filter alone, since columns often go together. */
export function averageRows(filters: readonly Filter[], table: TableFacts): number | undefined {
  const shares = filters.flatMap((filter) => averageShare(filter, table) ?? []);
  return shares.length > 0 ? table.rowCount * Math.min(1, ...shares) : undefined;
}

function averageShare({ key, test, valueCount }: Filter, table: TableFacts): number | undefined {
  // Case aside, a function may leave far fewer values than its column has.
  const distinctCount = /^(?:lower|upper|md5|)$/.test(key.fn ?? "") ? distinctCountOf(key, table) : undefined;
  if (!distinctCount) return undefined;
  if (test === "equal") return 1 / distinctCount;
  return test === "list" && valueCount > 1 ? valueCount / distinctCount : undefined;
}
