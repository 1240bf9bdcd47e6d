import type { BaseAdapter } from "../capture/adapter.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Statement } from "../statement/statement.ts";
import type { Writes } from "./writes.ts";

/** Hears of writes as the server keeps them. `execution` is the statement that did that, and `live.fate` says how surely. */
export interface CommitListener {
  onTransaction(writes: Writes, execution: Execution, live: LiveData): void;
  /** For a statement that ran outside any transaction, or for one `part` of its text. */
  onWrite(part: Statement, execution: Execution, live: LiveData): void;
  /** For a write that succeeded on a connection that its adapter did not name. */
  onLoneWrite(execution: Execution, live: LiveData): void;
}

export interface TransactionAdapter extends BaseAdapter {
  /**
   * Why it cannot see transactions, and the remedy; `false` if it can. It then names the connection of every statement
   * that may be in one, and the others count as auto-committed.
   */
  readonly blindToTransactions?: string | false;
}

export function seesTransactions({ adapter }: { readonly adapter: TransactionAdapter }): boolean {
  return adapter.blindToTransactions === false;
}
