import type { Execution } from "../../capture/execution.ts";
import type { Sending } from "../../capture/sending.ts";
import { executionsOf } from "../../capture/shared-sending.ts";
import { after, stop, type Timer } from "../../runtime/timers.ts";
import { isCancellation, TimeoutError } from "./timeout-error.ts";

/**
 * Asks the server to stop the connection's statement, and settles once it has answered. `over` is aborted when nobody
 * waits for that any more: from then on nothing may be sent. With the reason "unanswered", a request that was sent may
 * yet arrive, so no other statement should have the connection.
 */
export type Cancel = (over: AbortSignal) => Promise<unknown>;

const ANSWER_WAIT_MS = 5000;
/** The wait for an answer once the statement's own error has shown that the request arrived. */
const ARRIVED_WAIT_MS = 250;
/** A server drops a request that finds it between two messages of the statement. The pause doubles. */
const FIRST_RETRY_MS = 100;
const MAX_REQUESTS = 6;

/** Of an ORM's deadline and its driver's, the later one is nearer the wire, and acts alone. */
const keepers = new WeakMap<Execution, Deadline>();

/** One statement's time limit, from its turn on a connection to its answer. */
export class Deadline {
  readonly #execution: Execution;
  readonly #limitMs: number;
  #timer: Timer | undefined;
  #request: { readonly ended: Promise<void>; end(): void } | undefined;
  #requestCount = 0;
  #isAnswered = false;

  /** The shortest limit among the instances that cancel, if any has one for this statement. */
  static of(sending: Sending | undefined): Deadline | undefined {
    let strictest: Execution | undefined;
    let shortestMs = Number.POSITIVE_INFINITY;
    for (const execution of executionsOf(sending)) {
      const { client, live } = execution;
      const limitMs = live ? client.recorder.observers.timeLimitOf(execution, live) : shortestMs;
      if (limitMs >= shortestMs) continue;
      strictest = execution;
      shortestMs = limitMs;
    }
    return strictest && new Deadline(strictest, shortestMs);
  }

  private constructor(execution: Execution, limitMs: number) {
    this.#execution = execution;
    this.#limitMs = limitMs;
    keepers.set(execution, this);
  }

  /** The statement is now the one that its connection runs. */
  start(cancel: Cancel): void {
    if (this.#timer === undefined) this.#cancelAfter(this.#limitMs, cancel);
  }

  /** The driver has answered. `pass` is called once no request is under way that could hit the next statement. */
  succeed(pass: () => void): void {
    this.#isAnswered = true;
    stop(this.#timer);
    if (this.#request === undefined) pass();
    // Outside the promise, so that what a callback throws stays an uncaught exception.
    else void this.#request.ended.then(() => process.nextTick(pass));
  }

  /** `described` has the database's code, if `error` hides it. */
  fail(error: unknown, pass: (error: unknown) => void, described: unknown = error): void {
    const isOurs = this.#requestCount > 0 && isCancellation(described);
    if (isOurs && this.#requestCount === 1 && this.#request) after(ARRIVED_WAIT_MS, this.#request.end);
    // Made here, while the functions that await the statement are on the stack.
    const outcome = isOurs ? new TimeoutError(this.#limitMs, error) : error;
    this.succeed(() => pass(outcome));
  }

  follow<Result>(sent: Promise<Result>, describe?: (error: unknown) => unknown): Promise<Result> {
    // Chained to `sent`, or an error's stack would lose the functions that await it.
    return sent.then(
      (result) => new Promise<Result>((resolve) => this.succeed(() => resolve(result))),
      (error: unknown) => new Promise<never>((_, reject) => this.fail(error, reject, describe?.(error))),
    );
  }

  #cancelAfter(delayMs: number, cancel: Cancel): void {
    if (this.#isAnswered || this.#requestCount >= MAX_REQUESTS) return;
    this.#timer = after(delayMs, () => void this.#ask(cancel));
  }

  async #ask(cancel: Cancel): Promise<void> {
    if (keepers.get(this.#execution) !== this) return;
    const over = new AbortController();
    const end = (): void => over.abort();
    const ended = new Promise<void>((resolve) => over.signal.addEventListener("abort", () => resolve()));
    const giveUp = (cause: unknown, reason = "failed"): void => {
      if (over.signal.aborted) return;
      over.abort(reason);
      this.#execution.client.recorder.reportError(
        new Error("queryd: the request to cancel a statement at its time limit failed", { cause }),
      );
    };
    this.#request = { ended, end };
    this.#requestCount++;
    // Left to hold the process: the statement's caller may be waiting for nothing else.
    const patience = after(ANSWER_WAIT_MS, () =>
      giveUp(new Error(`no answer in ${ANSWER_WAIT_MS} ms`), "unanswered"),
    ).ref();
    (async (): Promise<unknown> => cancel(over.signal))().then(end, giveUp);
    await ended;
    stop(patience);
    this.#request = undefined;
    this.#cancelAfter(FIRST_RETRY_MS * 2 ** (this.#requestCount - 1), cancel);
  }
}
