import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observation } from "../../findings/observation.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import { duration } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { type Failure, failureOf } from "./evidence/failure.ts";
import { locksByKey, RecentWrites, type RowWrite } from "./evidence/recent-writes.ts";
import type { Inspector, Signal } from "./signal.ts";

/** A write older than this is not taken to hold its lock still. */
const MAX_HOLD_MS = 5000;

const CONFLICTS: Partial<Record<Failure, { what: string; summary: string }>> = {
  deadlock: {
    what: "a deadlock",
    summary:
      "Lock tables and rows in the same order in every transaction, such as by id, and retry the one that loses.",
  },
  serialisation: {
    what: "a serialisation failure",
    summary: "Retry the whole transaction, and keep it short. For a row that is read and then written, use one UPDATE.",
  },
  lock: {
    what: "a lock that could not be had",
    summary: "Shorten the transaction that holds the lock: move network calls and slow work out of it.",
  },
};

/**
 * A conflict that the database reported, or a slow write to a row that another had just written.
 * `threshold` is how many times longer than an unhindered write that one must take.
 */
export const writeContention: Signal = {
  defaults: { threshold: 10 },
  checks: { threshold: aNumber(1) },
  dependsOnSpeed: true,
  create({ threshold }, { profile }) {
    const writes = new RecentWrites();
    const remember: Inspector = (execution, live) => writes.add(execution, live);
    return {
      covers: ["slow_query", "query_error"],
      watch: (statement, outline) => (locksByKey(statement, outline) ? remember : undefined),
      trouble(execution, live): Observation | undefined {
        if (execution.error !== undefined) return observeConflict(execution);
        const rival = writes.before(execution, live);
        if (rival === undefined || !mayHaveHeldLock(rival, execution, live)) return undefined;
        const usualMs = Math.min(
          rival.execution.durationMs,
          profile.tallyOf(execution.statement)?.minMs ?? Number.POSITIVE_INFINITY,
        );
        return execution.durationMs >= usualMs * threshold ? observeWait(execution, usualMs) : undefined;
      },
    };
  },
};

/** The two overlapped, or the rival's request, and so perhaps its transaction, was still open. */
function mayHaveHeldLock(
  { execution: rival, scope }: RowWrite,
  { startedAt }: Execution,
  { asyncContext }: LiveData,
): boolean {
  const sinceMs = startedAt - (rival.startedAt + rival.durationMs);
  if (sinceMs < 0) return true;
  if (scope === undefined || sinceMs > MAX_HOLD_MS || (scope.endedAt ?? startedAt) < startedAt) return false;
  for (let own = asyncContext.scope; own !== undefined; own = own.parent) if (own === scope) return false;
  return true;
}

function observeConflict(execution: Execution): Observation | undefined {
  const failure = failureOf(execution);
  const conflict = failure && CONFLICTS[failure];
  if (conflict === undefined) return undefined;
  return {
    // With NOWAIT, the application asked to be refused.
    severity: /\bNOWAIT\b/i.test(execution.statement.sql) ? "info" : "warning",
    message: `Write contention: ${conflict.what} on ${subjectOf(execution)} (${execution.error?.code})`,
    fix: { summary: conflict.summary },
    variant: failure,
  };
}

function observeWait(execution: Execution, usualMs: number): Observation {
  return {
    severity: "warning",
    message: `Write contention: one row of ${subjectOf(execution)} took ${duration(execution.durationMs)} instead of ${duration(usualMs)}, behind another write to the same row`,
    fix: {
      summary:
        "Write the shared row last in its transaction, and commit at once. For a busy counter, add up in memory or spread it over several rows.",
    },
    lostMs: execution.durationMs - usualMs,
  };
}
