import { isThenable } from "../runtime/thenable.ts";
import { type AsyncContext, currentAsyncContext, runIn } from "../scope/async-context.ts";
import { Backlog } from "./backlog.ts";
import { type Sink, UNSAMPLED } from "./sink.ts";

const MAX_BACKLOG = 1000;

/** Calls the user's code so that it cannot fail a query or feed itself. Gives a promise, never rejected, if it was async. */
export function callSafely(
  callback: () => unknown,
  onError: (error: unknown) => void,
  asyncContext: AsyncContext = currentAsyncContext(),
): PromiseLike<unknown> | undefined {
  try {
    const result = runIn({ ...asyncContext, inCallback: true, marks: undefined }, callback);
    return isThenable(result) ? result.then(undefined, onError) : undefined;
  } catch (error) {
    onError(error);
    return undefined;
  }
}

/** One sink, with its own backlog of unsettled calls: a sink that hangs holds up no other. */
export class SinkQueue {
  readonly sink: Sink;
  readonly isUnsampled: boolean;
  readonly #onError: (error: unknown) => void;
  readonly #backlog = new Backlog();

  constructor(sink: Sink, onError: (error: unknown) => void) {
    this.sink = sink;
    this.isUnsampled = UNSAMPLED in sink;
    this.#onError = onError;
  }

  /** False if the call was dropped, because the backlog is full. */
  send(call: () => unknown, asyncContext: AsyncContext): boolean {
    if (this.#backlog.size >= MAX_BACKLOG) return false;
    const pending = callSafely(call, this.#onError, asyncContext);
    if (pending !== undefined) this.#backlog.add(pending);
    return true;
  }

  /** Waits for the backlog, or for `patience` to run out, and then lets the sink send what it has buffered. */
  async drain(patience: Promise<unknown>, deadline: Promise<unknown>): Promise<void> {
    const backlog = this.#backlog.settled(deadline);
    await Promise.race([backlog, patience]);
    await Promise.all([backlog, callSafely(() => this.sink.flush?.(), this.#onError)]);
  }
}
