import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Observer } from "../capture/observer.ts";
import type { Summary } from "../records/summary.ts";
import { now } from "../runtime/clock.ts";
import { every, stop, type Timer } from "../runtime/timers.ts";
import type { CommitListener } from "./commit-listener.ts";
import { type Connection, connectionOf } from "./connection.ts";
import { followTransaction } from "./follow-transaction.ts";
import type { Pool } from "./pool.ts";

const ROUND_MS = 200;
const MAX_POOLS = 1000;

/** Is shown what is in use: five times a second, and a connection also before each statement of a transaction. */
export interface ConnectionListener {
  onConnection(connection: Connection, time: number): void;
  /** Only while callers wait for it. */
  onPool(pool: Pool, time: number): void;
}

/**
 * An instance's pools, connections and transactions. One timer makes the rounds of the busy pools. It runs only while
 * there are any, and never holds the process.
 */
export class Connections implements Observer {
  readonly listeners: ConnectionListener[] = [];
  readonly commitListeners: CommitListener[] = [];
  /** Connections that never came back, and are not watched any more. */
  abandonedCount = 0;
  readonly #reportError: (error: unknown) => void;
  readonly #pools = new Set<Pool>();
  #timer: Timer | undefined;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  watch(pool: Pool): void {
    if (this.#pools.size === MAX_POOLS) {
      const oldest = this.#pools.values().next().value as Pool;
      this.#pools.delete(oldest);
      oldest.unwatch();
      this.abandonedCount++;
    }
    this.#pools.add(pool);
    this.#timer ??= every(ROUND_MS, () => this.#makeRound());
  }

  inspect(connection: Connection, time: number): void {
    this.#tell((listener) => listener.onConnection(connection, time));
  }

  onSettle(execution: Execution, live: LiveData): void {
    const connection = connectionOf(live);
    if (connection !== undefined) {
      followTransaction(connection, execution, live);
      if (connection.transaction !== undefined) connection.pool.track(connection);
    } else if (execution.statement.writes && execution.error === undefined) {
      for (const listener of this.commitListeners) listener.onLoneWrite(execution, live);
    }
  }

  summarise(summary: Summary): void {
    const pools = [...this.#pools];
    const inUse = pools.flatMap((pool) => pool.inUse());
    summary.dropped.connections = this.abandonedCount;
    summary.connections = {
      inUse: inUse.length,
      inTransaction: inUse.filter(({ transaction }) => transaction !== undefined).length,
      waiting: pools.reduce((sum, pool) => sum + pool.waitingCount, 0),
    };
  }

  clear(): void {
    this.abandonedCount = 0;
  }

  #makeRound(): void {
    const time = now();
    for (const pool of this.#pools) {
      const connections = pool.round(time);
      if (connections === undefined) this.#pools.delete(pool);
      for (const connection of connections ?? []) this.inspect(connection, time);
      if (pool.waitingCount > 0) this.#tell((listener) => listener.onPool(pool, time));
    }
    if (this.#pools.size > 0) return;
    stop(this.#timer);
    this.#timer = undefined;
  }

  #tell(tell: (listener: ConnectionListener) => void): void {
    try {
      this.listeners.forEach(tell);
    } catch (error) {
      this.#reportError(error);
    }
  }
}
