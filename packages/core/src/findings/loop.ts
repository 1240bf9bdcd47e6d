import type { Execution } from "../capture/execution.ts";
import type { Callsite } from "../records/callsite.ts";
import type { Outline } from "../statement/outline.ts";
import type { Statement } from "../statement/statement.ts";
import type { Term } from "../statement/term.ts";

/** What whoever words a fix may know of an execution. */
export type ExecutionFacts = Readonly<Pick<Execution, "client" | "statement" | "model" | "operation" | "rowCount">>;

/** The earlier read whose rows a loop went through. */
export interface Feeder {
  readonly execution: ExecutionFacts;
  readonly callsite: Callsite | undefined;
  /** The columns of its result that hold the loop's keys, likeliest first. Never empty. */
  readonly columns: readonly string[];
}

/** A statement run again and again from one line, described for whoever words its fix. It holds no value. */
export interface Loop {
  readonly outline: Outline;
  /** The filters that differ between runs: what each run looks up or writes to. */
  readonly keys: readonly Term[];
  /** Every term that differs between runs, the keys included. */
  readonly varying: readonly Term[];
  /** The terms that are the same in every run. */
  readonly constant: readonly Term[];
  /** Some run returned or changed more than one row. */
  readonly toMany: boolean;
  /** Two runs had the same keys. */
  readonly repeatsKeys: boolean;
  /** Each key came from the row before, as in a walk up a tree, so the keys cannot be listed beforehand. */
  readonly chained: boolean;
  /** Its runs overlapped, as those of `Promise.all` or of a GraphQL resolver do. */
  readonly isConcurrent: boolean;
  /** `undefined` where the adapter cannot see connections. */
  readonly inTransaction: boolean | undefined;
  /** The other statements that one ORM call sent with it, such as those of a Prisma `include`. */
  readonly companions: readonly Statement[];
  readonly feeder: Feeder | undefined;
  /** What `Origin.sketch` gave for one of its calls. */
  readonly sketch: unknown;
}
