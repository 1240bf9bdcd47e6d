import type { EventEmitter } from "node:events";
import { ConnectionHandle, endWait, type Fate, processWide, type Sending } from "@queryd/core";
import { fateOnPgClient } from "@queryd/drivers";

// Clients may share a pool, and each of its connections gets one listener between them.
const pooledConnections = processWide("prisma.connections", () => new WeakMap<object, DriverConnection>());

/** One connection of the driver under Prisma's adapter, and the checkout that holds it. */
export class DriverConnection {
  /** Prisma's pools may hand a connection on before its last holder has heard its answer. */
  holder: object | undefined;
  readonly handle = new ConnectionHandle("orm");
  #client: object | undefined;
  /** The end of a statement that pg has given up on, and that the server is still running. */
  #backlog: Promise<void> | undefined;

  /** For a connection that keeps its identity from one checkout to the next, as pg's do. */
  static of(pooled: object): DriverConnection {
    const known = pooledConnections.get(pooled);
    if (known) return known;
    const connection = new DriverConnection();
    connection.#client = pooled;
    pooledConnections.set(pooled, connection);
    (pooled as Partial<EventEmitter>).once?.("end", () => connection.close());
    return connection;
  }

  get isBusy(): boolean {
    return this.#backlog !== undefined;
  }

  carry(sending: Sending | undefined): void {
    this.handle.carry(sending);
    void this.#backlog?.then(() => endWait(sending));
  }

  /** pg's `query_timeout` has ended the wait for a statement. */
  abandon(sending: Sending | undefined): Fate | undefined {
    if (this.#backlog) {
      endWait(sending);
      return "unsent";
    }
    const fate = this.#client && fateOnPgClient(this.#client);
    if (typeof fate === "object") {
      this.#backlog = fate.then(() => {
        this.#backlog = undefined;
      });
    }
    return fate;
  }

  release(): void {
    this.holder = undefined;
    this.handle.release();
  }

  close(): void {
    this.holder = undefined;
    this.handle.close();
  }
}
