import { setTimeout as sleep } from "node:timers/promises";
import { eq } from "drizzle-orm";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/postgres-js";
import { Kysely } from "kysely";
import { PostgresJSDialect } from "kysely-postgres-js";
import { trace } from "queryd";
import { createDebugPlugin, instrumentDialect } from "queryd/kysely";
import { describe, expect, it } from "vitest";
import { useDatabase, versions } from "./postgres-fixture.ts";

const { connect, query, statements, expectServerToAgree } = useDatabase();
const users = pgTable("users", { id: integer().primaryKey(), fullName: text("full_name") });
const firstWords = (texts) => texts().map((text) => /^\w+( to)?/.exec(text)[0]);

describe.each(versions)("postgres.js $version", ({ version, postgres }) => {
  it("records the commands of transactions and savepoints as the server counts them", async () => {
    const { sql, queryd, texts } = connect(postgres, {}, { prepare: false });
    const result = await sql.begin("isolation level serializable", async (tx) => {
      await tx.savepoint("kept", (inner) => inner`delete from users where id = 1`);
      await tx.savepoint((inner) => inner`insert into users values (2)`).catch(() => {});
      await tx.savepoint`select 1`;
      return "done";
    });
    expect(result).toBe("done");
    expect(await sql.begin((tx) => [tx`select 1 as a`, tx`select 2 as a`])).toEqual([[{ a: 1 }], [{ a: 2 }]]);
    expect(firstWords(texts).join()).toBe(
      "begin,savepoint,delete,savepoint,insert,rollback to,savepoint,select,commit,begin,select,select,commit",
    );
    await expectServerToAgree(queryd);
  });

  it("records ROLLBACK after a throw, and after a failed query whose error was caught", async () => {
    const { sql, queryd, texts } = connect(postgres);
    const thrown = new Error("mine");
    const fail = () => {
      throw thrown;
    };
    await expect(sql.begin(fail)).rejects.toBe(thrown);
    await expect(sql.begin((tx) => tx`select 1 / 0`.catch(() => {}))).rejects.toMatchObject({ code: "22012" });
    expect(firstWords(texts).join()).toBe("begin,rollback,begin,select,rollback");
    expect(queryd.getSummary().errorCount).toBe(1);
  });

  it("puts a deferred constraint's error on COMMIT", async () => {
    const { sql, queryd } = connect(postgres);
    const transaction = sql.begin(async (tx) => {
      await tx`create temp table once (id int unique deferrable initially deferred)`;
      await tx`insert into once values (1), (1)`;
    });
    await expect(transaction).rejects.toMatchObject({ code: "23505" });
    expect(queryd.getMetrics().at(-1)).toMatchObject({ kind: "transaction", error: { code: "23505" } });
  });

  it("puts the wait for a connection on BEGIN, and on a reservation's first statement", async () => {
    const { sql, queryd } = connect(postgres, {}, { max: 1 });
    const first = await sql.reserve();
    const transaction = sql.begin((tx) => tx`select 1`);
    await sleep(110);
    first.release();
    await transaction;
    const second = await sql.reserve();
    const asked = sql.reserve();
    await sleep(110);
    second.release();
    const third = await asked;
    await third`select 2`;
    await third`select 3`;
    third.release();
    const waits = queryd.getMetrics().map(({ poolWaitMs }) => poolWaitMs && poolWaitMs > 100);
    expect(waits).toEqual([true, undefined, undefined, true, undefined]);
  });

  it("records Drizzle's statements and nested transactions, and finds its N+1", async () => {
    const { sql, queryd } = connect(postgres);
    const db = drizzle(sql);
    await db.transaction(async (tx) => {
      await tx.insert(users).values({ id: 6, fullName: "Six" });
      await tx.transaction((inner) => inner.update(users).set({ fullName: "6" }).where(eq(users.id, 6)));
    });
    const { report } = await trace("list", async () => {
      for (const { id } of await db.select().from(users)) await db.select().from(users).where(eq(users.id, id));
    });
    expect(report.findings.map(({ signal }) => signal)).toContain("n_plus_one");
    await expectServerToAgree(queryd);
  });

  it.each(["dialect", "plugin"])("records a statement once under Kysely's %s", async (hook) => {
    const { sql, queryd } = connect(postgres);
    const dialect = new PostgresJSDialect({ postgres: sql });
    const db = new Kysely(
      hook === "dialect"
        ? { dialect: instrumentDialect(dialect, queryd) }
        : { dialect, plugins: [createDebugPlugin(queryd)] },
    );
    const read = (id) => db.selectFrom("users").selectAll().where("id", "=", id).execute();
    await Promise.all([1, 2, 3, 4].map(read));
    await db.transaction().execute((tx) => tx.deleteFrom("users").where("id", "=", 1).execute());
    for await (const row of db.selectFrom("users").selectAll().stream(2)) expect(row.id).toBeGreaterThan(1);
    expect(queryd.getMetrics()).toHaveLength(8);
    await expectServerToAgree(queryd);
  });

  it.each([
    ["its defaults", {}],
    ["renamed columns", { transform: postgres.pascal }],
    ["one connection and no types", { max: 1, fetch_types: false }],
  ])("takes a plan with the statement's own types, and records none of its work, with %s", async (_, poolOptions) => {
    const plans = [];
    const options = { explain: { thresholdMs: 0 }, onPlan: (plan) => plans.push(plan) };
    const { sql, queryd } = connect(postgres, options, poolOptions);
    await sql`select id from users where full_name = ${"secret"} and ${sql.json({ a: 1 })} ? 'a' and now() > ${new Date(0)}`;
    await queryd.flush();
    expect(plans).toHaveLength(1);
    expect(JSON.stringify(plans)).toContain("users");
    expect(JSON.stringify(plans)).not.toContain("secret");
    expect(queryd.getMetrics()).toHaveLength(1);
  });

  it("keeps a plan out of a transaction that was begun by hand on a pool of one", async () => {
    const plans = [];
    const options = { explain: { thresholdMs: 0 }, onPlan: (plan) => plans.push(plan) };
    const { sql, queryd } = connect(postgres, options, { max: 1 });
    await sql`begin`;
    await sql`delete from users where id = ${1}`;
    await queryd.flush(100);
    expect(plans).toEqual([]);
    await sql`commit`;
    await queryd.flush();
    expect(plans).toHaveLength(1);
    expect(await query("SELECT id FROM users")).toHaveLength(4);
  });

  it("survives the loss of a plan's connection", async () => {
    const { sql, queryd } = connect(postgres, { explain: { thresholdMs: 0, analyze: true } }, { max: 3 });
    await query(`CREATE OR REPLACE FUNCTION leave_if_read_only() RETURNS bool IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN
      IF current_setting('transaction_read_only')::bool THEN PERFORM pg_terminate_backend(pg_backend_pid()); END IF;
      RETURN true; END $$`);
    await sql`select id from users where leave_if_read_only()`;
    await queryd.flush();
    expect(queryd.getSummary().plans).toMatchObject({ taken: 0, failed: 1 });
    const outcomesOn = async (client) => {
      const settled = await Promise.allSettled([1, 2, 3].map((id) => client`select id from users where id = ${id}`));
      return settled.map(({ status }) => status).sort();
    };
    const { raw } = connect(postgres, {}, { max: 3 });
    await expect(raw`select pg_terminate_backend(pg_backend_pid())`).rejects.toThrow();
    expect(await outcomesOn(sql)).toEqual(["fulfilled", "fulfilled", "fulfilled"]);
    // Left to itself, version 3 repeats the server's last error to the next user of that connection.
    expect(await outcomesOn(raw)).toEqual(["fulfilled", "fulfilled", version === 3 ? "rejected" : "fulfilled"]);
  });

  it("ends while a plan is under way", async () => {
    const plans = [];
    let ended;
    const debug = (_, text) => {
      if (text.startsWith("EXPLAIN")) ended ??= sql.end();
    };
    const { sql, queryd } = connect(
      postgres,
      { explain: { thresholdMs: 0 }, onPlan: (plan) => plans.push(plan) },
      { debug },
    );
    await sql`select id from users`;
    await queryd.flush();
    await expect(ended).resolves.toBeUndefined();
    expect(plans).toHaveLength(1);
  });
});

it("the server counts version 3's prepared COMMIT once a connection, so comparisons turn `prepare` off", async () => {
  const { raw } = connect(versions[0].postgres, {}, { max: 1 });
  for (let count = 0; count < 3; count++) await raw.begin(() => {});
  const callsOf = async (word) => (await statements()).find(({ query }) => query.startsWith(word)).calls;
  expect([await callsOf("begin"), await callsOf("commit")]).toEqual([3, 1]);
});

describe("what version 4 adds", () => {
  const { postgres } = versions[1];

  it("records a nested begin as a savepoint, and rollback() in place of COMMIT", async () => {
    const { sql, queryd, texts } = connect(postgres);
    await sql.begin(async (tx) => {
      await tx.begin((inner) => inner`delete from users`);
      await tx.rollback();
    });
    expect(firstWords(texts).join()).toBe("begin,savepoint,delete,rollback");
    await expectServerToAgree(queryd);
  });

  it("lets a waiting transaction or reservation be cancelled, and records neither", async () => {
    const { sql, queryd } = connect(postgres, {}, { max: 1 });
    const held = await sql.reserve();
    const transaction = sql.begin(() => {});
    transaction.cancel();
    await expect(transaction).rejects.toMatchObject({ code: "57014" });
    await expect(sql.reserve().signal(AbortSignal.abort())).rejects.toMatchObject({ code: "57014" });
    held[Symbol.dispose]();
    expect(sql.stats.leased).toBe(0);
    expect(queryd.getMetrics()).toEqual([]);
  });
});
