import { setTimeout as sleep } from "node:timers/promises";
import { PrismaPg } from "@prisma/adapter-pg";
import { CompiledQuery, Kysely, MysqlDialect, PostgresDialect, sql } from "kysely";
import { createPool } from "mysql2";
import pg from "pg";
import { instrumentDialect } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { createQuerydExtension } from "queryd/prisma";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { usePets } from "../drivers/pg-fixture.ts";
import { PrismaClient } from "../prisma/fixture/generated/postgres/client.ts";
import { createMariaDatabase, describeMariaDB } from "../support/mariadb.ts";

const { database, quietQueryd, plainPool } = usePets();
beforeAll(() => database().query("CREATE TABLE visits (id int PRIMARY KEY)"));

const TIMEOUT = /Query read timeout/;
const PATIENTLY = { timeout: 15_000 };
let lastId = 0;

/** An instance with a feed, and writes that the server cannot finish until `unblock` is called. */
async function setUp() {
  const commits = [];
  const queryd = quietQueryd({ onCommit: (commit) => void commits.push(commit) });
  const id = ++lastId;
  await database().query(`SELECT pg_advisory_lock(${id})`);
  const unblock = () => database().query("SELECT pg_advisory_unlock_all()");
  const blocked = `FROM pg_advisory_xact_lock(${id})`;
  return {
    queryd,
    commits,
    unblock,
    write: `INSERT INTO visits SELECT ${id} ${blocked}`,
    doomedWrite: `INSERT INTO visits SELECT 1 / (random() * 0)::int ${blocked}`,
    isKept: async () => (await database().query(`SELECT FROM visits WHERE id = ${id}`)).length === 1,
    tables: () => commits.flatMap((commit) => commit.tables),
  };
}

// A statement that is meant to succeed has the same limit, so it must leave room for a busy machine.
const limitedPool = () => plainPool({ query_timeout: 700 });

function onPool(pool) {
  return async (work) => {
    const client = await pool.connect();
    try {
      await client.query("BEGIN");
      await work((text) => client.query(text));
      await client.query("COMMIT");
    } finally {
      client.release();
    }
  };
}

function onKysely(pool, queryd) {
  const db = new Kysely({ dialect: instrumentDialect(new PostgresDialect({ pool }), queryd) });
  return {
    run: (text) => db.executeQuery(CompiledQuery.raw(text)),
    transaction: (work) => db.transaction().execute((trx) => work((text) => trx.executeQuery(CompiledQuery.raw(text)))),
  };
}

function onPrisma(pool, queryd) {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) }).$extends(createQuerydExtension(queryd));
  return {
    run: (text) => prisma.$executeRawUnsafe(text),
    transaction: (work) => prisma.$transaction((tx) => work((text) => tx.$executeRawUnsafe(text)), PATIENTLY),
  };
}

const CLIENTS = {
  pg(queryd) {
    const pool = instrumentPg(limitedPool(), queryd);
    return { run: (text) => pool.query(text), transaction: onPool(pool) };
  },
  Kysely: (queryd) => onKysely(limitedPool(), queryd),
  "Kysely over instrumentPg": (queryd) => onKysely(instrumentPg(limitedPool(), queryd), queryd),
  Prisma: (queryd) => onPrisma(limitedPool(), queryd),
};

describe.each(Object.keys(CLIENTS))("after query_timeout through %s", (name) => {
  it("the next statement's wait is a wait, and the COMMIT feeds the write", async () => {
    const { queryd, write, unblock, isKept, tables } = await setUp();
    await CLIENTS[name](queryd).transaction(async (run) => {
      await expect(run(write)).rejects.toThrow(TIMEOUT);
      await Promise.all([run("SELECT name FROM pets WHERE id = 1"), sleep(200).then(unblock)]);
    });
    const next = queryd.getMetrics().find((record) => record.sql.includes("pets"));
    expect(next.poolWaitMs).toBeGreaterThan(150);
    expect(await isKept()).toBe(true);
    expect(tables()).toEqual(["visits"]);
  });

  it("a write that commits by itself is fed after it has", async () => {
    const { queryd, commits, write, unblock, isKept, tables } = await setUp();
    await expect(CLIENTS[name](queryd).run(write)).rejects.toThrow(TIMEOUT);
    await unblock();
    const early = commits.splice(0);
    await vi.waitFor(async () => expect(await isKept()).toBe(true), PATIENTLY);
    await vi.waitFor(() => expect(tables()).toContain("visits"), PATIENTLY);
    const all = [...early, ...commits];
    expect(all.flatMap(({ queries }) => queries)).toMatchObject([{ error: { message: "Query read timeout" } }]);
    expect(all[0].uncertain).toBe(name === "Kysely over instrumentPg" ? undefined : true);
  });

  it("a transaction whose write fails late is not fed as certain", async () => {
    const { queryd, commits, doomedWrite, unblock } = await setUp();
    await CLIENTS[name](queryd)
      .transaction(async (run) => {
        await expect(run(doomedWrite)).rejects.toThrow(TIMEOUT);
        await unblock();
      })
      .catch((error) => expect(error.message).toBe("Transaction was aborted"));
    expect(commits.map(({ uncertain }) => uncertain)).toEqual(name === "Kysely" ? [true] : []);
  });

  it("a write that times out in the queue is not fed", async () => {
    const { queryd, write, unblock, tables } = await setUp();
    await CLIENTS[name](queryd).transaction(async (run) => {
      await expect(run(write)).rejects.toThrow(TIMEOUT);
      await expect(run("UPDATE pets SET name = name")).rejects.toThrow(TIMEOUT);
      await unblock();
    });
    expect(tables()).toEqual(["visits"]);
  });
});

it("feeds a write whose ROLLBACK Prisma never sent, when the connection's next transaction commits it", async () => {
  const { queryd, write, unblock, isKept, tables } = await setUp();
  const { transaction } = CLIENTS.Prisma(queryd);
  await expect(transaction((run) => run(write))).rejects.toThrow(TIMEOUT);
  await unblock();
  await transaction((run) => run("SELECT 1"));
  expect(await isKept()).toBe(true);
  expect(tables()).toEqual(["visits"]);
});

describe("on a lone pg client", () => {
  async function connect(queryd) {
    const client = instrumentPg(new pg.Client(database().url), queryd);
    await client.connect();
    onTestFinished(() => client.end());
    return client;
  }

  it.each([
    ["promise", (client, config) => client.query(config).catch((error) => error)],
    ["callback", (client, config) => new Promise((resolve) => client.query(config, resolve))],
    [
      "pg.Query",
      (client, { text, ...limit }) =>
        new Promise((resolve) => client.query(Object.assign(new pg.Query(text), limit), resolve)),
    ],
  ])("a write with its own query_timeout, sent as a %s, is fed once and only when it commits", async (_, send) => {
    const { queryd, commits, write, unblock } = await setUp();
    const client = await connect(queryd);
    expect((await send(client, { text: write, query_timeout: 20 })).message).toMatch(TIMEOUT);
    await sleep(20);
    expect(commits).toEqual([]);
    await unblock();
    await client.query("SELECT 1");
    expect(commits).toEqual([{ tables: ["visits"], queries: [expect.anything()] }]);
  });

  it("a COMMIT that is cut off feeds its transaction as uncertain", async () => {
    const { queryd, commits, unblock } = await setUp();
    const client = await connect(queryd);
    await client.query("BEGIN; UPDATE pets SET name = name WHERE id = 1");
    await Promise.all([expect(client.query("COMMIT")).rejects.toThrow(/terminated/), client.end(), unblock()]);
    expect(commits[0]).toMatchObject({ tables: ["pets"], uncertain: true });
  });

  it("a write that is cut off inside a transaction is not fed", async () => {
    const { queryd, commits, write, unblock } = await setUp();
    const client = await connect(queryd);
    await client.query("BEGIN");
    await Promise.all([expect(client.query(write)).rejects.toThrow(/terminated/), client.end()]);
    await unblock();
    expect(commits).toEqual([]);
  });
});

it("feeds a write that Kysely's abort signal leaves running, once it commits", async () => {
  const { queryd, commits, write, unblock } = await setUp();
  const db = new Kysely({ dialect: instrumentDialect(new PostgresDialect({ pool: plainPool() }), queryd) });
  await sql`SELECT 1`.execute(db);
  await expect(sql.raw(write).execute(db, { signal: AbortSignal.timeout(300) })).rejects.toThrow();
  expect(commits).toEqual([]);
  await unblock();
  await sql`SELECT 2`.execute(db);
  expect(commits).toEqual([{ tables: ["visits"], queries: [expect.objectContaining({ rowCount: 1 })] }]);
});

describeMariaDB("after mysql2's timeout", () => {
  it("a write is fed as uncertain", async () => {
    const maria = await createMariaDatabase();
    await maria.query("CREATE TABLE visits (id int)");
    const pool = createPool(maria.config).on("connection", (connection) => {
      const query = connection.query.bind(connection);
      connection.query = (text, ...rest) => query({ sql: text, timeout: 50 }, ...rest);
    });
    onTestFinished(() => pool.promise().end().then(maria.drop));
    const commits = [];
    const queryd = quietQueryd({ onCommit: (commit) => void commits.push(commit) });
    const db = new Kysely({ dialect: instrumentDialect(new MysqlDialect({ pool }), queryd) });
    await expect(sql`INSERT INTO visits SELECT SLEEP(1)`.execute(db)).rejects.toThrow(/timeout/);
    expect(commits[0]).toMatchObject({ tables: ["visits"], uncertain: true });
    await vi.waitFor(async () => expect(await maria.query("SELECT * FROM visits")).toHaveLength(1), PATIENTLY);
  });
});
