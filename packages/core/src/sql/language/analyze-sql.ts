import type { Dialect } from "../../records/dialect.ts";
import type { StatementKind } from "../../records/statement-kind.ts";
import { assertSQLArguments } from "../check-arguments.ts";
import { statementOf } from "./language.ts";

/** What {@link analyzeSQL} finds in a text. */
export interface SQLAnalysis {
  /** The text with each value as `?`, lists collapsed and comments dropped. At most 8,192 characters. */
  readonly sql: string;
  /** 16 hex digits, the same in every process and release for texts that differ only in values and layout. */
  readonly fingerprint: string;
  /** The kind of the first statement in the text. */
  readonly kind: StatementKind;
  /** Unquoted, schema-qualified as written, without the names of CTEs. */
  readonly tables: readonly string[];
  /** Whether any statement changes data or schema. A function that a SELECT calls is not looked into. */
  readonly writes: boolean;
}

/**
 * Hides the values of a SQL text, and tells what it does. It takes any string, valid SQL or not.
 *
 * Give the right dialect: `"text"` is a name in PostgreSQL and is kept, but a string in MySQL and is hidden.
 *
 * @example
 * analyzeSQL("select id from users where id in (1, 2, 3)").sql; // SELECT id FROM users WHERE id IN (?)
 */
export function analyzeSQL(text: string, dialect: Dialect = "postgres"): SQLAnalysis {
  assertSQLArguments("analyzeSQL", text, dialect);
  const { sql, fingerprint, kind, tables, writes } = statementOf(text, dialect);
  return { sql, fingerprint, kind, tables, writes };
}
