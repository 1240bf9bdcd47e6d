import type { Failure } from "./failure.ts";

interface Advice {
  readonly title: string;
  readonly summary: string;
}

/** Conflicts between transactions are left to `write_contention`. */
const ADVICE: Partial<Record<Failure, Advice>> = {
  server_timeout: {
    title: "Time limit reached",
    summary:
      "The database stopped it at its time limit. Find what it waited for or read, from the locks and its plan, before you raise the limit.",
  },
  client_timeout: {
    title: "Time limit reached",
    summary:
      "The client stopped waiting, and the database may still be running it. Make it faster, and set the limit on the server, which also ends the work.",
  },
  transaction_timeout: {
    title: "Transaction expired",
    summary:
      "The transaction had ended or reached its time limit. Move network calls and slow work out of it, and await each of its statements.",
  },
  pool_timeout: {
    title: "No free connection",
    summary:
      "It was never sent. Release each connection that you take, shorten transactions, and run fewer statements at once, before you enlarge the pool.",
  },
  too_many_connections: {
    title: "Too many connections",
    summary:
      "Share one client in each process, and keep the pools of all processes within the server's limit, or put a pooler in front of it.",
  },
  sign_in: {
    title: "Connection refused",
    summary: "Check the user, the password and the database's name or path in the connection settings.",
  },
  closed: {
    title: "Client closed",
    summary: "The client was closed before this ran. Await the work that is under way before you close it.",
  },
  connection: {
    title: "Connection failed",
    summary:
      "Check that the database is up and reachable, and that the pool drops idle connections before the server or a proxy does. Retry a write only if it is safe to repeat.",
  },
  resources: {
    title: "Database out of resources",
    summary: "The database ran out of disk or memory. Free some, or have the statement sort and write less at a time.",
  },
  prepared: {
    title: "Prepared statement lost",
    summary:
      "A pooler in transaction mode has moved the session. Switch named prepared statements off in the client, or have the pooler track them.",
  },
  read_only: {
    title: "Read-only database",
    summary:
      "Send this write to the primary, outside any read-only transaction. For SQLite, open the file for writing.",
  },
  row_security: {
    title: "Refused by row-level security",
    summary:
      "Set the role and the settings that the table's policy reads in the same transaction, and check that the row meets its WITH CHECK.",
  },
  permission: {
    title: "Permission refused",
    summary: "Grant the application's role this privilege, or connect as a role that has it.",
  },
  raised: {
    title: "Query error",
    summary: "A function or trigger refused it. Meet the rule that it enforces, or handle the refusal.",
  },
  unique: {
    title: "Unique violation",
    summary: "If duplicates are expected, use an upsert, or an insert that skips them.",
  },
  foreign_key: {
    title: "Query error",
    summary:
      "Insert a row before those that refer to it, and delete it after them, or give the foreign key an ON DELETE action.",
  },
  not_null: {
    title: "Query error",
    summary: "Give the column a value, or a default.",
  },
  check: {
    title: "Query error",
    summary: "The row breaks a constraint of its table. Validate the values before you write them.",
  },
  value: {
    title: "Query error",
    summary: "A value does not fit its type or its operation. Validate or convert it before you send it.",
  },
  missing: {
    title: "Query error",
    summary: "It names something that this database lacks. Run the pending migrations, or correct the name.",
  },
  no_function: {
    title: "Query error",
    summary: "No function or operator takes these types. Cast the arguments, or install the extension that has it.",
  },
  exists: {
    title: "Query error",
    summary: "What it creates is there already. Use IF NOT EXISTS, and let one process migrate at a time.",
  },
  statement: {
    title: "Query error",
    summary: "Correct the statement: the database cannot run it as it is written.",
  },
};

const UNKNOWN: Advice = {
  title: "Query error",
  summary:
    "Look up this error in the manual of the database or its client. The error that your code caught has the full message.",
};

export function adviceFor(failure: Failure | undefined): Advice {
  return (failure && ADVICE[failure]) ?? UNKNOWN;
}
