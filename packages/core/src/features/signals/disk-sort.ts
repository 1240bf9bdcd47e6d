import { subjectOf } from "../../loops/describe-loop.ts";
import { nodesOf, type PlanNode } from "../../records/query-plan.ts";
import { plural } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

/** A sort of `threshold` rows or more that did not fit in memory. Only an analysed plan shows it. */
export const diskSort: Signal = {
  defaults: { threshold: 1000 },
  fromPlan: true,
  create: ({ threshold }) => ({
    plan({ plan, execution }) {
      const sort = nodesOf(plan.root).find(
        (node) => node.kind === "sort" && node.spilled && rowsSorted(node) >= threshold,
      );
      if (sort === undefined) return [];
      const setting = plan.dialect === "postgres" ? "work_mem" : "sort_buffer_size";
      return [
        {
          severity: "warning",
          explains: "statement",
          message: `Sort on disk: ${plural(rowsSorted(sort), "row")} of ${subjectOf(execution)} did not fit in memory`,
          fix: { summary: `Sort fewer rows or columns, index the sort keys, or raise ${setting} for this statement.` },
        },
      ];
    },
  }),
};

// Under a limit, a sort gives fewer rows than it took.
function rowsSorted({ actualRows = 0, children: [input] }: PlanNode): number {
  return Math.max(actualRows, input?.actualRows ?? 0);
}
