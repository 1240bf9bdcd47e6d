import type { Statement } from "../../../statement/statement.ts";

/** Whether the statement uses the table. A name without a schema matches in any schema. */
export function usesTable({ tables }: Statement, table: string): boolean {
  const wanted = `.${table.toLowerCase()}`;
  return tables.map((name) => `.${name.toLowerCase()}`).some((name) => name.endsWith(wanted) || wanted.endsWith(name));
}

/** It reads tables, and changes none. */
export function isRead({ kind, writes, tables }: Statement): boolean {
  return kind === "select" && !writes && tables.length > 0;
}

/** It reads or changes rows, as opposed to a schema, a setting or a transaction. */
export function isAboutRows({ kind }: Statement): boolean {
  return kind !== "ddl" && kind !== "transaction" && kind !== "other";
}
