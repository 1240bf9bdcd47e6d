import { after, type Probe, type Session, type SideConnection } from "@queryd/core";
import type { ConnectionProvider } from "kysely";
import { Loan } from "./loan.ts";
import { inOwnTransaction } from "./own-transaction.ts";
import { Traffic } from "./traffic.ts";

const SECOND_CONNECTION_WAIT_MS = 1000;
const LIBSQL_GAP =
  "On libsql a plan needs a second connection, which a Kysely dialect cannot open, so `explain` takes none. " +
  "Use another SQLite driver where you want plans.";

/** Lends queryd a connection from the application's pool, below its plugins and its log. */
export class Lender implements SideConnection {
  readonly traffic = new Traffic();
  readonly #probe: Probe;
  readonly #provider: ConnectionProvider;
  readonly #isPool: boolean;
  #loan: Promise<unknown> | undefined;
  #isClosed = false;
  /** Since the last plan. */
  #hasMeasured = false;

  /** With `explain` off there is none, and nothing is counted. */
  static ifWanted(probe: Probe, provider: ConnectionProvider, isPool: boolean): Lender | undefined {
    return probe.recorder.settings.explain ? new Lender(probe, provider, isPool) : undefined;
  }

  private constructor(probe: Probe, provider: ConnectionProvider, isPool: boolean) {
    this.#probe = probe;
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
    const { freeCount, knownSize } = this.traffic;
    if (this.#loan || freeCount < 1) return "busy";
    if (freeCount > 1) return "spare";
    if (knownSize > 1 || !this.#mayMeasure()) return "last";
    this.#track(this.#lookForSecondConnection());
    return "busy";
  }

  async borrow<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Error("queryd: the Kysely instance was destroyed");
    const { dialect } = this.#probe.adapter;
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
    this.traffic.onAsk?.();
    await this.#loan;
  }

  #track(loan: Promise<unknown>): void {
    const end = (): void => {
      this.#loan = undefined;
    };
    this.#loan = loan.then(end, end);
  }

  #mayMeasure(): boolean {
    return this.#isPool && !this.#hasMeasured && this.#probe.recorder.settings.explain?.analyze === true;
  }

  /**
   * `analyze` must leave the application a connection, and one that runs a query at a time never shows that it has two.
   * The first is given back as soon as the application asks for one.
   */
  #lookForSecondConnection(): Promise<void> {
    const { traffic } = this;
    this.#hasMeasured = true;
    let isHolding = true;
    let giveBack: (() => void) | undefined;
    const letGo = (): void => {
      isHolding = false;
      giveBack?.();
    };
    traffic.onAsk = letGo;
    after(SECOND_CONNECTION_WAIT_MS, letGo);
    return Loan.take(this.#provider, async (first) => {
      if (!isHolding) return;
      // A loan is safe to lose only from its first statement.
      await first.query("SELECT 1").catch(() => first.query("SELECT 1"));
      if (!isHolding) return;
      const second = this.#provider.provideConnection(async () => {
        if (isHolding) traffic.knownSize = Math.max(traffic.knownSize, 2);
      });
      second.then(letGo, letGo);
      await new Promise<void>((resolve) => {
        giveBack = resolve;
        if (!isHolding) resolve();
      });
    });
  }

  async #refuseLibsql(): Promise<never> {
    this.#probe.noteGap(LIBSQL_GAP);
    throw new Error(LIBSQL_GAP);
  }
}
