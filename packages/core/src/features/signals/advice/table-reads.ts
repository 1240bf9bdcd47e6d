import type { PlanNode } from "../../../records/query-plan.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import type { Block, Source } from "./blocks.ts";

/** A step that reads a table, and the place in the text that it comes from. */
export interface TableRead {
  readonly node: PlanNode;
  /** Nearest first. */
  readonly ancestors: readonly PlanNode[];
  /** Absent behind a view, or where the text has several places that it could be. */
  readonly origin: { readonly block: Block; readonly source: Source } | undefined;
  readonly schema: string | undefined;
  /** For a partition, its parent. */
  readonly table: string;
}

export function tableReadsOf(
  node: PlanNode,
  blocks: readonly Block[],
  ancestors: readonly PlanNode[] = [],
): TableRead[] {
  const below = node.children.flatMap((child) => tableReadsOf(child, blocks, [node, ...ancestors]));
  if (node.table === undefined || (node.kind !== "scan" && node.kind !== "lookup")) return below;

  const places = blocks.flatMap((block) => block.sources.map((source) => ({ block, source })));
  const called = (name: string) => places.filter(({ source }) => source.table && isSameName(source.label, name));
  const alias = node.alias ?? node.table;
  // Postgres numbers the partitions of a table, and a name that is used twice.
  const matches = called(alias).length > 0 ? called(alias) : called(alias.replace(/_\d+$/, ""));
  const match = matches.length === 1 ? matches[0] : undefined;
  const isItself = isSameName(match?.source.table, node.table) || isSameName(match?.source.label, node.table);
  const isPartition = !isItself && ancestors.some(({ operation }) => operation.endsWith("Append"));
  const origin = isItself || isPartition ? match : undefined;
  const table = isSameName(origin?.source.table, node.table) ? node.table : (origin?.source.table ?? node.table);
  return [{ node, ancestors, origin, schema: origin?.source.schema ?? node.schema, table }, ...below];
}
