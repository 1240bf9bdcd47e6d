import { performance } from "node:perf_hooks";

/** The event loop's running figures. */
export interface LoopReading {
  readonly takenAt: number;
  /** How long it has waited with nothing to do. */
  readonly idleMs: number;
  /** How often it has looked for I/O. */
  readonly turnCount: number;
}

/** A reading costs more than the clock's two. Statements that start this close together share one. */
const FRESH_MS = 0.05;

// Other runtimes, and Node before 20.18, lack one or both figures. They then stand still.
const timing: { idleTime?: number; uvMetricsInfo?: { loopCount: number } } = performance.nodeTiming ?? {};

let latest: LoopReading = { takenAt: Number.NEGATIVE_INFINITY, idleMs: 0, turnCount: 0 };

export function readEventLoop(time: number): LoopReading {
  if (Math.abs(time - latest.takenAt) > FRESH_MS) {
    latest = { takenAt: time, idleMs: timing.idleTime ?? 0, turnCount: timing.uvMetricsInfo?.loopCount ?? 0 };
  }
  return latest;
}
