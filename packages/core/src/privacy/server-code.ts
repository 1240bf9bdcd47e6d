import type { Dialect } from "../records/dialect.ts";

type Fields = Record<string, unknown>;

// Node's codes, such as EPIPE, and Prisma's, such as P2010, have the same shape.
const SQLSTATE = /^(?!P[1-9]|E[A-Z]{4})[0-9A-Z]{5}$/;
/** The MariaDB connector numbers its own errors from here. */
const FIRST_CONNECTOR_NUMBER = 45_000;
const MAX_CAUSES = 4;

/** Finds the database's own code in an error or its causes. Each driver has its own place for it. */
export function findServerCode(thrown: Fields, dialect: Dialect): string | undefined {
  let error = thrown;
  for (let depth = 0; depth < MAX_CAUSES; depth++) {
    const code = error.name === "AbortError" || error.name === "TimeoutError" ? undefined : codeIn(error, dialect);
    if (code !== undefined) return code;
    error = Object(error.cause ?? error.original);
  }
  return undefined;
}

function codeIn(error: Fields, dialect: Dialect): string | undefined {
  const code = error.originalCode ?? error.code;
  if (dialect === "postgres") return typeof code === "string" && SQLSTATE.test(code) ? code : undefined;
  const number = Number(dialect === "mysql" ? (error.errno ?? code) : (error.errcode ?? error.rawCode ?? code));
  if (Number.isInteger(number) && number > 0 && number < FIRST_CONNECTOR_NUMBER) return String(number);
  return dialect === "sqlite" && typeof code === "string" && /^SQLITE_[A-Z_]{1,40}$/.test(code) ? code : undefined;
}
