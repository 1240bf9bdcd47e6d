import { PrismaPg } from "@prisma/adapter-pg";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import Cursor from "pg-cursor";
import { runWithDbContext, trace } from "queryd";
import { createDebugPlugin, instrumentDialect, withDebug } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { createQuerydExtension } from "queryd/prisma";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createBlog } from "../prisma/fixture/blog.ts";
import { usePets } from "./pg-fixture.ts";

const { database, quietQueryd, watchedPool, serverCount } = usePets();
const IDS = Array.from({ length: 20 }, (_, index) => index + 1);

const ORMS = {
  async Drizzle(queryd) {
    const pool = instrumentPg(new pg.Pool({ connectionString: database().url, max: 2 }), queryd);
    onTestFinished(() => pool.end());
    const pets = pgTable("pets", { id: integer().primaryKey(), name: text() });
    const db = drizzle({ client: pool });
    const read = async (id, on: Pick<typeof db, "select"> = db) =>
      (await on.select().from(pets).where(eq(pets.id, id)))[0].name;
    return { read, transact: (id) => db.transaction((tx) => read(id, tx)) };
  },
  async TypeORM(queryd) {
    class Pool extends pg.Pool {
      constructor(config?: pg.PoolConfig) {
        super(config);
        instrumentPg(this, queryd);
      }
    }
    const Pet = new EntitySchema<{ id: number; name: string }>({
      name: "pets",
      columns: { id: { type: "int", primary: true }, name: { type: "text" } },
    });
    const { url } = database();
    const source = new DataSource({ type: "postgres", url, poolSize: 2, entities: [Pet], driver: { ...pg, Pool } });
    await source.initialize();
    onTestFinished(() => source.destroy());
    const read = async (id, on = source.manager) => (await on.findOneBy(Pet, { id }))?.name;
    return { read, transact: (id) => source.transaction((tx) => read(id, tx)), source, Pet };
  },
  async Sequelize(queryd) {
    const sequelize = new Sequelize(database().url, {
      logging: false,
      pool: { max: 2 },
      hooks: { afterConnect: (client) => void instrumentPg(client as pg.Client, queryd) },
    });
    onTestFinished(() => sequelize.close());
    const Pet = sequelize.define("pet", { name: DataTypes.TEXT }, { timestamps: false });
    const read = async (id, transaction?) => (await Pet.findByPk(id, { transaction }))?.get("name");
    // A connection's set-up is not recorded, so both open before the count. Two reads could share the first.
    await sequelize.transaction(() => read(1));
    return { read, transact: (id) => sequelize.transaction((tx) => read(id, tx)) };
  },
};

describe.each(Object.entries(ORMS))("%s over an instrumented pg", (_, open) => {
  it("has each statement that the server counts recorded, in its own request", async () => {
    const queryd = quietQueryd();
    const { read, transact } = await open(queryd);
    await database().resetStatements();
    queryd.clearMetrics();
    const names = await Promise.all(
      IDS.map((id) => runWithDbContext({ requestId: `${id}` }, () => (id % 2 ? read(id) : transact(id)))),
    );
    expect(names).toEqual(IDS.map((id) => `pet ${id}`));
    expect(queryd.getMetrics()).toHaveLength(await serverCount());
    const kindsOf = (id) => queryd.getMetrics().flatMap(({ requestId, kind }) => (requestId === `${id}` ? kind : []));
    expect(IDS.map(kindsOf)).toEqual(IDS.map((id) => (id % 2 ? ["select"] : ["transaction", "select", "transaction"])));
  });

  it("has an N+1 found, with the application's line", async () => {
    const { read } = await open(quietQueryd());
    const { report } = await trace("loop", async () => {
      for (const id of IDS) await read(id);
    });
    const loops = report.findings.filter(({ signal }) => signal === "n_plus_one");
    expect(loops).toMatchObject([{ count: 20, callsite: { file: import.meta.filename, function: "read" } }]);
  });
});

describe("a TypeORM call that nothing of the application awaits", () => {
  /** As a GraphQL server calls a resolver. */
  const detached = (work) => new Promise((resolve) => setImmediate(() => work().then((value) => resolve(value))));
  async function linesOfReads(use) {
    const orm = await ORMS.TypeORM(quietQueryd());
    const { report } = await trace("resolvers", () => detached(() => use(orm)));
    return report.queries.filter(({ kind }) => kind === "select").map(({ callsite }) => callsite?.function);
  }

  it("has the line that took its connection", async () => {
    const lines = await linesOfReads(({ source, Pet }) => {
      const resolvePet = (id) => source.manager.findOneBy(Pet, { id });
      return Promise.all(IDS.map(resolvePet));
    });
    expect(lines).toEqual(IDS.map(() => "resolvePet"));
  });

  it("does not borrow the line that began its transaction", async () => {
    const inside = ({ source, Pet }) => source.transaction((tx) => tx.findOneBy(Pet, { id: 1 }));
    expect(await linesOfReads(inside)).toEqual([undefined]);
  });

  it("does not borrow the line of an earlier call on its connection", async () => {
    async function twice({ source, Pet }) {
      const runner = source.createQueryRunner();
      await runner.manager.findOneBy(Pet, { id: 1 });
      return runner.manager.findOneBy(Pet, { id: 2 }).finally(() => runner.release());
    }
    expect(await linesOfReads(twice)).toEqual(["twice", undefined]);
  });
});

const KYSELY_HOOKS = {
  instrumentDialect: (dialect, queryd) => new Kysely({ dialect: instrumentDialect(dialect, queryd) }),
  withDebug: (dialect, queryd) => withDebug(new Kysely({ dialect }), queryd),
  plugin: (dialect, queryd) => new Kysely({ dialect, plugins: [createDebugPlugin(queryd, { dialect: "postgres" })] }),
  "plugin with no dialect": (dialect, queryd) => new Kysely({ dialect, plugins: [createDebugPlugin(queryd)] }),
};

it.each(Object.entries(KYSELY_HOOKS))(
  "records a statement once under Kysely's %s, and explains it",
  async (name, hook) => {
    const onPlan = vi.fn();
    const explain = { thresholdMs: 0, timeoutMs: 20_000 };
    const { pool, queryd } = watchedPool({ explain, onPlan }, { max: 2 }, { sqlcommenter: true });
    const db = hook(new PostgresDialect({ pool, cursor: Cursor }), queryd) as Kysely<{ pets: { id: number } }>;
    const read = (id, on = db) => on.selectFrom("pets").select("id").where("id", "<=", id);
    await runWithDbContext({ route: "GET /pets" }, async () => {
      await Promise.all(IDS.map((id) => read(id).execute()));
      await db.transaction().execute((trx) => read(21, trx).execute());
      await Array.fromAsync(read(250).stream(100));
    });
    await queryd.flush(20_000);
    const reads = queryd.getMetrics().filter(({ kind }) => kind === "select");
    // The plugin ends a stream's record at its first rows.
    const streamed = name.startsWith("plugin") ? undefined : 250;
    expect(reads.map(({ rowCount }) => rowCount as number).sort((a, b) => a - b)).toEqual([...IDS, 21, streamed]);
    expect(new Set(reads.map(({ source }) => source))).toEqual(new Set(["kysely"]));
    expect(queryd.getMetrics()).toHaveLength(24);
    expect(onPlan).toHaveBeenCalledOnce();
  },
);

it("records a statement once under Prisma, with its model and its wait", async () => {
  const { database: blog, createClient } = await createBlog("postgres");
  const queryd = quietQueryd();
  const pool = instrumentPg(new pg.Pool({ connectionString: blog.url, max: 1 }), queryd);
  onTestFinished(() => pool.end());
  const prisma = createClient({ adapter: new PrismaPg(pool) }).$extends(createQuerydExtension(queryd));
  await prisma.$connect();
  await blog.resetStatements();
  const held = await pool.connect();
  const reading = IDS.map((id) =>
    runWithDbContext({ requestId: `${id}` }, () => prisma.user.findMany({ where: { id } })),
  );
  await expect.poll(() => pool.waitingCount, { timeout: 10_000 }).toBe(20);
  setTimeout(() => held.release(), 200);
  await Promise.all(reading);
  await prisma.$transaction((tx) => tx.user.count(), { isolationLevel: "Serializable", maxWait: 20_000 });
  const records = queryd.getMetrics();
  expect(records).toHaveLength((await blog.statements()).reduce((sum, { calls }) => sum + calls, 0));
  expect(new Set(records.map(({ source }) => source))).toEqual(new Set(["prisma"]));
  const reads = records.filter(({ model, operation }) => model === "User" && operation === "findMany");
  expect(new Set(reads.map(({ requestId }) => requestId)).size).toBe(20);
  expect(reads.at(-1)?.poolWaitMs).toBeGreaterThan(150);
});
