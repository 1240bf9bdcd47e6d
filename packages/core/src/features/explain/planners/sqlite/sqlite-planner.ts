import type { Planner } from "../../../../plans/planner.ts";
import type { Session, Values } from "../../../../plans/session.ts";
import type { IndexKey } from "../../../../records/index-advice.ts";
import { sourceFinder } from "../table-aliases.ts";
import { describeTable, foreignKeysTo } from "./describe-table.ts";
import { quoteName, quoteTable } from "./quote.ts";
import { toTree } from "./to-tree.ts";

/** SQLite has neither an ANALYZE of statements nor a time limit. It needs none: planning runs no part of a statement. */
export const sqlitePlanner: Planner = {
  async explain(session, { statement, text, values }) {
    const rows = await sendExplain(session, `EXPLAIN QUERY PLAN ${text}`, values);
    return { root: toTree(rows, sourceFinder(statement, text)), analyzed: false };
  },
  describe: describeTable,
  foreignKeysTo,
  // The schema goes with the index's name, and not with the table's.
  createIndex: ({ schema, table, name, keys }) =>
    `CREATE INDEX ${quoteTable(schema, name)} ON ${quoteName(table)} (${keys.map(keyText).join(", ")})`,
};

/**
 * libsql's driver leaves an EXPLAIN in progress until it is garbage collected. Meanwhile its connection keeps every
 * lock that it takes, and may be unable to commit, so that must not be the application's connection.
 */
async function sendExplain(session: Session, sql: string, values: Values): Promise<Record<string, unknown>[]> {
  const libsqlFunctions = await session.query("SELECT 1 FROM pragma_function_list WHERE name LIKE 'libsql%'");
  if (libsqlFunctions.length > 0) {
    if (session.queryApart === undefined) throw new Error("On libsql, a plan needs a connection of its own");
    return session.queryApart(sql, values);
  }
  // EXPLAIN does not notice that another connection has added an index, but a read does.
  await session.query("SELECT 1 FROM sqlite_master LIMIT 1");
  return session.query(sql, values);
}

function keyText({ column, fn, descending }: IndexKey): string {
  return `${fn ? `${fn}(${quoteName(column)})` : quoteName(column)}${descending ? " DESC" : ""}`;
}
