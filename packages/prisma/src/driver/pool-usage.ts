import { overlay, RawTransactions } from "@queryd/core";
import type { Transaction } from "./driver-adapter.ts";

/** What the application has in flight on one driver adapter. */
export class PoolUsage {
  readonly rawTransactions = new RawTransactions();
  #statementCount = 0;
  readonly #transactions = new Set<object>();

  get hasTransaction(): boolean {
    return this.rawTransactions.isAnyPooled || this.#transactions.size > 0;
  }

  get isIdle(): boolean {
    return this.#statementCount === 0 && !this.hasTransaction;
  }

  statementSent(): void {
    this.#statementCount++;
  }

  statementAnswered(): void {
    this.#statementCount--;
  }

  async transaction(begin: () => Promise<Transaction>): Promise<Transaction> {
    const ticket = {};
    const leave = (): void => void this.#transactions.delete(ticket);
    this.#transactions.add(ticket);
    try {
      const transaction = await begin();
      return overlay(transaction, {
        commit: () => transaction.commit().finally(leave),
        rollback: () => transaction.rollback().finally(leave),
      });
    } catch (error) {
      leave();
      throw error;
    }
  }
}
