import type { PlanView } from "../../../plans/plan-view.ts";
import type { TableFacts } from "../../../plans/planner.ts";
import type { IndexAdvice } from "../../../records/index-advice.ts";
import { parse } from "../../../sql/tree/tree.ts";
import { readBlocks } from "./blocks.ts";
import { demandOn } from "./demand.ts";
import { indexName } from "./index-name.ts";
import { isSameKey, keysOf } from "./keys.ts";
import { MAX_SHARE, type Proposal, proposalsFor } from "./proposals.ts";
import { type Evidence, rowsRead } from "./row-counts.ts";
import { tableReadsOf } from "./table-reads.ts";

// Each table and each trial is a few more statements on the borrowed connection.
const MAX_TABLES = 6;
const MAX_TRIALS = 3;
const MAX_KEYS = 5;
const MIN_SAVING = 0.5;

export interface Advice {
  readonly index: IndexAdvice;
  readonly sql: string;
  readonly reason: Proposal["reason"];
  readonly rowsRead: number;
  /** The planner's, where the index could be tried. */
  readonly cost: { readonly before: number; readonly after: number } | undefined;
}

/** The indexes that a plan lacks, for steps that go through `minRows` rows or more. */
export async function advise(view: PlanView, minRows: number): Promise<Advice[]> {
  const { planner, session, request } = view;
  const untried = new Map<string, Omit<Advice, "cost">>();
  for (const evidence of await gatherEvidence(view)) {
    const advice = isWorthALook(evidence, minRows) ? chooseIndex(evidence, view) : undefined;
    if (advice !== undefined) untried.set(advice.sql, advice);
  }

  const advised: Advice[] = [];
  for (const advice of [...untried.values()].sort((a, b) => b.rowsRead - a.rowsRead).slice(0, MAX_TRIALS)) {
    const cost = await planner.tryIndex?.(session, request, advice.index);
    if (cost === undefined || cost.after <= cost.before * (1 - MIN_SAVING)) advised.push({ ...advice, cost });
  }
  return advised;
}

async function gatherEvidence({ plan, planner, session, request, execution }: PlanView): Promise<Evidence[]> {
  const { dialect } = plan;
  const reads = tableReadsOf(plan.root, readBlocks(parse(request.text, dialect, request.values.params)));
  const tables = new Map<string, TableFacts | undefined>();
  const evidence: Evidence[] = [];
  // Scans go first, so that they are the ones within the cap.
  for (const read of reads.sort((a, b) => Number(b.node.kind === "scan") - Number(a.node.kind === "scan"))) {
    const id = JSON.stringify([read.schema, read.table]);
    if (!tables.has(id) && tables.size < MAX_TABLES) {
      tables.set(id, await planner.describe(session, { schema: read.schema, name: read.table }));
    }
    const table = tables.get(id);
    if (table === undefined) continue;
    const resultRows = execution.error === undefined ? execution.rowCount : undefined;
    evidence.push({ read, table, demand: demandOn(read, table, dialect), dialect, resultRows });
  }
  return evidence;
}

function isWorthALook(evidence: Evidence, minRows: number): boolean {
  const rows = rowsRead(evidence);
  return rows >= minRows && evidence.table.rowCount >= minRows && (evidence.resultRows ?? 0) <= rows * MAX_SHARE;
}

function chooseIndex(evidence: Evidence, { planner }: PlanView): Omit<Advice, "cost"> | undefined {
  const { table } = evidence;
  for (const proposal of proposalsFor(evidence)) {
    const keys = [...proposal.leading, ...proposal.trailing];
    if (keys.length > MAX_KEYS || isCovered(proposal, evidence)) continue;
    const index = { schema: table.schema, table: table.name, name: indexName(table, keys), keys };
    const sql = planner.createIndex(index, table);
    if (sql !== undefined) return { index, sql, reason: proposal.reason, rowsRead: rowsRead(evidence) };
  }
  return undefined;
}

/** An index that begins with these keys is there already, and the planner has its reasons to pass it over. */
function isCovered({ leading, trailing }: Proposal, { table, dialect }: Evidence): boolean {
  return table.indexes.some((index) => {
    const keys = keysOf(index, table, dialect);
    const head = keys.slice(0, leading.length);
    return (
      leading.every((key) => head.some((other) => isSameKey(key, other))) &&
      trailing.every((key, position) => isSameKey(key, keys[leading.length + position]))
    );
  });
}
