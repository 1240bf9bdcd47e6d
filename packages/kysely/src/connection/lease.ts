import {
  type AsyncContext,
  type ConnectionHandle,
  currentAsyncContext,
  now,
  type Sending,
  type StackMark,
} from "@queryd/core";
import type { DatabaseConnection } from "kysely";
import { mayOpen } from "./blocks.ts";
import type { Watcher } from "./watcher.ts";

/** One checkout as one watcher sees it, from asking for a connection to releasing it. */
export class Lease {
  readonly watcher: Watcher;
  /** The lease that was taken before it on the same connection, usually by a hook nearer the driver. */
  inner: Lease | undefined = undefined;
  /** Set by `take`. Not #private, since an outer lease from another copy of queryd may share it. */
  handle!: ConnectionHandle;
  readonly #askedAt: number | undefined;
  #poolWaitMs: number | undefined = undefined;
  #asker: AsyncContext | undefined = undefined;
  #askerStack: StackMark | undefined = undefined;
  #wasQueued = false;
  #sharesHandle = false;
  #workCount = 0;
  #hasControl = false;

  /** Without `askedAt`, the wait for the connection is not known. */
  constructor(watcher: Watcher, askedAt: number | undefined) {
    this.watcher = watcher;
    this.#askedAt = askedAt;
  }

  /**
   * Notes who asks, unless a hook nearer the driver will. Kysely does not say what a connection is for, and this is the
   * last moment with the application's line on the stack. If `wasQueued`, Kysely has awaited, and the line may be gone.
   */
  noteAsker(wasQueued: boolean): void {
    const { checkouts, observed } = this.watcher;
    const wantsStack = !checkouts.isQueryWaiting && !checkouts.wastesStacks;
    checkouts.isQueryWaiting = false;
    this.#asker = currentAsyncContext();
    this.#wasQueued = wasQueued;
    if (wantsStack) this.#askerStack = observed.markCall("connection", this.noteAsker);
  }

  take(connection: DatabaseConnection, inner: Lease | undefined): void {
    const { watcher } = this;
    const takenAt = now();
    if (this.#askedAt !== undefined) this.#poolWaitMs = takenAt - this.#askedAt;
    this.inner = inner;
    let own = inner;
    while (own !== undefined && own.watcher !== watcher) own = own.inner;
    this.#sharesHandle = own !== undefined;
    this.handle = own === undefined ? watcher.checkouts.handleFor(connection) : own.handle;
    if (this.#asker !== undefined) this.handle.take(watcher.observed, this.#asker, this.#askerStack, takenAt);
  }

  /** For each statement, before it starts. The first takes the wait for the connection, even if it is not recorded. */
  chargeWait(sending: Sending | undefined): void {
    if (sending !== undefined && this.#poolWaitMs !== undefined) sending.poolWaitMs = this.#poolWaitMs;
    this.#poolWaitMs = undefined;
  }

  /** For a statement that has just started. */
  carry(sending: Sending, text: string): void {
    if (sending.statement.kind === "transaction") {
      if (mayOpen(sending, text)) sending.stack = this.#openingStack(sending.stack);
      this.#hasControl = true;
    } else if (++this.#workCount === 2) {
      this.#markHolder();
    }
    this.handle.carry(sending);
  }

  end(connection: DatabaseConnection): void {
    const { checkouts } = this.watcher;
    const handle = this.handle;
    const wasLone = this.#workCount === 1 && !this.#hasControl;
    if (!wasLone) checkouts.wastesStacks = false;
    else if (handle.stack !== undefined) checkouts.wastesStacks = true;
    handle.release();
    if (!this.#sharesHandle) checkouts.giveBack(connection, handle, wasLone);
  }

  /** By the time of BEGIN, the stack holds only the functions that await it. */
  #openingStack(own: StackMark | undefined): StackMark | undefined {
    const handle = this.handle;
    if (handle.stack && this.#workCount === 0 && !this.#wasQueued) return handle.stack;
    const stack = own ?? this.watcher.observed.markCall("begin", this.#openingStack);
    if (this.#workCount === 0) handle.stack = stack;
    return stack;
  }

  #markHolder(): void {
    this.handle.stack ??= this.watcher.observed.markCall("connection", this.#markHolder);
  }
}
