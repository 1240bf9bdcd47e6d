import type { PlanNode } from "../../../../records/query-plan.ts";
import { withoutUndefined } from "../../../../runtime/absent.ts";
import type { Source } from "../table-aliases.ts";

const LOOP = /^(SCAN|SEARCH) (?!(?:\d+ )?CONSTANT ROWS?$)(.+?)(?: (USING .+?|VIRTUAL TABLE .+?))?(?: LEFT-JOIN)?$/s;
const ACCESS =
  /^USING (AUTOMATIC )?(?:PARTIAL )?(?:COVERING )?(?:INDEX|(?:INTEGER )?PRIMARY KEY) ?(.*?) ?(?:\((.*)\))?$/s;
const MULTI_INDEX = "MULTI-INDEX OR";

/** From the rows of EXPLAIN QUERY PLAN, which have no figures, and `?` for each value. */
export function toTree(rows: readonly Record<string, unknown>[], findSource: (label: string) => Source): PlanNode {
  const root: PlanNode = { operation: "QUERY PLAN", kind: "other", children: [] };
  const nodes = new Map([[0, root]]);
  for (const { id, parent, detail } of rows) {
    // A Bloom filter is a part of the loop that follows it.
    if (String(detail).startsWith("BLOOM FILTER")) continue;
    const node = toNode(String(detail), findSource);
    (nodes.get(Number(parent)) ?? root).children.push(node);
    nodes.set(Number(id), node);
  }
  for (const node of nodes.values()) node.children = nest(node.children);
  return root;
}

function toNode(detail: string, findSource: (label: string) => Source): PlanNode {
  const [, verb, label, access = ""] = LOOP.exec(detail) ?? [];
  if (verb === undefined || label === undefined) {
    return { operation: detail, kind: detail.startsWith("USE TEMP B-TREE") ? "sort" : "other", children: [] };
  }
  // What follows these words is the module's own text, which may hold anything.
  if (access.startsWith("VIRTUAL"))
    return { operation: `${verb} VIRTUAL TABLE`, kind: "other", ...findSource(label), children: [] };
  const [, automatic, index, terms] = ACCESS.exec(access) ?? [];
  return withoutUndefined({
    operation: automatic ? `${verb} USING AUTOMATIC INDEX` : verb,
    // An automatic index is built from the whole table on every run, and a SEARCH with no index is min() or max().
    kind: verb === "SCAN" || automatic || access === "" ? "scan" : "lookup",
    ...findSource(label),
    index: access.includes("PRIMARY KEY") && !index ? "PRIMARY KEY" : index || undefined,
    condition: terms?.replace(/([<>=]+)\?/g, " $1 ?"),
    children: [],
  }) as PlanNode;
}

/** SQLite lists a query's loops and sorts side by side. Here the loops go under a join, and that under the sorts. */
function nest(steps: PlanNode[]): PlanNode[] {
  const loops = steps.filter(({ operation }) => /^(?:SCAN|SEARCH)\b/.test(operation) || operation === MULTI_INDEX);
  const sorts = steps.filter(({ kind }) => kind === "sort");
  const others = steps.filter((step) => !loops.includes(step) && !sorts.includes(step));
  const source: PlanNode[] = loops.length > 1 ? [{ operation: "NESTED LOOP", kind: "join", children: loops }] : loops;
  return [...sorts.reduce((children, sort) => [{ ...sort, children }], source), ...others];
}
