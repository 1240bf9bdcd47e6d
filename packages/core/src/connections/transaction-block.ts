import type { StackMark } from "../callsite/stack-mark.ts";
import type { Client } from "../capture/client.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Sending } from "../capture/sending.ts";
import { executionsOf } from "../capture/shared-sending.ts";
import { now } from "../runtime/clock.ts";
import {
  type AsyncContext,
  ContextMark,
  currentAsyncContext,
  enterHere,
  runUntilEnd,
  type Started,
} from "../scope/async-context.ts";
import { seesTransactions } from "./commit-listener.ts";
import { connectionOf } from "./connection.ts";

const BLOCK = new ContextMark<TransactionBlock>("transaction");

/** The code that a transaction was opened for, usually a callback. It travels with that code's async context. */
export class TransactionBlock {
  readonly stack: StackMark | undefined;
  readonly #clients: readonly Client[];
  #enclosing: TransactionBlock | undefined;
  #startedAt = Number.POSITIVE_INFINITY;
  #endedAt = Number.POSITIVE_INFINITY;

  /** `clients` are each instance's view of the client that opened the transaction, and `stack` is the line that did. */
  constructor(clients: readonly Client[], stack: StackMark | undefined) {
    this.#clients = clients;
    this.stack = stack;
  }

  /** The innermost block that was running when this settled statement was asked for, if that ran outside its transaction. */
  static escapedBy(execution: Execution, live: LiveData): TransactionBlock | undefined {
    const { timer } = live;
    const innermost = BLOCK.of(live.asyncContext);
    const connection = connectionOf(live);
    if (innermost === undefined || (connection === undefined && !seesTransactions(timer))) return undefined;
    const askedAt = execution.startedAt - (execution.poolWaitMs ?? 0);
    // A block starts once its transaction is open, so one that opened later is another.
    const openedAt = connection?.transaction?.opener.since ?? Number.POSITIVE_INFINITY;
    for (let block: TransactionBlock | undefined = innermost; block !== undefined; block = block.#enclosing) {
      const isOwnClient = block.#clients.includes(execution.client) || block.#clients.includes(timer);
      if (isOwnClient && block.#startedAt <= Math.min(askedAt, openedAt) && askedAt < block.#endedAt) return block;
    }
    return undefined;
  }

  /** Runs the callback of a transaction that has just opened. */
  run<T>(callback: () => T): Started<T> {
    this.start();
    return runUntilEnd(this.#asyncContext(), callback, () => this.end());
  }

  /** For an adapter that never sees the callback: it will be called by the running async function. Then `start` and `end`. */
  enter(): void {
    enterHere(this.#asyncContext());
  }

  start(): void {
    this.#startedAt = now();
  }

  end(): void {
    this.#endedAt = now();
  }

  #asyncContext(): AsyncContext {
    const asyncContext = currentAsyncContext();
    // Work that outlives its transaction, and opens the next, must not build an endless chain.
    let enclosing = BLOCK.of(asyncContext);
    while (enclosing !== undefined && Number.isFinite(enclosing.#endedAt)) enclosing = enclosing.#enclosing;
    this.#enclosing = enclosing;
    return BLOCK.addTo(asyncContext, this);
  }
}

/** For an adapter that learns of a transaction from its first statement. */
export function blockOpenedBy(sending: Sending): TransactionBlock {
  return new TransactionBlock(
    executionsOf(sending).map(({ client }) => client),
    sending.stack,
  );
}
