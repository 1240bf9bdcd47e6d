import { readFileSync } from "node:fs";
import { performance } from "node:perf_hooks";
import { runWithDbContext } from "queryd";
import { onTestFinished, vi } from "vitest";

/** What a stack, or anything else between two readings of the clock, appears to take. */
const STEP_MS = 0.05;
/** More stacks than an allowance holds at that cost. */
const CALLS_TO_EXHAUST = 3000;

export const SLOW_MS = 10;

/** Replaces queryd's clock with one that moves only as it is read, so that the machine's speed decides nothing. */
export function steppingClock() {
  let time = performance.now();
  let stepMs = STEP_MS;
  const spy = vi.spyOn(performance, "now").mockImplementation(() => (time += stepMs));
  onTestFinished(() => spy.mockRestore());
  return {
    pass(ms) {
      time += ms;
    },
    /** Every statement of `work` is slow. */
    async slowly(work) {
      stepMs = SLOW_MS + 1;
      await work();
      stepMs = STEP_MS;
    },
  };
}

export const request = (work) => runWithDbContext({ route: "GET /feed" }, async () => void (await work()));

/** Uses up the time for a stack at every call. `call` makes a lazy query, which is never run. */
export function exhaust(call) {
  for (let count = 0; count < CALLS_TO_EXHAUST; count++) call();
}

/** Also uses up the time for calls that repeat in a scope or are new on their route. */
export const exhaustRepeatsToo = (call) => request(() => exhaust(call));

/** The comment that ends the line of a record or a finding. */
export function labelOf({ callsite }) {
  if (!callsite) return undefined;
  const line = readFileSync(callsite.file, "utf8").split("\n")[callsite.line - 1];
  return line.split("// ")[1] ?? line;
}
