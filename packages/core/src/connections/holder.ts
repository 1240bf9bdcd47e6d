import type { StackMark } from "../callsite/stack-mark.ts";
import type { Callsite } from "../records/callsite.ts";
import type { Ambient } from "../scope/ambient.ts";

/** The code that took a connection, or opened a transaction. */
export class Holder {
  readonly ambient: Ambient;
  readonly since: number;
  stack: StackMark | undefined;
  readonly #fallback: StackMark | undefined;
  #reported: Set<string> | undefined;

  /** `fallback` is read if `stack` has no line of the application. */
  constructor(ambient: Ambient, stack: StackMark | undefined, since: number, fallback?: StackMark) {
    this.#fallback = fallback;
    this.ambient = ambient;
    this.stack = stack;
    this.since = since;
  }

  callsite(): Callsite | undefined {
    return this.stack?.callsite ?? this.#fallback?.callsite;
  }

  /** True the first time it is asked of a signal, so that a lasting problem is one occurrence. */
  isNewTo(signal: string): boolean {
    this.#reported ??= new Set();
    return !this.#reported.has(signal) && this.#reported.add(signal).size > 0;
  }
}
