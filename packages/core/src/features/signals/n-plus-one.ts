import type { Loop } from "../../findings/loop.ts";
import type { Observation } from "../../findings/observation.ts";
import { figuresOf, originOf, subjectOf } from "../../loops/describe-loop.ts";
import { type FoundLoop, findLoops } from "../../loops/find-loops.ts";
import type { Series } from "../../loops/series.ts";
import type { Fix } from "../../records/finding.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isRead } from "./evidence/tables.ts";
import type { Signal } from "./signal.ts";

/** Reads of one fingerprint from one line, each for another key. `threshold` is the fewest that count as a loop. */
export const nPlusOne: Signal = {
  defaults: { threshold: 5 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope: (view) => (view.history.hasRepeats ? findLoops(view, threshold, isLookup).map(observe) : undefined),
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
    fix: fixOf(loop),
  };
}

function fixOf({ keys, chained, outline }: Loop): Fix {
  if (chained) return { summary: "Follow the chain inside the database, with one WITH RECURSIVE query." };
  if (keys.every(({ operator }) => operator === "range")) {
    return { summary: "Total the whole span in one query, and GROUP BY the date, cut down to its period." };
  }
  const columns = keys.map(({ column }) => column);
  if (!keys.every(({ column, operator }) => column !== undefined && operator !== "other")) {
    return { summary: "Fetch the rows for all the keys in one query, and match them up in memory." };
  }
  const key = columns.length > 1 ? `(${columns.join(", ")})` : columns[0];
  const grouping = outline.aggregates ? ` GROUP BY ${columns.join(", ")}` : "";
  return { summary: `Fetch them in one query, with WHERE ${key} IN (...)${grouping}, and match them up in memory.` };
}
