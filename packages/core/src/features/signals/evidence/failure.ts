import type { Execution } from "../../../capture/execution.ts";
import type { Dialect } from "../../../records/dialect.ts";

/** The failures that signals tell apart. `"aborted"` only echoes an earlier failure in its transaction. */
export type Failure = "deadlock" | "serialisation" | "lock" | "unique" | "row_security" | "permission" | "aborted";

// Some MySQL and SQLite drivers give a code's name, and some its number.
const CODES: Record<Dialect, Partial<Record<Failure, readonly string[]>>> = {
  postgres: {
    deadlock: ["40P01"],
    serialisation: ["40001"],
    lock: ["55P03"],
    unique: ["23505"],
    permission: ["42501"],
    aborted: ["25P02"],
  },
  mysql: {
    deadlock: ["ER_LOCK_DEADLOCK", "1213"],
    serialisation: ["ER_CHECKREAD", "1020"],
    lock: ["ER_LOCK_WAIT_TIMEOUT", "1205", "ER_LOCK_NOWAIT", "3572"],
    unique: ["ER_DUP_ENTRY", "1062"],
    permission: [
      "ER_DBACCESS_DENIED_ERROR",
      "1044",
      "ER_TABLEACCESS_DENIED_ERROR",
      "1142",
      "ER_COLUMNACCESS_DENIED_ERROR",
      "1143",
    ],
  },
  sqlite: {
    serialisation: ["SQLITE_BUSY_SNAPSHOT", "517"],
    lock: ["SQLITE_BUSY", "5", "SQLITE_LOCKED", "6"],
    unique: ["SQLITE_CONSTRAINT_UNIQUE", "2067", "SQLITE_CONSTRAINT_PRIMARYKEY", "1555"],
    permission: ["SQLITE_AUTH", "23", "SQLITE_READONLY", "8"],
  },
};

export function failureOf({ error, statement }: Execution): Failure | undefined {
  if (error?.code === undefined) return undefined;
  const { code, message } = error;
  // Postgres has one code for a policy and for a missing grant.
  if (code === "42501" && message.includes("row-level security")) return "row_security";
  const known = Object.entries(CODES[statement.dialect]).find(([, codes]) => codes.includes(code));
  return known?.[0] as Failure | undefined;
}
