import { createQueryd } from "queryd";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createPostgresDatabase, type PostgresDatabase } from "../../support/postgres.ts";
import { POSTGRES_CLIENTS } from "../../timeouts/clients.ts";

const STUCK_PLAN = "FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'";

let database: PostgresDatabase;
beforeAll(async () => {
  database = await createPostgresDatabase();
  // The planner calls it, and only a plan's transaction is read-only.
  await database.query(`CREATE FUNCTION stall_plan() RETURNS bool IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
    IF current_setting('transaction_read_only')::bool THEN PERFORM pg_sleep(60); END IF;
    RETURN true; END $$;
    CREATE TABLE items AS SELECT 1 AS id`);
});
afterAll(() => database.drop());

// Each has a pool of one connection and no error listener. Vitest fails the file on an uncaught error.
describe.each(Object.entries(POSTGRES_CLIENTS))("when a plan's backend is terminated under %s", (_, open) => {
  async function stallPlan() {
    const explain = { thresholdMs: 0, maxPerMinute: 1, timeoutMs: 60_000 };
    const queryd = createQueryd({ sinks: [], explain });
    const client = open(database.url, queryd);
    await client.query("SELECT id FROM items WHERE stall_plan()");
    await expect.poll(() => database.query(`SELECT 1 ${STUCK_PLAN}`), { timeout: 20_000 }).toHaveLength(1);
    async function terminate() {
      await database.query(`SELECT pg_terminate_backend(pid) ${STUCK_PLAN}`);
      await queryd.flush();
      expect(queryd.getSummary().plans).toMatchObject({ taken: 0, failed: 1 });
    }
    return { client, terminate };
  }

  it("gives the next query its result", async () => {
    const { client, terminate } = await stallPlan();
    await terminate();
    expect(await client.query("SELECT id FROM items")).toEqual([{ id: 1 }]);
    await client.close();
  });

  it("serves a query and a transaction that were waiting for that connection", async () => {
    const { client, terminate } = await stallPlan();
    const waiting = [client.query("SELECT id FROM items"), client.transaction((query) => query("SELECT 2 AS id"))];
    await terminate();
    expect(await Promise.all(waiting)).toEqual([[{ id: 1 }], [{ id: 2 }]]);
    await client.close();
  });
});
