import { AsyncResource } from "node:async_hooks";
import { type Fate, fateOf, now, type ObservedClient, type Origin, type Sending } from "@queryd/core";
import type { Callback, Result } from "./driver.ts";

/** One statement on its way through pg: its waits, its place in its connection's line, and its answer. */
export class PgQuery {
  readonly sending: Sending;
  /** Told once, when the server has answered. */
  line: { leave(query: PgQuery): void; abandon(query: PgQuery): Fate } | undefined;
  #waitingSince: number | undefined;
  #waitedMs = 0;
  #onTurn: (() => void) | undefined;

  /** Gives `undefined` for a statement that nobody records. Call it while the application's line is on the stack. */
  static prepare(
    observed: ObservedClient,
    text: string,
    params?: readonly unknown[],
    origin?: Origin,
  ): PgQuery | undefined {
    const sending = observed.prepare(text, params, origin);
    return sending && new PgQuery(sending);
  }

  private constructor(sending: Sending) {
    this.sending = sending;
  }

  /** Gives the refusal, if the statement must not be sent. */
  start(): unknown {
    try {
      this.sending.start();
      return undefined;
    } catch (refusal) {
      return refusal;
    }
  }

  /** From now it waits: for a connection, or for the statements ahead of it on one. */
  wait(): void {
    this.#waitingSince ??= now();
  }

  /** The connection is its own, so its time starts here. */
  proceed(): void {
    if (this.#waitingSince === undefined) return;
    this.sending.connected();
    this.addWait(now() - this.#waitingSince);
    this.#waitingSince = undefined;
    this.#onTurn?.();
  }

  /** Calls `listener` once the connection is its own, which it may be already. */
  onTurn(listener: () => void): void {
    if (this.#waitingSince === undefined) listener();
    else this.#onTurn = listener;
  }

  addWait(waitMs: number): void {
    this.#waitedMs += waitMs;
    this.sending.poolWaitMs = this.#waitedMs;
  }

  pause(): void {
    this.sending.pause();
  }

  resume(): void {
    this.sending.resume();
  }

  leave(): void {
    this.line?.leave(this);
    this.line = undefined;
  }

  succeed(rowCount?: number, rows?: readonly unknown[], columns?: readonly string[]): void {
    this.#end();
    this.sending.succeed(rowCount, rows, columns);
  }

  fail(error: unknown): void {
    let fate: Fate = fateOf(error);
    // `pool.query` has left the line by now, and the pool has closed the connection.
    if (fate === "running") fate = this.line?.abandon(this) ?? "lost";
    if (typeof fate === "object") this.line = undefined;
    this.#end();
    this.sending.fail(error, fate);
  }

  /** A promise's handlers run in the context that added them, and there the awaiting line can still be found. */
  follow(promise: unknown): unknown {
    return (promise as Promise<unknown>).then(
      (result) => {
        this.sending.findAwaitingLine();
        this.#succeedWith(result);
        return result;
      },
      (error: unknown) => {
        this.fail(error);
        throw error;
      },
    );
  }

  /** pg calls back in the context of whichever request opened the socket. Sinks and further queries need the caller's. */
  followCallback(callback: Callback): Callback {
    const caller = new AsyncResource("queryd.pg");
    const query = this;
    function settle(this: unknown, error: unknown, ...results: unknown[]): unknown {
      if (error) query.fail(error);
      else query.#succeedWith(results[0]);
      return callback.call(this, error, ...results);
    }
    return function (...args): unknown {
      return caller.runInAsyncScope(settle, this, ...args);
    };
  }

  #end(): void {
    // One that failed in a queue spent all its time waiting.
    this.proceed();
    this.leave();
  }

  #succeedWith(result: unknown): void {
    // Several statements in one text give an array of results, and no one count.
    const { rowCount, rows, fields } = (result ?? {}) as Partial<Result>;
    if (!rows || !fields?.length) this.succeed(rowCount ?? undefined);
    else this.succeed(rows.length, rows, Array.isArray(rows[0]) ? fields.map(({ name }) => name) : undefined);
  }
}

/** Answers as pg does for a statement that it cannot send: never at once. */
export function answerRefused(refusal: unknown, callback: Callback | undefined): unknown {
  return callback ? process.nextTick(callback, refusal) : Promise.reject(refusal);
}
