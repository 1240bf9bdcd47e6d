import type { Observation } from "../../findings/observation.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import { cellsOf } from "../../loops/values.ts";
import { now } from "../../runtime/clock.ts";
import { readEventLoop } from "../../runtime/event-loop.ts";
import { duration, plural } from "../../text/figures.ts";
import { typicalRowBytes } from "./evidence/row-weight.ts";
import type { Signal } from "./signal.ts";

const MIN_BUSY_SHARE = 0.7;
/** A loop that is busy but turns faster than this picks answers up promptly: the wait was the database's. */
const MIN_MS_PER_TURN = 10;
/** A smaller result is parsed in a few milliseconds. */
const MIN_CELLS = 20_000;
const MIN_BYTES = 2_000_000;
/** Generous, since an application may bring its own parsers for dates and decimals. */
const MAX_MS_PER_CELL = 0.1;
const MAX_MS_PER_BYTE = 0.0001;

/** A run that looks slow because the process was too busy to read its answer. `threshold` is the least busy time, in ms. */
export const eventLoopBlocked: Signal = {
  defaults: { threshold: 100 },
  dependsOnSpeed: true,
  create({ threshold }, { settings, profile }) {
    let culprit: { readonly result: string; readonly endedAt: number } | undefined;
    return {
      readsEventLoop: true,
      covers: ["slow_query", "write_contention"],
      trouble(execution, live, loopAtStart): Observation | undefined {
        const { statement, startedAt, durationMs, error } = execution;
        // A stream's consumer works while it runs, and SQLite's own work is the busy time.
        if (error !== undefined || live.pausedMs > 0 || statement.dialect === "sqlite") return undefined;
        // An answer that came with no I/O came from inside the process, as PGlite's does. PGlite's start does use I/O,
        // so nothing is said until some statement has been fast.
        const after = readEventLoop(now());
        const before = loopAtStart ?? after;
        const turnCount = after.turnCount - before.turnCount;
        if (turnCount === 0 || profile.fastest?.slow !== false) return undefined;

        const idleMs = after.idleMs - before.idleMs;
        const busyMs = durationMs - idleMs;
        const leastBusyMs = Math.max(threshold, durationMs * MIN_BUSY_SHARE, turnCount * MIN_MS_PER_TURN);
        if (idleMs >= settings.slowQueryThresholdMs || busyMs < leastBusyMs) return undefined;

        if (canExplain(live.rows, busyMs)) {
          const result = `${plural(live.rows.length, "row")} of ${subjectOf(execution)}`;
          culprit = { result, endedAt: startedAt + durationMs };
          return observeOwnResult(result, busyMs);
        }
        const isBehindResult = culprit !== undefined && culprit.endedAt - startedAt >= busyMs * MIN_BUSY_SHARE;
        return observeWait(durationMs, busyMs, isBehindResult ? culprit?.result : undefined);
      },
    };
  },
};

/** Whether parsing these rows can have taken so long. */
function canExplain(rows: readonly unknown[] | undefined, busyMs: number): rows is readonly unknown[] {
  if (!rows?.length) return false;
  const cellCount = rows.length * cellsOf(rows[0]).length;
  const bytes = rows.length * typicalRowBytes(rows);
  const isLarge = cellCount >= MIN_CELLS || bytes >= MIN_BYTES;
  return isLarge && busyMs <= cellCount * MAX_MS_PER_CELL + bytes * MAX_MS_PER_BYTE;
}

function observeOwnResult(result: string, busyMs: number): Observation {
  return {
    severity: "warning",
    message: `Event loop blocked: parsing a result of ${result} kept the process busy for ${duration(busyMs)}`,
    fix: {
      summary: "Fetch fewer rows or columns at a time, or stream the result, so that other requests can run meanwhile.",
    },
    isSymptom: true,
  };
}

function observeWait(durationMs: number, busyMs: number, result: string | undefined): Observation {
  const remedy = result
    ? `Make another query's result smaller: the process was parsing its ${result}.`
    : "Find the synchronous work with node --cpu-prof, and split it up or move it to a worker thread.";
  return {
    severity: "warning",
    message: `Event loop blocked: a query seemed to take ${duration(durationMs)}, but the process was busy for ${duration(busyMs)} of that`,
    fix: { summary: `${remedy} This query only waited for it.` },
    lostMs: busyMs,
  };
}
