import type { QueryRecord } from "./query-record.ts";

/** Writes that the database has kept: one transaction's, or one auto-committed statement. */
export interface Commit {
  /** Those written, not those only read. */
  tables: readonly string[];
  /** The writes, in order. */
  queries: readonly QueryRecord[];
  /** How many writes `queries` lacks, in a transaction of more than 10,000. */
  droppedQueries?: number;
  /**
   * The server's answer was not seen, so the writes may have been kept, or may be soon. While they may still be running,
   * each table is named again from time to time, with no `queries`.
   */
  uncertain?: true;
}
