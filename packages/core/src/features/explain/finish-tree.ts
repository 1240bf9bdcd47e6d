import { nodesOf, type PlanNode } from "../../records/query-plan.ts";
import { withoutUndefined } from "../../runtime/absent.ts";
import { clip } from "../../text/clip.ts";

const MAX_NODES = 100;
const MAX_TEXT_LENGTH = 300;
const TEXT_FIELDS = ["operation", "schema", "table", "alias", "index", "condition"] as const;

/** A copy of a planner's tree within the caps, with its costliest node marked. */
export function finishTree(root: PlanNode): PlanNode {
  const nodes = nodesOf(root);
  const costly = costliestOf(nodes);
  // Parents come first, so every node that is kept has its parent.
  const kept = new Set(nodes.slice(0, MAX_NODES));

  function copy(node: PlanNode): PlanNode {
    const children = node.children.filter((child) => kept.has(child)).map(copy);
    const cutCount = node.children.length - children.length;
    if (cutCount > 0) children.push({ operation: `(${cutCount} more)`, kind: "other", children: [] });
    const finished = { ...node, costly: node === costly || undefined, children };
    for (const field of TEXT_FIELDS)
      if (node[field] !== undefined) finished[field] = clip(node[field], MAX_TEXT_LENGTH);
    return withoutUndefined(finished);
  }
  return copy(root);
}

function costliestOf(nodes: readonly PlanNode[]): PlanNode | undefined {
  const measure = (["durationMs", "cost"] as const).find((field) => nodes[0]?.[field] !== undefined);
  const runs = measure === "cost" ? expectedRuns(nodes) : undefined;
  const totalOf = (node: PlanNode): number => (measure ? (node[measure] ?? 0) * (runs?.get(node) ?? 1) : 0);
  const weightOf = (node: PlanNode): number => {
    if (measure) return node.children.reduce((own, child) => own - totalOf(child), totalOf(node));
    // With no figures of cost, a scan is the likeliest culprit, and then a sort.
    const rows = node.estimatedRows ?? 1;
    return node.kind === "scan" ? rows * 2 : node.kind === "sort" || node.kind === "lookup" ? rows : 0;
  };
  return nodes.reduce((costliest, node) => (weightOf(node) > weightOf(costliest) ? node : costliest));
}

/** A correlated subquery's cost is for one run, while its parent's includes them all: about one for each of its rows. */
function expectedRuns(parentsFirst: readonly PlanNode[]): Map<PlanNode, number> {
  const runs = new Map<PlanNode, number>();
  for (const parent of parentsFirst) {
    for (const child of parent.children) {
      const affordable = (parent.cost ?? 0) / (child.cost || 1);
      const repeats = child.operation === "SubPlan" ? Math.min(parent.estimatedRows ?? 1, affordable) : 1;
      runs.set(child, (runs.get(parent) ?? 1) * Math.max(1, repeats));
    }
  }
  return runs;
}
