import { setTimeout as sleep } from "node:timers/promises";
import { drizzle as drizzleOverPg } from "drizzle-orm/node-postgres";
import { drizzle as drizzleOverPostgres } from "drizzle-orm/postgres-js";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { runWithDbContext } from "queryd";
import { instrumentDialect } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { describe, expect, it, vi } from "vitest";
import { DRIVERS, EVERY_CLIENT, NOTHING_HELD, sourceAt, twoRounds, useClients } from "./drivers-fixture.ts";

vi.setConfig({ maxConcurrency: 20 });

const { database, watch, open } = useClients();
const HOLDERS = EVERY_CLIENT.filter((name) => !name.startsWith("Prisma"));
const NEVER = { threshold: 600_000 };

describe.concurrent("idle_transaction and long_transaction", () => {
  it.for(EVERY_CLIENT)("report an open transaction once, at the line that opened it, through %s", async (name) => {
    const signals = { idle_transaction: { threshold: 100 }, long_transaction: { threshold: 300 } };
    const { client, found, waitFor, held, commits } = open(name, { signals, dbName: "primary" });
    await client.transact((run) => run("SELECT 1"));
    await runWithDbContext({ route: "POST /pay", requestId: "r1" }, () =>
      client.transact(async (run) => {
        await run("INSERT INTO notes VALUES (1)");
        await vi.waitUntil(() => found("long_transaction").some(({ route }) => route), { timeout: 15_000 });
        await waitFor("idle_transaction");
        await twoRounds();
        expect(held()).toEqual({ inUse: 1, inTransaction: 1, waiting: 0 });
        expect(commits).toEqual([]);
      }),
    );
    for (const signal of Object.keys(signals)) {
      const findings = found(signal).filter(({ route }) => route);
      expect(findings).toMatchObject([{ route: "POST /pay", requestId: "r1", dbName: "primary", occurrences: 1 }]);
      expect(sourceAt(findings[0])).toMatch(/\/\/ .*opens$/);
    }
    expect(commits).toEqual(["notes 1"]);
    expect(held()).toEqual(NOTHING_HELD);
  });

  it.for(EVERY_CLIENT)("take a slow statement for long and not for idle, through %s", async (name) => {
    const signals = { idle_transaction: { threshold: 900 }, long_transaction: { threshold: 900 } };
    const { client, found } = open(name, { signals });
    await client.transact((run) => run("DO 'BEGIN PERFORM pg_sleep(1.2); END'"));
    expect(found("long_transaction")).toHaveLength(1);
    expect(found("idle_transaction")).toEqual([]);
  });

  it.for(["pg", "postgres.js 3"])("find the line of each Drizzle transaction over %s", async (name) => {
    const { client, found } = open(name, { signals: { idle_transaction: { threshold: 10 } } });
    const db = client.pool ? drizzleOverPg({ client: client.pool }) : drizzleOverPostgres({ client: client.sql });
    for (let round = 0; round < 2; round++) await db.transaction(() => sleep(20)); // opens
    expect(found("idle_transaction")).toMatchObject([{ occurrences: 2 }]);
    expect(sourceAt(found("idle_transaction")[0])).toContain("// opens");
  });

  it("catch a pause that falls between two rounds", async () => {
    const { client, found } = open("pg", { signals: { idle_transaction: { threshold: 10 } } });
    await client.transact(() => sleep(20));
    expect(found("idle_transaction")).toHaveLength(1);
  });

  it.for(DRIVERS)("say that a transaction went back to the pool open, through %s", async (name) => {
    const { client, waitFor, held } = open(name, { signals: { idle_transaction: { threshold: 50 } } }, 1);
    await client.run("BEGIN");
    expect((await waitFor("idle_transaction")).message).toContain("back in the pool");
    await client.run("ROLLBACK");
    expect(held()).toEqual(NOTHING_HELD);
  });
});

describe.concurrent("pool_exhaustion", () => {
  const signals = { pool_exhaustion: { threshold: 100 } };

  it.for(EVERY_CLIENT)("names who holds the connections, by route and line, through %s", async (name) => {
    const { client, found, waitFor, held } = open(name, { signals }, 3);
    const { promise: gate, resolve: openGate } = Promise.withResolvers();
    const transact = (route, work) => runWithDbContext({ route }, () => client.transact(work));
    let holdingCount = 0;
    const holders = ["GET /cart", "POST /pay", "POST /pay"].map((route) =>
      transact(route, () => {
        holdingCount++;
        return gate;
      }),
    );
    await vi.waitUntil(() => holdingCount === 3, { timeout: 15_000 });
    const waiters = [transact("GET /feed", async () => {}), client.run("SELECT 1")];
    await waitFor("pool_exhaustion");
    await twoRounds();
    const during = held();
    openGate(undefined);
    await Promise.all([...holders, ...waiters]);

    expect(during).toEqual({ inUse: 3, inTransaction: 3, waiting: 2 });
    const findings = found("pool_exhaustion");
    expect(findings).toMatchObject([{ route: "POST /pay", count: 2, occurrences: 1, severity: "critical" }]);
    expect(findings[0].message).toMatch(
      /2 callers waiting.* 3 connections held: 2 by POST \/pay at \S+fixture.ts:\d+ \(.*\), 1 by GET \/cart at /,
    );
    expect(sourceAt(findings[0])).toContain("// takes");
    expect(held()).toEqual(NOTHING_HELD);
  });

  it.for(EVERY_CLIENT)("names a slow statement that holds the only connection, through %s", async (name) => {
    const { client, found } = open(name, { signals }, 1);
    await client.transact(async () => {});
    const slow = runWithDbContext({ route: "GET /report" }, () => client.run("DO 'BEGIN PERFORM pg_sleep(1); END'"));
    await sleep(50);
    await Promise.all([slow, client.run("SELECT 1")]);
    const [{ message, fix }] = found("pool_exhaustion");
    expect(message).toMatch(/1 by GET \/report at /);
    expect(fix.summary).toContain("Shorten the statements");
  });

  it.for(DRIVERS)("is quiet on a queue that never empties but keeps moving, through %s", async (name) => {
    const { client, found, held } = open(name, {}, 1);
    const endsAt = Date.now() + 1500;
    const work = async () => {
      while (Date.now() < endsAt) await client.run("SELECT pg_sleep(0.01)");
    };
    await Promise.all([work(), work(), work()]);
    expect(found("pool_exhaustion")).toEqual([]);
    expect(held()).toEqual(NOTHING_HELD);
  });

  it("is quiet while a pool with room is slow to connect, and counts out a caller who gives up", async () => {
    const { queryd, found, held } = watch({ signals });
    const config = { connectionString: database().url, max: 2, onConnect: twoRounds };
    const pool = instrumentPg(new pg.Pool(config), queryd);
    const clients = [await pool.connect(), await pool.connect()];
    expect(found("pool_exhaustion")).toEqual([]);
    pool.options.connectionTimeoutMillis = 10;
    await expect(pool.connect()).rejects.toThrow("timeout exceeded");
    await expect(pool.query("SELECT 1")).rejects.toThrow("timeout exceeded");
    for (const client of clients) client.release();
    expect(held()).toEqual(NOTHING_HELD);
    await pool.end();
  });

  it("is quiet while Prisma's pool is slow to open its second connection", async () => {
    const { client, found } = open("Prisma", { signals });
    client.pool.options.onConnect = twoRounds;
    await client.transact(() => client.run("SELECT 1"));
    expect(found("pool_exhaustion")).toEqual([]);
  });

  it("is quiet while Kysely's pool, of unknown size, is slow to reopen a connection that it had before", async () => {
    const { queryd, found } = watch({ signals });
    const pool = new pg.Pool({ connectionString: database().url, max: 2, maxUses: 1 });
    const db = new Kysely({ dialect: instrumentDialect(new PostgresDialect({ pool }), queryd) });
    const holdTwo = (work) => db.connection().execute(() => db.connection().execute(work));
    await holdTwo(twoRounds);
    queryd.clearMetrics();
    pool.options.onConnect = twoRounds;
    await holdTwo(async () => {});
    await db.destroy();
    expect(found("pool_exhaustion")).toEqual([]);
  });
});

describe.concurrent("connection_leak", () => {
  const signals = { connection_leak: { threshold: 100 }, idle_transaction: NEVER };

  it.for(HOLDERS)("gives the line that took an unused connection, through %s", async (name) => {
    const { client, found, waitFor, held } = open(name, { signals });
    await runWithDbContext({ route: "GET /export" }, () =>
      client.hold(async (run) => {
        await run("SELECT 1");
        await waitFor("connection_leak");
        await twoRounds();
      }),
    );
    const findings = found("connection_leak");
    expect(findings).toMatchObject([{ route: "GET /export", occurrences: 1, severity: "warning" }]);
    expect(sourceAt(findings[0])).toContain("// takes");
    expect(held()).toEqual(NOTHING_HELD);
  });

  it("is critical for a connection that outlives its request", async () => {
    const { client, waitFor } = open("pg", { signals });
    const leaked = await runWithDbContext({ route: "GET /export" }, () => client.pool.connect());
    const finding = await waitFor("connection_leak").finally(() => leaked.release());
    expect(finding).toMatchObject({ severity: "critical", route: "GET /export" });
  });

  const PURPOSES = [
    ["LISTEN jobs", "UNLISTEN *"],
    ["SELECT pg_advisory_lock_shared(7)", "SELECT pg_advisory_unlock_shared(7)"],
  ];
  it.for(HOLDERS.flatMap((name) => PURPOSES.map(([keep, letGo]) => [keep, name, letGo])))(
    "is quiet for as long as a connection is kept for %s, through %s",
    async ([keep, name, letGo]) => {
      const { client, found, waitFor } = open(name, { signals: { connection_leak: { threshold: 200 } } });
      await client.hold(async (run) => {
        await run(keep);
        await twoRounds();
        expect(found("connection_leak")).toEqual([]);
        await run(letGo);
        await waitFor("connection_leak");
      });
    },
  );

  it("is quiet on a lone Client, whose transactions are still watched", async () => {
    const { queryd, found, waitFor } = watch({ signals: { ...signals, idle_transaction: { threshold: 50 } } });
    const client = instrumentPg(new pg.Client(database().url), queryd);
    await client.connect();
    await client.query("BEGIN; COMMIT");
    await client.query("BEGIN").then(() => client.query("COMMIT"));
    await client.query("BEGIN"); // opens
    await twoRounds();
    const idle = await waitFor("idle_transaction");
    await client.end();
    expect(sourceAt(idle)).toContain("// opens");
    expect(idle.message).not.toContain("pool");
    expect(found("connection_leak")).toEqual([]);
  });
});

describe.concurrent("bulk_write", () => {
  let tableCount = 0;
  async function seeded(name) {
    const table = `stock_${tableCount++}`;
    const opened = open(name);
    await opened.client.run(`CREATE TABLE ${table} AS SELECT n AS id, 0 AS size FROM generate_series(1, 3000) n`);
    return { ...opened, table };
  }

  it.for(EVERY_CLIENT)("reports a write that changes far more rows than it used to, through %s", async (name) => {
    const { client, table, found } = await seeded(name);
    for (const last of [3, 5, 2500]) await client.run(`UPDATE ${table} SET size = 1 WHERE id <= ${last}`);
    expect(found("bulk_write")).toMatchObject([
      {
        severity: "warning",
        message: `Bulk write: one UPDATE changed 2,500 rows of ${table}, where it had never changed more than 5`,
      },
    ]);
  });

  it.for(["", "WHERE 1=1", "WHERE true"])("warns at once of DELETE FROM t %s", async (filter) => {
    const { client, table, found } = await seeded("pg");
    await client.run(`DELETE FROM ${table} ${filter}`);
    expect(found("bulk_write")).toMatchObject([{ severity: "warning", message: expect.stringContaining("no filter") }]);
  });

  it("does not take a subquery's WHERE for the statement's own", async () => {
    const { client, table, found } = await seeded("pg");
    await client.run(`UPDATE ${table} SET size = (SELECT size FROM ${table} WHERE id = 1)`);
    expect(found("bulk_write")).toMatchObject([{ severity: "warning", message: expect.stringContaining("no filter") }]);
  });

  it("mentions a steady batch once as info, and is quiet on a limit, a list of keys and an insert", async () => {
    const { client, table, found } = await seeded("pg");
    const keys = Array.from({ length: 2000 }, (_, index) => index);
    await client.pool.query(`UPDATE ${table} SET size = 2 WHERE id = ANY($1)`, [keys]);
    await client.run(`UPDATE ${table} SET size = 3 WHERE id IN (SELECT id FROM ${table} LIMIT 2000)`);
    await client.run(`INSERT INTO ${table} SELECT -id, 0 FROM ${table}`);
    expect(found("bulk_write")).toEqual([]);
    for (const first of [1500, 1200, 1800]) await client.run(`UPDATE ${table} SET size = 1 WHERE id > ${first}`);
    expect(found("bulk_write")).toMatchObject([{ severity: "info", occurrences: 1 }]);
  });
});
