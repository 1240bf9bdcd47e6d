import {
  type AsyncContext,
  currentAsyncContext,
  enter,
  enterHere,
  runUntilEnd,
  type Started,
} from "./async-context.ts";
import { requestAround } from "./request-around.ts";
import { Scope } from "./scope.ts";

/** The operations that came in one request. Where no middleware has made a scope of that request, this does. */
export class Batch {
  #scope: Scope | undefined;
  #joinedCount = 0;
  #runningCount = 0;

  join(enclosing: Scope | undefined): Scope {
    if (this.#scope === undefined) {
      // A request may arrive in the context of whatever opened its server, long after that has ended.
      const open = enclosing?.nearestOpen();
      this.#scope = new Scope({ requestId: open?.context.requestId ?? crypto.randomUUID() }, open);
      this.#scope.role = "batch";
      this.#joinedCount = 0;
    }
    this.#joinedCount++;
    this.#runningCount++;
    return this.#scope;
  }

  leave(): void {
    const scope = this.#scope;
    if (scope === undefined || --this.#runningCount > 0) return;
    this.#scope = undefined;
    // With one operation, its report would only repeat that one's.
    if (this.#joinedCount === 1) scope.entries = [];
    scope.end();
  }
}

/** The scope of a procedure or a GraphQL operation: a route of its own, and a part of its request. */
export class OperationScope {
  readonly #scope: Scope;
  readonly #asyncContext: AsyncContext;
  #batch: Batch | undefined;

  constructor(route: string, batch: Batch = new Batch()) {
    const around = currentAsyncContext();
    this.#batch = requestAround(around.scope) === undefined ? batch : undefined;
    this.#scope = new Scope({ route }, this.#batch?.join(around.scope) ?? around.scope);
    this.#scope.role = "operation";
    this.#asyncContext = { ...around, scope: this.#scope };
  }

  /**
   * Call it before the first request that uses `enterHere`. Before Node 24, async context is followed only from its first
   * use, and what is entered in an earlier promise would leak to the whole process.
   */
  static prepare(): void {
    enter({ ...currentAsyncContext() }, () => {});
  }

  /** Runs `fn` as the whole of the operation. */
  run<T>(fn: () => T): Started<T> {
    return runUntilEnd(this.#asyncContext, fn, () => this.end());
  }

  /** For a server that has no hook to wrap: the rest of the running async function is in the scope. */
  enterHere(): void {
    enterHere(this.#asyncContext);
  }

  /** Only the first call counts. */
  end(): void {
    this.#scope.end();
    this.#batch?.leave();
    this.#batch = undefined;
  }
}
