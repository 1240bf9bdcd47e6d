import type { EventEmitter } from "node:events";
import {
  type AsyncContext,
  ConnectionHandle,
  currentAsyncContext,
  endWait,
  type Fate,
  fateOf,
  processWide,
  type Sending,
} from "@queryd/core";
import { fateOnPgClient } from "@queryd/drivers";
import { type Call, inContextOf } from "./call.ts";

// Clients may share a pool, and each of its connections gets one listener between them.
const pooledLines = processWide("prisma.lines", () => new WeakMap<object, Line>());

/** One connection to the database, and who has it. */
export class Line {
  /** Prisma's pools may hand a connection on before its last holder has heard its answer. */
  holder: Claim | undefined;
  readonly handle = new ConnectionHandle("orm");
  #client: object | undefined;
  /** The end of a statement that pg has given up on, and that the server is still running. */
  #backlog: Promise<void> | undefined;

  /** For a connection that keeps its identity from one checkout to the next, as pg's do. */
  static of(pooled: object): Line {
    const known = pooledLines.get(pooled);
    if (known) return known;
    const line = new Line();
    line.#client = pooled;
    pooledLines.set(pooled, line);
    (pooled as Partial<EventEmitter>).once?.("end", () => line.close());
    return line;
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

/** One caller's wait for a connection, and then its hold on it. */
export class Claim {
  readonly call: Call;
  line: Line | undefined;
  readonly #asyncContext: AsyncContext;
  #isWaiting = true;

  constructor(call: Call, capacity: number | undefined) {
    this.call = call;
    this.#asyncContext = call.asyncContext ?? inContextOf(call, currentAsyncContext);
    const { pool } = call.owner.observed;
    pool.capacity = capacity;
    pool.ask();
  }

  take(line: Line): Line {
    this.#stopWaiting();
    this.line = line;
    line.holder = this;
    line.handle.take(this.call.owner.observed, this.#asyncContext, this.call.stack);
    return line;
  }

  fateOf(error: unknown, sending: Sending | undefined): Fate | undefined {
    return fateOf(error) === "running" ? this.line?.abandon(sending) : undefined;
  }

  /** A transaction that is open on its connection stays so. */
  release(): void {
    this.#stopWaiting();
    if (this.line?.holder === this) this.line.release();
  }

  /** Prisma is done with its transaction, whether or not the database heard the end of it. */
  endTransaction(): void {
    this.#stopWaiting();
    if (this.line?.holder !== this) return;
    // Its COMMIT or ROLLBACK may have timed out unsent, and then the next holder finds the transaction open.
    if (this.line.isBusy) this.line.release();
    else this.line.close();
  }

  #stopWaiting(): void {
    if (this.#isWaiting) this.call.owner.observed.pool.answer();
    this.#isWaiting = false;
  }
}
