import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import {
  type AsyncContext,
  currentAsyncContext,
  type Diagnosis,
  type Origin,
  processWide,
  type StackMark,
  type Symptom,
} from "@queryd/core";
import type { ObservedPrisma } from "./observed-prisma.ts";

const storage = processWide("prisma.call", () => new AsyncLocalStorage<Call>());

export function currentCall(): Call | undefined {
  return storage.getStore();
}

/** The client call that a statement is sent for. Make it in its caller's async context. */
export class Call implements Origin {
  readonly owner: ObservedPrisma;
  readonly stack: StackMark | undefined;
  readonly model: string | undefined;
  readonly operation: string | undefined;
  asyncContext: AsyncContext = currentAsyncContext();
  /** The caller's whole async context, with every other library's part. It is kept only where Prisma may lose it. */
  resource: AsyncResource | undefined = undefined;
  /** Whose statements are being sent: its own, or in a batch one member's. */
  running: Call = this;
  /** The `$transaction([...])` that it is a member of. */
  transaction: Call | undefined = undefined;
  /** A transaction inside another, which opens with a savepoint. */
  isNested = false;
  callId: number | undefined = undefined;

  constructor(owner: ObservedPrisma, stack: StackMark | undefined, operation?: string, model?: string) {
    this.owner = owner;
    this.stack = stack;
    this.operation = operation;
    this.model = model;
  }

  get selectsAll(): boolean {
    return false;
  }

  diagnose(_symptom: Symptom): Diagnosis | undefined {
    return undefined;
  }

  /** Call it while still in the caller's async context, if Prisma will go on from another. */
  keepContext(): void {
    this.resource ??= new AsyncResource("queryd.prisma");
  }

  /** Runs `dispatch` in the caller's context, and lets the statements that it leads to find this call. */
  run<Input, Result>(dispatch: (input: Input) => Result, input: Input): Result {
    if (this.resource === undefined) return storage.run(this, dispatch, input);
    return this.resource.runInAsyncScope(() => storage.run(this, dispatch, input));
  }

  /** Lets go of the application's values, since a scope or a pooled socket may keep the call long after it is done. */
  release(): void {}
}
