import type { Execution } from "../../../capture/execution.ts";
import type { Dialect } from "../../../records/dialect.ts";
import { serverCodeOf } from "../../../records/query-error.ts";

/** How one class of failure shows: by a database's code, a client's code, or the message where the code says too little. */
interface Marks extends Partial<Record<Dialect | "client", RegExp>> {
  readonly message?: RegExp;
}

const codes = (list: string): RegExp => new RegExp(`^(?:${list.split(" ").join("|")})$`);

// The first that fits is taken. Some MySQL and SQLite drivers give a code's name, and some its number.
// biome-ignore format: a table
const MARKS = {
  /** It only echoes an earlier failure in its transaction. */
  aborted: { postgres: codes("25P02") },
  /** Someone asked for it to stop. */
  cancelled: { mysql: codes("ER_QUERY_INTERRUPTED 1317"), sqlite: codes("SQLITE_INTERRUPT 9"), client: codes("AbortError ABORT_ERR"), message: /^canceling statement due to user request/ },
  deadlock: { postgres: codes("40P01"), mysql: codes("ER_LOCK_DEADLOCK 1213") },
  serialisation: { postgres: codes("40001"), mysql: codes("ER_CHECKREAD 1020"), sqlite: codes("SQLITE_BUSY_SNAPSHOT 517") },
  lock: { postgres: codes("55P03"), mysql: codes("ER_LOCK_WAIT_TIMEOUT 1205 ER_LOCK_NOWAIT 3572"), sqlite: codes("SQLITE_(?:BUSY|LOCKED)\\w* 5 6 261 262 773") },
  server_timeout: { postgres: codes("57014"), mysql: codes("ER_QUERY_TIMEOUT 3024 ER_STATEMENT_TIMEOUT 1969") },
  transaction_timeout: { postgres: codes("25P03 25P04"), client: codes("P2028") },
  pool_timeout: { client: codes("P2024 ER_GET_CONNECTION_TIMEOUT 45028 KnexTimeoutError SequelizeConnectionAcquireTimeoutError"), message: /^(?:timeout exceeded when trying to connect|pool timeout)/ },
  client_timeout: { client: codes("PROTOCOL_SEQUENCE_TIMEOUT ER_SOCKET_TIMEOUT 45026 P1008 TimeoutError"), message: /^Query read timeout/ },
  too_many_connections: { postgres: codes("53300"), mysql: codes("ER_CON_COUNT_ERROR 1040 ER_TOO_MANY_USER_CONNECTIONS 1203") },
  sign_in: { postgres: codes("28... 3D000"), mysql: codes("ER_ACCESS_DENIED_ERROR 1045 ER_BAD_DB_ERROR 1049"), sqlite: codes("SQLITE_CANTOPEN\\w* 14"), client: codes("P1000 P1003") },
  closed: { client: codes("CONNECTION_(?:ENDED|DESTROYED)"), message: /^(?:Cannot use a pool after|Client was closed|Pool is closed|(?:The )?database (?:connection )?is not open)/ },
  connection: {
    postgres: codes("08(?!P01)... 57P0[1-5]"),
    mysql: codes("ER_SERVER_SHUTDOWN 1053 ER_CONNECTION_KILLED 1927 2006 2013 4031"),
    client: codes("ECONN\\w+ EPIPE ETIMEDOUT ENOTFOUND EAI_AGAIN E(?:HOST|NET)UNREACH PROTOCOL_CONNECTION_LOST CONNECTION_CLOSED CONNECT_TIMEOUT ER_SOCKET_UNEXPECTED_CLOSE 45009 P1001 P1002 P1017"),
    message: /^(?:Connection terminated|Client has \?)/,
  },
  resources: { postgres: codes("53..."), mysql: codes("ER_DISK_FULL 1021 ER_RECORD_FILE_FULL 1114 ER_OUT_OF_SORTMEMORY 1038"), sqlite: codes("SQLITE_FULL 13 SQLITE_NOMEM 7") },
  prepared: { postgres: codes("26000 42P05") },
  read_only: { postgres: codes("25006"), mysql: codes("ER_OPTION_PREVENTS_STATEMENT 1290 ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION 1792"), sqlite: codes("SQLITE_READONLY\\w* 8") },
  // Postgres has one code for a policy and for a missing grant.
  row_security: { message: /row-level security/ },
  permission: { postgres: codes("42501"), mysql: codes("ER_(?:DB|TABLE|COLUMN)ACCESS_DENIED_ERROR 1044 1142 1143"), sqlite: codes("SQLITE_AUTH 23") },
  raised: { message: /^raised by a function or trigger/ },
  unique: { postgres: codes("23505"), mysql: codes("ER_DUP_ENTRY 1062"), sqlite: codes("SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY) 2067 1555"), message: /UNIQUE constraint failed/ },
  foreign_key: { postgres: codes("23503 23001"), mysql: codes("ER_(?:NO_REFERENCED_ROW|ROW_IS_REFERENCED)(?:_2)? 121[67] 145[12]"), message: /FOREIGN KEY constraint failed/ },
  not_null: { postgres: codes("23502"), mysql: codes("ER_BAD_NULL_ERROR 1048 ER_NO_DEFAULT_FOR_FIELD 1364"), message: /NOT NULL constraint failed/ },
  check: { postgres: codes("23514 23P01"), mysql: codes("ER_CHECK_CONSTRAINT_VIOLATED 3819 ER_CONSTRAINT_FAILED 4025"), message: /CHECK constraint failed/ },
  value: { postgres: codes("22..."), mysql: codes("ER_DATA_TOO_LONG 1406 ER_WARN_DATA_OUT_OF_RANGE 1264 ER_TRUNCATED_WRONG_VALUE\\w* 1292 1366"), sqlite: codes("SQLITE_MISMATCH 20 SQLITE_TOOBIG 18 SQLITE_CONSTRAINT_DATATYPE 3091") },
  missing: { postgres: codes("42P01 42703 42704 3F000"), mysql: codes("ER_NO_SUCH_TABLE 1146 ER_BAD_FIELD_ERROR 1054 ER_SP_DOES_NOT_EXIST 1305"), message: /\b(?:no such (?:table|column)|has no column named)\b/ },
  no_function: { postgres: codes("42883"), message: /\bno such function\b/ },
  exists: { postgres: codes("42P0[467] 42701 42710 42723"), mysql: codes("ER_TABLE_EXISTS_ERROR 1050 ER_DUP_FIELDNAME 1060 ER_DUP_KEYNAME 1061"), message: /\b(?:already exists|duplicate column name)\b/ },
  statement: { postgres: codes("42... 08P01"), mysql: codes("ER_PARSE_ERROR 1064 ER_NON_UNIQ_ERROR 1052 ER_WRONG_FIELD_WITH_GROUP 1055"), sqlite: codes("SQLITE_ERROR 1") },
} satisfies Record<string, Marks>;

/** The failures that signals tell apart. */
export type Failure = keyof typeof MARKS;

const CREATES_OBJECT = /^CREATE (?!UNIQUE )/i;
const ENTRIES = Object.entries(MARKS) as [Failure, Marks][];

export function failureOf({ error, statement }: Execution): Failure | undefined {
  if (error === undefined) return undefined;
  const { name, message } = error;
  // A DOMException has a number of its own, which is no database's.
  const code = name === "AbortError" || name === "TimeoutError" ? name : (error.code ?? name);
  const serverCode = serverCodeOf(error) ?? code;
  const failure = ENTRIES.find(
    ([, marks]) =>
      marks[statement.dialect]?.test(serverCode) || marks.client?.test(code) || marks.message?.test(message),
  )?.[0];
  // Of two sessions that create one table at once, the second breaks a unique index of the catalogue.
  return failure === "unique" && CREATES_OBJECT.test(statement.sql) ? "exists" : failure;
}
