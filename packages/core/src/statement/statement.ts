import type { Dialect } from "../records/dialect.ts";
import type { StatementKind } from "../records/statement-kind.ts";

/** All that is known of a SQL text. But for `text`, it holds no value. */
export interface Statement {
  /** Normalised: no literal, no comment. */
  readonly sql: string;
  readonly fingerprint: string;
  /** 28 bits of the fingerprint, which are quicker to compare. */
  readonly hash: number;
  /** Of the first statement, if the text has several. */
  readonly kind: StatementKind;
  readonly tables: readonly string[];
  /** The table that it is about, where a subquery or a CTE names another first. */
  readonly mainTable?: string | undefined;
  /** The tables that it changes. In MySQL's joined UPDATE, a column that names no table counts for them all. */
  readonly written: readonly string[];
  /** It changes data or schema, or runs code that may. */
  readonly writes: boolean;
  /** It has a locking clause, such as FOR UPDATE. */
  readonly locks: boolean;
  /** The text holds several statements. */
  readonly multiple: boolean;
  /** `sql` or `tables` was cut at its cap. */
  readonly truncated: boolean;
  /** The text held inline strings or numbers. */
  readonly hasLiterals: boolean;
  readonly dialect: Dialect;
  /** The cache's own copy of a short text, which spares a scope making one. It is not enumerable, and never leaves the core. */
  readonly text?: string | undefined;
}
