import {
  type AsyncContext,
  ConnectionHandle,
  currentAsyncContext,
  now,
  type Sending,
  type StackMark,
} from "@queryd/core";
import type { Backend, Passage } from "./backends.ts";
import type { Client } from "./client.ts";
import { isVersion3, type Query } from "./postgres-internals.ts";

/** A transaction's or a reservation's hold on one connection, from asking for it to giving it back. */
export class Hold implements Passage {
  readonly kind: "transaction" | "reserved";
  readonly askedAt: number = now();
  startedAt: number | undefined;
  endedAt: number | undefined;
  readonly #client: Client;
  readonly #asyncContext: AsyncContext = currentAsyncContext();
  readonly #stack: StackMark | undefined;
  /** Which backend it has is not known before its first statement. */
  readonly #handle = new ConnectionHandle("driver");
  #backend: Backend | undefined;
  #closeCount = 0;
  #unsettledCount = 0;
  #poolWaitMs: number | undefined;

  constructor(kind: Hold["kind"], client: Client, stack: StackMark | undefined) {
    this.kind = kind;
    this.#client = client;
    this.#stack = stack;
    client.database.usage.ask();
    client.observed.pool.ask();
  }

  start(): void {
    if (this.startedAt !== undefined || this.endedAt !== undefined) return;
    this.startedAt = now();
    this.#client.observed.pool.answer();
    this.#handle.take(this.#client.observed, this.#asyncContext, this.#stack);
    // A transaction's wait is on its BEGIN.
    if (this.kind === "reserved") this.#poolWaitMs = this.startedAt - this.askedAt;
  }

  /** For the commands that postgres.js sends out of sight. */
  carry(sending: Sending | undefined): void {
    this.start();
    this.#handle.carry(sending);
  }

  /** Counts a statement that will `attach` and `detach`. */
  expect(): this {
    this.#unsettledCount++;
    return this;
  }

  attach(query: Query, sending: Sending | undefined): void {
    const { backends } = this.#client.database;
    const backend = backends.of(query);
    if (backend === undefined) return;
    this.start();
    this.#backend = backend;
    this.#closeCount = backends.closeCount;
    this.#handle.inherit(backend.handle);
    this.#handle.carry(sending);
  }

  detach(): void {
    if (--this.#unsettledCount === 0 && this.endedAt !== undefined) this.#leave();
  }

  /** Only the first statement gets it. */
  takePoolWait(): number | undefined {
    const poolWaitMs = this.#poolWaitMs;
    this.#poolWaitMs = undefined;
    return poolWaitMs;
  }

  end(): void {
    if (this.endedAt !== undefined) return;
    this.endedAt = now();
    this.#client.database.usage.giveBack();
    if (this.startedAt === undefined) this.#client.observed.pool.answer();
    this.#handle.release();
    if (this.#unsettledCount === 0) this.#leave();
  }

  /** Version 3 puts a reserved connection back with its transaction open. Version 4 closes it. */
  #leave(): void {
    const { pool, backends } = this.#client.database;
    const backend = this.#backend;
    if (backend && this.kind === "reserved" && isVersion3(pool) && this.#closeCount === backends.closeCount) {
      backend.handle.inherit(this.#handle);
      backends.review(backend);
    }
    this.#handle.close();
  }
}
