import pg from "pg";
import { type QuerydOptions, runWithDbContext } from "queryd";
import { instrumentPg } from "queryd/pg";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { postgresServer, strictQueryd } from "../kysely/fixture.ts";

beforeAll(async () => {
  await (await postgresServer()).query(`
    CREATE TABLE visits AS SELECT n AS id, n AS guest FROM generate_series(1, 20000) n;
    ALTER TABLE visits ADD PRIMARY KEY (id);
    ANALYZE visits`);
});

/** Every statement counts as slow. */
async function observe(run: (pool: pg.Pool) => Promise<unknown>, options: QuerydOptions = {}) {
  const explain = { timeoutMs: 20_000 };
  const queryd = strictQueryd({ slowQueryThresholdMs: 0, explain, signals: { event_loop_blocked: false }, ...options });
  const pool = new pg.Pool({ connectionString: (await postgresServer()).url });
  onTestFinished(() => pool.end());
  await run(instrumentPg(pool, queryd));
  await queryd.flush(20_000);
  const findings = queryd.getFindings();
  return {
    findings,
    lostMs: findings.reduce((sum, { lostMs = 0 }) => sum + lostMs, 0),
    totalMs: queryd.getMetrics().reduce((sum, { durationMs }) => sum + durationMs, 0),
    snapshot: queryd.snapshot(),
  };
}

const BY_GUEST = "SELECT id FROM visits WHERE guest = $1";

it("gives the slow runs of every line to the one finding that names their cause", async () => {
  const { findings, lostMs, totalMs, snapshot } = await observe(async (pool) => {
    await pool.query(BY_GUEST, [1]);
    await pool.query(BY_GUEST, [2]);
  });
  expect(findings).toMatchObject([{ signal: "missing_index", occurrences: 2 }]);
  expect(lostMs).toBeCloseTo(totalMs, 1);
  expect(snapshot.findings).toMatchObject([{ problem: `missing_index visits (guest) ${findings[0]?.fingerprint}` }]);
});

it("counts the time of a loop of slow statements once", async () => {
  const { findings, lostMs, totalMs } = await observe((pool) =>
    runWithDbContext({ route: "GET /guests" }, async () => {
      for (let guest = 1; guest <= 12; guest++) await pool.query(BY_GUEST, [guest * 37]);
    }),
  );
  expect(findings.map(({ signal }) => signal)).toEqual(["n_plus_one", "missing_index"]);
  expect(lostMs).toBeCloseTo(totalMs, 1);
});

it("takes a read of too many rows for the cause, with no plan", async () => {
  const { findings, lostMs, totalMs } = await observe((pool) => pool.query("SELECT id FROM visits"), {
    explain: false,
  });
  expect(findings).toMatchObject([{ signal: "unbounded_query" }]);
  expect(lostMs).toBeCloseTo(totalMs, 1);
});

it("keeps the slow query where its cause is ignored", async () => {
  const { findings } = await observe((pool) => pool.query(BY_GUEST, [1]), { ignore: [{ signal: "missing_index" }] });
  expect(findings).toMatchObject([{ signal: "slow_query" }]);
});

it.each([
  ["SELECT sum(guest) FROM visits", /most of its work is the Seq Scan on visits, giving about 20,000 rows\. It reads/],
  [
    "SELECT sum(guest) FROM visits v WHERE id > '-1'::bigint AND guest >= 0.5",
    /on visits for \(id > \? AND \(\(guest\)::numeric >= \?\)\), giving/,
  ],
  ["SELECT guest, pg_sleep(0.01) FROM visits WHERE id = 7", /plan is cheap: .* using visits_pkey .* a lock/],
])("says where the time goes in %s, which no rule faults", async (text, summary) => {
  const { findings } = await observe((pool) => pool.query(text));
  expect(findings).toMatchObject([{ signal: "slow_query", fix: { summary: expect.stringMatching(summary) } }]);
});
