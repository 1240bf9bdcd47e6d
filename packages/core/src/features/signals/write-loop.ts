import type { Observation } from "../../findings/observation.ts";
import { figuresOf, originOf, subjectOf } from "../../loops/describe-loop.ts";
import { type FoundLoop, findLoops } from "../../loops/find-loops.ts";
import type { Series } from "../../loops/series.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { findSprawlingCalls } from "./evidence/sprawling-calls.ts";
import { batchWrites } from "./loop-fixes/batch-writes.ts";
import type { Signal } from "./signal.ts";

/** One ORM call counts as a loop from this many times `threshold` statements. */
const SPRAWL_MULTIPLE = 4;

/** Writes of one fingerprint from one line, each for another row. `threshold` is the fewest that count as a loop. */
export const writeLoop: Signal = {
  defaults: { threshold: 5 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope(view): Observation[] | undefined {
      if (!view.history.hasRepeats) return undefined;
      const loops = findLoops(view, threshold, isRowByRow);
      return [...loops.map(observe), ...findSprawlingCalls(view, threshold * SPRAWL_MULTIPLE, loops)];
    },
  }),
};

function isRowByRow({ calls, keys }: Series): boolean {
  const kind = calls[0].unsentWrite ?? calls[0].lead.execution.statement.kind;
  // With no key, it is one row written again and again, such as a job's progress.
  if (kind === "update" || kind === "delete") return keys.length > 0;
  return kind === "insert" && calls.filter(({ lead }) => (lead.execution.rowCount ?? 1) <= 1).length * 2 > calls.length;
}

/** Code that frees a seat for each row deleted, say, needs more than the total that one statement gives. */
function caveatOf({ calls }: Series): string | undefined {
  const { kind, dialect } = calls[0].lead.execution.statement;
  const missCount = calls.filter(({ lead }) => lead.execution.rowCount === 0).length;
  if (kind === "insert" || missCount === 0 || missCount === calls.length) return undefined;
  const way = dialect === "mysql" ? "select the keys first, FOR UPDATE" : "get the keys back with RETURNING";
  return `Some of these statements changed no row. If the code acts on which did, ${way}.`;
}

function observe(found: FoundLoop): Observation {
  const { series, loop } = found;
  const { execution } = series.calls[0].lead;
  const { unsentWrite } = series.calls[0];
  const kind = unsentWrite ?? execution.statement.kind;
  const unit = loop.toMany ? (loop.keys[0]?.column ?? "row") : "row";
  const what = `${count(series.statementCount)} statements ${kind} ${subjectOf(execution)} one ${unit} at a time`;
  const message = `Write loop: ${what}${originOf(found)}`;
  if (unsentWrite === undefined) {
    return { ...figuresOf(found), message, fix: batchWrites(execution.statement, loop), caveat: caveatOf(series) };
  }
  // No write was seen, so nothing shows whether the rows would get the same values.
  const summary = `None of these found its row. Look up all the keys in one query, and ${kind} only the rows that exist, together.`;
  return { ...figuresOf(found), loop: { ...loop, sketch: undefined }, message, fix: { summary } };
}
