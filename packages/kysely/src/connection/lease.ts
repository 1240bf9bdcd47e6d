import type { ConnectionHandle, Sending, StackMark } from "@queryd/core";
import type { DatabaseConnection } from "kysely";
import { mayOpen } from "./blocks.ts";
import type { Asker } from "./checkouts.ts";
import type { Watcher } from "./watcher.ts";

export interface Terms {
  /** Absent where a hook further down has already told the core. */
  readonly asker: Asker | undefined;
  readonly takenAt: number;
  readonly poolWaitMs: number | undefined;
  /** Kysely awaited something before it asked, so the asker's stack may lack the application's line. */
  readonly wasQueued?: boolean;
}

/** A watcher's hold on a connection, from acquiring it to releasing it. */
export class Lease {
  readonly watcher: Watcher;
  #poolWaitMs: number | undefined;
  readonly #taken: DatabaseConnection;
  readonly #connection: ConnectionHandle;
  readonly #wasQueued: boolean;
  #workCount = 0;
  #hasControl = false;

  /** `inner` is the same watcher's lease on this connection, from a hook further down. */
  constructor(watcher: Watcher, taken: DatabaseConnection, terms: Terms, inner: Lease | undefined) {
    const { asker, takenAt, poolWaitMs, wasQueued = false } = terms;
    this.watcher = watcher;
    this.#poolWaitMs = poolWaitMs;
    this.#taken = taken;
    this.#connection = inner ? inner.#connection : watcher.checkouts.connectionOf(taken);
    if (asker) this.#connection.take(watcher.observed, asker.asyncContext, asker.stack, takenAt);
    this.#wasQueued = wasQueued;
  }

  /** For each statement, before it starts. The first takes the wait for the connection, even if it is not recorded. */
  attach(sending: Sending | undefined): Sending | undefined {
    if (sending !== undefined && this.#poolWaitMs !== undefined) sending.poolWaitMs = this.#poolWaitMs;
    this.#poolWaitMs = undefined;
    return sending;
  }

  /** For a statement that has just started. */
  carry(sending: Sending, text: string): void {
    if (sending.statement.kind === "transaction") {
      if (mayOpen(sending, text)) sending.stack = this.#openingStack(sending.stack);
      this.#hasControl = true;
    } else if (++this.#workCount === 2) {
      this.#markHolder();
    }
    this.#connection.carry(sending);
  }

  end(): void {
    const { checkouts } = this.watcher;
    const wasLone = this.#workCount === 1 && !this.#hasControl;
    if (wasLone && this.#connection.stack) checkouts.wastesStacks = true;
    else if (!wasLone) checkouts.wastesStacks = false;
    checkouts.release(this.#taken, this.#connection);
  }

  /** By the time of BEGIN, the stack holds only the functions that await it. */
  #openingStack(own: StackMark | undefined): StackMark | undefined {
    const connection = this.#connection;
    if (connection.stack && this.#workCount === 0 && !this.#wasQueued) return connection.stack;
    const stack = own ?? this.watcher.observed.markCall("begin", this.#openingStack);
    if (this.#workCount === 0) connection.stack = stack;
    return stack;
  }

  #markHolder(): void {
    this.#connection.stack ??= this.watcher.observed.markCall("connection", this.#markHolder);
  }
}
