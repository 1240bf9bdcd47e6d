import { type Adapter, after, type ObservedClient, type Session, type SideConnection } from "@queryd/core";
import type { ConnectionProvider } from "kysely";
import { Loan } from "./loan.ts";
import { inOwnTransaction } from "./own-transaction.ts";
import { PoolUsage } from "./pool-usage.ts";

const SECOND_CONNECTION_WAIT_MS = 1000;
const LIBSQL_GAP =
  "On libsql a plan needs a second connection, which a Kysely dialect cannot open, so `explain` takes none. " +
  "Use another SQLite driver where you want plans.";

interface Owner {
  readonly observed: ObservedClient;
  readonly adapter: Adapter;
}

/** Lends queryd a connection from the application's pool, below its plugins and its log. */
export class Lender implements SideConnection {
  readonly usage = new PoolUsage();
  readonly #owner: Owner;
  readonly #provider: ConnectionProvider;
  readonly #isPool: boolean;
  #loan: Promise<unknown> | undefined;
  #isClosed = false;
  /** Since the last plan. */
  #hasMeasured = false;

  /** With `explain` off there is none, and nothing is counted. */
  static ifWanted(owner: Owner, provider: ConnectionProvider, isPool: boolean): Lender | undefined {
    return owner.observed.needs.plans ? new Lender(owner, provider, isPool) : undefined;
  }

  private constructor(owner: Owner, provider: ConnectionProvider, isPool: boolean) {
    this.#owner = owner;
    this.#provider = provider;
    this.#isPool = isPool;
  }

  /** Settles when what is lent is back. It never rejects. */
  get loan(): Promise<unknown> | undefined {
    return this.#loan;
  }

  load(): "busy" | "last" | "spare" {
    // So that a plan fails now, and does not wait for a pool that is gone.
    if (this.#isClosed) return "last";
    const { freeCount, knownSize } = this.usage;
    if (this.#loan || freeCount < 1) return "busy";
    if (freeCount > 1) return "spare";
    if (knownSize > 1 || !this.#mayMeasure()) return "last";
    this.#track(this.#lookForSecondConnection());
    return "busy";
  }

  async borrow<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Error("queryd: the Kysely instance was destroyed");
    const { dialect } = this.#owner.adapter.language;
    const loan = Loan.take(this.#provider, (taken) =>
      // SQLite's plans run nothing, so they need no transaction.
      dialect === "sqlite"
        ? work({ query: (sql, values) => taken.query(sql, values), queryApart: () => this.#refuseLibsql() })
        : inOwnTransaction(taken, dialect, work),
    );
    this.#track(loan);
    this.#hasMeasured = false;
    return loan;
  }

  /** Lends no more, and settles when what was lent is back. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.usage.onAsk?.();
    await this.#loan;
  }

  #track(loan: Promise<unknown>): void {
    const end = (): void => {
      this.#loan = undefined;
    };
    this.#loan = loan.then(end, end);
  }

  #mayMeasure(): boolean {
    return this.#isPool && !this.#hasMeasured && this.#owner.observed.needs.spareConnection;
  }

  /**
   * `analyze` must leave the application a connection, and one that runs a query at a time never shows that it has two.
   * The first is given back as soon as the application asks for one.
   */
  #lookForSecondConnection(): Promise<void> {
    const { usage } = this;
    this.#hasMeasured = true;
    let isHolding = true;
    let giveBack: (() => void) | undefined;
    const letGo = (): void => {
      isHolding = false;
      giveBack?.();
    };
    usage.onAsk = letGo;
    after(SECOND_CONNECTION_WAIT_MS, letGo);
    return Loan.take(this.#provider, async (first) => {
      if (!isHolding) return;
      // A loan is safe to lose only from its first statement.
      await first.query("SELECT 1").catch(() => first.query("SELECT 1"));
      if (!isHolding) return;
      const second = this.#provider.provideConnection(async () => {
        if (isHolding) usage.knownSize = Math.max(usage.knownSize, 2);
      });
      second.then(letGo, letGo);
      await new Promise<void>((resolve) => {
        giveBack = resolve;
        if (!isHolding) resolve();
      });
    });
  }

  async #refuseLibsql(): Promise<never> {
    this.#owner.observed.noteGap(LIBSQL_GAP);
    throw new Error(LIBSQL_GAP);
  }
}
