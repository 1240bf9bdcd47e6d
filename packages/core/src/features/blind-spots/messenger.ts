import { lastTasks, warnOnceAbout } from "../../runtime/host.ts";
import { every, stop, type Timer } from "../../runtime/timers.ts";
import type { BlindSpot } from "./blind-spot.ts";

const INTERVAL_MS = 2000;
const MAX_WATCHED = 16;

const watched = new Set<BlindSpot>();
let timer: Timer | undefined;

/** Says the gap on stderr, if it is worth that. True once there is no more to say. */
export function sayIfDue(spot: BlindSpot, isEnding = false): boolean {
  const gap = spot.isWorthSaying(isEnding) ? spot.gap() : undefined;
  if (gap !== undefined) warnOnceAbout(spot.topic, gap, isEnding);
  return gap !== undefined;
}

/** Looks at it now and then, and as the process ends. */
export function watch(spot: BlindSpot): void {
  const [oldest] = watched;
  if (oldest !== undefined && watched.size === MAX_WATCHED) watched.delete(oldest);
  watched.add(spot);
  timer ??= every(INTERVAL_MS, () => lookAtAll(false));
  lastTasks().add(lookLast);
}

function lookAtAll(isEnding: boolean): void {
  for (const spot of watched) if (sayIfDue(spot, isEnding) || isEnding) watched.delete(spot);
  if (watched.size > 0) return;
  stop(timer);
  timer = undefined;
  lastTasks().delete(lookLast);
}

function lookLast(): void {
  lookAtAll(true);
}
