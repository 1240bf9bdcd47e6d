import { performance } from "node:perf_hooks";

/** Milliseconds on a monotonic clock. Fake timers replace the global `performance`, not this one. */
export function now(): number {
  return performance.now();
}

const MAX_DRIFT_MS = 50;
let epochOffsetMs = performance.timeOrigin;

/** Turns a reading of `now()` into epoch milliseconds, following the wall clock when it jumps or the machine sleeps. */
export function toEpochMs(reading: number): number {
  const offsetMs = Date.now() - now();
  if (Math.abs(offsetMs - epochOffsetMs) > MAX_DRIFT_MS) epochOffsetMs = offsetMs;
  return Math.floor(reading + epochOffsetMs);
}
