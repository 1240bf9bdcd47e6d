import { after, type ObservedClient, PlanPool } from "@queryd/core";
import type { ConnectionProvider } from "kysely";
import { Loan } from "./loan.ts";
import { PoolUsage } from "./pool-usage.ts";

const SECOND_CONNECTION_WAIT_MS = 1000;

/** Lends queryd a connection from the application's pool, below its plugins and its log. */
export class KyselyPlanPool extends PlanPool {
  readonly usage = new PoolUsage();
  readonly #observed: ObservedClient;
  readonly #provider: ConnectionProvider;
  readonly #isPool: boolean;
  /** Since the last plan. */
  #hasMeasured = false;

  /** With `explain` off there is none, and nothing is counted. */
  static ifWanted(observed: ObservedClient, provider: ConnectionProvider, isPool: boolean): KyselyPlanPool | undefined {
    return observed.needs.plans ? new KyselyPlanPool(observed, provider, isPool) : undefined;
  }

  private constructor(observed: ObservedClient, provider: ConnectionProvider, isPool: boolean) {
    super();
    this.#observed = observed;
    this.#provider = provider;
    this.#isPool = isPool;
  }

  freeCount(): number {
    const { freeCount, knownSize } = this.usage;
    const mayMeasure = this.#isPool && !this.#hasMeasured && this.#observed.needs.spareConnection;
    if (freeCount < 1 || knownSize > 1 || !mayMeasure) return freeCount;
    this.track(this.#lookForSecondConnection());
    return 0;
  }

  reserve(): Promise<Loan> {
    this.#hasMeasured = false;
    return Loan.take(this.#provider, this.#observed);
  }

  override async close(): Promise<void> {
    this.usage.onAsk?.();
    await super.close();
  }

  /**
   * `analyze` must leave the application a connection, and one that runs a query at a time never shows that it has two.
   * The first is given back as soon as the application asks for one.
   */
  async #lookForSecondConnection(): Promise<void> {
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
    const first = await Loan.take(this.#provider, this.#observed);
    try {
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
    } finally {
      await first.release(true);
    }
  }
}
