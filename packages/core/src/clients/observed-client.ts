import type { StackMark } from "../callsite/stack-mark.ts";
import type { Origin, PoolEvents } from "../capture/adapter.ts";
import type { Needs } from "../capture/needs.ts";
import type { Sending } from "../capture/sending.ts";
import type { TransactionBlock } from "../connections/transaction-block.ts";

/** An adapter's one handle on a database client, however many instances record it. No method throws. */
export interface ObservedClient {
  /** What some instance asks of the adapter. */
  readonly needs: Readonly<Needs>;
  readonly pool: PoolEvents;
  /** False if no instance wants call sites, so that no kind need be worked out for `markCall`. */
  readonly marksCalls: boolean;

  /**
   * Readies a statement, or gives `undefined` for one that nobody records. Call it while the application's line is on
   * the stack, or pass a stack in `origin`.
   */
  prepare(text: string, params: readonly unknown[] | undefined, origin?: Origin): Sending | undefined;
  /**
   * Marks the line of a call whose statements come later, from the caller of `above`. Under load not every call gets a
   * stack, so calls that are likely to come from one line should share a `kind`, which is kept and must hold no value.
   * `skip` names more files that are not the application's.
   */
  markCall(kind: unknown, above: CallableFunction, skip?: (file: string) => boolean): StackMark | undefined;
  /** For the callback of a transaction that `stack` opens. */
  openBlock(stack: StackMark | undefined): TransactionBlock;
  /** Whether a start here and now may be counted or refused, so that the adapter must not start on a guess. */
  heedsStarts(): boolean;

  /** A statement ran that could not be timed. With its text, budgets can tell whether it was transaction control. */
  countUntimed(text?: string): void;
  /** States, for `getSummary().coverage`, something that the adapter cannot see, and the remedy. */
  noteGap(message: string): void;
  /** Like `noteGap`, for one that the developer must hear of without asking. */
  warnOnce(message: string): void;
  reportError(error: unknown): void;

  /** Has the instances of `other` record this client too, as the same database, unless they already do. */
  include(other: ObservedClient): void;
  /** Whether every instance of `other` records this client. */
  includes(other: ObservedClient): boolean;
}
