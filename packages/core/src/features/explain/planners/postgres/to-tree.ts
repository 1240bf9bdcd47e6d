import type { PlanNode } from "../../../../records/query-plan.ts";
import { withoutUndefined } from "../../../../runtime/absent.ts";
import { normaliseExpression } from "../normalise-expression.ts";
import { figuresOf, isGather } from "./figures.ts";
import { type RawNode, textsIn } from "./raw-plan.ts";

const KEY_FIELDS = ["Index Cond", "Recheck Cond", "TID Cond"];
const CONDITION_FIELDS = [...KEY_FIELDS, "Hash Cond", "Merge Cond", "Join Filter", "One-Time Filter", "Filter"];
const LIST_FIELDS = ["Sort Key", "Group Key", "Cache Key", "Function Call", "Table Function Call"];
const AGGREGATES: Record<string, string> = { Hashed: "HashAggregate", Sorted: "GroupAggregate" };

/** Copies the fields that are known, and no others. Every expression goes through the normaliser. */
export function toTree(node: RawNode, gather?: RawNode): PlanNode {
  const below = isGather(node) ? node : gather;
  const plans = node.Plans ?? [];
  const inputs = plans.filter((child) => !isSubplan(child)).map((child) => toTree(child, below));
  const subplans = plans.filter(isSubplan).map((child) => toSubplan(child, gather));
  const table = node["Relation Name"];
  return withoutUndefined({
    operation: operationOf(node),
    kind: kindOf(node),
    schema: table === undefined ? undefined : node.Schema,
    table,
    alias: node.Alias,
    index: node["Index Name"],
    condition: conditionOf(node),
    cost: node["Total Cost"],
    ...figuresOf(node, gather),
    spilled: hasSpilled(node) || undefined,
    children: [...inputs, ...subplans],
  });
}

function isSubplan(node: RawNode): boolean {
  return node["Subplan Name"] !== undefined;
}

/** A subquery gets a step of its own, after its parent's inputs, so that it is not taken for one of them. */
function toSubplan(node: RawNode, gather: RawNode | undefined): PlanNode {
  const child = toTree(node, gather);
  const operation = node["Parent Relationship"] ?? "SubPlan";
  return withoutUndefined({
    operation,
    kind: "other" as const,
    cost: child.cost,
    durationMs: child.durationMs,
    children: [child],
  });
}

function operationOf({ "Node Type": type, "Join Type": join = "Inner", Operation, Strategy = "" }: RawNode): string {
  if (join !== "Inner") return `${type.replace(/ Join$/, "")} ${join} Join`;
  if (type === "Aggregate") return AGGREGATES[Strategy] ?? type;
  return type === "ModifyTable" ? (Operation ?? type) : type;
}

function kindOf(node: RawNode): PlanNode["kind"] {
  const type = node["Node Type"];
  if (node["Join Type"] !== undefined) return "join";
  if (type === "Limit") return "limit";
  if (type.endsWith("Sort")) return "sort";
  if (KEY_FIELDS.some((field) => field in node)) return "lookup";
  return /^(?:Seq|Index|Index Only|Bitmap Heap) Scan$/.test(type) ? "scan" : "other";
}

function conditionOf(node: RawNode): string | undefined {
  const read = (fields: string[]): string[] =>
    fields.flatMap((field) => textsIn(node[field])).map((text) => normaliseExpression(text, "postgres"));
  return [read(LIST_FIELDS).join(", "), ...read(CONDITION_FIELDS)].filter(Boolean).join(" AND ") || undefined;
}

function hasSpilled(node: RawNode): boolean {
  const processes = [node, ...((node.Workers ?? []) as RawNode[])];
  return processes.some(
    (process) =>
      textsIn([process["Sort Method"], process["Full-sort Groups"], process["Pre-sorted Groups"]]).some((method) =>
        method.startsWith("external"),
      ) ||
      Number(process["Hash Batches"]) > 1 ||
      Number(process["Disk Usage"]) > 0,
  );
}
