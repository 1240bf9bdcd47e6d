import Sqlite from "libsql";
import mysql from "mysql2/promise";
import { afterAll, beforeAll } from "vitest";
import { mysqlPlanner } from "../../../packages/core/src/features/explain/planners/mysql/mysql-planner.ts";
import { sqlitePlanner } from "../../../packages/core/src/features/explain/planners/sqlite/sqlite-planner.ts";
import type { Session } from "../../../packages/core/src/plans/session.ts";
import type { PlanNode } from "../../../packages/core/src/records/query-plan.ts";
import { statementOf } from "../../../packages/core/src/sql/language/language.ts";
import { createMariaDatabase, type MariaDatabase } from "../../support/mariadb.ts";

export const MARKER = "marker@example.com";

export function requestFor(
  dialect: "mysql" | "sqlite",
  text: string,
  { params = [] as unknown[], analyze = false, timeoutMs = 20_000 } = {},
) {
  return { statement: statementOf(text, dialect), text, values: { params, types: undefined }, analyze, timeoutMs };
}
type Options = Parameters<typeof requestFor>[2];

/** A tree on one line: each node's kind and table. */
export function outline({ kind, table, children }: PlanNode): string {
  const below = children.map(outline).join(", ");
  if (kind === "other" && table === undefined) return below;
  return `${kind}${table ? ` ${table}` : ""}${below ? `(${below})` : ""}`;
}

function numbersTo(last: number): string {
  const numbers = JSON.stringify(Array.from({ length: last }, (_, index) => index + 1));
  return `JSON_TABLE('${numbers}', '$[*]' COLUMNS (n INT PATH '$')) numbers`;
}

/** A seeded database for the enclosing `describe`, and the planner on a connection to it. */
export function useMariaDB(setUp = "") {
  let database: MariaDatabase;
  let connection: mysql.Connection;
  beforeAll(async () => {
    database = await createMariaDatabase();
    await database.query(`
      CREATE TABLE users (id INT PRIMARY KEY, email VARCHAR(191), team INT, bio TEXT);
      CREATE TABLE posts (id INT PRIMARY KEY, author INT, topic INT, title VARCHAR(1000), KEY by_topic (topic, id));
      INSERT INTO users SELECT n, CONCAT(n, '${MARKER}'), n % 50, '' FROM ${numbersTo(2000)};
      INSERT INTO posts SELECT n, n % 2000, n % 500, 'title' FROM ${numbersTo(3000)};
      ANALYZE TABLE users, posts; ${setUp}`);
    connection = await mysql.createConnection(database.config);
  });
  afterAll(async () => {
    await connection.end();
    await database.drop();
  });
  const session: Session = {
    query: async (sql, values) => (await connection.query(sql, values?.params as unknown[]))[0] as never,
  };
  async function explain(text: string, options?: Options, whileBorrowed = async (): Promise<unknown> => undefined) {
    await connection.query("BEGIN");
    try {
      const plan = await mysqlPlanner.explain(session, requestFor("mysql", text, options));
      await whileBorrowed();
      return plan;
    } finally {
      await connection.query("ROLLBACK");
    }
  }
  return { session, explain, query: (sql: string, params?: unknown[]) => database.query(sql, params) };
}

export function useSQLite(setUp = "") {
  const database = new Sqlite(":memory:");
  database.exec(`
    CREATE TABLE users (id INTEGER PRIMARY KEY, email TEXT, team INT, bio TEXT);
    CREATE TABLE posts (id INTEGER PRIMARY KEY, author INT, topic INT, title TEXT);
    CREATE INDEX by_topic ON posts (topic, id);
    WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s WHERE n < 2000)
    INSERT INTO users SELECT n, n || '${MARKER}', n % 50, '' FROM s; ${setUp}`);
  afterAll(() => void database.close());
  const session: Session = {
    query: async (sql, values) => database.prepare(sql).all([...(values?.params ?? [])]) as never,
  };
  // Nothing else uses this connection, so it can stand for one apart.
  session.queryApart = session.query;
  const explain = (text: string, options?: Options) =>
    sqlitePlanner.explain(session, requestFor("sqlite", text, options));
  return { session, explain, exec: (sql: string) => void database.exec(sql) };
}
