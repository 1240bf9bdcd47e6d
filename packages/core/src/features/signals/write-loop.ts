import type { Loop } from "../../findings/loop.ts";
import type { Observation } from "../../findings/observation.ts";
import { figuresOf, originOf, subjectOf } from "../../loops/describe-loop.ts";
import { type FoundLoop, findLoops } from "../../loops/find-loops.ts";
import type { Series } from "../../loops/series.ts";
import type { Fix } from "../../records/finding.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import type { Signal } from "./signal.ts";

/** Writes of one fingerprint from one line, each for another row. `threshold` is the fewest that count as a loop. */
export const writeLoop: Signal = {
  defaults: { threshold: 5 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope: (view) => (view.history.hasRepeats ? findLoops(view, threshold, isRowByRow).map(observe) : undefined),
  }),
};

function isRowByRow({ calls, keys }: Series): boolean {
  const kind = calls[0].unsentWrite ?? calls[0].lead.execution.statement.kind;
  // With no key, it is one row written again and again, such as a job's progress.
  if (kind === "update" || kind === "delete") return keys.length > 0;
  return kind === "insert" && calls.filter(({ lead }) => (lead.execution.rowCount ?? 1) <= 1).length * 2 > calls.length;
}

function observe(found: FoundLoop): Observation {
  const { series, loop } = found;
  const { execution } = series.calls[0].lead;
  const { unsentWrite } = series.calls[0];
  const kind = unsentWrite ?? execution.statement.kind;
  const unit = loop.toMany ? (loop.keys[0]?.column ?? "row") : "row";
  const what = `${count(series.statementCount)} statements ${kind} ${subjectOf(execution)} one ${unit} at a time`;
  const message = `Write loop: ${what}${originOf(found)}`;
  if (unsentWrite === undefined) return { ...figuresOf(found), message, fix: fixOf(kind, loop) };
  // No write was seen, so nothing shows whether the rows would get the same values.
  const summary = `None of these found its row. Look up all the keys in one query, and ${kind} only the rows that exist, together.`;
  return { ...figuresOf(found), loop: { ...loop, sketch: undefined }, message, fix: { summary } };
}

function fixOf(kind: string, { keys, varying }: Loop): Fix {
  if (kind === "insert") return { summary: "Insert the rows in one statement, with a row of VALUES for each." };
  if (varying.some(({ role }) => role === "set")) {
    return { summary: "Each row gets its own value, so join one UPDATE to a list of keys and values, or use CASE." };
  }
  const key = keys.length === 1 ? keys[0]?.column : undefined;
  return { summary: `Use one ${kind.toUpperCase()} for all the rows${key ? `, with WHERE ${key} IN (...)` : ""}.` };
}
