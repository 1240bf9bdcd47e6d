import type { BaseAdapter } from "../capture/adapter.ts";
import type { Dialect } from "../records/dialect.ts";
import { useAndRollBack } from "./own-transaction.ts";
import type { ReservedConnection, Session } from "./session.ts";

export interface PlanAdapter extends BaseAdapter {
  /** The pool to run EXPLAIN on, if the adapter has one at this moment. */
  plans?(): PlanPool | undefined;
  /** Why it has none, and the remedy. */
  readonly noPlans?: string;
}

/** The application's pool, as it lends queryd one connection at a time. An adapter supplies the two abstract methods. */
export abstract class PlanPool {
  protected isClosed = false;
  #loan: Promise<void> | undefined;

  /** How many connections nobody uses or waits for. It is 0 while a pooled one may be in a transaction. */
  abstract freeCount(): number;
  abstract reserve(): Promise<ReservedConnection>;

  /** Resolves when what is lent is back. */
  get loan(): Promise<void> | undefined {
    return this.#loan;
  }

  /** `"last"` means that a loan would leave the application no connection. */
  load(): "busy" | "last" | "spare" {
    // So that a plan fails now, and does not wait for a pool that is gone.
    if (this.isClosed) return "last";
    const freeCount = this.#loan ? 0 : this.freeCount();
    return freeCount > 1 ? "spare" : freeCount === 1 ? "last" : "busy";
  }

  /** Lends a connection that is in none of the application's transactions. Whatever `work` changes is rolled back. */
  async borrow<Result>(dialect: Dialect, work: (session: Session) => Promise<Result>): Promise<Result> {
    if (this.isClosed) throw new Error("queryd: the client has disconnected");
    const loan = this.reserve().then((connection) => useAndRollBack(connection, dialect, work));
    this.track(loan);
    return loan;
  }

  /** Lends no more. If something is lent, it gives a promise that resolves when that is back. */
  close(): Promise<void> | undefined {
    this.isClosed = true;
    return this.#loan;
  }

  protected track(loan: Promise<unknown>): void {
    const back = Promise.allSettled([this.#loan, loan]).then(() => {
      if (this.#loan === back) this.#loan = undefined;
    });
    this.#loan = back;
  }
}
