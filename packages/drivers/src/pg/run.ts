import { AsyncResource } from "node:async_hooks";
import { type Execution, type Fate, fateOf, now, type Origin, startAll } from "@queryd/core";
import type { Callback, Result } from "./driver.ts";
import type { Watcher } from "./watcher.ts";

/** One statement on its way through pg, with an execution for each instance that records it. */
export class Run {
  readonly executions: readonly Execution[];
  /** Told once, when the server has answered. */
  line: { leave(run: Run): void; abandon(run: Run): Fate } | undefined;
  #waitingSince: number | undefined;
  #waitedMs = 0;
  #onTurn: (() => void) | undefined;

  /** Gives `undefined` for a statement that nobody records. Call it while the application's line is on the stack. */
  static prepare(
    watchers: readonly Watcher[],
    text: string,
    params: readonly unknown[] | undefined,
    origin?: Origin,
  ): Run | undefined {
    let executions: Execution[] | undefined;
    for (const { probe } of watchers) {
      const execution = probe.prepare(text, params, origin);
      if (execution) executions = executions ? [...executions, execution] : [execution];
    }
    return executions && new Run(executions);
  }

  private constructor(executions: readonly Execution[]) {
    this.executions = executions;
  }

  /** Gives the refusal, if the statement must not be sent. */
  start(): unknown {
    try {
      startAll(this.executions);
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
    for (const execution of this.executions) execution.connected();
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
    for (const execution of this.executions) execution.poolWaitMs = this.#waitedMs;
  }

  pause(): void {
    for (const execution of this.executions) execution.pause();
  }

  resume(): void {
    for (const execution of this.executions) execution.resume();
  }

  leave(): void {
    this.line?.leave(this);
    this.line = undefined;
  }

  succeed(rowCount?: number, rows?: readonly unknown[], columns?: readonly string[]): void {
    this.#end();
    for (const execution of this.executions) execution.succeed(rowCount, rows, columns);
  }

  fail(error: unknown): void {
    let fate: Fate = fateOf(error);
    // `pool.query` has left the line by now, and the pool has closed the connection.
    if (fate === "running") fate = this.line?.abandon(this) ?? "lost";
    if (typeof fate === "object") this.line = undefined;
    this.#end();
    for (const execution of this.executions) execution.fail(error, fate);
  }

  /** A promise's handlers run in the context that added them, and there the awaiting line can still be found. */
  follow(promise: unknown): unknown {
    return (promise as Promise<unknown>).then(
      (result) => {
        for (const execution of this.executions) execution.findAwaitingLine();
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
    const run = this;
    function settle(this: unknown, error: unknown, ...results: unknown[]): unknown {
      if (error) run.fail(error);
      else run.#succeedWith(results[0]);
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
