import type { Observation } from "../../findings/observation.ts";
import { figuresOf, originOf, subjectOf } from "../../loops/describe-loop.ts";
import { type FoundLoop, findLoops } from "../../loops/find-loops.ts";
import type { Series } from "../../loops/series.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { oneForEachCall } from "./evidence/one-for-each-call.ts";
import { isRead } from "./evidence/tables.ts";
import { batchReads } from "./loop-fixes/batch-reads.ts";
import type { Signal } from "./signal.ts";

/** Reads of one fingerprint from one line, each for another key. `threshold` is the fewest that count as a loop. */
export const nPlusOne: Signal = {
  defaults: { threshold: 5 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope: (view) =>
      view.history.hasRepeats ? oneForEachCall(findLoops(view, threshold, isLookup).map(observe)) : undefined,
  }),
};

function isLookup({ calls, keys }: Series): boolean {
  return isRead(calls[0].lead.execution.statement) && calls[0].unsentWrite === undefined && keys.length > 0;
}

function observe(found: FoundLoop): Observation {
  const { series, loop } = found;
  const { execution } = series.calls[0].lead;
  const subject = subjectOf(execution);
  const isOne = execution.model !== undefined && !loop.toMany && !loop.outline.aggregates;
  const unit = series.isPerPeriod ? "period" : series.isBatched ? "short list" : (loop.keys[0]?.column ?? "key");
  const what = isOne ? `load one ${subject} each` : `read ${subject} one ${unit} at a time`;
  return {
    ...figuresOf(found),
    message: `N+1: ${count(series.statementCount)} queries ${what}${originOf(found)}`,
    fix: batchReads(execution.statement, loop),
  };
}
