import type { Call } from "./call.ts";
import { type Run, type ScopeHistory, valuesOf } from "./scope-history.ts";
import { isDocument, isOpaque, keyOf } from "./values.ts";

/** A longer pause is other work, whose outcome the next read may need. */
const MAX_PAUSE_MS = 20;

/**
 * The stretches of `calls` that were each awaited before the next began, though none took a value from another's rows.
 * `accepts` tells which calls may be in one. Where the history cannot rule out a dependence, there is taken to be one.
 */
export function findIndependentReads(
  calls: readonly Call[],
  history: ScopeHistory,
  accepts: (call: Call) => boolean,
): Call[][] {
  const stretches: Call[][] = [];
  let stretch: Call[] = [];
  // The values that the application had before the stretch began, and those that it has read in it.
  const known = new Set<string>();
  let learned: Set<string> | undefined;

  for (const call of calls) {
    const previous = stretch.at(-1);
    const values = call.bindings
      ?.filter(({ role }) => role !== "limit" && role !== "offset")
      .flatMap((term) => term.values);
    const isFree = (value: unknown): boolean =>
      !isOpaque(value) && (known.has(keyOf(value)) || learned?.has(keyOf(value)) === false);
    const isAccepted = values !== undefined && accepts(call);
    if (!(isAccepted && previous && follows(call, previous) && values.every(isFree))) {
      for (const key of learned ?? []) known.add(key);
      for (const value of valuesOf(call.lead) ?? []) known.add(keyOf(value));
      learned = new Set();
      stretch = [];
      stretches.push(stretch);
    }
    if (isAccepted) stretch.push(call);
    for (const run of call.runs) {
      const cells = cellsRead(run, history);
      if (cells === undefined) learned = undefined;
      else for (const cell of cells) learned?.add(keyOf(cell));
    }
  }
  return stretches.filter(({ length }) => length > 1);
}

// A read that follows an empty one is often its fallback.
function follows({ lead: { execution } }: Call, previous: Call): boolean {
  const last = (previous.runs.at(-1) as Run).execution;
  const pauseMs = execution.startedAt - (execution.poolWaitMs ?? 0) - (last.startedAt + last.durationMs);
  const isAwaited = pauseMs >= 0 && pauseMs <= MAX_PAUSE_MS;
  return isAwaited && execution.client === last.client && previous.lead.execution.rowCount !== 0;
}

/** Every cell of a run's result, if the history has them all. */
function cellsRead(run: Run, { results }: ScopeHistory): readonly unknown[] | undefined {
  const { execution, group } = run;
  if (execution.rowCount === 0 || execution.statement.kind === "transaction") return [];
  const rows =
    results.find((result) => result.run === run)?.rows ??
    (group.latest === run && group.latestRow ? [group.latestRow] : []);
  const cells = rows.flat();
  // A document or an array may hold keys, and a long text is taken not to.
  return rows.length === execution.rowCount && !cells.some(isDocument) ? cells : undefined;
}
