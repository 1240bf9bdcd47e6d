import type { StackMark } from "../callsite/stack-mark.ts";
import type { Execution, Flight } from "../capture/execution.ts";
import type { Probe } from "../capture/probe.ts";
import { now } from "../runtime/clock.ts";
import { type Ambient, currentAmbient, enterHere, runUntilEnd, type Started } from "../scope/ambient.ts";

/** The code that a transaction was opened for, usually a callback. It travels with that code's async context. */
export class TransactionBlock {
  readonly stack: StackMark | undefined;
  readonly #probes: readonly Probe[];
  #enclosing: TransactionBlock | undefined;
  #startedAt = Number.POSITIVE_INFINITY;
  #endedAt = Number.POSITIVE_INFINITY;

  /** `probes` are those of the client that opened the transaction, and `stack` is the line that did. */
  constructor(probes: readonly Probe[], stack: StackMark | undefined) {
    this.#probes = probes;
    this.stack = stack;
  }

  /** The innermost block that was running when this settled statement was asked for, if that ran outside its transaction. */
  static escapedBy(execution: Execution, { ambient, connection, timer }: Flight): TransactionBlock | undefined {
    if (ambient.block === undefined) return undefined;
    if (connection === undefined && timer.adapter.blindToTransactions !== false) return undefined;
    const askedAt = execution.startedAt - (execution.poolWaitMs ?? 0);
    // A block starts once its transaction is open, so one that opened later is another.
    const openedAt = connection?.transaction?.opener.since ?? Number.POSITIVE_INFINITY;
    for (let block: TransactionBlock | undefined = ambient.block; block !== undefined; block = block.#enclosing) {
      const isOwnClient = block.#probes.includes(execution.probe) || block.#probes.includes(timer);
      if (isOwnClient && block.#startedAt <= Math.min(askedAt, openedAt) && askedAt < block.#endedAt) return block;
    }
    return undefined;
  }

  /** Runs the callback of a transaction that has just opened. */
  run<T>(callback: () => T): Started<T> {
    this.start();
    return runUntilEnd(this.#ambient(), callback, () => this.end());
  }

  /** For an adapter that never sees the callback: it will be called by the running async function. Then `start` and `end`. */
  enter(): void {
    enterHere(this.#ambient());
  }

  start(): void {
    this.#startedAt = now();
  }

  end(): void {
    this.#endedAt = now();
  }

  #ambient(): Ambient {
    const ambient = currentAmbient();
    // Work that outlives its transaction, and opens the next, must not build an endless chain.
    let enclosing = ambient.block;
    while (enclosing !== undefined && Number.isFinite(enclosing.#endedAt)) enclosing = enclosing.#enclosing;
    this.#enclosing = enclosing;
    return { ...ambient, block: this };
  }
}
