import { type AsyncContext, currentAsyncContext, enter, runIn, type Started } from "./async-context.ts";
import { ScopeContext, toLabel } from "./context.ts";
import { Scope } from "./scope.ts";

/** A scope that is opened round the application's code from outside, by a test runner. It is ended by hand. */
export class HarnessScope {
  /** Its scope changes only in `reopenHook`. */
  readonly #asyncContext: AsyncContext & { scope: Scope };

  private constructor(scope: Scope) {
    this.#asyncContext = { ...currentAsyncContext(), scope };
    // It has no route to wait for, and `setRoute` must not give it one.
    scope.context.end();
  }

  static ofTest(name: string): HarnessScope {
    return new HarnessScope(new Scope({}, currentAsyncContext().scope, toLabel(name), "test"));
  }

  static ofHook(): HarnessScope {
    const { scope } = currentAsyncContext();
    // A runner may call a test's fixtures from inside it.
    return new HarnessScope(new Scope({}, scope?.harness === "test" ? scope.parent : scope, "test hook", "hook"));
  }

  /** For a request that a server receives from the test, hook or assertion `sender`, or from none. */
  static ofRequest(sender: Scope | undefined): HarnessScope {
    return new HarnessScope(new Scope(new ScopeContext({}, undefined), sender, undefined, "request"));
  }

  /** For a request of which nobody knows who sent it. */
  static ofStrayRequest(): HarnessScope {
    return new HarnessScope(new Scope({}, undefined, undefined, "stray"));
  }

  /** Runs `fn` in the scope, unless the running code is inside it already. What it returns is passed on untouched. */
  run<T>(fn: () => T): T {
    for (let { scope } = currentAsyncContext(); scope; scope = scope.parent)
      if (scope === this.#asyncContext.scope) return fn();
    return enter(this.#asyncContext, fn);
  }

  /** Like `run`, and starts in the scope a lazy query or request that `fn` returns. */
  start<T>(fn: () => T): Started<T> {
    return runIn(this.#asyncContext, fn);
  }

  /** A hook that has handed over to its test goes on in the same async context, and its teardown needs a scope again. */
  reopenHook(): void {
    this.#asyncContext.scope = HarnessScope.ofHook().#asyncContext.scope;
  }

  /** Only the first call counts. */
  end(): void {
    this.#asyncContext.scope.end();
  }
}

/** The innermost open test, hook or assertion around a scope. */
export function watcherOf(inner: Scope | undefined): Scope | undefined {
  for (let scope = inner?.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
    if (scope.harness !== undefined && scope.name !== undefined) return scope;
  }
  return undefined;
}

/** Whether work that began at `startedAt` sets a test up or tears it down. A timer that a hook left running does not. */
export function isFixture(inner: Scope | undefined, startedAt: number | undefined): boolean {
  for (let scope = inner; scope; scope = scope.parent) {
    if (scope.harness === "test" || scope.harness === "assertion") return false;
    if (scope.harness === "hook") return !scope.isClosed || (startedAt ?? Infinity) <= (scope.endedAt ?? 0);
  }
  return false;
}

/** The application must not notice a scope that it has only because it is under test. */
export function isUnseen({ harness, parent }: Scope): boolean {
  if (harness === "test" || harness === "hook") return parent === undefined || isUnseen(parent);
  return harness === "request" || harness === "stray";
}

/** Sinks and snapshots get a test's report, but none for its hooks or for the scope that carries each of its requests. */
export function isReported({ harness }: Scope): boolean {
  return harness === undefined || harness === "test" || harness === "assertion";
}
