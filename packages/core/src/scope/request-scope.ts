import { type AsyncContext, currentAsyncContext, enter } from "./async-context.ts";
import { ScopeContext } from "./context.ts";
import { LateBinding, type RequestFacts } from "./late-binding.ts";
import { Scope } from "./scope.ts";

/** A scope that is ended by hand, and whose route and user are bound late. */
export class RequestScope {
  readonly #binding: LateBinding;
  readonly #scope: Scope;
  readonly #asyncContext: AsyncContext;

  constructor(requestId: string, facts: RequestFacts) {
    const { scope: around, inCallback } = currentAsyncContext();
    // A request may arrive in the context of whatever opened its server or last used its socket, and is no part of
    // that. Only a trace or an assertion that sends a request means to see it.
    const enclosing = around?.traced && around.context.request === undefined ? around : undefined;
    this.#binding = new LateBinding(facts);
    this.#scope = new Scope(new ScopeContext({ requestId }, undefined, this.#binding), enclosing);
    this.#scope.role = "request";
    this.#asyncContext = { scope: this.#scope, step: undefined, inCallback, marks: undefined };
  }

  /** Whether the running code is in this scope, or one inside it. */
  get isCurrent(): boolean {
    return currentAsyncContext().scope?.context.request === this.#binding;
  }

  /** The statements that have finished so far, in every instance. */
  get totals(): { queryCount: number; durationMs: number } {
    const { entries } = this.#scope;
    return {
      queryCount: entries.reduce((sum, entry) => sum + entry.queryCount, 0),
      durationMs: entries.reduce((sum, entry) => sum + entry.totalDurationMs, 0),
    };
  }

  /** Runs `fn` in the scope, as often as needed. What it returns is passed on untouched. */
  run<T>(fn: () => T): T {
    return this.isCurrent ? fn() : enter(this.#asyncContext, fn);
  }

  /** Only the first call counts. */
  end(): void {
    this.#binding.close();
    this.#scope.end();
  }
}
