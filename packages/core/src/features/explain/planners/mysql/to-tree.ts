import type { PlanNode } from "../../../../records/query-plan.ts";
import { withoutUndefined } from "../../../../runtime/absent.ts";
import type { Source } from "../table-aliases.ts";
import type { RawStep } from "./raw-plan.ts";

type FindSource = (label: string) => Source;

const ACCESS_NAMES: Readonly<Record<string, string>> = { ALL: "Table scan", index: "Index scan" };

export function toTree(plan: RawStep, findSource: FindSource): PlanNode {
  const [root] = nodesIn(plan, findSource);
  if (root === undefined) throw new Error("The plan is in an unknown format");
  return root;
}

/** The nodes for all that a step holds. A key that is not known is looked through, so no table is lost. */
function nodesIn(step: RawStep, findSource: FindSource): PlanNode[] {
  return Object.entries(step).flatMap(([key, value]) => {
    const parts = [value].flat().filter(isStep);
    if (key === "nested_loop") return joined(parts.flatMap((part) => nodesIn(part, findSource)));
    return parts.flatMap((part) => nodesFor(key, part, findSource));
  });
}

function nodesFor(key: string, step: RawStep, findSource: FindSource): PlanNode[] {
  const children = nodesIn(step, findSource);
  switch (key) {
    case "query_block":
      return [blockNode(step, children)];
    case "table":
      return [tableNode(step, children, findSource)];
    case "block-nl-join":
      return children.map((child) => withJoinCondition(child, step));
    case "filesort":
      return [sortNode(step, children)];
    case "ordering_operation":
    case "grouping_operation":
    case "duplicates_removal":
      return step.using_filesort === true ? [sortNode(step, children)] : children;
    case "union_result":
    case "recursive_union":
      return [{ operation: "Union", kind: "other", children }];
    default:
      return children;
  }
}

function blockNode(step: RawStep, children: PlanNode[]): PlanNode {
  const cost = numberOf(step.cost ?? (isStep(step.cost_info) ? step.cost_info.query_cost : undefined));
  const durationMs = numberOf(step.r_total_time_ms) ?? timeOf(children);
  const operation = textOf(step.message) ?? "Query block";
  return withoutUndefined({ operation, kind: "other", cost, durationMs, children }) as PlanNode;
}

function joined(children: PlanNode[]): PlanNode[] {
  if (children.length < 2) return children;
  const totals = { cost: sumOf(children.map(({ cost }) => cost)), durationMs: timeOf(children) };
  return [withoutUndefined({ operation: "Nested loop", kind: "join", ...totals, children }) as PlanNode];
}

function tableNode(step: RawStep, children: PlanNode[], findSource: FindSource): PlanNode {
  const [label, access] = [textOf(step.table_name), textOf(step.access_type)];
  // MariaDB's `hash_ALL` reads the table into a join buffer.
  const scan = ACCESS_NAMES[access?.replace(/^hash_/, "") ?? ""];
  const costs = isStep(step.cost_info) ? [step.cost_info.read_cost, step.cost_info.eval_cost] : [step.cost];
  const times = [step.r_total_time_ms ?? step.r_table_time_ms, step.r_other_time_ms, timeOf(children)];
  return withoutUndefined({
    operation: scan ?? (access ? `Lookup (${access})` : (textOf(step.message) ?? "Table")),
    kind: scan ? "scan" : access ? "lookup" : "other",
    ...(label !== undefined && findSource(label)),
    index: access === "hash_ALL" ? undefined : textOf(step.key),
    condition: allOf(textOf(step.index_condition), textOf(step.attached_condition)),
    estimatedRows: rowsKept(step.rows ?? step.rows_examined_per_scan, step.filtered),
    cost: sumOf(costs),
    actualRows: rowsKept(step.r_rows, step.r_filtered),
    loops: numberOf(step.r_loops),
    durationMs: sumOf(times),
    children,
  }) as PlanNode;
}

/** MariaDB tests a buffered join's condition after the table's own. */
function withJoinCondition(table: PlanNode, step: RawStep): PlanNode {
  const condition = allOf(table.condition, textOf(step.attached_condition));
  const durationMs = sumOf([table.durationMs, step.r_unpack_time_ms, step.r_other_time_ms]);
  return withoutUndefined({ ...table, condition, durationMs }) as PlanNode;
}

function sortNode(step: RawStep, children: PlanNode[]): PlanNode {
  // A sort's time includes reading a table, but not filling a temporary one.
  const ownMs = numberOf(step.r_total_time_ms);
  return withoutUndefined({
    operation: "Filesort",
    kind: "sort",
    condition: textOf(step.sort_key),
    cost: sumOf(children.map(({ cost }) => cost)),
    actualRows: numberOf(step.r_output_rows),
    loops: numberOf(step.r_loops),
    durationMs: "table" in step ? ownMs : sumOf([ownMs, timeOf(children)]),
    spilled: (numberOf(step.r_sort_passes) ?? 0) > 0 || undefined,
    children,
  }) as PlanNode;
}

function allOf(first: string | undefined, second: string | undefined): string | undefined {
  return first && second ? `(${first}) AND (${second})` : (first ?? second);
}

function rowsKept(read: unknown, percentKept: unknown): number | undefined {
  const rows = numberOf(read);
  return rows === undefined ? undefined : Math.round((rows * (numberOf(percentKept) ?? 100)) / 100);
}

function timeOf(nodes: readonly PlanNode[]): number | undefined {
  return sumOf(nodes.map(({ durationMs }) => durationMs));
}

function sumOf(figures: readonly unknown[]): number | undefined {
  const known = figures.flatMap((figure) => numberOf(figure) ?? []);
  return known.length > 0 ? known.reduce((sum, figure) => sum + figure) : undefined;
}

/** MySQL prints fractions as strings. */
function numberOf(value: unknown): number | undefined {
  const number = typeof value === "string" ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function isStep(value: unknown): value is RawStep {
  return typeof value === "object" && value !== null;
}
