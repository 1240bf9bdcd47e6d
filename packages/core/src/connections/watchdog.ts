import type { Recorder } from "../capture/recorder.ts";
import type { ConnectionCounts } from "../records/summary.ts";
import { now } from "../runtime/clock.ts";
import { every, stop, type Timer } from "../runtime/timers.ts";
import type { Connection } from "./connection.ts";
import type { Pool } from "./pool.ts";

const ROUND_MS = 200;
const MAX_POOLS = 1000;

/** Shows busy pools to the signals, with one timer that runs only while there are any, and never holds the process. */
export class Watchdog {
  readonly #recorder: Recorder;
  readonly #pools = new Set<Pool>();
  #timer: Timer | undefined;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  watch(pool: Pool): void {
    if (this.#pools.size === MAX_POOLS) {
      const oldest = this.#pools.values().next().value as Pool;
      this.#pools.delete(oldest);
      oldest.unwatch();
      this.#recorder.profiler.abandonedConnectionCount++;
    }
    this.#pools.add(pool);
    this.#timer ??= every(ROUND_MS, () => this.#makeRound());
  }

  inspect(connection: Connection, time: number): void {
    try {
      this.#recorder.detector.inspectConnection(connection, time);
    } catch (error) {
      this.#recorder.sinks.reportError(error);
    }
  }

  counts(): ConnectionCounts {
    const pools = [...this.#pools];
    const inUse = pools.flatMap((pool) => pool.inUse());
    return {
      inUse: inUse.length,
      inTransaction: inUse.filter(({ transaction }) => transaction !== undefined).length,
      waiting: pools.reduce((sum, pool) => sum + pool.waitingCount, 0),
    };
  }

  #makeRound(): void {
    const time = now();
    for (const pool of this.#pools) {
      const connections = pool.round(time);
      if (connections === undefined) this.#pools.delete(pool);
      for (const connection of connections ?? []) this.inspect(connection, time);
      try {
        if (pool.waitingCount > 0) this.#recorder.detector.inspectPool(pool, time);
      } catch (error) {
        this.#recorder.sinks.reportError(error);
      }
    }
    if (this.#pools.size > 0) return;
    stop(this.#timer);
    this.#timer = undefined;
  }
}
