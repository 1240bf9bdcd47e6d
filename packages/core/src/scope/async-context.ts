import { AsyncLocalStorage } from "node:async_hooks";
import { processWide } from "../runtime/process-wide.ts";
import { withStackRoom } from "../runtime/stack-room.ts";
import { isThenable, startNow } from "../runtime/thenable.ts";
import type { Scope } from "./scope.ts";

/** What surrounds the running code. It travels with the async context and never changes. */
export interface AsyncContext {
  readonly scope: Scope | undefined;
  readonly step: string | undefined;
  /** Inside a sink or callback: statements are recorded, but call no callback and count in no scope. */
  readonly inCallback: boolean;
  /** What else travels with the code, by the name of its `ContextMark`. */
  readonly marks?: Readonly<Record<string, unknown>> | undefined;
}

/** A value that a feature sends along with the async context. It goes by name, so that all copies of queryd agree. */
export class ContextMark<Value> {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  of({ marks }: AsyncContext): Value | undefined {
    return marks?.[this.#name] as Value | undefined;
  }

  addTo({ scope, step, inCallback, marks }: AsyncContext, value: Value): AsyncContext {
    return { scope, step, inCallback, marks: { ...marks, [this.#name]: value } };
  }
}

/** What a function gives once queryd has run it: any thenable has become a running promise. */
export type Started<T> = T extends PromiseLike<infer Result> ? Promise<Result> : T;

export const OUTERMOST: AsyncContext = { scope: undefined, step: undefined, inCallback: false, marks: undefined };
// Registered, so that the other module format's copy knows it too.
const OWN = processWide<AsyncContext>("ambient.own", () => ({ ...OUTERMOST, inCallback: true }));
const storage = processWide("ambient", () => new AsyncLocalStorage<AsyncContext>());

export function currentAsyncContext(): AsyncContext {
  return storage.getStore() ?? OUTERMOST;
}

/** Runs statements of queryd's own, which no instance records, counts or explains. */
export function runAsOwn<T>(fn: () => T): T {
  return storage.run(OWN, fn);
}

export function isOwn(asyncContext: AsyncContext): boolean {
  return asyncContext === OWN;
}

export function enter<T>(asyncContext: AsyncContext, fn: () => T): T {
  return storage.run(asyncContext, fn);
}

/** For the rest of the running async function, and whatever that goes on to call. */
export function enterHere(asyncContext: AsyncContext): void {
  storage.enterWith(asyncContext);
}

/** Runs `fn` in `asyncContext`, and starts there any lazy query that it returns. */
export function runIn<T>(asyncContext: AsyncContext, fn: () => T): Started<T> {
  // The room is for the longest way here, from `step` or the like through `runUntilEnd`.
  return withStackRoom(9, () => storage.run(asyncContext, callAndStart, fn)) as Started<T>;
}

/** Like `runIn`, and calls `onEnd` once `fn` has returned, thrown or settled. */
export function runUntilEnd<T>(asyncContext: AsyncContext, fn: () => T, onEnd: () => void): Started<T> {
  return runIn(asyncContext, () => {
    let result: unknown;
    try {
      result = callAndStart(fn);
    } finally {
      if (!isThenable(result)) onEnd();
    }
    if (!isThenable(result)) return result;
    return result.then(
      (value) => {
        onEnd();
        return value;
      },
      (error: unknown) => {
        onEnd();
        throw error;
      },
    );
  }) as Started<T>;
}

function callAndStart(fn: () => unknown): unknown {
  const result = fn();
  return isThenable(result) ? startNow(result) : result;
}
