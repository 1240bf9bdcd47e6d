import type { Loop } from "../findings/loop.ts";
import type { Outline } from "../statement/outline.ts";
import type { Term } from "../statement/term.ts";
import type { Call } from "./call.ts";
import { isChain } from "./chain.ts";
import { findFeeder, type Provenance } from "./feeder.ts";
import { isLoopPerRun } from "./loop-per-run.ts";
import { hasOneTrail } from "./one-trail.ts";
import { setsPace } from "./pace.ts";
import type { ScopeView } from "./scope-view.ts";
import type { Series } from "./series.ts";

/** Outside a scope, a feeder that ran more often than this may be serving many requests. */
const MAX_UNSCOPED_FEEDER_RUNS = 2;

export interface FoundLoop {
  readonly series: Series;
  readonly loop: Loop;
}

/** The series of a scope that `accepts` and that one statement could replace. Each is claimed. */
export function findLoops(view: ScopeView, threshold: number, accepts: (series: Series) => boolean): FoundLoop[] {
  const candidates = view.series(threshold);
  return candidates.flatMap((series) => {
    const { statement } = series.calls[0].lead.execution;
    if (statement.tables.length === 0 || statement.locks || !accepts(series)) return [];
    const { isBatched } = series;
    if (isBatched && !series.hasShortLists) return [];

    const feeder = feederOf(series, view);
    const isFed = feeder !== undefined && feeder.orderedCount >= Math.min(threshold, series.calls.length);
    if (!isFed && (isBatched || candidates.some((other) => setsPace(other, series)))) return [];
    // Short lists taken from each page in turn are still one query a page.
    if (isBatched && feeder?.runCount !== 1) return [];
    // The stacks of repeats may have run out. Those that are asked for never do.
    const latest = (series.calls.at(-1) as Call).lead.execution;
    if (!latest.hadStack || latest.stackDemand?.isWanted) latest.wantCallsites();
    // With no scope or no line, nothing but the values shows that these runs belong together.
    const isBounded = view.record !== undefined && (series.callsite !== undefined || hasOneTrail(series));
    const isFedOnce = isFed && feeder.runCount <= MAX_UNSCOPED_FEEDER_RUNS;
    if (!isBounded && !isFedOnce && !isLoopPerRun(series, view.history, threshold)) return [];
    // Two values asked for again and again call for reuse, unless rows are what asks for them.
    if (!statement.writes && series.keyCount < Math.min(3, threshold) && feeder === undefined) return [];

    view.claim(series.calls);
    // So that the next occurrence can name the feeder's line.
    feeder?.execution.wantCallsites();
    return { series, loop: describe(series, feeder) };
  });
}

function feederOf(series: Series, { history }: ScopeView): Provenance | undefined {
  const { keys, varying } = series;
  for (const position of keys.length > 0 ? keys : varying) {
    const feeder = findFeeder(series, position, history.results);
    if (feeder !== undefined) return feeder;
  }
  return undefined;
}

function describe(series: Series, feeder: Provenance | undefined): Loop {
  const { calls, terms, varying } = series;
  const [first, ...rest] = calls;
  const firstEnd = first.lead.execution.startedAt + first.lead.execution.durationMs;
  const termAt = (position: number): Term => terms[position] as Term;
  return {
    outline: first.outline as Outline,
    keys: series.keys.map(termAt),
    varying: varying.map(termAt),
    constant: terms.filter((_, position) => !varying.includes(position)),
    toMany: calls.some(({ lead }) => (lead.execution.rowCount ?? 0) > 1),
    repeatsKeys: series.keys.length > 0 && series.keyCount < calls.length,
    chained: feeder === undefined && isChain(series),
    isConcurrent: rest.some(({ lead: { execution } }) => execution.startedAt - (execution.poolWaitMs ?? 0) < firstEnd),
    inTransaction: rest.at(-1)?.lead.inTransaction,
    companions: first.runs.filter((run) => run !== first.lead).map(({ execution }) => execution.statement),
    sketch: calls.findLast(({ lead }) => lead.sketch)?.lead.sketch,
    feeder: feeder && { execution: feeder.execution, callsite: feeder.callsite, columns: feeder.columns },
  };
}
