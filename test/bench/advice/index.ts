// Whether the advised indexes are the right ones, and what they save. An argument keeps only the statements whose
// names contain it.
import pg from "pg";
import { hypoPG } from "../../support/postgres-programs.ts";
import { startPostgres } from "../../support/postgres-server.ts";
import { borderline } from "./borderline.ts";
import type { Case } from "./case.ts";
import { helped } from "./helped.ts";
import { special } from "./special.ts";
import { createStore, INDEX_EVERY_COLUMN } from "./store.ts";
import { runTrial, type Trial } from "./trial.ts";
import { unhelped } from "./unhelped.ts";

const ROW_COUNT = 200_000;
const TIMED_RUNS = 5;

const filter = process.argv[2] ?? "";
const cases = [...helped, ...special, ...unhelped, ...borderline].filter(({ name }) => name.includes(filter));
if (cases.length === 0) throw new Error(`No statement's name contains "${filter}"`);

function faultOf(
  { index }: Case,
  { advised, tried, used, advisedAfter = [] }: Trial,
  hypopg: boolean,
): string | undefined {
  if (advised.join() !== (index ?? "")) return `expected ${index ?? "no advice"}`;
  if (index === undefined) return undefined;
  if (!used) return "the planner does not use it";
  if (advisedAfter.length > 0) return `then advised ${advisedAfter.join(", ")}`;
  return tried === hypopg ? undefined : `${tried ? "tried" : "not tried"} with HypoPG`;
}

async function measure(pool: pg.Pool, hypopg: boolean): Promise<void> {
  if (hypopg) await pool.query("CREATE EXTENSION hypopg");
  await pool.query(createStore(ROW_COUNT));
  await pool.query("VACUUM");
  const version = (await pool.query("SHOW server_version")).rows[0].server_version;
  console.log(`\nPostgreSQL ${version}, ${hypopg ? "with" : "without"} HypoPG, ${ROW_COUNT} rows a table`);

  const trials = new Map<Case, Trial>();
  for (const statement of cases) {
    const signal = special.includes(statement) ? "unindexable_filter" : "missing_index";
    trials.set(statement, await runTrial(pool, statement, { timedRuns: TIMED_RUNS, signal }));
  }
  // The check on "no index helps": what gets no advice is timed again with an index on every column.
  await pool.query(INDEX_EVERY_COLUMN);
  for (const [statement, trial] of trials) {
    trial.afterMs ??= (await runTrial(pool, statement, { timedRuns: TIMED_RUNS })).beforeMs;
  }

  const report = (title: string, group: Case[]): void => {
    const rows = [...trials].filter(([statement]) => group.includes(statement));
    if (rows.length > 0)
      printGroup(title, rows, { hypopg: hypopg && group !== special, isScored: group !== borderline });
  };
  report("An index helps: before → with the advised index", helped);
  report("Another kind of index helps, or several: before → with those advised", special);
  report("No b-tree helps: before → with an index on every column", unhelped);
  report("Not scored: before → with the advised index, or else one on every column", borderline);
}

function printGroup(
  title: string,
  rows: [Case, Trial][],
  { hypopg, isScored }: { hypopg: boolean; isScored: boolean },
): void {
  console.log(`\n${title}`);
  let right = 0;
  for (const [statement, trial] of rows) {
    const fault = isScored ? faultOf(statement, trial, hypopg) : undefined;
    if (fault === undefined) right++;
    else process.exitCode = 1;
    const times = [trial.beforeMs, trial.afterMs].map((ms) => `${ms?.toFixed(1).padStart(6)} ms`);
    const columns = [statement.orm, statement.name.padEnd(31), (trial.advised.join("; ") || "no advice").padEnd(33)];
    console.log(`  ${columns.join(" ")} ${times.join(" →")}${fault ? `  FAILED: ${fault}` : ""}`);
  }
  if (!isScored) return;
  const gains = rows.map(([, { beforeMs, afterMs = beforeMs }]) => beforeMs / afterMs).sort((a, b) => a - b);
  const [least, median, most] = [0, Math.floor(gains.length / 2), -1].map((at) => gains.at(at)?.toFixed(1));
  console.log(`  Right: ${right} of ${rows.length}. Times faster: ${median} at the median, from ${least} to ${most}`);
}

for (const hypopg of [false, true]) {
  if (hypopg && !hypoPG.isInstalled) {
    console.log(`\nNot run with HypoPG: ${hypoPG.remedy}`);
    break;
  }
  const server = await startPostgres(hypopg ? { binDirectory: hypoPG.binDirectory } : {});
  const pool = new pg.Pool({ connectionString: server.url });
  // The server may stop before the pool's connections have closed.
  pool.on("error", () => {});
  try {
    await measure(pool, hypopg);
  } finally {
    await pool.end();
    await server.stop();
  }
}
