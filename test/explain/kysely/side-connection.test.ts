import { type Dialect, Kysely, type KyselyConfig, type KyselyPlugin, sql } from "kysely";
import { createDebugPlugin, instrumentDialect, withDebug } from "queryd/kysely";
import { describe, expect, it } from "vitest";
import { nodesOf } from "../../../packages/core/src/records/query-plan.ts";
import { CONNECTION_HOOKS, hookUp, openDialect } from "../../kysely/fixture.ts";
import type { Blog } from "../../kysely/schema.ts";
import { isMySQL } from "../../support/mysql-flavour.ts";
import { explainingQueryd, MARKER } from "../prisma/fixture.ts";
import { describeEngines, openEngine } from "./fixture.ts";

type Explain = Parameters<typeof explainingQueryd>[0];

const readUsers = (db: Kysely<Blog>) => db.selectFrom("users").select("id").where("name", "=", MARKER).execute();
const view = (db: Kysely<Blog>) => db.updateTable("posts").set({ views: sql`views + 1` }).where("id", "=", 1).execute();
const views = async (db: Kysely<Blog>) =>
  (await db.selectFrom("posts").select("views").where("id", "=", 1).executeTakeFirstOrThrow()).views;

/** Calls back when a connection is asked for, below queryd's hook. */
function onAcquire(dialect: Dialect, listener: () => void, rest: object = {}): Dialect {
  const driver = dialect.createDriver();
  const acquire = driver.acquireConnection.bind(driver);
  Object.assign(driver, rest, { acquireConnection: () => acquire().finally(listener) });
  return Object.assign(dialect, { createDriver: () => driver });
}

describe.each(CONNECTION_HOOKS)("plans through %s", (hook) => {
  function watch(dialect: Dialect, explain?: Explain, config?: Partial<KyselyConfig>) {
    const explaining = explainingQueryd(explain);
    const { queryd } = explaining;
    const db: Kysely<Blog> =
      hook === "dialect"
        ? new Kysely({ ...config, dialect: instrumentDialect(dialect, queryd) })
        : withDebug(new Kysely<Blog>({ ...config, dialect }), queryd);
    return { ...explaining, db };
  }

  describeEngines((engine) => {
    it("takes a plan on the only connection, unseen by plugins, the log and the profile", async () => {
      const seen: string[] = [];
      const plugin: KyselyPlugin = {
        transformQuery({ node }) {
          seen.push("plugin");
          return node;
        },
        transformResult: async ({ result }) => result,
      };
      const config = { plugins: [plugin], log: () => void seen.push("log") };
      const { db, queryd, plansSoFar } = watch(await openEngine(engine), {}, config);
      await readUsers(db);
      const plans = await plansSoFar();
      expect(plans.map(({ root }) => JSON.stringify(root))).toEqual([expect.stringContaining("users")]);
      expect(JSON.stringify([plans, queryd.getSummary()])).not.toContain("marker");
      expect(seen).toEqual(["plugin", "log"]);
      expect(queryd.getMetrics()).toHaveLength(1);
    });

    it("waits for the application's transaction, even one begun as a raw statement", async () => {
      const { db, queryd, plansSoFar, counts } = watch(await openEngine(engine));
      await db.transaction().execute(async (trx) => {
        await view(trx);
        expect(await queryd.flush(20)).toBe(false);
      });
      expect(await plansSoFar()).toHaveLength(1);
      await sql`BEGIN`.execute(db);
      await view(db);
      await readUsers(db);
      expect(await queryd.flush(20)).toBe(false);
      await sql`COMMIT`.execute(db);
      expect(await plansSoFar()).toHaveLength(1);
      expect(counts()?.failed).toBe(0);
      expect(await views(db)).toBe(2);
    });

    it("leaves open a transaction that was begun out of its sight", async () => {
      const dialect = await openEngine(engine);
      const other = new Kysely<Blog>({ dialect });
      const { db, plansSoFar } = watch(dialect);
      await sql`BEGIN`.execute(other);
      await view(db);
      expect(await plansSoFar()).toHaveLength(engine === "sqlite" ? 1 : 0);
      await sql`COMMIT`.execute(other);
      expect(await views(other)).toBe(1);
    });

    it("keeps a write that arrives during a plan out of the plan's transaction", async () => {
      let arrive: (() => void) | undefined;
      const { db, plansSoFar, counts } = watch(onAcquire(await openEngine(engine), () => arrive?.()));
      await readUsers(db);
      await new Promise((resolve) => {
        arrive = () => {
          arrive = undefined;
          resolve(db.transaction().execute(view));
        };
      });
      await plansSoFar();
      expect(counts()?.failed).toBe(0);
      expect(await views(db)).toBe(1);
    });

    it("counts a failed plan, and leaves the connection usable", async () => {
      const { db, plansSoFar, counts } = watch(await openEngine(engine));
      await expect(sql`SELECT missing FROM users`.execute(db)).rejects.toThrow();
      expect(await plansSoFar()).toEqual([]);
      expect(counts()?.failed).toBe(1);
      expect(await views(db)).toBe(0);
    });

    it("takes no connection once the instance is destroyed", async () => {
      let acquiredCount = 0;
      // The fixture closes the pool, so a late plan would still get a connection.
      const dialect = onAcquire(await openEngine(engine), () => acquiredCount++, { destroy: async () => {} });
      const { db, plansSoFar, counts } = watch(dialect);
      await readUsers(db);
      await db.destroy();
      expect(await plansSoFar()).toEqual([]);
      expect([counts()?.failed, acquiredCount]).toEqual([1, 1]);
    });
  });

  describeEngines(
    (engine) => {
      it("runs a read again with its date, bytes, JSON and array intact, and a write once", async () => {
        const { db, plansSoFar } = watch(await openEngine(engine, 3), { analyze: true });
        const [date, bytes] = [new Date("2024-01-15T09:30:00.123Z"), Buffer.from([0, 255, 39])];
        const matches =
          engine === "mysql2"
            ? sql`YEAR(${date}) = 2024 AND ${bytes} = x'00ff27' AND id IN (${[1, 99]})`
            : sql`${date}::timestamptz = '2024-01-15T09:30:00.123Z' AND ${bytes}::bytea = '\\x00ff27'
                AND ${{ a: [1] }}::jsonb = '{"a": [1]}' AND id = ANY(${[1, 99]}::int[])`;
        expect((await sql`SELECT id FROM users WHERE ${matches}`.execute(db)).rows).toHaveLength(1);
        const nodes = (await plansSoFar()).flatMap(({ root }) => nodesOf(root));
        // MySQL runs nothing, but with a wrong value its plan would be "Impossible WHERE".
        const found = isMySQL && engine === "mysql2" ? { kind: "lookup" } : { actualRows: 1 };
        expect(nodes).toContainEqual(expect.objectContaining({ table: "users", ...found }));
        await view(db);
        expect(await plansSoFar()).toMatchObject([{ analyzed: false }]);
        expect(await views(db)).toBe(1);
      });
    },
    ["pg", "postgres.js", "mysql2"],
  );

  it("does not run a read again on a pool of one", async () => {
    const { db, plansSoFar } = watch(await openEngine("pg"), { analyze: true });
    await readUsers(db);
    expect(await plansSoFar()).toMatchObject([{ analyzed: false }]);
  });

  it("takes a plan beside a transaction when a connection is free, but not while callers wait", async () => {
    const { db, queryd, plansSoFar } = watch(await openEngine("pg", 2));
    const [first, second] = [await db.startTransaction().execute(), await db.startTransaction().execute()];
    const waiting = db.startTransaction().execute();
    await readUsers(first);
    expect(await queryd.flush(20)).toBe(false);
    await second.commit().execute();
    const third = await waiting;
    expect(await queryd.flush(20)).toBe(false);
    await third.commit().execute();
    expect(await plansSoFar()).toHaveLength(1);
    await first.commit().execute();
  });

  it("lets postgres.js close when it is destroyed during a plan", async () => {
    let arrive: (() => void) | undefined;
    const { db, queryd } = watch(onAcquire(await openEngine("postgres.js"), () => arrive?.()));
    await readUsers(db);
    await new Promise((resolve) => {
      arrive = () => resolve(db.destroy());
    });
    expect(await queryd.flush(3000)).toBe(true);
  });

  it("takes one plan when the plugin is on the same instance", async () => {
    const { db, queryd, plansSoFar, warnings } = watch(await openEngine("pg"));
    await readUsers(withDebug(db, queryd).withPlugin(createDebugPlugin(queryd)));
    expect(await plansSoFar()).toHaveLength(1);
    expect(warnings).toEqual([]);
  });

  it("says why libsql gives no plans", async () => {
    const { db, queryd, plansSoFar } = watch(await openDialect("libsql"));
    await readUsers(db);
    expect(await plansSoFar()).toEqual([]);
    expect(JSON.stringify(queryd.getSummary().coverage)).toContain("On libsql");
  });
});

it("says once that the plugin alone takes no plans, with the remedy", async () => {
  const { queryd, plansSoFar, warnings } = explainingQueryd();
  const db = hookUp(await openEngine("sqlite"), "plugin", queryd, "sqlite");
  await readUsers(db);
  await views(db);
  expect(await plansSoFar()).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining("Use instrumentDialect or withDebug")]);
});
