import { locationOf } from "../callsite/location.ts";
import type { ExecutionFacts } from "../findings/loop.ts";
import type { FixingAdapter, Observation } from "../findings/observation.ts";
import { count, plural } from "../text/figures.ts";
import type { FoundLoop } from "./find-loops.ts";

const CRITICAL_CALLS = 100;
const CRITICAL_MS = 1000;

/** The model, or else the main table without its schema. */
export function subjectOf(execution: ExecutionFacts): string {
  const { client, model, statement } = execution;
  const adapter: FixingAdapter = client.adapter;
  return (
    adapter.modelReadBy?.(execution) ??
    model ??
    (statement.mainTable ?? statement.tables[0])?.replace(/^.*\./, "") ??
    "the database"
  );
}

/** ", for the 47 rows of posts fetched at src/feed.ts:12 (column author_id)", as far as that is known. */
export function originOf({ series, loop: { feeder, chained } }: FoundLoop): string {
  const caller = series.caller ? `, called from ${locationOf(series.caller)}` : "";
  if (feeder === undefined) return `${chained ? ", each with a key from the row before" : ""}${caller}`;
  const { execution, callsite, columns } = feeder;
  const rows = `${plural(execution.rowCount ?? 0, "row")} of ${subjectOf(execution)}`;
  // Whoever batches the writes for every row would change those that the loop passed over.
  const isPartial =
    series.calls[0].lead.execution.statement.writes &&
    !series.isBatched &&
    series.callCount < (execution.rowCount ?? 0);
  return `, for ${isPartial ? `${count(series.callCount)} of ` : ""}the ${rows} fetched ${callsite ? `at ${locationOf(callsite)}` : "earlier"} (column ${columns[0]})${caller}`;
}

/** What the findings of every loop have in common. All but one of its calls are time lost. */
export function figuresOf({ series, loop }: FoundLoop): Omit<Observation, "message" | "fix"> {
  const { callCount, statementCount, durationMs, callsite, calls } = series;
  return {
    severity: callCount >= CRITICAL_CALLS || durationMs >= CRITICAL_MS ? "critical" : "warning",
    execution: calls[0].lead.execution,
    callsite,
    callers: series.callers,
    count: statementCount,
    durationMs,
    lostMs: durationMs * (1 - 1 / callCount),
    caller: series.caller,
    loop,
  };
}
