import type { PoolEvents } from "../capture/adapter.ts";
import type { Client } from "../capture/client.ts";
import { Connection } from "./connection.ts";
import type { Connections } from "./connections.ts";

const MAX_CONNECTIONS = 1000;

/** The callers who were waiting at one moment. */
export interface Queue {
  readonly since: number;
  /** How many callers had ever asked by then. */
  readonly askedCount: number;
}

/** The connections of one database client that are in use, and the callers who wait for one. */
export class Pool implements PoolEvents {
  readonly owner: Connections;
  capacity: number | undefined;
  /** It may hold some that have gone idle since the last round. */
  #tracked: Connection[] = [];
  #mostHeldCount = 1;
  #askedCount = 0;
  #answeredCount = 0;
  #queue: Queue | undefined;
  #isWatched = false;
  #isShadowed = false;

  constructor(owner: Connections) {
    this.owner = owner;
  }

  get waitingCount(): number {
    return this.#isShadowed ? 0 : this.#askedCount - this.#answeredCount;
  }

  connection(): Connection {
    return new Connection(this);
  }

  ask(): void {
    this.#askedCount++;
    this.#watch();
  }

  answer(): void {
    // An instance that joined while a caller waited was not asked.
    if (this.#answeredCount < this.#askedCount) this.#answeredCount++;
  }

  inUse(): Connection[] {
    return this.#tracked.filter(({ isInUse }) => isInUse);
  }

  held(): Connection[] {
    return this.#tracked.filter(({ holder }) => holder !== undefined);
  }

  /** Where its capacity is not known, the most that it has been seen to lend stands in. */
  isFull(heldCount: number): boolean {
    return heldCount >= (this.capacity ?? this.#mostHeldCount);
  }

  /** Some caller has waited ever since: more had asked back then than have been answered by now. */
  get queue(): Queue | undefined {
    return this.#queue !== undefined && this.#answeredCount < this.#queue.askedCount ? this.#queue : undefined;
  }

  track(connection: Connection): void {
    if (this.#isShadowed || connection.isTracked) return;
    if (this.#tracked.length === MAX_CONNECTIONS) this.#makeRoom();
    connection.isTracked = true;
    this.#tracked.push(connection);
    this.#watch();
  }

  /** Some drivers make a new connection for each checkout. Any other waits for the next round. */
  untrackIfLatest(connection: Connection): void {
    const tracked = this.#tracked;
    if (connection.isInUse || tracked[tracked.length - 1] !== connection) return;
    connection.isTracked = false;
    tracked.pop();
  }

  /** It says nothing from now on: a lower adapter of the same instance speaks for these very connections, or none does. */
  shadow(): void {
    this.#isShadowed = true;
    this.#keepOnly(() => false);
  }

  /** For each round. Gives the connections in use, or nothing once there is no more to watch. */
  round(time: number): Connection[] | undefined {
    this.#keepOnly(({ isInUse }) => isInUse);
    this.#mostHeldCount = Math.max(this.#mostHeldCount, this.held().length);
    if (this.waitingCount === 0) this.#queue = undefined;
    else this.#queue = this.queue ?? { since: time, askedCount: this.#askedCount };
    this.#isWatched = this.#tracked.length > 0 || this.#queue !== undefined;
    return this.#isWatched ? [...this.#tracked] : undefined;
  }

  /** Its owner has no room for it. */
  unwatch(): void {
    this.#isWatched = false;
  }

  #watch(): void {
    if (this.#isWatched) return;
    this.#isWatched = true;
    this.owner.watch(this);
  }

  #keepOnly(keeps: (connection: Connection) => boolean): void {
    for (const connection of this.#tracked) connection.isTracked = keeps(connection);
    this.#tracked = this.#tracked.filter(({ isTracked }) => isTracked);
  }

  #makeRoom(): void {
    this.#keepOnly(({ isInUse }) => isInUse);
    if (this.#tracked.length < MAX_CONNECTIONS) return;
    // Only connections that will never come back pile up this far.
    (this.#tracked.shift() as Connection).isTracked = false;
    this.owner.abandonedCount++;
  }
}

/** Every client is made with one. */
export function poolOf(client: Client): Pool {
  return client.pool as Pool;
}
