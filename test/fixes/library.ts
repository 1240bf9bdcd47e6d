import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "libsql";
import { afterAll, beforeAll, describe } from "vitest";
import { createMariaDatabase, describeMariaDB, type MariaDatabase } from "../support/mariadb.ts";
import { createPostgresDatabase } from "../support/postgres.ts";

export type Kind = "postgres" | "mariadb" | "sqlite";

export interface Library {
  kind: Kind;
  url: string;
  config?: MariaDatabase["config"];
  query(sql: string): Promise<unknown>;
  drop(): Promise<void>;
}

export const range = (count: number, first = 1) => Array.from({ length: count }, (_, index) => first + index);

/** Shelves with 1,500 books, with a few, and with none. */
export const SKEWED_SHELVES = [1, 50, 51, 52, 53, 54, 300];
export const BOOK_COUNT = 12_000;

/**
 * Shelves 1 to 3 hold 1,500 books each, the last hundred hold none, and every 50th later book has no shelf. Seven books
 * share each date, a third have no due day, and the last 1,200 are sequels of the first.
 */
function bookRow(kind: Kind, id: number): string {
  const shelf = id <= 4500 ? Math.ceil(id / 1500) : id % 50 === 0 ? null : 4 + (id % 197);
  const date = new Date(Date.UTC(2020, 0, 1, Math.floor(((id * 7919) % BOOK_COUNT) / 7))).toISOString();
  const added = kind === "sqlite" ? date.replace("Z", "+00:00") : date.replace("T", " ").replace("Z", "");
  return `(${id}, 'genre ${id % 9}', '${added}', ${id % 3 === 0 ? null : id % 400}, ${shelf}, ${id > 10_800 ? 1 : null})`;
}

const LOANS = `INSERT INTO loans VALUES ${range(40).map((id) => `(${id}, ${id % 5}, ${id % 2 ? null : "'even'"}, ${1 + (id % 10)})`)}`;

/** Only loans are written to. */
export const resetLoans = (library: Library) => library.query(`DELETE FROM loans; ${LOANS}`);

function seedOf(kind: Kind): string {
  const time = kind === "postgres" ? "TIMESTAMP(3)" : kind === "mariadb" ? "DATETIME(3)" : "DATETIME";
  return `
    CREATE TABLE shelves (id INT PRIMARY KEY, label VARCHAR(40) NOT NULL UNIQUE);
    CREATE TABLE books (
      id INT PRIMARY KEY, genre VARCHAR(40) NOT NULL, added_at ${time} NOT NULL, due_day INT, shelf_id INT, prequel_id INT);
    CREATE TABLE loans (id INT PRIMARY KEY, days INT NOT NULL, note VARCHAR(40), book_id INT NOT NULL);
    INSERT INTO shelves VALUES ${range(300).map((id) => `(${id}, 'shelf ${id}')`)};
    INSERT INTO books VALUES ${range(BOOK_COUNT).map((id) => bookRow(kind, id))};
    CREATE INDEX by_shelf ON books (shelf_id, id);
    CREATE INDEX by_date ON books (added_at, id);
    CREATE INDEX by_prequel ON books (prequel_id, id);
    CREATE INDEX by_book ON loans (book_id);
    ${LOANS};
    ${kind === "mariadb" ? "ANALYZE TABLE shelves, books, loans" : "ANALYZE"}`;
}

async function create(kind: Kind): Promise<Library> {
  if (kind === "mariadb") return { kind, ...(await createMariaDatabase()) };
  if (kind === "postgres") {
    const database = await createPostgresDatabase();
    // The planner then treats these small tables as it would large ones. The set-up's own reads are not counted.
    await database.query(`
      ALTER DATABASE ${new URL(database.url).pathname.slice(1)} SET enable_seqscan = off;
      SET track_counts = off`);
    return { kind, ...database };
  }
  const directory = await mkdtemp(join(tmpdir(), "queryd-fixes-"));
  const url = join(directory, "library.db");
  const database = new Sqlite(url);
  return {
    kind,
    url,
    query: async (sql) => database.exec(sql),
    async drop() {
      database.close();
      await rm(directory, { recursive: true, force: true });
    },
  };
}

/** Declares a suite for each database. Its tests share one library. */
export function describeLibraries(
  declare: (kind: Kind, library: () => Library) => void,
  kinds: Kind[] = ["postgres", "mariadb", "sqlite"],
): void {
  for (const kind of kinds) {
    (kind === "mariadb" ? describeMariaDB : describe)(`on ${kind}`, () => {
      let library: Library;
      beforeAll(async () => {
        library = await create(kind);
        await library.query(seedOf(kind));
      });
      afterAll(() => library.drop());
      declare(kind, () => library);
    });
  }
}

/** How many rows and index entries the server has gone through for one connection. SQLite keeps no such count. */
export async function rowsRead(kind: Kind, query: (sql: string) => Promise<Record<string, unknown>[]>) {
  if (kind === "sqlite") return 0;
  const rows = await query(
    kind === "mariadb"
      ? "SHOW SESSION STATUS LIKE 'Handler_read%'"
      : `SELECT (pg_stat_get_tuples_returned(oid) + pg_stat_get_xact_tuples_returned(oid))::int AS "Value"
         FROM pg_class WHERE relnamespace = 'public'::regnamespace`,
  );
  return rows.reduce((sum, row) => sum + Number(row.Value), 0);
}
