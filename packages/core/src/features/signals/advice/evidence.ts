import type { PlanView } from "../../../plans/plan-view.ts";
import type { TableFacts } from "../../../plans/planner.ts";
import { parse } from "../../../sql/tree/tree.ts";
import { readBlocks } from "./blocks.ts";
import { demandOn } from "./demand.ts";
import type { Evidence } from "./row-counts.ts";
import { tableReadsOf } from "./table-reads.ts";

/** Each table is a few more statements on the borrowed connection. */
const MAX_TABLES = 6;
const CATALOGUE_SCHEMA = /^(?:pg_catalog|information_schema|mysql|performance_schema)$/i;

/** Several signals look at one plan, and the catalogue is asked once. */
const gathered = new WeakMap<PlanView, Promise<Evidence[]>>();

/** What is known of each read of a table in a plan. */
export function evidenceOf(view: PlanView): Promise<Evidence[]> {
  const evidence = gathered.get(view) ?? gather(view);
  gathered.set(view, evidence);
  return evidence;
}

async function gather({ plan, planner, session, request, execution }: PlanView): Promise<Evidence[]> {
  const { dialect } = plan;
  const blocks = readBlocks(parse(request.text, dialect, request.values.params));
  const reads = tableReadsOf(plan.root, blocks).filter(({ schema = "" }) => !CATALOGUE_SCHEMA.test(schema));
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
    evidence.push({ read, table, blocks, demand: demandOn(read, table, dialect), dialect, resultRows });
  }
  return evidence;
}
