import type { StackMark } from "../callsite/stack-mark.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import type { Statement } from "../statement/statement.ts";
import type { Execution } from "./execution.ts";
import type { Fate } from "./fate.ts";
import type { Sending } from "./sending.ts";

/** One statement that several instances record, each in an execution of its own. */
class SharedSending implements Sending {
  readonly executions: readonly Execution[];
  readonly #first: Execution;

  constructor(first: Execution, executions: readonly Execution[]) {
    this.#first = first;
    this.executions = executions;
  }

  get statement(): Statement {
    return this.#first.statement;
  }

  get isSettled(): boolean {
    return this.executions.every(({ isSettled }) => isSettled);
  }

  get isTakenOver(): boolean {
    return this.executions.every(({ isTakenOver }) => isTakenOver);
  }

  get asyncContext(): AsyncContext | undefined {
    return this.#first.asyncContext;
  }

  get stack(): StackMark | undefined {
    return this.executions.find(({ stack }) => stack)?.stack;
  }

  set stack(stack: StackMark | undefined) {
    for (const execution of this.executions) execution.stack = stack;
  }

  get poolWaitMs(): number | undefined {
    return this.#first.poolWaitMs;
  }

  set poolWaitMs(waitMs: number | undefined) {
    for (const execution of this.executions) execution.poolWaitMs = waitMs;
  }

  noteParamTypes(types: unknown): void {
    for (const execution of this.executions) execution.noteParamTypes(types);
  }

  /** If any instance refuses it, none counts or records it. */
  start(): this {
    try {
      for (const execution of this.executions) {
        if (execution.live !== undefined) execution.live.isEcho = execution !== this.#first;
        execution.start();
      }
    } catch (refusal) {
      this.discard();
      throw refusal;
    }
    return this;
  }

  connected(): void {
    for (const execution of this.executions) execution.connected();
  }

  pause(): void {
    for (const execution of this.executions) execution.pause();
  }

  resume(): void {
    for (const execution of this.executions) execution.resume();
  }

  findAwaitingLine(): void {
    for (const execution of this.executions) execution.findAwaitingLine();
  }

  fallBackOn(stack: StackMark): void {
    for (const execution of this.executions) execution.fallBackOn(stack);
  }

  succeed(rowCount?: number, rows?: readonly unknown[], columns?: readonly string[]): void {
    for (const execution of this.executions) execution.succeed(rowCount, rows, columns);
  }

  fail(error: unknown, fate?: Fate): void {
    for (const execution of this.executions) execution.fail(error, fate);
  }

  discard(): void {
    for (const execution of this.executions) execution.discard();
  }
}

/** One handle for two that stand for the same statement. */
export function together(a: Sending | undefined, b: Sending | undefined): Sending | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  const executions = [...executionsOf(a), ...executionsOf(b)];
  return new SharedSending(executions[0] as Execution, executions);
}

/** What is behind an adapter's handle. Not by `instanceof`, since it may come from another copy of queryd. */
export function executionsOf(sending: Sending | undefined): readonly Execution[] {
  if (sending === undefined) return [];
  return (sending as Partial<SharedSending>).executions ?? [sending as Execution];
}
