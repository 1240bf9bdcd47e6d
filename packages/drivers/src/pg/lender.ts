import type { Session, SideConnection } from "@queryd/core";
import { ClientHook } from "./client-hook.ts";
import type { Pool, PoolClient, Result } from "./driver.ts";

/** Lends queryd one of the pool's connections. */
export class Lender implements SideConnection {
  readonly #pool: Pool;

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  load(): "busy" | "last" | "spare" {
    const { ending, waitingCount, options, totalCount, idleCount } = this.#pool;
    // So that a plan fails now, and does not wait for a pool that is gone.
    if (ending) return "last";
    const freeCount = waitingCount > 0 ? 0 : options.max - totalCount + idleCount;
    return freeCount > 1 ? "spare" : freeCount === 1 ? "last" : "busy";
  }

  async borrow<Outcome>(work: (session: Session) => Promise<Outcome>): Promise<Outcome> {
    const client = await this.#checkOut();
    const send = (sql: string, params?: readonly unknown[]): Promise<Result> =>
      client.query(sql, params) as Promise<Result>;
    let isSound = true;
    try {
      // As after `pool.query("BEGIN")`. Our ROLLBACK would undo the application's work.
      if (!ClientHook.of(client).isAtRest) throw new Error("queryd: the pool's idle connection is still in use");
      isSound = false;
      await send("BEGIN");
      try {
        return await work({ query: async (sql, values) => (await send(sql, values?.params)).rows });
      } finally {
        // The plan's own time limit can cancel the first try.
        await send("ROLLBACK").catch(() => send("ROLLBACK"));
        isSound = true;
      }
    } finally {
      client.release(!isSound);
      // The pool would pass a dying connection's last error on to the application.
      if (isSound) client.off("error", ignore);
      else client.removeAllListeners("error").on("error", ignore);
    }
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
