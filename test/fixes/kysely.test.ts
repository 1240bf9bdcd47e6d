import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } from "kysely";
import { jsonArrayFrom, jsonObjectFrom } from "kysely/helpers/postgres";
import Sqlite from "libsql";
import { createPool } from "mysql2";
import pg from "pg";
import { instrumentDialect } from "queryd/kysely";
import { afterAll, beforeAll } from "vitest";
import { describeLibraries, SKEWED_SHELVES as ids, type Library, range } from "./library.ts";
import { type Case, each, itProves, quietQueryd, type Row, type Subject } from "./prove.ts";

type Client = Kysely<{
  shelves: { id: number; label: string };
  books: { id: number; genre: string; due_day: number | null; shelf_id: number | null };
  loans: { id: number; days: number; note: string | null; book_id: number };
}>;

function connect(library: Library): Subject<Client> {
  const { kind, url, config } = library;
  const dialect = {
    postgres: () => new PostgresDialect({ pool: new pg.Pool({ connectionString: url, max: 1 }) }),
    mariadb: () => new MysqlDialect({ pool: createPool({ ...config, connectionLimit: 1 }) }),
    sqlite: () => new SqliteDialect({ database: new Sqlite(url) }),
  }[kind]();
  const queryd = quietQueryd();
  const client: Client = new Kysely({ dialect: instrumentDialect(dialect, queryd) });
  return {
    library,
    client,
    transact: (work) => client.transaction().execute(work),
    raw: async (db, text) => (await sql.raw(text).execute(db)).rows,
    scopeOf: (db, inTransaction) => ({ sql, jsonArrayFrom, jsonObjectFrom, [inTransaction ? "trx" : "db"]: db }),
  };
}

const gather = async <Item>(items: Item[], query: (item: Item) => { execute(): Promise<Row[]> }) =>
  (await each(items, (item) => query(item).execute())).flat();
const idsOf = (rows: Row[]) => rows.map(({ id }) => id).sort((a, b) => a - b);
const withNull = [...ids, null];
const pairs = range(6).map((n) => ({ book_id: n + 1, days: n % 5 }));
const newest = (db: Client, id: number | null) =>
  db.selectFrom("books").select("id").where("shelf_id", "=", id).orderBy("id", "desc").limit(2);
const newLoans = range(6, 100).map((id) => ({ id, days: id, note: `it's ${id}`, book_id: 3 }));
const edits = range(6).map((id) => ({ id, days: id * 3, note: `it's ${id}` }));

const CASES: Record<string, Case<Client>> = {
  "a filtered list for each key, of which one is null": {
    signal: "n_plus_one",
    run: async (db) =>
      idsOf(
        await gather(withNull, (id) =>
          db.selectFrom("books").select("id").where("shelf_id", "=", id).where("due_day", "is", null),
        ),
      ),
    given: { ids: withNull },
    reshape: idsOf,
  },
  "a lookup by id with a limit of one": {
    signal: "n_plus_one",
    run: async (db) =>
      idsOf(await gather(ids, (id) => db.selectFrom("shelves").selectAll().where("id", "=", id).limit(1))),
    given: { ids },
    reshape: idsOf,
  },
  "a lookup by two columns": {
    signal: "n_plus_one",
    run: async (db) =>
      idsOf(
        await gather(pairs, (key) =>
          db.selectFrom("loans").select("id").where("book_id", "=", key.book_id).where("days", "=", key.days),
        ),
      ),
    given: { keys: pairs },
    reshape: idsOf,
  },
  "a count for each key": {
    signal: "n_plus_one",
    run: async (db) =>
      (
        await gather(ids, (id) =>
          db
            .selectFrom("books")
            .select((eb) => eb.fn.countAll().as("total"))
            .where("shelf_id", "=", id),
        )
      ).map(({ total }) => Number(total)),
    given: { ids },
    reshape: (rows) => ids.map((id) => Number(rows.find((row: Row) => row.shelf_id === id)?.total ?? 0)),
  },
  "the newest rows of each key": {
    signal: "n_plus_one",
    run: async (db) => idsOf(await gather(withNull, (id) => newest(db, id))),
    given: { ids: withNull, limit: 2 },
    reshape: idsOf,
  },
  "the newest rows for each row of an earlier query": {
    signal: "n_plus_one",
    run: async (db) =>
      idsOf(
        await gather(await db.selectFrom("shelves").select("id").where("id", "in", ids).execute(), ({ id }) =>
          newest(db, id),
        ),
      ),
    given: { ids, idList: ids, limit: 2 },
    reshape: (rows) => idsOf(rows.flatMap((row: Row) => row.books ?? row)),
  },
  inserts: {
    signal: "write_loop",
    run: (db) => gather(newLoans, (loan) => db.insertInto("loans").values(loan)),
    given: { rows: newLoans },
  },
  deletes: {
    signal: "write_loop",
    run: (db) => gather(range(6), (id) => db.deleteFrom("loans").where("book_id", "=", id).where("note", "is", null)),
    given: { ids: range(6) },
  },
  "one increment of each row": {
    signal: "write_loop",
    run: (db) =>
      gather(range(6), (id) =>
        db
          .updateTable("loans")
          .set((eb) => ({ days: eb("days", "+", 7) }))
          .where("id", "=", id),
      ),
    given: { ids: range(6), amount: 7 },
  },
  "updates to values of their own": {
    signal: "write_loop",
    run: (db) => gather(edits, ({ id, ...values }) => db.updateTable("loans").set(values).where("id", "=", id)),
    given: { rows: edits },
  },
};

describeLibraries((kind, library) => {
  let subject: Subject<Client>;
  beforeAll(() => {
    subject = connect(library());
  });
  afterAll(() => subject.client.destroy());
  itProves(kind, () => subject, CASES);
});
