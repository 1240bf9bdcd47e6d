import type { Dialect } from "./dialect.ts";

/** One step of a plan. What the database does not tell is absent. It holds no value. */
export interface PlanNode {
  /** In the database's own words: "Seq Scan", "Hash Join", "SEARCH", ... */
  operation: string;
  /** What the step does, in terms that all databases share. `"scan"` reads a whole table or index. */
  kind: "scan" | "lookup" | "join" | "sort" | "limit" | "other";
  schema?: string;
  table?: string;
  alias?: string;
  index?: string;
  /** Its filter, join condition or sort keys, normalised like SQL. */
  condition?: string;
  /** Rows that it gives, for each loop. */
  estimatedRows?: number;
  /** In the planner's own unit, the children's included. */
  cost?: number;
  /** These three come only from `analyze`. The time is over all loops, the children's included. */
  actualRows?: number;
  loops?: number;
  durationMs?: number;
  /** It did not fit in memory, and went to disk. */
  spilled?: boolean;
  /** The one node of the plan that costs most by itself. */
  costly?: boolean;
  children: PlanNode[];
}

/** How the database runs a statement. It prints as a tree, and is plain data. */
export interface QueryPlan {
  sql: string;
  fingerprint: string;
  dialect: Dialect;
  dbName?: string;
  /** Epoch milliseconds at which the plan was taken. */
  timestamp: number;
  /** The statement was run again, so the nodes have actual rows and times. */
  analyzed: boolean;
  root: PlanNode;
}

/** A node and all below it, parents first. */
export function nodesOf(root: PlanNode): PlanNode[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children);
  return nodes;
}
