import type { StackMark } from "../callsite/stack-mark.ts";
import type { Callsite } from "../records/callsite.ts";
import type { AsyncContext } from "../scope/async-context.ts";

/** The code that took a connection, or opened a transaction. */
export class Holder {
  readonly asyncContext: AsyncContext;
  readonly since: number;
  stack: StackMark | undefined;
  readonly #fallback: StackMark | undefined;
  #reported: Set<string> | undefined;

  /** `fallback` is read if `stack` has no line of the application. */
  constructor(asyncContext: AsyncContext, stack: StackMark | undefined, since: number, fallback?: StackMark) {
    this.#fallback = fallback;
    this.asyncContext = asyncContext;
    this.stack = stack;
    this.since = since;
  }

  get mark(): StackMark | undefined {
    return this.stack?.callsite ? this.stack : this.#fallback;
  }

  callsite(): Callsite | undefined {
    return this.mark?.callsite;
  }

  /** It has made a finding, so the next to do as it did must take their stacks. */
  wantCallsites(): void {
    for (const stack of [this.stack, this.#fallback]) stack?.demand?.want(!stack.isSkipped);
  }

  /** True the first time it is asked of a signal, so that a lasting problem is one occurrence. */
  isNewTo(signal: string): boolean {
    this.#reported ??= new Set();
    return !this.#reported.has(signal) && this.#reported.add(signal).size > 0;
  }
}
