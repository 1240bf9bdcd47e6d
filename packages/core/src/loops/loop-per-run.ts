import type { Result, RunGroup, ScopeHistory } from "./scope-history.ts";
import type { Series } from "./series.ts";
import { keyOf } from "./values.ts";

/** Fewer keys than this fall into a column's order by chance. */
const MIN_KEYS_IN_ORDER = 3;

/**
 * Whether a series outside any scope is one loop that has run many times, and not many requests' single lookups.
 * Its keys must follow an earlier query's rows from the first, and it must make exactly one call for each such row.
 */
export function isLoopPerRun(series: Series, history: ScopeHistory, threshold: number): boolean {
  const { group } = series.calls[0].lead;
  const positions = series.keys.length > 0 ? series.keys : series.varying;
  return history.results.some((result) => {
    if (result.run.group === group) return false;
    return result.columns.some((_name, column) => {
      const cells = result.rows.flatMap((row) => (row[column] === null ? [] : keyOf(row[column])));
      if (cells.length < threshold || !positions.some((at) => follows(series, at, result, cells))) return false;
      const feeds = feedsOf(result, cells.length, history);
      return takesTurns(series, feeds, threshold) || addsUp(group, feeds, threshold);
    });
  });
}

/** One run of the query that feeds a loop, and how many calls its rows would cause. */
interface Feed {
  readonly endedAt: number;
  readonly callCount: number;
}

/** Loops that run side by side interleave their keys, so only the first sight of each key is held to the order. */
function follows({ calls }: Series, position: number, { run }: Result, cells: readonly string[]): boolean {
  const wanted = new Set(cells);
  const keys = calls
    .filter(({ lead }) => lead.execution.startedAt > run.execution.startedAt)
    .map(({ bindings }) => keyOf(bindings?.[position]?.values[0]));
  const seen = [...new Set(keys.filter((key) => wanted.has(key)))];
  const inOrder = [...wanted];
  const needed = Math.max(2, Math.min(MIN_KEYS_IN_ORDER, inOrder.length));
  return seen.length >= needed && seen.every((key, index) => key === inOrder[index]);
}

function feedsOf({ run, rows }: Result, keyCount: number, { runs }: ScopeHistory): Feed[] {
  return runs
    .filter(({ group }) => group === run.group)
    .map(({ execution: { startedAt, durationMs, rowCount = 0 } }) => ({
      endedAt: startedAt + durationMs,
      // A loop skips the rows that have no key, and only this result's are known.
      callCount: rowCount === rows.length ? keyCount : rowCount,
    }));
}

/** One run after another: most runs that are followed by any call are followed by one for each row. */
function takesTurns({ calls }: Series, feeds: readonly Feed[], threshold: number): boolean {
  const made = new Map<Feed, number>();
  for (const { lead } of calls) {
    const feed = feeds.findLast(({ endedAt }) => endedAt <= lead.execution.startedAt);
    if (feed !== undefined) made.set(feed, (made.get(feed) ?? 0) + 1);
  }
  const exact = [...made].filter(([feed, count]) => count === feed.callCount);
  return exact.length * 2 >= made.size && exact.some(([, count]) => count >= threshold);
}

/** Runs side by side: there are as many calls as rows in all. */
function addsUp({ begunCount }: RunGroup, feeds: readonly Feed[], threshold: number): boolean {
  const expected = feeds.reduce((sum, { callCount }) => sum + callCount, 0);
  return begunCount === expected && expected >= feeds.length * threshold;
}
