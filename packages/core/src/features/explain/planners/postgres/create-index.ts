import type { TableFacts } from "../../../../plans/planner.ts";
import type { IndexAdvice, IndexKey } from "../../../../records/index-advice.ts";
import { quoteName, quoteTable } from "./quote.ts";

export function createIndex(index: IndexAdvice, { partitioned }: TableFacts): string {
  // Postgres refuses CONCURRENTLY on a partitioned table.
  return `CREATE INDEX ${partitioned ? "" : "CONCURRENTLY "}${quoteName(index.name)} ON ${targetOf(index)}`;
}

export function targetOf({ schema, table, keys, method }: IndexAdvice): string {
  return `${quoteTable(schema, table)} ${method ? `USING ${method} ` : ""}(${keys.map(keyOf).join(", ")})`;
}

function keyOf({ column, fn, operatorClass, descending, nulls }: IndexKey): string {
  const name = quoteName(column);
  const key = fn === undefined ? name : `${/^\w+$/.test(fn) ? fn : quoteName(fn)}(${name})`;
  return [key, operatorClass, descending && "DESC", nulls && `NULLS ${nulls.toUpperCase()}`].filter(Boolean).join(" ");
}
