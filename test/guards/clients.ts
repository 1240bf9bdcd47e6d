import { sql } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { type Queryd, wrapQueryFn, wrapTaggedTemplate } from "queryd";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { createQuerydExtension, instrumentAdapter } from "queryd/prisma";
import { onTestFinished } from "vitest";
import { type DriverName, type Hook, hookUp, openDialect, postgresServer, SQL_DIALECTS } from "../kysely/fixture.ts";
import { createBlog, type DatabaseKind } from "../prisma/fixture/blog.ts";

/** A client on a seeded database with a table of users, and one of `lines`: comments or profiles. */
export interface Client {
  lines: string;
  /** Each gives its client's own query, lazy where the client's are. */
  raw(text: string): PromiseLike<unknown>;
  deleteOne(): PromiseLike<unknown>;
  deleteAll(): PromiseLike<unknown>;
  /** The client's own ways to lose a filter. */
  mistakes: (() => PromiseLike<unknown>)[];
  /** Deletes one line and then all, in a transaction. */
  transact?(): PromiseLike<unknown>;
  /** Read through a client that has no hook. */
  rows(table: string): Promise<unknown[]>;
}

export type Open = (queryd: Queryd) => Promise<Client>;

export async function openPrisma(kind: DatabaseKind, hook: "extension" | "adapter", queryd: Queryd) {
  const { database, createClient } = await createBlog(kind);
  const plain = createClient();
  const prisma =
    hook === "adapter"
      ? createClient({ adapter: instrumentAdapter(database.adapter(1), queryd) })
      : (createClient({ adapter: database.adapter(1) }).$extends(createQuerydExtension(queryd)) as never);
  const data = { bio: "lost" };
  return {
    prisma,
    lines: "profiles",
    raw: (text) => prisma.$executeRawUnsafe(text),
    deleteOne: () => prisma.profile.delete({ where: { id: 1 } }),
    deleteAll: () => prisma.profile.deleteMany(),
    mistakes: [
      () => prisma.profile.deleteMany({ where: { id: undefined } }),
      () => prisma.profile.deleteMany({ where: { id: undefined }, limit: 3 }),
      () => prisma.profile.updateMany({ where: { AND: [] }, data }),
      () => prisma.profile.updateMany({ where: { id: { notIn: [] } }, data }),
      () => prisma.profile.updateMany({ where: { NOT: { id: { in: [] } } }, data }),
      () => prisma.profile.deleteMany({ where: { bio: { contains: "" } } }),
      () => prisma.profile.deleteMany({ where: { bio: { startsWith: "" } } }),
      () => prisma.$queryRaw`delete from profiles where ${true}`,
      () => prisma.$transaction([prisma.profile.delete({ where: { id: 1 } }), prisma.profile.deleteMany()]),
    ],
    transact: () =>
      prisma.$transaction(
        async (tx) => {
          await tx.profile.delete({ where: { id: 2 } });
          await tx.profile.deleteMany();
        },
        { maxWait: 20_000, timeout: 20_000 },
      ),
    rows: (table) => plain.$queryRawUnsafe(`select * from ${table} order by id`),
  } satisfies Client & { prisma: unknown };
}

export async function openKysely(driver: DriverName, hook: Hook, queryd: Queryd): Promise<Client> {
  const dialect = await openDialect(driver, 2);
  const plain = hookUp(dialect, "none", queryd);
  const db = hookUp(dialect, hook, queryd, SQL_DIALECTS[driver]);
  const remove = (on = db) => on.deleteFrom("comments");
  const update = db.updateTable("comments").set({ body: "lost" });
  return {
    lines: "comments",
    raw: (text) => sql.raw(text).execute(db),
    deleteOne: () => remove().where("id", "=", 1).execute(),
    deleteAll: () => remove().execute(),
    mistakes: [
      () => update.execute(),
      () => update.where((eb) => eb.and([])).execute(),
      () => update.where((eb) => eb.val(true)).execute(),
      () => update.where((eb) => eb(eb.val(1), "=", 1)).execute(),
      () => update.where("body", "like", "%%").execute(),
      () => update.whereRef("id", "=", "id").execute(),
    ],
    transact: () =>
      db.transaction().execute(async (trx) => {
        await remove(trx).where("id", "=", 2).execute();
        await remove(trx).execute();
      }),
    rows: async (table) => (await sql.raw(`select * from ${table} order by id`).execute(plain)).rows,
  };
}

async function overText(connect: (url: string) => Client["raw"]): Promise<Client> {
  await openDialect("pg");
  const database = await postgresServer();
  const raw = connect(database.url);
  return {
    lines: "comments",
    raw,
    deleteOne: () => raw("delete from comments where id = 1"),
    deleteAll: () => raw("delete from comments"),
    mistakes: [() => raw("begin; delete from comments; commit")],
    rows: (table) => database.query(`select * from ${table} order by id`),
  };
}

function closing<Driver extends { end(): Promise<void> }>(driver: Driver): Driver {
  onTestFinished(() => driver.end());
  return driver;
}

const pool = (connectionString: string) => closing(new pg.Pool({ connectionString, max: 1 }));
const postgresJs = (url: string) => closing(postgres(url, { max: 1, onnotice: () => {} }));

export const OTHER_CLIENTS: Record<string, Open> = {
  pg: (queryd) =>
    overText((url) => {
      const client = instrumentPg(pool(url), queryd);
      return (text) => client.query(text);
    }),
  "postgres.js": (queryd) =>
    overText((url) => {
      const client = instrumentPostgres(postgresJs(url), queryd);
      return (text) => client.unsafe(text);
    }),
  wrapQueryFn: (queryd) =>
    overText((url) => {
      const client = pool(url);
      return wrapQueryFn((text: string) => client.query(text), queryd);
    }),
  wrapTaggedTemplate: (queryd) =>
    overText((url) => {
      const tag = wrapTaggedTemplate(postgresJs(url), queryd);
      return (text) => tag(Object.assign([text], { raw: [text] }));
    }),
  "a wrapper over pg": (queryd) =>
    overText((url) => {
      const client = instrumentPg(pool(url), queryd);
      return wrapQueryFn((text: string) => client.query(text), queryd);
    }),
};
