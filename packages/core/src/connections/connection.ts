import type { StackMark } from "../callsite/stack-mark.ts";
import type { Execution } from "../capture/execution.ts";
import type { Carrier, LiveData } from "../capture/live-data.ts";
import type { Callsite } from "../records/callsite.ts";
import { now } from "../runtime/clock.ts";
import { type AsyncContext, isOwn } from "../scope/async-context.ts";
import { Holder } from "./holder.ts";
import type { Pool } from "./pool.ts";
import { Purpose } from "./purpose.ts";
import type { Transaction } from "./transaction.ts";

/** One connection to a database, as one instance knows it. Its transactions are read off the statements that it carries. */
export class Connection implements Carrier {
  readonly pool: Pool;
  /** Absent while it is in its pool, and always for one that has no pool. */
  holder: Holder | undefined;
  transaction: Transaction | undefined;
  /** The transaction that went with the connection, for the statements that have yet to hear of that. */
  lostTransaction: Transaction | undefined;
  /** The latest statement to have started on it since it was taken. */
  latest: Execution | undefined;
  readonly purpose: Purpose = new Purpose();
  /** MySQL can switch this off, and then a write opens a transaction. */
  autocommits = true;
  /** It has come from a pool, unlike a lone client. */
  isPooled = false;
  /** Its pool has it on its list. */
  isTracked = false;
  #runningCount = 0;
  #lastUsedAt = 0;

  constructor(pool: Pool) {
    this.pool = pool;
  }

  get isInUse(): boolean {
    return this.holder !== undefined || this.transaction !== undefined;
  }

  /** Its next holder would find nothing left by the last, so a new `Connection` can stand for it. */
  get isPristine(): boolean {
    return this.transaction === undefined && this.autocommits && this.latest?.live === undefined;
  }

  /** For how long nothing has been asked of the server. A stream whose consumer is away counts as idle. */
  idleMs(time: number): number {
    return time - (this.#runningCount === 0 ? this.#lastUsedAt : (this.latest?.live?.pausedAt ?? time));
  }

  /** The line that took it, or else that of its transaction or of the one statement that it was taken for. */
  callsite(): Callsite | undefined {
    const { holder, transaction, latest } = this;
    return holder?.callsite() ?? transaction?.opener.callsite() ?? latest?.callsite;
  }

  /** Give a stack unless it is taken for one statement, which has a line of its own. */
  take(asyncContext: AsyncContext, stack?: StackMark, time: number = now()): void {
    if (isOwn(asyncContext)) return;
    this.isPooled = true;
    this.lostTransaction = undefined;
    this.purpose.forget();
    this.holder = new Holder(asyncContext, stack, time);
    this.latest = undefined;
    if (this.transaction === undefined) this.#lastUsedAt = time;
    this.pool.track(this);
  }

  /** A transaction that is still open stays so, as it does on the server. */
  release(): void {
    this.holder = undefined;
    this.pool.untrackIfLatest(this);
  }

  /** For an adapter that learns late that `other` stands for the same real connection. */
  inherit(other: Connection): void {
    if (other.transaction === undefined) return;
    this.transaction ??= other.transaction;
    this.isPooled = true;
    this.#lastUsedAt = other.#lastUsedAt;
    other.transaction = undefined;
    this.pool.track(this);
  }

  /** The server has let go of it. Whoever holds it still keeps its place in the pool. */
  lose(): void {
    this.lostTransaction ??= this.transaction;
    this.transaction = undefined;
    this.purpose.forget();
  }

  /** It is gone, and its transaction with it. */
  close(): void {
    this.lostTransaction ??= this.transaction;
    this.holder = undefined;
    this.transaction = undefined;
    this.#runningCount = 0;
  }

  /** Takes on a statement, just after its start or as soon as it has a connection. */
  carry(execution: Execution, live: LiveData): void {
    const upper = connectionOf(live);
    if (upper === this) return;
    // The upper adapter's view of the same connection was nearer the application's line.
    upper?.pool.shadow();
    if (this.holder !== undefined) this.holder.stack = upper?.holder?.stack ?? this.holder.stack;
    live.carrier = this;
    // A pause that began and ended between two rounds.
    if (this.transaction !== undefined) this.pool.owner.inspect(this, now());
    // Whatever is asked for after the loss cannot commit it.
    if (this.lostTransaction !== undefined) this.lostTransaction.isAborted = true;
    this.latest = execution;
    this.#runningCount++;
  }

  settled({ statement }: Execution, time: number): void {
    if (this.#runningCount > 0) this.#runningCount--;
    this.#lastUsedAt = time;
    if (this.holder !== undefined) this.purpose.follow(statement);
  }
}

/** The connection that a statement runs on, if its adapter has named one. */
export function connectionOf(live: LiveData): Connection | undefined {
  return live.carrier as Connection | undefined;
}
