import { AsyncLocalStorage, type AsyncResource } from "node:async_hooks";
import { type Origin, processWide } from "@queryd/core";
import type { ObservedPrisma } from "./observed-prisma.ts";

/** The client call that a statement is sent for. */
export interface Call extends Origin {
  readonly owner: ObservedPrisma;
  /** The caller's whole async context: queryd's scope, and any other library's. Unknown to an adapter alone. */
  readonly context?: AsyncResource;
  /** For a batch: the member whose statements are being sent, while they are one member's alone. */
  running?: Call;
  /** A transaction inside another, which opens with a savepoint. */
  readonly isNested?: boolean;
}

const storage = processWide("prisma.call", () => new AsyncLocalStorage<Call>());

export function currentCall(): Call | undefined {
  return storage.getStore();
}

/** Runs `dispatch` in the caller's context, and lets the statements that it leads to find `call`. */
export function runCall<Result>(call: Call, dispatch: () => Result): Result {
  return inContextOf(call, () => storage.run(call, dispatch));
}

export function inContextOf<Result>(call: Call, work: () => Result): Result {
  return call.context ? call.context.runInAsyncScope(work) : work();
}
