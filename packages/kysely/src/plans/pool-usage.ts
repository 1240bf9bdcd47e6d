import { RawTransactions } from "@queryd/core";
import type { DatabaseConnection } from "kysely";

/** What the application does with one pool. A dialect keeps its pool private, so its size is learnt from use. */
export class PoolUsage {
  /** The most connections that were held at once. */
  knownSize = 1;
  /** Called whenever the application asks for a connection. */
  onAsk: (() => void) | undefined;
  readonly rawTransactions = new RawTransactions();
  #waitingCount = 0;
  readonly #held = new Set<DatabaseConnection>();

  get freeCount(): number {
    return this.#waitingCount > 0 || this.rawTransactions.isAnyPooled ? 0 : this.knownSize - this.#held.size;
  }

  ask(): void {
    this.#waitingCount++;
    this.onAsk?.();
  }

  /** Follows each `ask`, with no connection if it failed. */
  answer(connection?: DatabaseConnection): void {
    this.#waitingCount--;
    if (connection) this.knownSize = Math.max(this.knownSize, this.#held.add(connection).size);
  }

  release(connection: DatabaseConnection): void {
    this.#held.delete(connection);
  }
}
