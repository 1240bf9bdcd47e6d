import type { PlanView } from "../../../plans/plan-view.ts";
import type { Obstacle } from "../../../records/index-advice.ts";
import { cascadesOf } from "./cascades.ts";
import { type Design, designIndex } from "./design-index.ts";
import { evidenceOf } from "./evidence.ts";
import { obstacleIn } from "./obstacles.ts";
import { MAX_SHARE, type Proposal, proposalsFor } from "./proposals.ts";
import { isCostly, isUnserved, type Remedy, remedyFor } from "./remedies.ts";
import { type Evidence, rowsRead } from "./row-counts.ts";
import { survey } from "./survey.ts";

/** Each trial is a few more statements on the borrowed connection. */
const MAX_INDEXES = 3;
const MIN_SAVING = 0.5;
/** However many rows are deleted, a tiny table is as quickly read as its index. */
const MAX_COUNTED_DELETES = 10;

export interface Advice extends Design {
  readonly reason: Proposal["reason"] | "cascade";
  /** For a cascade, the table whose rows are deleted. */
  readonly parent?: string;
  readonly rowsRead: number;
  /** The table is too small yet for the index to matter. */
  readonly isEarly?: boolean;
  /** The planner's, where the index could be tried. */
  readonly cost?: { readonly before: number; readonly after: number } | undefined;
}

/** The plain indexes that a plan lacks, for steps that go through `minRows` rows or more. */
export async function advise(view: PlanView, minRows: number): Promise<Advice[]> {
  const { planner, session, request } = view;
  const untried: Advice[] = [];
  for (const evidence of await evidenceOf(view)) {
    const advice = isWorthALook(evidence, minRows) ? await chooseIndex(evidence, view) : undefined;
    if (advice !== undefined) untried.push(advice);
  }

  const advised: Advice[] = [];
  for (const advice of best(untried)) {
    const cost = await planner.tryIndex?.(session, request, advice.index);
    if (cost === undefined || cost.after <= cost.before * (1 - MIN_SAVING)) advised.push({ ...advice, cost });
  }
  const early = view.looksAhead ? await adviseEarly(view, minRows) : [];
  return best([...advised, ...(await adviseOnCascades(view, minRows)), ...early]);
}

/** The conditions that keep a plain index from sparing `minRows` rows or more, each with what would serve instead. */
export async function adviseOnObstacles(view: PlanView, minRows: number): Promise<Remedy[]> {
  const all = await evidenceOf(view);
  const unreached = view.looksAhead ? survey(all).unreached : [];
  const remedies: Remedy[] = [];
  for (const evidence of all) {
    const isEarly = unreached.includes(evidence) && evidence.table.rowCount < minRows;
    const found = isEarly || isWorthALook(evidence, minRows) ? obstacleIn(evidence) : undefined;
    if (found === undefined || !isUnserved(found, evidence, isEarly)) continue;
    if (remedies.some(({ obstacle }) => isSameObstacle(obstacle, found.obstacle))) continue;
    if (!isEarly && (!isCostly(found, evidence) || (await chooseIndex(evidence, view)))) continue;
    remedies.push({ ...(await remedyFor(found, evidence, view)), isEarly });
  }
  return remedies.slice(0, MAX_INDEXES);
}

/** Each partition of a table shows the same one, and so does each table of an OR. */
function isSameObstacle(a: Obstacle, b: Obstacle): boolean {
  return a.kind === b.kind && (a.kind === "or" || (a.table === b.table && a.columns.join() === b.columns.join()));
}

function best(all: readonly Advice[]): Advice[] {
  const distinct = all.filter(({ sql }, at) => all.findIndex((other) => other.sql === sql) === at);
  return distinct.sort((a, b) => b.rowsRead - a.rowsRead).slice(0, MAX_INDEXES);
}

function isWorthALook(evidence: Evidence, minRows: number): boolean {
  const rows = rowsRead(evidence);
  return rows >= minRows && evidence.table.rowCount >= minRows && (evidence.resultRows ?? 0) <= rows * MAX_SHARE;
}

async function chooseIndex(evidence: Evidence, view: PlanView): Promise<Advice | undefined> {
  for (const proposal of proposalsFor(evidence)) {
    const design = await designIndex(proposal, evidence.table, view);
    if (design !== undefined) return { ...design, reason: proposal.reason, rowsRead: rowsRead(evidence) };
  }
  return undefined;
}

async function adviseOnCascades(view: PlanView, minRows: number): Promise<Advice[]> {
  const { rowCount: deletedCount = 1 } = view.execution;
  if (deletedCount === 0 && !view.looksAhead) return [];
  return (await cascadesOf(view)).flatMap(({ table, ...cascade }) => {
    const isEarly = table.rowCount * Math.min(deletedCount, MAX_COUNTED_DELETES) < minRows;
    return isEarly && !view.looksAhead ? [] : { ...cascade, reason: "cascade", rowsRead: table.rowCount, isEarly };
  });
}

/** A large table is left to the rules that weigh its figures. */
async function adviseEarly(view: PlanView, minRows: number): Promise<Advice[]> {
  const advised: Advice[] = [];
  for (const { proposal, table } of survey(await evidenceOf(view)).wants) {
    const design = table.rowCount < minRows ? await designIndex(proposal, table, view) : undefined;
    if (design) advised.push({ ...design, reason: proposal.reason, rowsRead: table.rowCount, isEarly: true });
  }
  return advised;
}
