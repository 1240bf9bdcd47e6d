import { setTimeout as sleep } from "node:timers/promises";
import {
  CamelCasePlugin,
  CompiledQuery,
  DummyDriver,
  Kysely,
  MssqlQueryCompiler,
  MysqlQueryCompiler,
  PostgresAdapter,
  sql,
} from "kysely";
import { createDebugPlugin, instrumentDialect, withDebug } from "queryd/kysely";
import { describe, expect, it, vi } from "vitest";
import { CONNECTION_HOOKS, HOOKS, hookUp, openBlog, openDialect, strictQueryd } from "./fixture.ts";

const users = (db) => db.selectFrom("users").select("id").execute();
const kinds = (queryd) => queryd.getMetrics().map((query) => query.kind);

async function workload(db) {
  await Promise.all([users(db), users(db)]);
  await db.transaction().execute(users);
  await db.executeQuery(CompiledQuery.raw("select 1"));
  await sql`select missing`.execute(db).catch(() => {});
}

/** The dialect, with each connection passed through `change`. */
function withConnections(dialect, change) {
  const driver = dialect.createDriver();
  const acquire = driver.acquireConnection.bind(driver);
  driver.acquireConnection = async () => change(await acquire());
  return Object.assign(dialect, { createDriver: () => driver });
}

describe("two hooks of one instance", () => {
  const mixes = {
    "plugin and dialect": (dialect, q) => hookUp(dialect, "dialect", q).withPlugin(createDebugPlugin(q)),
    "plugin under withDebug": (dialect, q) => withDebug(hookUp(dialect, "plugin", q), q),
    "plugin over withDebug": (dialect, q) => hookUp(dialect, "withDebug", q).withPlugin(createDebugPlugin(q)),
    "dialect twice": (dialect, q) => hookUp(instrumentDialect(dialect, q), "dialect", q),
    "withDebug twice": (dialect, q) => withDebug(hookUp(dialect, "withDebug", q), q),
    "withDebug over the dialect": (dialect, q) => withDebug(hookUp(dialect, "dialect", q), q),
  };

  it.each(Object.keys(mixes))("%s record each statement once, and miss nothing", async (mix) => {
    const queryd = strictQueryd();
    await workload(mixes[mix](await openDialect("pg"), queryd));
    expect(kinds(queryd)).toEqual(["select", "select", "transaction", "select", "transaction", "select", "select"]);
    expect(queryd.getSummary()).toMatchObject({ errorCount: 1, coverage: { untimed: 0 } });
    expect(queryd.getSummary().coverage.gaps.join()).not.toContain("plugin");
    expect(queryd.getMetrics()[0].callsite.file).toBe(import.meta.filename);
  });

  it.each(["the same", "another"])("a plugin and %s plugin record each statement once", async (second) => {
    const queryd = strictQueryd();
    const plugin = createDebugPlugin(queryd);
    const plugins = [plugin, new CamelCasePlugin(), second === "another" ? createDebugPlugin(queryd) : plugin];
    await workload(new Kysely({ dialect: await openDialect("pg"), plugins }));
    expect(queryd.getSummary()).toMatchObject({ totalQueries: 3, coverage: { untimed: 1 } });
  });
});

it("records in every instance when each hook has its own", async () => {
  const dialect = instrumentDialect(await openDialect("pg"), strictQueryd());
  const plugins = [createDebugPlugin(strictQueryd()), createDebugPlugin(strictQueryd())];
  const db = withDebug(new Kysely({ dialect, plugins }), strictQueryd());
  await workload(db);
  expect([dialect, db, ...plugins].map((hook) => hook.getMetrics().length)).toEqual([7, 7, 3, 3]);
});

it("records through a second plugin when the first one's sink runs a query", async () => {
  const first = createDebugPlugin(strictQueryd({ onQuery: () => sql`select 1`.execute(db) }));
  const second = createDebugPlugin(strictQueryd());
  const db = new Kysely({ dialect: await openDialect("libsql"), plugins: [first, second] });
  await users(db);
  await first.queryd.flush();
  expect(second.queryd.getSummary()).toMatchObject({ totalQueries: 2, coverage: { untimed: 0 } });
});

describe.each(HOOKS)("the %s", (hook) => {
  it.each([
    ["throws", () => JSON.parse("{")],
    ["rejects", () => Promise.reject(new Error("sink is down"))],
  ])("lets a query succeed when onSlowQuery %s", async (_, onSlowQuery) => {
    const onInternalError = vi.fn();
    const { db } = await openBlog("libsql", hook, { slowQueryThresholdMs: 0, onSlowQuery, onInternalError });
    expect(await users(db)).not.toHaveLength(0);
    await expect.poll(() => onInternalError).toHaveBeenCalledOnce();
  });

  it("does not loop when onSlowQuery runs a slow query", async () => {
    const onSlowQuery = vi.fn(() => users(db));
    const { db, queryd } = await openBlog("libsql", hook, { slowQueryThresholdMs: 0, onSlowQuery });
    await users(db);
    await queryd.flush();
    expect([onSlowQuery.mock.calls.length, queryd.getMetrics().length]).toEqual([1, 2]);
  });

  it("records nothing when it is not enabled", async () => {
    const { db, queryd } = await openBlog("libsql", hook, { enabled: false });
    await workload(db);
    expect(queryd.getSummary()).toMatchObject({ totalQueries: 0, coverage: { sources: [] } });
  });

  it("gives the caller the driver's own error object", async () => {
    const failure = new Error("the disk is full");
    const dialect = withConnections(await openDialect("libsql"), () => ({
      executeQuery() {
        throw failure;
      },
    }));
    await expect(users(hookUp(dialect, hook, strictQueryd()))).rejects.toBe(failure);
  });
});

describe.each(CONNECTION_HOOKS)("the %s", (hook) => {
  it("holds for every instance derived from it", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    await users(db.withSchema("public"));
    await users(db.withPlugin(new CamelCasePlugin()));
    await users(db.withoutPlugins());
    await users(db.$pickTables());
    await db.connection().execute((one) => one.transaction().execute((trx) => users(trx.withSchema("public"))));
    expect(kinds(queryd).filter((kind) => kind === "select")).toHaveLength(5);
  });

  it("does not report a query as slow that was compiled 300 ms before it ran", async () => {
    const { db, queryd } = await openBlog("libsql", hook);
    const query = db.selectFrom("users").select("id").compile();
    await sleep(300);
    const startedAt = performance.now();
    await db.executeQuery(query);
    expect(queryd.getMetrics()[0].durationMs).toBeLessThan(performance.now() - startedAt);
  });

  it("records a stream that fails", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    await expect(Array.fromAsync(db.selectFrom("users").select("missing").stream())).rejects.toThrow("missing");
    expect(queryd.getMetrics()).toMatchObject([{ error: { code: "42703" } }]);
  });

  it("runs queries on a connection that cannot be hooked, and states the gap", async () => {
    const queryd = strictQueryd();
    const db = hookUp(withConnections(await openDialect("libsql"), Object.freeze), hook, queryd);
    expect(await db.transaction().execute(users)).not.toHaveLength(0);
    expect(queryd.getSummary().coverage.gaps.join()).toContain("cannot be hooked");
  });

  it("gives the dialect's compiler only the application's queries, where those show the dialect", async () => {
    const dialect = await openDialect("libsql");
    const compiler = dialect.createQueryCompiler();
    const compile = vi.spyOn(compiler, "compileQuery");
    const db = hookUp(Object.assign(dialect, { createQueryCompiler: () => compiler }), hook, strictQueryd());

    await sql`select 1`.execute(db);
    await db.selectFrom("users").select("id").where("id", "=", 1).execute();
    await users(db);

    expect(compile.mock.results.map(({ value }) => value.sql)).toEqual([
      "select 1",
      'select "id" from "users" where "id" = ?',
      'select "id" from "users"',
    ]);
  });

  it.each([
    ["raw SQL", (db) => sql`select "secret"`.execute(db)],
    ["a query written by hand", (db) => db.executeQuery(CompiledQuery.raw('select "secret"'))],
    ["a builder", (db) => db.selectFrom("users").select(sql`"secret"`.as("a")).where("id", "=", 1).execute()],
  ])("reads %s by the compiler's dialect, where the adapter is another's", async (_, run) => {
    const queryd = strictQueryd();
    const dialect = Object.assign(await openDialect("libsql"), {
      createAdapter: () => new PostgresAdapter(),
      createDriver: () => new DummyDriver(),
      createQueryCompiler: () => new MysqlQueryCompiler(),
    });

    await run(hookUp(dialect, hook, queryd));

    expect(queryd.getMetrics()).toMatchObject([{ sql: expect.stringMatching(/^SELECT \?/) }]);
  });

  it("says when it does not know the SQL dialect", async () => {
    const queryd = strictQueryd();
    const changes = { createDriver: () => new DummyDriver(), createQueryCompiler: () => new MssqlQueryCompiler() };
    await users(hookUp(Object.assign(await openDialect("libsql"), changes), hook, queryd));
    expect(queryd.getSummary().coverage.gaps.join()).toContain("not PostgreSQL, MySQL or SQLite");
  });
});

describe("withDebug", () => {
  it("leaves the instance that it was given as it was", async () => {
    const original = new Kysely({ dialect: await openDialect("pg", 1) });
    await users(original);
    const db = withDebug(original, strictQueryd());
    await users(db);
    await workload(original);
    expect(db.getMetrics()).toHaveLength(1);
    expect(original).not.toHaveProperty("queryd");
  });

  it("hooks a connection once, however many copies use it", async () => {
    const hooks = new Set();
    const dialect = withConnections(await openDialect("libsql"), (connection) => {
      hooks.add(connection.executeQuery);
      return connection;
    });
    const original = new Kysely({ dialect });
    for (let copy = 0; copy < 10; copy++) await users(withDebug(original, strictQueryd()));
    expect(hooks.size).toBe(2);
  });

  it("falls back to the plugin, and says so, when Kysely hides its executor", async () => {
    const original = new Kysely({ dialect: await openDialect("libsql") });
    const db = withDebug(Object.assign(original, { getExecutor: undefined }), strictQueryd());
    await users(db);
    expect(db.getMetrics()).toHaveLength(1);
    expect(db.queryd.getSummary().coverage.gaps.join()).toContain("plugin alone");
  });

  it("names the right function when given the wrong thing", async () => {
    const dialect = await openDialect("libsql");
    const db = new Kysely({ dialect });
    expect(() => withDebug(dialect)).toThrow("use instrumentDialect");
    expect(() => instrumentDialect(db)).toThrow("use withDebug");
    await expect(db.transaction().execute(async (trx) => withDebug(trx))).rejects.toThrow("given a transaction");
  });
});
