// Each library behind one interface, with no more error listeners than it needs without queryd.
import { type Kysely, sql } from "kysely";
import type pg from "pg";
import type postgres from "postgres";

export type Row = Record<string, unknown>;
export type Tag = (strings: TemplateStringsArray, ...values: unknown[]) => Promise<readonly Row[]>;

export interface Client {
  readonly sql: Tag;
  /** Commits if `work` resolves, and rolls back if it rejects. */
  transaction(work: (sql: Tag) => Promise<void>): Promise<unknown>;
  close(): Promise<unknown>;
}

type PgQuery = (text: string, values: unknown[]) => Promise<{ rows: Row[] }>;

export function ignore(): void {}

export function tagOver(query: PgQuery): Tag {
  return async (strings, ...values) =>
    (
      await query(
        strings.reduce((text, part, index) => `${text}$${index}${part}`),
        values,
      )
    ).rows;
}

function tagOf(queryable: pg.Pool | pg.ClientBase): Tag {
  return tagOver((text, values) => queryable.query(text, values));
}

async function transact(sql: Tag, work: (sql: Tag) => Promise<void>): Promise<void> {
  await sql`BEGIN`;
  try {
    await work(sql);
  } catch (error) {
    await sql`ROLLBACK`;
    throw error;
  }
  await sql`COMMIT`;
}

export function overPgPool(pool: pg.Pool, toTag = tagOf): Client {
  return {
    sql: toTag(pool),
    async transaction(work) {
      const client = (await pool.connect()).on("error", ignore);
      let isSound = false;
      try {
        await transact(toTag(client), work);
        isSound = true;
      } finally {
        client.release(!isSound);
        client.off("error", ignore);
      }
    },
    close: () => pool.end(),
  };
}

/** Gives its callers one client in turn, and replaces it once it is lost. */
export function overPgClient(create: () => pg.Client): Client {
  let current: pg.Client | undefined;
  let last: Promise<unknown> = Promise.resolve();

  async function connect(): Promise<pg.Client> {
    const client = create();
    client.on("error", () => {
      if (current === client) current = undefined;
      void client.end();
    });
    client.on("end", () => {
      if (current === client) current = undefined;
    });
    await client.connect();
    return client;
  }

  function inTurn<Result>(work: (sql: Tag) => Promise<Result>): Promise<Result> {
    const done = last.then(async () => {
      current ??= await connect();
      return work(tagOf(current));
    });
    last = done.catch(ignore);
    return done;
  }

  return {
    sql: (strings, ...values) => inTurn((sql) => sql(strings, ...values)),
    transaction: (work) => inTurn((sql) => transact(sql, work)),
    close: async () => current?.end(),
  };
}

export function overPostgres(client: postgres.Sql): Client {
  return {
    sql: client as unknown as Tag,
    transaction: (work) => client.begin((held) => work(held as unknown as Tag)),
    close: () => client.end(),
  };
}

export function overKysely(db: Kysely<object>): Client {
  const on =
    (executor: Kysely<object>): Tag =>
    async (strings, ...values) =>
      (await sql<Row>(strings, ...values).execute(executor)).rows;
  return {
    sql: on(db),
    transaction: (work) => db.transaction().execute((trx) => work(on(trx))),
    close: () => db.destroy(),
  };
}

export interface Prisma {
  $queryRaw: Tag;
  $transaction(work: (tx: Prisma) => Promise<void>, limits: { maxWait: number; timeout: number }): Promise<unknown>;
  $extends(extension: unknown): Prisma;
  $disconnect(): Promise<void>;
}

export function overPrisma(prisma: Prisma): Client {
  const on =
    (db: Prisma): Tag =>
    async (strings, ...values) =>
      await db.$queryRaw(strings, ...values);
  return {
    sql: on(prisma),
    transaction: (work) => prisma.$transaction((tx) => work(on(tx)), { maxWait: 60_000, timeout: 60_000 }),
    close: () => prisma.$disconnect(),
  };
}
