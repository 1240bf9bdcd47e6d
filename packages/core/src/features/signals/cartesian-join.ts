import type { Dialect } from "../../records/dialect.ts";
import { nodesOf, type PlanNode } from "../../records/query-plan.ts";
import { tokenize } from "../../sql/tokenize.ts";
import { count } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

/** A join with no condition that pairs each of many rows with each of many others, `threshold` pairs or more. */
export const cartesianJoin: Signal = {
  defaults: { threshold: 100_000 },
  fromPlan: true,
  create: ({ threshold }) => ({
    plan({ plan }) {
      for (const node of nodesOf(plan.root)) {
        const [outer, inner] = node.children;
        if (node.kind !== "join" || outer === undefined || inner === undefined) continue;
        const [outerRows, innerRows] = [rowsOf(outer), rowsOf(inner)];
        if (Math.min(outerRows, innerRows) < 2 || outerRows * innerRows < threshold) continue;
        if (node.condition || /Semi|Anti/.test(node.operation) || areRelated(outer, inner, plan.dialect)) continue;
        return [
          {
            // Whoever wrote CROSS JOIN may well have meant it.
            severity: /\bCROSS JOIN\b/.test(plan.sql) ? "info" : "warning",
            explains: "statement",
            message: `Join with no condition: ${sideOf(outer)} are each paired with ${sideOf(inner)}`,
            fix: { summary: "Add the condition that relates the two sides, or read them in separate queries." },
          },
        ];
      }
      return [];
    },
  }),
};

/** A planner moves a join's condition down into its sides wherever it can. */
function areRelated(outer: PlanNode, inner: PlanNode, dialect: Dialect): boolean {
  const [outerNodes, innerNodes] = [nodesOf(outer), nodesOf(inner)];
  // Only Postgres tells what a lookup's key is compared with.
  if (dialect !== "postgres" && innerNodes.some(({ kind }) => kind === "lookup")) return true;
  // `a.x = b.x AND a.x = 1` becomes `a.x = 1` on one side and `b.x = 1` on the other.
  if ([outerNodes, innerNodes].every((nodes) => nodes.some(({ condition }) => condition?.includes(" = ")))) return true;
  const outerNames = new Set(outerNodes.map(({ alias, table }) => alias ?? table));
  return innerNodes.some(({ condition = "" }) =>
    tokenize(condition, dialect).some((token) => token.type === "name" && outerNames.has(token.value)),
  );
}

function rowsOf({ actualRows, estimatedRows }: PlanNode): number {
  return actualRows ?? estimatedRows ?? 0;
}

function sideOf(side: PlanNode): string {
  const table = nodesOf(side).find((node) => node.table !== undefined)?.table;
  return `${side.actualRows === undefined ? "about " : ""}${count(rowsOf(side))} rows${table ? ` of ${table}` : ""}`;
}
