// Stands for the application: each frame in this file is one that its developer wants to see in an error's stack.
import { type Kysely, sql } from "kysely";
import type pg from "pg";
import type postgres from "postgres";
import type { PrismaClient } from "../prisma/fixture/blog.ts";

export const APPLICATION_FILE = import.meta.filename;

/** Ways to make one client's database fail. */
export type Failures<Client> = Record<string, (client: Client) => unknown>;

// More callers than a stack has room for, so that any frame which queryd adds pushes one of them out.
const DEPTH = 12;

async function awaitingCallers(work: () => unknown, depth = DEPTH): Promise<void> {
  if (depth === 0) await work();
  else await awaitingCallers(work, depth - 1);
}

function plainCallers(work: () => unknown, depth = DEPTH): unknown {
  return depth === 0 ? work() : plainCallers(work, depth - 1);
}

export const CALLERS = {
  "awaiting callers": awaitingCallers,
  "plain callers": (work: () => unknown) => awaitingCallers(() => plainCallers(work)),
  "callers that have already waited": (work: () => unknown) =>
    awaitingCallers(async () => {
      await new Promise(setImmediate);
      await work();
    }),
};

type Db = Kysely<{ absent: { id: number } }>;
const absent = (db: Db) => db.selectFrom("absent").selectAll();

export const KYSELY: Failures<Db> = {
  execute: (db) => absent(db).execute(),
  executeTakeFirst: (db) => absent(db).executeTakeFirst(),
  executeTakeFirstOrThrow: (db) => absent(db).executeTakeFirstOrThrow(),
  write: (db) => db.deleteFrom("absent").where("id", "=", 1).execute(),
  raw: (db) => sql`select absent`.execute(db),
  compiled: (db) => db.executeQuery(absent(db).compile()),
  signal: (db) => absent(db).execute({ signal: new AbortController().signal }),
  "Promise.all": (db) => Promise.all([absent(db).execute()]),
  connection: (db) => db.connection().execute(async (held) => await absent(held).execute()),
  transaction: (db) => db.transaction().execute(async (trx) => await absent(trx).execute()),
  async "controlled transaction"(db) {
    const trx = await db.startTransaction().execute();
    try {
      await absent(trx).execute();
    } finally {
      await trx.rollback().execute();
    }
  },
  async stream(db) {
    for await (const _ of absent(db).stream());
  },
  "stream in a transaction": (db) =>
    db.transaction().execute(async (trx) => {
      for await (const _ of absent(trx).stream());
    }),
};

/** Inserts a row whose foreign key is checked, in vain, at COMMIT. */
const ORPHAN = [
  "create temporary table node (id int primary key, parent int references node deferrable initially deferred)",
  "insert into node values (1, 2)",
];

export const KYSELY_COMMIT: Failures<Db> = {
  commit: (db) =>
    db.transaction().execute(async (trx) => {
      for (const text of ORPHAN) await sql.raw(text).execute(trx);
    }),
};

export const KYSELY_BEGIN: Failures<Db> = {
  begin: (db) =>
    db
      .transaction()
      .setIsolationLevel("snapshot")
      .execute(async () => {}),
};

export const KYSELY_CONNECT: Failures<Db> = { connect: (db) => absent(db).execute() };

async function withClient(pool: pg.Pool, work: (client: pg.PoolClient) => Promise<unknown>): Promise<void> {
  const client = await pool.connect();
  try {
    await work(client);
  } finally {
    await client.query("rollback");
    client.release();
  }
}

export const PG: Failures<pg.Pool> = {
  "pool.query": (pool) => pool.query("select absent"),
  config: (pool) => pool.query({ text: "select absent, $1", values: [1] }),
  "client.query": (pool) => withClient(pool, (client) => client.query("select absent")),
  queued: (pool) =>
    withClient(pool, (client) => Promise.all([client.query("select 1"), client.query("select absent")])),
  commit: (pool) =>
    withClient(pool, async (client) => {
      for (const text of ["begin", ...ORPHAN, "commit"]) await client.query(text);
    }),
};

export const PG_CONNECT: Failures<pg.Pool> = {
  "pool.query": (pool) => pool.query("select 1"),
  "pool.connect": (pool) => pool.connect(),
};

/** A new one each time, since postgres.js 3 keeps the first stack that it takes for a template. */
const template = (text: string) => Object.assign([text], { raw: [text] });

export const TAG: Failures<(strings: TemplateStringsArray) => unknown> = {
  template: (tag) => tag(template("select absent")),
  "awaited template": async (tag) => await tag(template("select absent")),
};

export const POSTGRES: Failures<postgres.Sql> = {
  ...TAG,
  unsafe: async (client) => await client.unsafe("select absent"),
  values: async (client) => await client(template("select absent")).values(),
  transaction: (client) => client.begin(async (held) => await held(template("select absent"))),
  "unsafe in a transaction": (client) => client.begin(async (held) => await held.unsafe("select absent")),
  savepoint: (client) =>
    client.begin(async (held) => await held.savepoint(async (inner) => await inner.unsafe("select absent"))),
  commit: (client) =>
    client.begin(async (held) => {
      for (const text of ORPHAN) await held.unsafe(text);
    }),
  async reserved(client) {
    const held = await client.reserve();
    try {
      await held(template("select absent"));
    } finally {
      held.release();
    }
  },
  async cursor(client) {
    for await (const _ of client(template("select absent")).cursor());
  },
};

export const QUERY_FUNCTION: Failures<(text: string) => unknown> = {
  returned: (query) => query("select absent"),
  awaited: async (query) => await query("select absent"),
};

export const LAZY_QUERY_FUNCTION: Failures<(text: string) => PromiseLike<unknown>> = {
  chained: (query) => query("select absent").then((rows) => rows),
};

export const PRISMA: Failures<PrismaClient> = {
  async model(prisma) {
    await prisma.post.create({ data: { title: "Orphan", authorId: 404 } });
  },
  returned: (prisma) => prisma.post.create({ data: { title: "Orphan", authorId: 404 } }),
  async "missing row"(prisma) {
    await prisma.user.findUniqueOrThrow({ where: { id: 404 } });
  },
  async "merged calls"(prisma) {
    await Promise.all([404, 405].map((id) => prisma.user.findUniqueOrThrow({ where: { id } })));
  },
  async "invalid arguments"(prisma) {
    await prisma.user.findMany({ where: { absent: 1 } as never });
  },
  async $queryRaw(prisma) {
    await prisma.$queryRaw`select absent`;
  },
  async $executeRawUnsafe(prisma) {
    await prisma.$executeRawUnsafe("select absent");
  },
  async "batch transaction"(prisma) {
    await prisma.$transaction([prisma.user.count(), prisma.post.create({ data: { title: "Orphan", authorId: 404 } })]);
  },
  async "interactive transaction"(prisma) {
    await prisma.$transaction(async (tx) => {
      await tx.post.create({ data: { title: "Orphan", authorId: 404 } });
    });
  },
  async "raw in a transaction"(prisma) {
    await prisma.$transaction(async (tx) => {
      await tx.$queryRaw`select absent`;
    });
  },
};
