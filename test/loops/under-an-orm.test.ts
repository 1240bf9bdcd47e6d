import { runWithDbContext } from "queryd";
import { expect, it } from "vitest";
import { usePets } from "../drivers/pg-fixture.ts";

const { watchedPool } = usePets();
const IDS = [1, 2, 3, 4, 5, 6, 7, 8];
const [BY_ID, NAME_BY_ID] = ["SELECT * FROM pets WHERE id = $1", "SELECT name FROM pets WHERE id = $1"];

async function findingsOf(work) {
  const { queryd, pool } = watchedPool({ slowQueryThresholdMs: 60_000, callsites: "always" });
  await runWithDbContext({ route: "GET /pets" }, () => work(pool));
  return queryd.getFindings().filter(({ signal }) => /n_plus_one|duplicate_query/.test(signal));
}

/** As an ORM loads an entity and then a relation. */
async function find(pool, id) {
  for (const text of [BY_ID, NAME_BY_ID]) await pool.query(text, [id]);
}

it.each([
  ["n_plus_one", IDS],
  ["duplicate_query", [1, 1, 1]],
])("gives one %s for the statements of one call, and two for two calls", async (signal, ids) => {
  const ofOneCall = await findingsOf(async (pool) => {
    for (const id of ids) await find(pool, id);
  });
  const message = expect.stringContaining("That call repeats 1 other statement too");
  expect(ofOneCall).toMatchObject([{ signal, sql: "SELECT * FROM pets WHERE id = ?", count: 2 * ids.length, message }]);

  const ofTwoCalls = await findingsOf(async (pool) => {
    for (const id of ids) {
      await pool.query(BY_ID, [id]);
      await pool.query(NAME_BY_ID, [id]);
    }
  });
  expect(ofTwoCalls).toMatchObject([{ signal }, { signal }]);
});

it("reports the reads of a turn that come before its lock, and not those that the lock guards", async () => {
  const findings = await findingsOf(async (pool) => {
    for (const id of IDS) {
      await pool.query(BY_ID, [id]);
      await pool.query("SELECT id FROM pets WHERE id = $1 FOR UPDATE", [id]);
      await pool.query(NAME_BY_ID, [id]);
    }
  });
  expect(findings).toMatchObject([{ sql: "SELECT * FROM pets WHERE id = ?" }]);
});

it("names no origin in a loop beside it whose rows happen to hold its last keys", async () => {
  const findings = await findingsOf(async (pool) => {
    for (const id of IDS) {
      await pool.query(NAME_BY_ID, [id]);
      if (id === 5 || id === 8) await pool.query("SELECT id FROM pets WHERE id > $1 ORDER BY id LIMIT 3", [id]);
    }
  });
  expect(findings).toMatchObject([{ message: "N+1: 8 queries read pets one id at a time" }]);
});
