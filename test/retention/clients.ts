import { PrismaPg } from "@prisma/adapter-pg";
import { type Dialect, Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { type Queryd, wrapQueryFn } from "queryd";
import { createDebugPlugin, instrumentDialect, withDebug } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { createQuerydExtension, instrumentAdapter } from "queryd/prisma";
import { PrismaClient } from "../prisma/fixture/generated/postgres/client.ts";

/** Selects its value twice, as two rows. */
export type Echo = (value: string | Uint8Array) => PromiseLike<object[]>;

export interface Client {
  echo: Echo;
  fail(value: Uint8Array): PromiseLike<unknown>;
  transaction(work: (echo: Echo) => PromiseLike<unknown>): PromiseLike<unknown>;
  close(): Promise<unknown>;
}

const typeOf = (value: unknown) => (typeof value === "string" ? "text" : "bytea");
const echoText = (value: unknown) => `select $1::${typeOf(value)} as value from generate_series(1, 2)`;
const FAILING = "select $1::bytea from absent";

function overPg(pool: pg.Pool, wrap = (query) => query): Client {
  const on = (client: pg.Pool | pg.PoolClient) => {
    const query = wrap(client.query.bind(client));
    return (value) => query(echoText(value), [value]).then(({ rows }) => rows);
  };
  const query = wrap(pool.query.bind(pool));
  return {
    echo: on(pool),
    fail: (value) => query(FAILING, [value]),
    async transaction(work) {
      const client = await pool.connect();
      await client.query("begin");
      await work(on(client));
      await client.query("commit");
      client.release();
    },
    close: () => pool.end(),
  };
}

function overPostgres(client: postgres.Sql): Client {
  const on = (held) => (value) => held.unsafe(echoText(value), [value]);
  return {
    echo: on(client),
    fail: (value) => client.unsafe(FAILING, [value]),
    transaction: (work) => client.begin(async (held) => void (await work(on(held)))),
    close: () => client.end(),
  };
}

function overKysely(db: Kysely<never>): Client {
  const select = (executor, value, from) =>
    executor
      .selectFrom(sql.raw(from).as("n"))
      .select(sql`${value}::${sql.raw(typeOf(value))}`.as("value"))
      .execute();
  const on = (executor) => (value) => select(executor, value, "generate_series(1, 2)");
  return {
    echo: on(db),
    fail: (value) => select(db, value, "absent"),
    transaction: (work) => db.transaction().execute(async (trx) => void (await work(on(trx)))),
    close: () => db.destroy(),
  };
}

function overPrisma(prisma): Client {
  const on = (client) => (value) => client.$queryRawUnsafe(echoText(value), value);
  return {
    echo: on(prisma),
    fail: (value) => prisma.$queryRawUnsafe(FAILING, value),
    transaction: (work) => prisma.$transaction(async (tx) => void (await work(on(tx))), { maxWait: 20_000 }),
    close: () => prisma.$disconnect(),
  };
}

const poolOf = (url: string) => new pg.Pool({ connectionString: url, max: 2 });
const dialectOf = (url: string): Dialect => new PostgresDialect({ pool: poolOf(url) });
const adapterOf = (url: string) => new PrismaPg({ connectionString: url, max: 2 });

/** Every adapter. A new one joins with a line here. */
export const CLIENTS: Record<string, (url: string, queryd: Queryd) => Client> = {
  wrapQueryFn: (url, queryd) => overPg(poolOf(url), (query) => wrapQueryFn(query, queryd)),
  instrumentPg: (url, queryd) => overPg(instrumentPg(poolOf(url), queryd)),
  instrumentPostgres: (url, queryd) => overPostgres(instrumentPostgres(postgres(url, { max: 2 }), queryd)),
  instrumentDialect: (url, queryd) => overKysely(new Kysely({ dialect: instrumentDialect(dialectOf(url), queryd) })),
  withDebug: (url, queryd) => overKysely(withDebug(new Kysely({ dialect: dialectOf(url) }), queryd)),
  "Kysely's plugin": (url, queryd) =>
    overKysely(new Kysely({ dialect: dialectOf(url), plugins: [createDebugPlugin(queryd)] })),
  "Kysely's plugin over instrumentPg": (url, queryd) => {
    const dialect = new PostgresDialect({ pool: instrumentPg(poolOf(url), queryd) });
    return overKysely(new Kysely({ dialect, plugins: [createDebugPlugin(queryd)] }));
  },
  "Prisma's extension": (url, queryd) =>
    overPrisma(new PrismaClient({ adapter: adapterOf(url) }).$extends(createQuerydExtension(queryd))),
  instrumentAdapter: (url, queryd) =>
    overPrisma(new PrismaClient({ adapter: instrumentAdapter(adapterOf(url), queryd) })),
};
