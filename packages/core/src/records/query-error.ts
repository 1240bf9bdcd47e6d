/** A failure as a record holds it. */
export interface QueryError {
  name: string;
  /** The database's or the driver's own code: `23505`, `ER_DUP_ENTRY`, `ECONNRESET`. */
  code?: string;
  /** The message, with `?` from its first value on. It keeps the names of the constraint, table and column. */
  message: string;
}

/** The code of a statement that was cancelled at `guards.timeoutMs`. */
export const TIMEOUT_CODE = "QUERYD_TIMEOUT";

/** Not enumerable: it is for signals and exporters, and no part of the record. */
export const SERVER_CODE = Symbol.for("queryd.serverCode");

/** The code that the database itself gave, as it gave it: a SQLSTATE, or MySQL's or SQLite's number. */
export function serverCodeOf(error: QueryError): string | undefined {
  return (error as { [SERVER_CODE]?: string })[SERVER_CODE];
}
