import { type Fate, fateOf, type Sending } from "@queryd/core";
import type { Call } from "./call.ts";
import type { DriverConnection } from "./driver-connection.ts";

/** One caller's wait for a connection, and then its hold on it. */
export class Checkout {
  readonly call: Call;
  connection: DriverConnection | undefined;
  #isWaiting = true;

  constructor(call: Call, capacity: number | undefined) {
    this.call = call;
    const { pool } = call.owner.observed;
    if (pool.capacity !== capacity) pool.capacity = capacity;
    pool.ask();
  }

  take(connection: DriverConnection): DriverConnection {
    this.#stopWaiting();
    this.connection = connection;
    connection.holder = this;
    connection.handle.take(this.call.owner.observed, this.call.asyncContext, this.call.stack);
    return connection;
  }

  fateOf(error: unknown, sending: Sending | undefined): Fate | undefined {
    return fateOf(error) === "running" ? this.connection?.abandon(sending) : undefined;
  }

  /** A transaction that is open on its connection stays so. */
  release(): void {
    this.#stopWaiting();
    if (this.connection?.holder === this) this.connection.release();
  }

  /** Prisma is done with its transaction, whether or not the database heard the end of it. */
  endTransaction(): void {
    this.#stopWaiting();
    if (this.connection?.holder !== this) return;
    // Its COMMIT or ROLLBACK may have timed out unsent, and then the next holder finds the transaction open.
    if (this.connection.isBusy) this.connection.release();
    else this.connection.close();
  }

  #stopWaiting(): void {
    if (this.#isWaiting) this.call.owner.observed.pool.answer();
    this.#isWaiting = false;
  }
}
