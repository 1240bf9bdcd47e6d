import { AsyncResource } from "node:async_hooks";
import timers from "node:timers";
import { processWide } from "./process-wide.ts";

// Taken at load. Fake timers replace these, and would fire a real statement's time limit, or never run a plan.
const real = processWide("timers", () => ({ ...timers, outside: new AsyncResource("queryd.timers") }));

export type Timer = NodeJS.Timeout;

/** Runs `fn` in no request's async context, so that what it starts keeps none of them alive. */
export function runOutside<T>(fn: () => T): T {
  return real.outside.runInAsyncScope(fn);
}

/** A timer on the real clock. It keeps no request alive, nor the process, unless it is given `ref()`. */
export function after(delayMs: number, fn: () => void): Timer {
  return runOutside(() => real.setTimeout(fn, delayMs).unref());
}

export function every(intervalMs: number, fn: () => void): Timer {
  return runOutside(() => real.setInterval(fn, intervalMs).unref());
}

export function stop(timer: Timer | undefined): void {
  real.clearTimeout(timer);
}

export function sleep(delayMs: number): Promise<void> {
  return new Promise((resolve) => after(delayMs, resolve));
}

/** Resolves once the event loop has looked for I/O. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => real.setImmediate(resolve));
}
