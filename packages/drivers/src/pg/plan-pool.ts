import { PlanPool, type ReservedConnection } from "@queryd/core";
import { ClientHook } from "./client-hook.ts";
import type { Pool, PoolClient, Result } from "./driver.ts";

export class PgPlanPool extends PlanPool {
  readonly #pool: Pool;

  constructor(pool: Pool) {
    super();
    this.#pool = pool;
  }

  freeCount(): number {
    const { ending, waitingCount, options, totalCount, idleCount } = this.#pool;
    // An ending pool refuses at once, so a plan need not wait for it.
    if (ending) return 1;
    return waitingCount > 0 ? 0 : options.max - totalCount + idleCount;
  }

  async reserve(): Promise<ReservedConnection> {
    const client = await this.#checkOut();
    return {
      query: async (sql, values) => ((await client.query(sql, values?.params)) as Result).rows,
      // As after `pool.query("BEGIN")`.
      isInTransaction: () => !ClientHook.of(client).isAtRest,
      release(isSound): void {
        client.release(!isSound);
        // The pool would pass a dying connection's last error on to the application.
        if (isSound) client.off("error", ignore);
        else client.removeAllListeners("error").on("error", ignore);
      },
    };
  }

  /** The pool takes its own listener off a client that it lends, and an error with no listener ends the process. */
  #checkOut(): Promise<PoolClient> {
    return new Promise((resolve, reject) => {
      this.#pool.connect((error: unknown, client: PoolClient) => {
        if (error) reject(error);
        else resolve(client.on("error", ignore));
      });
    });
  }
}

function ignore(): void {}
