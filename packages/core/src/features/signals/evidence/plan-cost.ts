import { nodesOf, type PlanNode, type QueryPlan } from "../../../records/query-plan.ts";
import { duration, plural } from "../../../text/figures.ts";

/** Postgres gets through this much of its planner's cost in a few milliseconds. */
const CHEAP_COST = 200;
const FEW_ROWS = 1000;
/** A second run that takes less than this share of the first shows that the first was held up. */
const FAST_SHARE = 0.1;

const CAST_OF_VALUE = /\?::[\w."]+(?: with(?:out)? time zone| varying| precision)?(?:\[\])?/gi;
const COMPARISON = /\(([\w."]+ [=<>~!*]+ [\w."?]+)\)/g;
const QUALIFIER = /(?<![\w".])"?(\w+)"?\./g;

const ELSEWHERE = "a lock, a cold cache, a trigger, a function that it calls or the network";

/** Where a plan spends its time, and what to do about a step of that kind. It is for a plan that no rule has faulted. */
export function describeCost(plan: QueryPlan, slowMs: number): string {
  const nodes = nodesOf(plan.root);
  const step = nodes.find(({ costly }) => costly) ?? plan.root;
  const rerunMs = plan.analyzed ? plan.root.durationMs : undefined;
  if (rerunMs !== undefined && rerunMs < slowMs * FAST_SHARE) {
    return `Run again, it took ${duration(rerunMs)}, so its plan is not at fault. It may have waited for ${ELSEWHERE}.`;
  }
  if (rerunMs === undefined && isCheap(plan, nodes)) {
    return `Its plan is cheap: the dearest step is ${nameOf(step)}. So the time probably went on ${ELSEWHERE}.`;
  }
  const spends = plan.analyzed ? "Most of its time goes on" : "By its plan, most of its work is";
  return `${spends} ${nameOf(step)}. ${remedyFor(step)}`;
}

function isCheap({ dialect, root }: QueryPlan, nodes: readonly PlanNode[]): boolean {
  if (dialect === "postgres") return (root.cost ?? Infinity) < CHEAP_COST;
  return nodes.every(({ kind, estimatedRows = 0 }) => kind !== "scan" && kind !== "sort" && estimatedRows < FEW_ROWS);
}

function nameOf(step: PlanNode): string {
  const { operation, kind, table, index, condition, actualRows, estimatedRows, loops = 1 } = step;
  const tables = new Set(nodesOf(step).flatMap((node) => node.table ?? []));
  const subject = table ?? [...tables].join(", ");
  const rows = actualRows ?? estimatedRows;
  const figures = [
    rows !== undefined && `giving ${actualRows === undefined ? "about " : ""}${plural(Math.round(rows), "row")}`,
    loops > 1 && `run ${plural(loops, "time")}`,
  ];
  const label = [
    `the ${operation}`,
    subject && `${table ? "on" : "over"} ${subject}`,
    index && `using ${index}`,
    condition && `${kind === "sort" ? "by" : "for"} ${plainly(condition, step.alias ?? table)}`,
  ];
  return [label.filter(Boolean).join(" "), ...figures.filter(Boolean)].join(", ");
}

/** Postgres casts each value, brackets each comparison and names the table at each column. */
function plainly(condition: string, table: string | undefined): string {
  const bare = condition.replace(CAST_OF_VALUE, "?").replace(COMPARISON, "$1");
  return table === undefined ? bare : bare.replace(QUALIFIER, (qualifier, name) => (name === table ? "" : qualifier));
}

function remedyFor({ kind, operation, condition }: PlanNode): string {
  if (kind === "scan" && condition === undefined) {
    return "It reads every row: narrow it with a filter, or keep its answer in a summary table or a cache.";
  }
  if (kind === "scan") return "No index was found that would spare most of it: narrow the filter, or cache the answer.";
  if (kind === "lookup") return "It has an index, but visits many rows: narrow the filter, or page by that index.";
  if (kind === "sort") return "Sort fewer rows: filter or page before the sort, and order by columns of one table.";
  if (kind === "join") return "Join fewer rows: filter, page or aggregate each side before the join.";
  if (/Aggregate|Unique|Window|Group/i.test(operation)) {
    return "Aggregate fewer rows, or keep the answer in a summary table or a cache.";
  }
  return "Give that step fewer rows, or less to compute for each.";
}
