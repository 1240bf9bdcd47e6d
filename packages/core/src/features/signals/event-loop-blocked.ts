import type { Observation } from "../../findings/observation.ts";
import { now } from "../../runtime/clock.ts";
import { readEventLoop } from "../../runtime/event-loop.ts";
import { duration } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

const MIN_BUSY_SHARE = 0.7;
/** A loop that is busy but turns faster than this picks answers up promptly: the wait was the database's. */
const MIN_MS_PER_TURN = 10;

/** A run that looks slow because the process was too busy to read its answer. `threshold` is the least busy time, in ms. */
export const eventLoopBlocked: Signal = {
  defaults: { threshold: 100 },
  dependsOnSpeed: true,
  create: ({ threshold }, { settings, profile }) => ({
    readsEventLoop: true,
    covers: ["slow_query", "write_contention"],
    trouble({ statement, durationMs, error }, live, loopAtStart): Observation | undefined {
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
      return {
        severity: "warning",
        message: `Event loop blocked: a query seemed to take ${duration(durationMs)}, but the process was busy for ${duration(busyMs)} of that`,
        fix: {
          summary:
            "Find the synchronous work with node --cpu-prof, and split it up or move it to a worker thread. This query only waited for it.",
        },
        lostMs: busyMs,
      };
    },
  }),
};
