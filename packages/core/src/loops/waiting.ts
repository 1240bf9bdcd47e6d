import type { Execution } from "../capture/execution.ts";
import type { Call } from "./call.ts";
import { setsPace } from "./pace.ts";
import type { ScopeView } from "./scope-view.ts";
import { type Series, toSeries } from "./series.ts";

/** Fewer reads than this show no rhythm. */
const MIN_CALLS = 3;
const MIN_PAUSE_MS = 20;

/**
 * Whether identical reads from one line watch for a change that never came: a poll with a pause before each try, or a
 * look at a cancellation flag for each page or queue item.
 */
export function isWaiting(same: readonly Call[], view: ScopeView): boolean {
  if (same.length < MIN_CALLS) return false;
  const [series, ...otherLines] = toSeries(same);
  if (series === undefined || otherLines.length > 0) return false;
  if (pausesEachTime(series, view.executions)) return true;
  // A total is no flag, and is dear to work out again for each page.
  return !series.calls[0].outline?.aggregates && view.series(MIN_CALLS).some((other) => setsPace(other, series));
}

// A write in the gap shows that the time went on work, such as a call to another service.
function pausesEachTime({ calls }: Series, executions: readonly Execution[]): boolean {
  return calls.slice(1).every(({ lead: { execution: next } }, index) => {
    const { startedAt } = (calls[index] as Call).lead.execution;
    const turn = executions.filter((other) => other.startedAt >= startedAt && other.startedAt < next.startedAt);
    const idleMs = turn.reduce((left, { durationMs }) => left - durationMs, next.startedAt - startedAt);
    return idleMs >= MIN_PAUSE_MS && !turn.some(({ statement }) => statement.writes);
  });
}
