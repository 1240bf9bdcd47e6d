import type { Sending } from "@queryd/core";
import type { QueryResult } from "kysely";

/** Settles a statement with the rows that it returned or affected. */
export function succeedWith(sending: Sending, result: QueryResult<unknown>): void {
  // A driver that breaks its contract may still work with Kysely, so it must work with queryd.
  const rows = result?.rows ?? [];
  switch (sending.statement.kind) {
    case "select":
      // Not numAffectedRows: PGlite gives 0 for every select.
      sending.succeed(rows.length, rows);
      break;
    case "insert":
    case "update":
    case "delete":
    case "merge":
      // With RETURNING, SQLite and MariaDB give the rows and no count.
      sending.succeed(rows.length || Number(result?.numAffectedRows ?? 0), rows);
      break;
    case "other":
      sending.succeed(rows.length || undefined, rows);
      break;
    default:
      // pg answers COMMIT with a made-up row, and SQLite answers DDL with the count of the write before it.
      sending.succeed();
  }
}
