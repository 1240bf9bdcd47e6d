import type { Dialect, Fix, IndexAdvice, IndexKey } from "@queryd/core";
import { chain, quote } from "./code.ts";

/** Kysely reads a dot or a space in a name as syntax. */
const PLAIN_NAME = /^[^.\s]+$/;
const DEFAULT_SCHEMAS: Partial<Record<Dialect, string>> = { postgres: "public", sqlite: "main" };
const BLOCKS_WRITES =
  "The Kysely call blocks writes while it builds: on a busy table, run the SQL outside a transaction.";

/** The index as a call for a migration, with the database's names. */
export function createIndex(index: IndexAdvice, fix: Fix, dialect: Dialect): Fix | undefined {
  const { schema, table, name, keys, method } = index;
  if (!PLAIN_NAME.test(table) || keys.some(({ fn }) => fn !== undefined && !/^\w+$/.test(fn))) return undefined;
  const isQualified = schema !== undefined && schema !== DEFAULT_SCHEMAS[dialect];
  // Kysely puts the schema before the table's name, and SQLite wants it before the index's.
  if (isQualified && dialect === "sqlite") return undefined;
  const calls = [
    ...(isQualified ? [`withSchema(${quote(schema)})`] : []),
    `createIndex(${quote(name)})`,
    `on(${quote(table)})`,
    ...(method ? [`using(${quote(method)})`] : []),
    ...keys.map((key) => `column(${printKey(key)})`),
    "execute()",
  ];
  const summary = fix.sql?.startsWith("CREATE INDEX CONCURRENTLY") ? `${fix.summary} ${BLOCKS_WRITES}` : fix.summary;
  return { ...fix, summary, code: chain("db.schema", calls) };
}

function printKey({ column, fn, descending, nulls }: IndexKey): string {
  const order = `${descending ? " desc" : ""}${nulls ? ` nulls ${nulls}` : ""}`;
  if (fn === undefined && nulls === undefined && PLAIN_NAME.test(column)) return quote(column + order);
  const id = `\${sql.id(${quote(column)})}`;
  return `sql\`${fn === undefined ? id : `(${fn}(${id}))`}${order}\``;
}
