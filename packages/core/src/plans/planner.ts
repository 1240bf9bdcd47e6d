import type { IndexAdvice } from "../records/index-advice.ts";
import type { PlanNode } from "../records/query-plan.ts";
import type { Statement } from "../statement/statement.ts";
import type { Session, Values } from "./session.ts";

/** A statement to explain. `text` and `values` are the application's: they go to the server, and nowhere else. */
export interface PlanRequest {
  readonly statement: Statement;
  readonly text: string;
  readonly values: Values;
  /** By its text, the statement is safe to run again. The planner may know better. */
  readonly analyze: boolean;
  readonly timeoutMs: number;
}

/** What the catalogue says of a table. */
export interface TableFacts {
  readonly schema: string | undefined;
  readonly name: string;
  /** An estimate. */
  readonly rowCount: number;
  /** The share of its rows written since its statistics were gathered, where the database counts them. 1 if it has none. */
  readonly changedShare?: number | undefined;
  /** Its rows are in partitions. */
  readonly partitioned?: boolean | undefined;
  /** MySQL's storage engine. */
  readonly engine?: string | undefined;
  readonly columns: readonly ColumnFacts[];
  /** The keys of each whole, usable index, the primary key's too: column names, or expressions as the catalogue has them. */
  readonly indexes: readonly { readonly name: string; readonly keys: readonly string[] }[];
}

export interface ColumnFacts {
  readonly name: string;
  readonly type: string;
  /** An estimate of how many different values it holds, where the database keeps one. */
  readonly distinctCount?: number | undefined;
}

/** All that queryd says to one kind of database. Each method runs inside the one borrowed transaction. */
export interface Planner {
  /** Sets the server's time limit for this transaction alone, and gives the plan with its values hidden. */
  explain(session: Session, request: PlanRequest): Promise<{ root: PlanNode; analyzed: boolean }>;
  describe(session: Session, table: { schema?: string | undefined; name: string }): Promise<TableFacts | undefined>;
  /** One statement that runs as printed, or `undefined` for an index that this database cannot have. */
  createIndex(index: IndexAdvice, table: TableFacts): string | undefined;
  /** The planner's cost without and with the index, where it can be tried without being built. */
  tryIndex?(
    session: Session,
    request: PlanRequest,
    index: IndexAdvice,
  ): Promise<{ before: number; after: number } | undefined>;
}
