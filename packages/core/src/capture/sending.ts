import type { StackMark } from "../callsite/stack-mark.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import type { Statement } from "../statement/statement.ts";
import type { Fate } from "./fate.ts";

/** One statement on its way to the database, as its adapter holds it. Once it has settled, no method does anything. */
export interface Sending {
  readonly statement: Statement;
  readonly isSettled: boolean;
  /** An adapter nearer the wire has taken it over, and keeps its own account of waits and connections. */
  readonly isTakenOver: boolean;
  /** Whose it is, and from which line. Both go when it settles. */
  readonly asyncContext: AsyncContext | undefined;
  stack: StackMark | undefined;
  /** How long it has waited for a connection, if that is known. */
  poolWaitMs: number | undefined;

  /** Gives what the adapter would need, beside the parameters, to send them again for a plan. */
  noteParamTypes(types: unknown): void;
  /** Starts the clock, just before it is sent. It may throw a `Refusal`: pass that to the caller, and send nothing. */
  start(): this;
  /** The time since `start`, or since the last call of this, was a wait for a connection or for its turn on one. */
  connected(): void;
  /** Stops the clock while a stream's consumer works. */
  pause(): void;
  resume(): void;
  /**
   * A lazy builder, such as Drizzle's, sends from a microtask whose stack has no line of the application. The line that
   * awaits it can be seen later, from a handler of the driver's promise. Call this there, before settling.
   */
  findAwaitingLine(): void;
  /** Gives it the line of the call that it is known to be part of, if its own stack has none. Call it before `start`. */
  fallBackOn(stack: StackMark): void;

  /** `rows` are objects, or arrays with their names in `columns`. They are read here, and never leave the core. */
  succeed(rowCount?: number, rows?: readonly unknown[], columns?: readonly string[]): void;
  /** Give `fate` where the adapter knows more than the error tells. */
  fail(error: unknown, fate?: Fate): void;
  /** It was not sent after all. */
  discard(): void;
}

/** Its time so far was spent behind another statement on its connection, unless a lower adapter knows better. */
export function endWait(sending: Sending | undefined): void {
  if (sending?.isTakenOver === false) sending.connected();
}
