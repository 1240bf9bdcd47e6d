import type { PlanNode, QueryPlan } from "../records/query-plan.ts";
import { abbreviateSQL } from "../text/abbreviate-sql.ts";
import { count, duration, plural } from "../text/figures.ts";
import { printsAs, type Screen } from "../text/printable.ts";
import { fit, inert, widthOf } from "../text/terminal.ts";

const COSTLY_MARK = "  ← costliest";

/** A reader's own copy, which prints as a tree. */
export function printablePlan(plan: QueryPlan): QueryPlan {
  return printsAs(structuredClone(plan), printPlan);
}

export function printPlan({ sql, root }: QueryPlan, screen: Screen): string {
  const title = screen.paint("bold", inert(abbreviateSQL(sql, screen.width)));
  return [title, ...branch(root, "", true, screen)].join("\n");
}

function branch(node: PlanNode, indent: string, isLast: boolean, screen: Screen): string[] {
  const tail = `${figuresOf(node)}${node.costly ? COSTLY_MARK : ""}`;
  const head = inert(`${indent}${isLast ? "└─" : "├─"} ${labelOf(node)}`);
  const line = fit(head, Math.max(20, screen.width - widthOf(tail))) + tail;
  const { children } = node;
  return [
    node.costly ? screen.paint("yellow", line) : line,
    ...children.flatMap((child, index) =>
      branch(child, `${indent}${isLast ? "   " : "│  "}`, index === children.length - 1, screen),
    ),
  ];
}

function labelOf({ operation, table, index, condition }: PlanNode): string {
  const label = [operation, table && `on ${table}`, index && `using ${index}`].filter(Boolean).join(" ");
  return condition ? `${label}: ${condition}` : label;
}

function figuresOf({ estimatedRows, actualRows, cost, durationMs, spilled }: PlanNode): string {
  const figures = [
    actualRows !== undefined && plural(actualRows, "row"),
    actualRows === undefined && estimatedRows !== undefined && `~${plural(estimatedRows, "row")}`,
    durationMs !== undefined && duration(durationMs),
    durationMs === undefined && cost !== undefined && `cost ${count(cost)}`,
    spilled && "on disk",
  ].filter(Boolean);
  return figures.length > 0 ? `  (${figures.join(", ")})` : "";
}
