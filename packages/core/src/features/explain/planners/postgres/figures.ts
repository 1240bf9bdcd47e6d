import type { RawNode } from "./raw-plan.ts";

/** The share of its time that the planner expects a leader to spend on each worker, rather than on the plan. */
const LEADER_SHARE_PER_WORKER = 0.3;

/**
 * A node's rows, loops and time as if one process had run it. Below a Gather, Postgres gives rows for each process,
 * and counts each process as a loop.
 */
export function figuresOf(node: RawNode, gather: RawNode | undefined) {
  const isShared = gather !== undefined && isSharedOut(node);
  const workers = gather?.["Workers Planned"] ?? 0;
  const shares = isShared ? workers + Math.max(0, 1 - LEADER_SHARE_PER_WORKER * workers) : 1;
  const estimatedRows = Math.round(node["Plan Rows"] * shares);

  const { "Actual Loops": runs, "Actual Rows": rowsPerRun = 0, "Actual Total Time": msPerRun = 0 } = node;
  if (!runs) return { estimatedRows, loops: runs };
  const loops = isShared ? gather["Actual Loops"] || 1 : runs;
  const processes = Math.min(runs, (gather?.["Workers Launched"] ?? 0) + 1);
  // Before version 18 the average is rounded, so one row among three processes reads as none.
  const gathered = isShared && gather.Plans?.includes(node) ? (gather["Actual Rows"] ?? 0) : 0;
  const actualRows = isShared ? Math.max(gathered, Math.round((rowsPerRun * runs) / loops)) : rowsPerRun;
  return { estimatedRows, actualRows, loops, durationMs: (msPerRun * runs) / processes };
}

export function isGather(node: RawNode): boolean {
  return node["Workers Planned"] !== undefined;
}

/** Whether each process gives a part of the node's rows, rather than all of them. */
function isSharedOut(node: RawNode): boolean {
  if (node["Parallel Aware"]) return true;
  const inputs = (node.Plans ?? []).filter((child) =>
    /^(?:Outer|Member|Subquery)$/.test(child["Parent Relationship"] ?? ""),
  );
  return !isGather(node) && inputs.some(isSharedOut);
}
