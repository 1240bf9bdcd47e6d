import type { StackMark } from "../callsite/stack-mark.ts";
import { type AsyncContext, currentAsyncContext } from "../scope/async-context.ts";
import type { Origin } from "./adapter.ts";
import type { Client } from "./client.ts";
import type { Execution } from "./execution.ts";
import type { Fate } from "./fate.ts";

/** A connection, as the kernel knows it. */
export interface Carrier {
  /** One of its statements has settled, or was not sent after all. */
  settled(execution: Execution, time: number): void;
}

/** What an execution holds only until it settles: the application's values, and whatever could keep them alive. */
export interface LiveData {
  readonly text: string;
  readonly params: readonly unknown[] | undefined;
  /** What the adapter needs, beside `params`, to send them again. */
  paramTypes: unknown;
  readonly asyncContext: AsyncContext;
  /** The other owners of a merged statement. */
  readonly sharedWith: readonly AsyncContext[] | undefined;
  readonly origin: Origin | undefined;
  /** The client that times it: the lowest layer that has seen it so far. */
  timer: Client;
  stack: StackMark | undefined;
  carrier: Carrier | undefined;
  /** Another instance has just started the same statement. */
  isEcho: boolean;
  pausedAt: number | undefined;
  pausedMs: number;
  /** Set on success: objects, or arrays with their names in `columns`. */
  rows: readonly unknown[] | undefined;
  columns: readonly string[] | undefined;
  /** Set on failure. */
  fate: Fate | undefined;
  /** The observers' own, by index. By default only two have any, and an array for those would add 5% to a statement. */
  firstState: unknown;
  secondState: unknown;
  otherStates: unknown[] | undefined;
}

export function createLiveData(
  client: Client,
  text: string,
  params: LiveData["params"],
  origin: Origin | undefined,
): LiveData {
  return {
    text,
    params,
    paramTypes: undefined,
    asyncContext: origin?.asyncContext ?? currentAsyncContext(),
    sharedWith: origin?.sharedWith,
    origin,
    timer: client,
    stack: undefined,
    carrier: undefined,
    isEcho: false,
    pausedAt: undefined,
    pausedMs: 0,
    rows: undefined,
    columns: undefined,
    fate: undefined,
    firstState: undefined,
    secondState: undefined,
    otherStates: undefined,
  };
}

/** An observer that keeps no state has the index -1. */
export function stateAt(live: LiveData, index: number): unknown {
  if (index < 0) return undefined;
  return index === 0 ? live.firstState : index === 1 ? live.secondState : live.otherStates?.[index];
}

export function setStateAt(live: LiveData, index: number, state: unknown): void {
  if (index === 0) live.firstState = state;
  else if (index === 1) live.secondState = state;
  else {
    live.otherStates ??= [];
    live.otherStates[index] = state;
  }
}
