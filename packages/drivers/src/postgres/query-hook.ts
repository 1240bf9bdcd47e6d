import { AsyncResource } from "node:async_hooks";
import { Stream } from "node:stream";
import { isThenable, type Sending, trapField } from "@queryd/core";
import type { Passage } from "./backends.ts";
import { Hold } from "./hold.ts";
import { isDropped, type Query, type Result } from "./postgres-internals.ts";

/**
 * Follows one query from its handler to its end. It hooks `resolve` and `reject`, since a `then` would hide an
 * unhandled rejection, and a cursor's promise never settles.
 */
export class QueryHook {
  readonly #query: Query;
  readonly #sending: Sending | undefined;
  #passage: Passage | undefined;
  // Answers arrive in the context of whoever opened the socket.
  readonly #caller = new AsyncResource("queryd.postgres");
  #onEnd: (() => void) | undefined;
  #hasTurn = false;
  #cursorRowCount = 0;
  #hasConsumerFailed = false;

  constructor(query: Query, sending: Sending | undefined, passage: Passage | undefined, onEnd?: () => void) {
    this.#query = query;
    this.#sending = sending;
    this.#passage = passage;
    this.#onEnd = onEnd;

    let isActive = query.active;
    trapField(query, "active", {
      get: () => isActive,
      set: (value: boolean) => {
        isActive = value;
        if (value) this.#takeTurn();
      },
    });
    intercept(query, "resolve", (resolve, result) => {
      this.#resolved(result);
      return resolve.call(query, result);
    });
    intercept(query, "reject", (reject, error) => {
      this.fail(error);
      return reject.call(query, error);
    });
    if (query.cursorFn) intercept(query, "cursorFn", (consume, rows) => this.#consume(consume, rows as Result));
  }

  fail(error: unknown): void {
    const isSkippedInBatch = (error as { skipped?: unknown } | null | undefined)?.skipped === true;
    const wasDropped = isSkippedInBatch || (!this.#hasTurn && isDropped(error));
    this.#end((sending) => {
      if (wasDropped) sending.discard();
      else if (this.#hasConsumerFailed) sending.succeed(this.#cursorRowCount);
      else sending.fail(error);
    });
  }

  /** postgres.js also queues statements on a busy connection, so the wait ends only when those ahead are answered. */
  #takeTurn(): void {
    if (this.#hasTurn) return;
    this.#hasTurn = true;
    const passage = this.#passage;
    const hold = passage instanceof Hold ? passage : undefined;
    const heldWaitMs = hold?.takePoolWait();
    const sending = this.#sending;
    const upperWaitMs = sending?.poolWaitMs;
    sending?.connected();
    // On a held connection a statement waits only for the caller's own.
    if (sending && hold) sending.poolWaitMs = upperWaitMs ?? heldWaitMs;
    passage?.attach(this.#query, this.#sending);
  }

  #resolved(value: unknown): void {
    if (value instanceof Stream) {
      // COPY has only begun.
      value.once("close", () => {
        const { errored } = value as { errored?: unknown };
        if (errored) this.fail(errored);
        else this.#end((sending) => sending.succeed());
      });
      return;
    }
    const { cursorFn, forEachFn, isRaw } = this.#query;
    const result = value as Result | undefined;
    const rowCount = cursorFn ? this.#cursorRowCount : (result?.count ?? undefined);
    // Several statements give a plain array of results, with no count.
    const rows = cursorFn || forEachFn || isRaw === true || !result?.columns?.length ? undefined : result;
    const columns = isRaw ? rows?.columns?.map(({ name }) => name) : undefined;
    this.#end((sending) => sending.succeed(rowCount, rows, columns));
  }

  #consume(consume: Hook, rows: Result): unknown {
    this.#cursorRowCount += rows.length;
    this.#sending?.pause();
    const resume = (answer: unknown): unknown => {
      this.#sending?.resume();
      return answer;
    };
    const blameConsumer = (error: unknown): never => {
      this.#hasConsumerFailed = true;
      throw error;
    };
    try {
      const answer = consume.call(this.#query, rows);
      return isThenable(answer) ? answer.then(resume, blameConsumer) : resume(answer);
    } catch (error) {
      return blameConsumer(error);
    }
  }

  #end(settle: (sending: Sending) => void): void {
    this.#takeTurn();
    this.#onEnd?.();
    this.#onEnd = undefined;
    this.#caller.runInAsyncScope(() => this.#sending && settle(this.#sending));
    this.#passage?.detach();
    this.#passage = undefined;
  }
}

type Hook = (value: unknown) => unknown;

/** Cursors and batches assign these anew while they run, so the hook has to outlast an assignment. */
function intercept(
  query: Query,
  key: "resolve" | "reject" | "cursorFn",
  around: (original: Hook, value: unknown) => unknown,
): void {
  let original = query[key] as Hook;
  const hook: Hook = (value) => around(original, value);
  trapField(query, key, {
    get: () => hook,
    set: (replacement: Hook) => {
      original = replacement;
    },
  });
}
