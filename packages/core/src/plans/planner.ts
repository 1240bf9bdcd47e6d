import type { IndexAdvice, IndexKey } from "../records/index-advice.ts";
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
  /** Each whole, usable index, the primary key's too. */
  readonly indexes: readonly IndexFacts[];
  /** Other names that a new index of it might be given, and cannot have. */
  readonly takenNames?: readonly string[] | undefined;
  /** Its database has the C collation, under which a plain b-tree serves a prefix. */
  readonly sortsByByte?: boolean | undefined;
  /** Some of its rows are too long to be stored whole. */
  readonly hasLongRows?: boolean | undefined;
}

export interface IndexFacts {
  readonly name: string;
  /** Column names, or expressions as the catalogue has them. */
  readonly keys: readonly string[];
  /** Absent for a b-tree. */
  readonly method?: string | undefined;
  /** One for each key. They are absent where every key is plain and ascending. */
  readonly options?: readonly Omit<IndexKey, "column" | "fn">[] | undefined;
}

/** A foreign key, by the table that holds it. */
export interface ForeignKey {
  readonly schema?: string | undefined;
  readonly table: string;
  readonly columns: readonly string[];
  /** Its rows are deleted with those that they refer to. */
  readonly cascades: boolean;
  /** An index that `describe` does not list serves it. */
  readonly isIndexed?: boolean;
}

export interface ColumnFacts {
  readonly name: string;
  /** For a domain, the type behind it. */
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
  /** The foreign keys that refer to a table. MySQL needs none listed, since it indexes them all. */
  foreignKeysTo?(session: Session, table: { schema?: string | undefined; name: string }): Promise<ForeignKey[]>;
  /** Whether a column has values that are too long for a b-tree. */
  holdsLongValues?(session: Session, table: TableFacts, column: string): Promise<boolean>;
  /** What a trigram index needs, if this server can have one. */
  findTrigrams?(session: Session): Promise<{ operatorClass: string; setUp?: string } | undefined>;
  /** The planner's cost without and with the index, where it can be tried without being built. */
  tryIndex?(
    session: Session,
    request: PlanRequest,
    index: IndexAdvice,
  ): Promise<{ before: number; after: number } | undefined>;
}
