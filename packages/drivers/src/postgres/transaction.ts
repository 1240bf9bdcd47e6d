import { promiseWithStackRoom, type Sending, type StackMark } from "@queryd/core";
import type { Client } from "./client.ts";
import { Hold } from "./hold.ts";
import {
  catchingBegin,
  isConnectionLost,
  isDropped,
  isVersion3,
  keepCancellable,
  type Query,
  type Sql,
  signallingMode,
} from "./postgres-internals.ts";
import { QueryHook } from "./query-hook.ts";
import { wrapSql } from "./wrap-sql.ts";

type Work = (sql: Sql) => unknown;

/** What the levels of one transaction share. */
interface Transaction {
  readonly client: Client;
  readonly hold: Hold;
  savepointCount: number;
  isTwoPhase: boolean;
}

/** `sql.begin`, with either of its signatures. */
export function begin(client: Client, args: unknown[], stack: StackMark | undefined): Promise<unknown> {
  const { pool } = client.database;
  const [mode, work] = args[1] ? args : ["", args[0]];
  if (typeof mode !== "string" || typeof work !== "function") return pool.begin(...args);

  const hold = new Hold("transaction", client, stack);
  const level = new Level({ client, hold, savepointCount: 0, isTwoPhase: false }, stack);
  const opening = level.open(`begin ${mode.replace(/[^a-z ]/gi, "")}`);
  const enter = level.around(work as Work);
  if (isVersion3(pool)) {
    const follow = (query: Query): Query => {
      new QueryHook(query, opening, { attach: () => query.active && hold.carry(opening), detach() {} });
      return query;
    };
    return level.follow(catchingBegin(pool, follow, () => pool.begin(mode, enter)));
  }
  const connected = (): void => {
    opening?.connected();
    hold.carry(opening);
  };
  return level.follow(pool.begin(signallingMode(mode, connected), enter));
}

/**
 * A transaction, or a savepoint in it. postgres.js sends their commands where no hook reaches, so each is timed from
 * outside: the opening one until the callback is called, the closing one from the callback's end to the promise's.
 */
class Level {
  readonly #transaction: Transaction;
  readonly #stack: StackMark | undefined;
  readonly #parent: Level | undefined;
  readonly #savepoint: string | undefined;
  #command: Sending | undefined;
  #phase: "opening" | "working" | "committing" | "undoing" | "over" = "opening";
  /** postgres.js rolls back after any failed query, even one whose error was caught. */
  #hasFailedQuery = false;
  #isRolledBack = false;

  constructor(transaction: Transaction, stack: StackMark | undefined, parent?: Level, savepoint?: string) {
    this.#transaction = transaction;
    this.#stack = stack;
    this.#parent = parent;
    this.#savepoint = savepoint;
  }

  open(text: string): Sending | undefined {
    this.#command = this.#start(text);
    return this.#command;
  }

  around(work: Work): Work {
    return (sql) => {
      this.#transaction.hold.carry(this.#command);
      this.#command?.succeed();
      this.#phase = "working";
      const run = (): unknown => {
        const started = work(this.#wrap(sql));
        return Array.isArray(started) ? Promise.all(started) : started;
      };
      const block = this.#parent ? undefined : this.#transaction.client.observed.openBlock(this.#stack);
      return promiseWithStackRoom(4, block ? (): unknown => block.run(run) : run).then(
        (result) => {
          this.#close(this.#hasFailedQuery);
          return result;
        },
        (error: unknown) => {
          this.#close(true);
          throw error;
        },
      );
    };
  }

  follow(promise: Promise<unknown>): Promise<unknown> {
    const followed = promise.then(
      (result) => {
        this.#end((sending) => sending.succeed());
        return result;
      },
      (error: unknown) => {
        const phase = this.#phase;
        const wasSent = phase === "undoing" ? !isConnectionLost(error) : phase !== "opening" || !isDropped(error);
        this.#end((sending) => {
          if (!wasSent) sending.discard();
          // The error is the one that caused the rollback.
          else if (phase === "undoing") sending.succeed();
          else sending.fail(error);
        });
        throw error;
      },
    );
    return keepCancellable(promise, followed);
  }

  get #isStopped(): boolean {
    if (this.#isRolledBack || this.#phase === "over") return true;
    return this.#parent ? this.#parent.#isStopped : false;
  }

  get #undo(): string {
    return this.#savepoint ? `rollback to ${this.#savepoint}` : "rollback";
  }

  #start(text: string): Sending | undefined {
    const sending = this.#transaction.client.observed.prepare(text, [], { stack: this.#stack })?.start();
    const { hold } = this.#transaction;
    if (hold.startedAt !== undefined) hold.carry(sending);
    return sending;
  }

  #close(mustUndo: boolean): void {
    // A savepoint is never released.
    if (this.#isStopped || (this.#parent && !mustUndo)) return;
    this.#phase = mustUndo ? "undoing" : "committing";
    const commit = this.#transaction.isTwoPhase ? "prepare transaction ''" : "commit";
    this.#command = this.#start(mustUndo ? this.#undo : commit);
  }

  #end(settle: (sending: Sending) => void): void {
    this.#phase = "over";
    if (this.#command) settle(this.#command);
    if (!this.#parent) this.#transaction.hold.end();
  }

  #wrap(sql: Sql): Sql {
    const transaction = this.#transaction;
    const { client, hold } = transaction;
    const wrapper = wrapSql(client, sql, hold, (query) => {
      if (this.#isStopped) return;
      Promise.prototype.then.call(query, undefined, () => {
        this.#hasFailedQuery = true;
      });
    });
    const { savepoint, begin: nestedBegin, prepare, rollback } = sql;
    if (savepoint) {
      wrapper.savepoint = (...args): Promise<unknown> => {
        const [first, second] = args;
        if (Array.isArray(first)) return this.#nest("", (inner: Sql) => inner(first, ...args.slice(1)), savepoint);
        if (args.length === 1) return this.#nest("", first, savepoint);
        return this.#nest(first ? `_${first}` : "", second, (work) => savepoint(first, work));
      };
    }
    if (nestedBegin) {
      wrapper.begin = (mode, work): Promise<unknown> =>
        work ? this.#nest("", work, (enter) => nestedBegin(mode, enter)) : this.#nest("", mode, nestedBegin);
    }
    if (prepare) {
      wrapper.prepare = (name): unknown => {
        const result = prepare(name);
        transaction.isTwoPhase = Boolean(name);
        return result;
      };
    }
    if (rollback) wrapper.rollback = (): Promise<unknown> => this.#rollBack(rollback);
    return wrapper;
  }

  #nest(suffix: string, work: unknown, enter: (work: unknown) => Promise<unknown>): Promise<unknown> {
    const transaction = this.#transaction;
    const name = `"s${transaction.savepointCount++}${suffix.replaceAll('"', '""')}"`;
    const level = new Level(transaction, transaction.client.observed.markCall("savepoint", this.#nest), this, name);
    level.open(`savepoint ${name}`);
    return level.follow(enter(level.around(work as Work)));
  }

  #rollBack(rollback: () => Promise<unknown>): Promise<unknown> {
    if (this.#isStopped) return rollback();
    this.#isRolledBack = true;
    const sending = this.#start(this.#undo);
    const sent = rollback();
    sent.then(
      () => {
        sending?.succeed();
      },
      (error: unknown) => {
        sending?.fail(error);
      },
    );
    return sent;
  }
}
