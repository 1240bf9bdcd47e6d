// Every way to hook queryd up. A new adapter joins the suite with one entry in `ADAPTERS`.
import { type Dialect, Kysely, MysqlDialect, PostgresDialect } from "kysely";
import { PostgresJSDialect } from "kysely-postgres-js";
import mysql from "mysql2";
import pg from "pg";
import postgres from "postgres";
import postgres4 from "postgres4";
import { type Queryd, wrapQueryFn, wrapTaggedTemplate } from "queryd";
import { createDebugPlugin, instrumentDialect, withDebug } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { createQuerydExtension, instrumentAdapter } from "queryd/prisma";
import {
  type Client,
  ignore,
  overKysely,
  overPgClient,
  overPgPool,
  overPostgres,
  overPrisma,
  type Prisma,
  tagOver,
} from "./clients.ts";
import type { Address } from "./database.ts";
import type { Server } from "./protocols.ts";
import type { Reach } from "./proxy.ts";

/** Small, so that callers wait for the connections that queryd holds. */
export const POOL_SIZE = 2;

/** Applies `instrument` in a run with queryd, and gives `target` as it is in a plain run. */
export type Hook = <Target>(target: Target, instrument: (target: Target, queryd: Queryd) => Target) => Target;

export interface Adapter {
  readonly name: string;
  /** Default: "postgres". */
  readonly server?: Server;
  /** The most that the library survives without queryd. Default: "all". */
  readonly bears?: Reach;
  readonly lacks?: readonly ("plans" | "timeouts" | "pool")[];
  open(address: Address, hook: Hook): Client | Promise<Client>;
}

const pgPool = (address: Address) => new pg.Pool({ ...address, max: POOL_SIZE }).on("error", ignore);
/** Kysely does not listen to the clients that it takes. */
const heardPgPool = (address: Address) => pgPool(address).on("connect", (client) => client.on("error", ignore));
const postgresOptions = (address: Address) => ({ ...address, max: POOL_SIZE, backoff: () => 0.01, onnotice: ignore });
const kysely = (dialect: Dialect) => new Kysely<object>({ dialect });
const mysqlPool = (address: Address) => mysql.createPool({ ...address, connectionLimit: POOL_SIZE });

/** Prisma is slow to load, so only its own runs do that. */
async function prismaOnPg(pool: pg.Pool | pg.PoolConfig, hookAdapter = <Factory>(adapter: Factory) => adapter) {
  const { PrismaPg } = await import("@prisma/adapter-pg");
  const { PrismaClient } = await import("../prisma/fixture/generated/postgres/client.ts");
  const adapter = hookAdapter(new PrismaPg(pool, { disposeExternalPool: true }));
  return new PrismaClient({ adapter }) as unknown as Prisma;
}

async function prismaOnMariaDB(address: Address) {
  const { PrismaMariaDb } = await import("@prisma/adapter-mariadb");
  const { PrismaClient } = await import("../prisma/fixture/generated/mariadb/client.ts");
  const adapter = new PrismaMariaDb({ ...address, connectionLimit: POOL_SIZE, connectTimeout: 10_000 });
  return new PrismaClient({ adapter }) as unknown as Prisma;
}

const extend = (prisma: Prisma, queryd: Queryd) => prisma.$extends(createQuerydExtension(queryd));

export const ADAPTERS: readonly Adapter[] = [
  { name: "pg pool", open: (address, hook) => overPgPool(hook(pgPool(address), instrumentPg)) },
  {
    name: "pg client",
    lacks: ["plans", "pool"],
    open: (address, hook) => overPgClient(() => hook(new pg.Client(address), instrumentPg)),
  },
  {
    name: "postgres.js 3",
    // It ends the process if a transaction's connection closes.
    bears: "held",
    open: (address, hook) => overPostgres(hook(postgres(postgresOptions(address)), instrumentPostgres)),
  },
  {
    name: "postgres.js 4",
    open: (address, hook) => overPostgres(hook(postgres4(postgresOptions(address)), instrumentPostgres) as never),
  },
  {
    name: "Kysely dialect on pg",
    open: (address, hook) =>
      overKysely(kysely(hook<Dialect>(new PostgresDialect({ pool: heardPgPool(address) }), instrumentDialect))),
  },
  {
    name: "Kysely withDebug on pg, with no listener on its clients",
    bears: "held",
    open: (address, hook) => overKysely(hook(kysely(new PostgresDialect({ pool: pgPool(address) })), withDebug)),
  },
  {
    name: "Kysely plugin on pg",
    lacks: ["plans", "timeouts"],
    open: (address, hook) =>
      overKysely(
        hook(kysely(new PostgresDialect({ pool: heardPgPool(address) })), (db, queryd) =>
          db.withPlugin(createDebugPlugin(queryd)),
        ),
      ),
  },
  {
    name: "Kysely withDebug on postgres.js 3",
    // Kysely reserves a connection for each statement, and postgres.js 3 does not survive the loss of one.
    bears: "own",
    open: (address, hook) =>
      overKysely(hook(kysely(new PostgresJSDialect({ postgres: postgres(postgresOptions(address)) })), withDebug)),
  },
  {
    name: "Kysely dialect on postgres.js 4",
    open: (address, hook) => {
      const dialect = new PostgresJSDialect({ postgres: postgres4(postgresOptions(address)) as never });
      return overKysely(kysely(hook<Dialect>(dialect, instrumentDialect)));
    },
  },
  {
    name: "Kysely dialect on mysql2",
    server: "mariadb",
    open: (address, hook) => {
      const dialect = new MysqlDialect({ pool: mysqlPool(address), controlConnection: mysql.createConnection });
      return overKysely(kysely(hook<Dialect>(dialect, instrumentDialect)));
    },
  },
  {
    name: "Kysely withDebug on mysql2, cancelling through the pool",
    server: "mariadb",
    open: (address, hook) => overKysely(hook(kysely(new MysqlDialect({ pool: mysqlPool(address) })), withDebug)),
  },
  {
    name: "Prisma extension on pg",
    open: async (address, hook) => overPrisma(hook(await prismaOnPg({ ...address, max: POOL_SIZE }), extend)),
  },
  {
    name: "Prisma adapter hook on an instrumented pg pool",
    open: async (address, hook) =>
      overPrisma(
        await prismaOnPg(hook(pgPool(address), instrumentPg), (adapter) => hook(adapter, instrumentAdapter as never)),
      ),
  },
  {
    name: "Prisma extension on MariaDB",
    server: "mariadb",
    open: async (address, hook) => overPrisma(hook(await prismaOnMariaDB(address), extend)),
  },
  {
    name: "wrapQueryFn",
    lacks: ["plans", "timeouts"],
    open: (address, hook) =>
      overPgPool(pgPool(address), (db) =>
        tagOver(hook((text: string, values: unknown[]) => db.query(text, values), wrapQueryFn)),
      ),
  },
  {
    name: "wrapTaggedTemplate",
    lacks: ["plans", "timeouts"],
    open: (address, hook) =>
      overPgPool(pgPool(address), (db) =>
        hook(
          tagOver((text, values) => db.query(text, values)),
          wrapTaggedTemplate,
        ),
      ),
  },
];
