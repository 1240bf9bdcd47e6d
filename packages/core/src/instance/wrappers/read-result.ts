import type { Sending } from "../../capture/sending.ts";

interface ResultObject {
  rows?: unknown;
  /** pg */
  rowCount?: unknown;
  /** PGlite, mysql2, mariadb */
  affectedRows?: unknown;
  /** libsql */
  rowsAffected?: unknown;
  /** better-sqlite3, node:sqlite */
  changes?: unknown;
  /** postgres.js, on an array */
  count?: unknown;
}

/** Settles a statement from the result of an unknown client. A shape that is not recognised gives no row count. */
export function succeedWith(sending: Sending, value: unknown): void {
  const { writes } = sending.statement;
  if (typeof value !== "object" || value === null) {
    sending.succeed(writes ? toCount(value) : undefined);
    return;
  }
  const result = (isMysql2Pair(value) ? value[0] : value) as ResultObject;
  const rows = Array.isArray(result) ? result : Array.isArray(result.rows) ? result.rows : undefined;
  if (rows !== undefined && (rows.length > 0 || !writes)) sending.succeed(rows.length, rows);
  else sending.succeed(affectedRows(result));
}

function affectedRows(result: ResultObject): number | undefined {
  const count = Array.isArray(result) ? (result as ResultObject).count : undefined;
  return toCount(count ?? result.rowCount ?? result.affectedRows ?? result.rowsAffected ?? result.changes);
}

function toCount(value: unknown): number | undefined {
  return typeof value === "bigint" || Number.isInteger(value) ? Number(value) : undefined;
}

// mysql2 resolves to [rows, fields] for a read, and to [header, undefined] for a write.
function isMysql2Pair(value: object): value is [object, unknown] {
  if (!Array.isArray(value) || value.length !== 2) return false;
  const [result, fields] = value;
  return fields === undefined ? result?.affectedRows !== undefined : fields?.[0]?.columnType !== undefined;
}
