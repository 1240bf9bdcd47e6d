import type { Dialect } from "../records/dialect.ts";

/**
 * Who worded an error's message. RAISE, ASSERT and SIGNAL carry the application's own words, which may be anything,
 * under any code. It is `either` the database or the application where the error does not show which.
 */
export type Author = "client" | "database" | "application" | "either";

const APPLICATION_CODE = /^(?:P000[14]|45000|164[34]|ER_SIGNAL_(?:EXCEPTION|NOT_FOUND))$/;
// The functions of PostgreSQL that raise for PL/pgSQL, and for the other procedural languages.
const RAISING_ROUTINE = /^(?:exec_stmt_(?:raise|assert)$|PLy_|pl(?:perl|tcl|v8)|throw_tcl_error|rethrow$)/;
// Prisma's own codes, such as P2010, have the same shape.
const SQLSTATE = /^(?!P[1-9]|E[A-Z]{4})[0-9A-Z]{5}$/;
const MYSQL_CODE = /^(?:\d+|(?:ER|WARN)_\w+)$/;

const SQLITE_CONSTRAINT = 19;
const SQLITE_CONSTRAINT_TRIGGER = 1811;
const SQLITE_VIOLATION =
  /^(?:SQLITE_\w+: |SQLite error: )*(?:(?:UNIQUE|NOT NULL|CHECK) constraint failed: |cannot store \w+ value in )/;
// A foreign key's RESTRICT is a trigger to SQLite, and has a trigger's code.
const SQLITE_FOREIGN_KEY = /^(?:SQLITE_\w+: |SQLite error: )*FOREIGN KEY constraint failed$/;

export function authorOf(error: Record<string, unknown>, code: string, message: string, dialect: Dialect): Author {
  if (APPLICATION_CODE.test(code) || error.sqlState === "45000") return "application";
  if (typeof error.routine === "string") return RAISING_ROUTINE.test(error.routine) ? "application" : "database";
  if (dialect === "sqlite" || code.includes("SQLITE")) return authorInSqlite(error, code, message);
  return SQLSTATE.test(code) || MYSQL_CODE.test(code) || error.sqlMessage ? "either" : "client";
}

/** Each driver has its own place for SQLite's code, as a name or a number, and some have only its class. */
function authorInSqlite(error: Record<string, unknown>, code: string, message: string): Author {
  const number = Number(error.rawCode ?? error.errcode ?? code);
  const name = String(error.extendedCode ?? /^SQLITE_\w+/.exec(message)?.[0] ?? code);
  if (SQLITE_FOREIGN_KEY.test(message)) return "database";
  if (number === SQLITE_CONSTRAINT_TRIGGER || name === "SQLITE_CONSTRAINT_TRIGGER") return "application";
  const isConstraint = number % 256 === SQLITE_CONSTRAINT || name.startsWith("SQLITE_CONSTRAINT");
  if (isConstraint && !SQLITE_VIOLATION.test(message)) return "application";
  return code === "" ? "client" : "database";
}
