import { locationOf } from "../../callsite/location.ts";
import type { Observation } from "../../findings/observation.ts";
import { type Call, signatureOf } from "../../loops/call.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import { isLegible } from "../../loops/scope-view.ts";
import { isWaiting } from "../../loops/waiting.ts";
import { isSameLine } from "../../records/callsite.ts";
import { groupBy } from "../../runtime/group-by.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { oneForEachCall } from "./evidence/one-for-each-call.ts";
import { splitAtChanges } from "./evidence/rereads.ts";
import { isRead } from "./evidence/tables.ts";
import type { Signal } from "./signal.ts";

type Calls = [Call, ...Call[]];

/** The same read with the same values, with no write between. `threshold` is the fewest runs that count. */
export const duplicateQuery: Signal = {
  defaults: { threshold: 2 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope(view): Observation[] | undefined {
      if (!view.history.hasRepeats || view.record === undefined) return undefined;
      const observations = view.repeats.filter(isRepeatable).flatMap((calls) => {
        const unclaimed = calls.filter((call) => isLegible(call) && !view.isClaimed(call));
        const groups = groupBy(unclaimed, ({ bindings }) => bindings?.map(signatureOf).join())
          .filter((same) => same.length >= threshold && !isPolling(same) && !isWaiting(same, view))
          .flatMap((same) => (view.record?.scope.harness === "test" ? groupBy(same, outermostLine) : [same]))
          .flatMap((same) => splitAtChanges(same, view))
          .filter((same) => same.length >= threshold && view.isUnjudged(same));
        for (const same of groups) view.claim(same.slice(1));
        return groups.length > 0 ? observe(groups) : [];
      });
      return oneForEachCall(observations);
    },
  }),
};

function isRepeatable([first]: Calls): boolean {
  const { statement } = first.lead.execution;
  return isRead(statement) && !statement.locks && first.outline?.volatile === false;
}

/** A test that calls one function from two of its lines means to read twice. */
function outermostLine({ mark }: Call): string | undefined {
  const line = mark?.callers.at(-1) ?? mark?.callsite;
  return line && `${line.line} ${line.file}`;
}

/** The answer changed from one run to the next, so asking again was the point. */
function isPolling(same: Calls): boolean {
  const isAlone = same.length === same[0].lead.group.keptCount;
  return isAlone && same.some(({ lead }) => lead.resultChanged);
}

function observe(groups: readonly Calls[]): Observation {
  const [first, second = first] = groups.reduce((longest, same) => (same.length > longest.length ? same : longest));
  const calls = groups.flat();
  const { execution, group } = first.lead;
  const [firstLine, secondLine] = [first.mark?.callsite, second.mark?.callsite];
  // Only repeats take a stack unasked, and the fix needs the read whose result is to be reused.
  if (!execution.hadStack || execution.stackDemand?.isWanted) execution.wantCallsites();
  const isOpenEnded = groups.length === 1 && calls.length === group.keptCount;
  const runCount = calls.length + (isOpenEnded ? group.surplusCount : 0);
  const surplusMs = isOpenEnded ? group.surplusMs : 0;
  const timeOf = (some: readonly Call[]): number => some.reduce((sum, call) => sum + call.durationMs, surplusMs);

  const values = groups.length === 1 ? "the same values" : `only ${count(groups.length)} different sets of values`;
  const isElsewhere = firstLine && !isSameLine(firstLine, secondLine);
  const where = isElsewhere ? `, first at ${locationOf(firstLine)}` : "";
  return {
    severity: runCount > 2 ? "warning" : "info",
    message: `Duplicate query: ${subjectOf(execution)} is read ${count(runCount)} times with ${values}${where}`,
    fix: {
      summary: "Run it once and reuse the result: pass it along, or keep its promise for the rest of the request.",
    },
    execution,
    callsite: secondLine ?? firstLine,
    callers: (secondLine ? second : first).mark?.callers,
    count: calls.reduce((sum, { runs }) => sum + runs.length, runCount - calls.length),
    durationMs: timeOf(calls),
    lostMs: timeOf(groups.flatMap((same) => same.slice(1))),
  };
}
