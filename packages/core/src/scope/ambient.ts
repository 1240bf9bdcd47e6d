import { AsyncLocalStorage } from "node:async_hooks";
import type { TransactionBlock } from "../connections/transaction-block.ts";
import { processWide } from "../runtime/process-wide.ts";
import { withStackRoom } from "../runtime/stack-room.ts";
import { isThenable, startNow } from "../runtime/thenable.ts";
import type { Scope } from "./scope.ts";

/** What surrounds the running code. It travels with the async context and never changes. */
export interface Ambient {
  readonly scope: Scope | undefined;
  readonly step: string | undefined;
  /** Inside a sink or callback: statements are recorded, but call no callback and count in no scope. */
  readonly inCallback: boolean;
  /** The innermost `allowUnsafe`. */
  readonly allowance?: Allowance | undefined;
  /** The innermost transaction whose callback this code was started by. */
  readonly block?: TransactionBlock | undefined;
}

export interface Allowance {
  readonly isOpen: boolean;
  readonly outer: Allowance | undefined;
}

/** What a function gives once queryd has run it: any thenable has become a running promise. */
export type Started<T> = T extends PromiseLike<infer Result> ? Promise<Result> : T;

const OUTERMOST: Ambient = { scope: undefined, step: undefined, inCallback: false };
// Registered, so that the other module format's copy knows it too.
const OWN = processWide<Ambient>("ambient.own", () => ({ ...OUTERMOST, inCallback: true }));
const storage = processWide("ambient", () => new AsyncLocalStorage<Ambient>());

export function currentAmbient(): Ambient {
  return storage.getStore() ?? OUTERMOST;
}

/** Runs statements of queryd's own, which no instance records, counts or explains. */
export function runAsOwn<T>(fn: () => T): T {
  return storage.run(OWN, fn);
}

export function isOwn(ambient: Ambient): boolean {
  return ambient === OWN;
}

export function enter<T>(ambient: Ambient, fn: () => T): T {
  return storage.run(ambient, fn);
}

/** For the rest of the running async function, and whatever that goes on to call. */
export function enterHere(ambient: Ambient): void {
  storage.enterWith(ambient);
}

/** Runs `fn` in `ambient`, and starts there any lazy query that it returns. */
export function runIn<T>(ambient: Ambient, fn: () => T): Started<T> {
  // The room is for the longest way here, from `step` or the like through `runUntilEnd`.
  return withStackRoom(9, () => storage.run(ambient, callAndStart, fn)) as Started<T>;
}

/** Like `runIn`, and calls `onEnd` once `fn` has returned, thrown or settled. */
export function runUntilEnd<T>(ambient: Ambient, fn: () => T, onEnd: () => void): Started<T> {
  return runIn(ambient, () => {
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
