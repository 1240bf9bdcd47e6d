import type { Dialect } from "../../../records/dialect.ts";
import type { Statement } from "../../../statement/statement.ts";

/** Whether the statement uses the table. A name without a schema matches in any schema. */
export function usesTable({ tables }: Statement, table: string): boolean {
  const wanted = `.${table.toLowerCase()}`;
  return tables.map((name) => `.${name.toLowerCase()}`).some((name) => name.endsWith(wanted) || wanted.endsWith(name));
}

/** It reads the application's tables, and changes none. */
export function isRead(statement: Statement): boolean {
  const { kind, writes, tables } = statement;
  return kind === "select" && !writes && tables.length > 0 && !readsCatalogue(statement);
}

/** It reads or changes rows, as opposed to a schema, a setting or a transaction. */
export function isAboutRows(statement: Statement): boolean {
  const { kind } = statement;
  return kind !== "ddl" && kind !== "transaction" && kind !== "other" && !readsCatalogue(statement);
}

const CATALOGUE: Record<Dialect, RegExp> = {
  postgres: /^(?:(?:information_schema|pg_catalog)\.|pg_\w+$)/i,
  mysql: /^(?:information_schema|performance_schema|mysql|sys)\./i,
  sqlite: /^(?:\w+\.)?(?:sqlite|pragma)_\w+$/i,
};

/** ORMs and migrators look up the schema table by table, and the application has no say in how. */
function readsCatalogue({ kind, tables, dialect }: Statement): boolean {
  return kind === "select" && tables.length > 0 && tables.every((table) => CATALOGUE[dialect].test(table));
}
