import { DatabaseSync } from "node:sqlite";
import { sql } from "kysely";
import pg from "pg";
import { createQueryd, runWithDbContext, wrapQueryFn } from "queryd";
import { instrumentPg } from "queryd/pg";
import { expect, it, onTestFinished, vi } from "vitest";
import { describeDrivers, openBlog } from "../kysely/fixture.ts";
import { createPostgresDatabase } from "../support/postgres.ts";
import { findingsOf, runText } from "./one-signal.ts";

const MISTAKES = [
  ["select absent from users", /pending migrations/],
  ["select 1 from absent", /pending migrations/],
  ["select from from users", /^Correct the statement/],
  ["create table users (id int)", /IF NOT EXISTS/],
  ["update users set email = null", /a value, or a default/],
  ["update users set email = 'same'", /upsert/],
] as const;

const adviceOf = (queryd) => findingsOf(queryd, "query_error").map(({ fix }) => fix.summary);

async function openPool(options) {
  const database = await createPostgresDatabase();
  const queryd = createQueryd({ sinks: [] });
  const pool = instrumentPg(new pg.Pool({ connectionString: database.url, ...options }), queryd).on("error", () => {});
  onTestFinished(async () => {
    await pool.end();
    await database.drop();
  });
  return { pool, queryd };
}

describeDrivers(
  (driver) => {
    it("gives each class of mistake its own advice", async () => {
      const { db, queryd } = await openBlog(driver, "dialect");
      for (const [text, advice] of MISTAKES) {
        queryd.clearMetrics();
        await expect(runText(db, text)).rejects.toThrow();
        expect.soft(adviceOf(queryd), text).toEqual([expect.stringMatching(advice)]);
      }
    });
  },
  ["pg", "mysql2", "libsql"],
);

it("reads node:sqlite's errors, which all have one code", () => {
  const db = new DatabaseSync(":memory:");
  db.exec("create table users (email text not null unique); insert into users values ('a'), ('b')");
  const queryd = createQueryd({ sinks: [] });
  const run = wrapQueryFn((text) => db.prepare(text).run(), queryd, { dialect: "sqlite" });
  for (const [text, advice] of MISTAKES) {
    queryd.clearMetrics();
    expect(() => run(text)).toThrow();
    expect.soft(adviceOf(queryd), text).toEqual([expect.stringMatching(advice)]);
  }
});

it.each([
  [{ statement_timeout: 30 }, /^The database stopped it/],
  [{ query_timeout: 30 }, /^The client stopped waiting/],
])("tells whose time limit was reached: %o", async (options, advice) => {
  const { pool, queryd } = await openPool(options);
  await expect(pool.query("select pg_sleep(1)")).rejects.toThrow();
  expect(adviceOf(queryd)).toEqual([expect.stringMatching(advice)]);
});

it("blames a full pool, and not the statement that waited for it", async () => {
  const { pool, queryd } = await openPool({ max: 1 });
  const held = await pool.connect();
  pool.options.connectionTimeoutMillis = 20;
  await expect(pool.query("select 1")).rejects.toThrow();
  held.release();
  expect(adviceOf(queryd)).toEqual([expect.stringMatching(/^It was never sent/)]);
});

it("takes a cancel that the application asked for as no fault", async () => {
  const { db, queryd } = await openBlog("pg", "dialect");
  await expect(sql`select pg_cancel_backend(pg_backend_pid()), pg_sleep(20)`.execute(db)).rejects.toThrow();
  await vi.waitFor(() => expect(queryd.getMetrics().at(-1)?.error?.code).toBe("57014"));
  expect(adviceOf(queryd)).toEqual([]);
});

it("takes neither concurrent failures nor a table that exists for retries", async () => {
  const { db, queryd } = await openBlog("pg", "dialect");
  const fail = (text) => runText(db, text).catch(() => {});
  await runWithDbContext({ route: "migrate" }, async () => {
    await Promise.all([1, 2, 3, 4].map(() => fail("update users set email = 'lock'")));
    for (const _ of [1, 2, 3]) await fail("create table users (id int)");
  });
  expect(queryd.getMetrics().filter(({ error }) => error)).toHaveLength(7);
  expect(findingsOf(queryd, "retry_loop")).toEqual([]);
});
