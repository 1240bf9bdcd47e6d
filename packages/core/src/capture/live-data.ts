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
export class LiveData {
  readonly text: string;
  readonly params: readonly unknown[] | undefined;
  /** What the adapter needs, beside `params`, to send them again. */
  paramTypes: unknown = undefined;
  readonly asyncContext: AsyncContext;
  readonly origin: Origin | undefined;
  /** The observers' own, each at its index. */
  readonly states: unknown[];
  /** The client that times it: the lowest layer that has seen it so far. */
  timer: Client;
  stack: StackMark | undefined = undefined;
  carrier: Carrier | undefined = undefined;
  /** Another instance has just started the same statement. */
  isEcho = false;
  pausedAt: number | undefined = undefined;
  pausedMs = 0;
  /** Set on success: objects, or arrays with their names in `columns`. */
  rows: readonly unknown[] | undefined = undefined;
  columns: readonly string[] | undefined = undefined;
  /** Set on failure. */
  fate: Fate | undefined = undefined;

  constructor(client: Client, text: string, params: readonly unknown[] | undefined, origin: Origin | undefined) {
    this.text = text;
    this.params = params;
    this.asyncContext = origin?.asyncContext ?? currentAsyncContext();
    this.origin = origin;
    this.states = new Array(client.recorder.observers.stateCount);
    this.timer = client;
  }

  /** The other owners of a merged statement. */
  get sharedWith(): readonly AsyncContext[] | undefined {
    return this.origin?.sharedWith;
  }
}
