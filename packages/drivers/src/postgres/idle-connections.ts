import { PostgresJsLoan } from "./loan.ts";
import type { Pool, Sql } from "./postgres-internals.ts";

interface Wire {
  /** The pool's list that it is on. */
  readonly queue: { readonly length: number };
  /** Started whenever it joins the list of idle connections. */
  readonly idleTimer: { start(): void };
}

/**
 * Reserves only a connection of postgres.js 3 that is open and idle. A reservation that has to wait is forgotten if a
 * connection closes meanwhile, and one that fails while it connects costs the pool that connection for good.
 */
export class IdleConnections {
  readonly #pool: Pool;
  #list: Wire["queue"] | undefined;

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  async reserve(): Promise<Sql> {
    if (!this.#list?.length) await this.#openOne();
    if (!this.#list?.length) throw new Error("queryd: no connection is open and free");
    return this.#pool.reserve();
  }

  async #openOne(): Promise<void> {
    const query = this.#pool.unsafe("SELECT 1");
    const loan = new PostgresJsLoan();
    let stopLooking: (() => void) | undefined;
    loan.watch(query, (wire) => {
      stopLooking = this.#lookForList(wire as Wire);
    });
    try {
      await query;
    } catch (error) {
      loan.noticeFailure(error);
      throw error;
    } finally {
      loan.end();
      stopLooking?.();
    }
  }

  #lookForList(wire: Wire): () => void {
    const { idleTimer } = wire;
    const { start } = idleTimer;
    idleTimer.start = (): void => {
      this.#list = wire.queue;
      start();
    };
    return () => {
      idleTimer.start = start;
    };
  }
}
