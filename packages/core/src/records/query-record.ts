import type { Callsite } from "./callsite.ts";
import type { Dialect } from "./dialect.ts";
import type { QueryError } from "./query-error.ts";
import type { StatementKind } from "./statement-kind.ts";

/** One executed statement. A field that is not known is absent. */
export interface QueryRecord {
  /** Normalised: no literal, no comment. */
  sql: string;
  /** 16 hex digits, the same in every process and release. */
  fingerprint: string;
  kind: StatementKind;
  /** Unquoted, and schema-qualified as written. */
  tables: readonly string[];
  /** Without pool wait, wherever that can be told apart. */
  durationMs: number;
  poolWaitMs?: number;
  /** Epoch milliseconds at the start. */
  timestamp: number;
  /** Rows returned, or affected. */
  rowCount?: number;
  /** The failure, with values scrubbed from its message. */
  error?: QueryError;
  /** The adapter that saw it: "prisma", "kysely", ... */
  source: string;
  dialect: Dialect;
  dbName?: string;
  model?: string;
  operation?: string;
  requestId?: string;
  userId?: string;
  route?: string;
  /** The innermost enclosing `step`. */
  step?: string;
  callsite?: Callsite;
  /** On a slow record: the application's next lines outward from `callsite`, nearest first. */
  callers?: Callsite[];
  /** Only with `captureParams`. */
  params?: readonly unknown[];
}
