import { locationOf } from "../../callsite/location.ts";
import type { Execution } from "../../capture/execution.ts";
import type { Observation } from "../../findings/observation.ts";
import { type Call, signatureOf } from "../../loops/call.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import { isLegible, type ScopeView } from "../../loops/scope-view.ts";
import { isWaiting } from "../../loops/waiting.ts";
import { isSameLine } from "../../records/callsite.ts";
import { groupBy } from "../../runtime/group-by.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import type { Signal } from "./signal.ts";

/** After this long, the application may well want a fresh answer. */
const FRESH_FOR_MS = 1000;

type Calls = [Call, ...Call[]];

/** The same read with the same values, with no write between. `threshold` is the fewest runs that count. */
export const duplicateQuery: Signal = {
  defaults: { threshold: 2 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope(view): Observation[] | undefined {
      if (!view.history.hasRepeats || view.record === undefined) return undefined;
      return view.repeats.filter(isRepeatable).flatMap((calls) => {
        const unclaimed = calls.filter((call) => isLegible(call) && !view.isClaimed(call));
        const groups = groupBy(unclaimed, ({ bindings }) => bindings?.map(signatureOf).join())
          .filter((same) => same.length >= threshold && !isPolling(same) && !isWaiting(same, view))
          .flatMap((same) => splitAtWrites(same, view))
          .filter((same) => same.length >= threshold);
        return groups.length > 0 ? observe(groups) : [];
      });
    },
  }),
};

function isRepeatable([{ lead, outline }]: Calls): boolean {
  const { kind, writes, locks, tables } = lead.execution.statement;
  return kind === "select" && !writes && !locks && tables.length > 0 && outline?.volatile === false;
}

/** The answer changed from one run to the next, so asking again was the point. */
function isPolling(same: Calls): boolean {
  const isAlone = same.length === same[0].lead.group.keptCount;
  return isAlone && same.some(({ lead }) => lead.resultChanged);
}

function splitAtWrites(same: Calls, { executions, record }: ScopeView): Calls[] {
  const read = same[0].lead.execution;
  const barriers = executions.filter((execution) => mayChange(execution, read));
  const isWhole = executions.length === record?.queryCount;
  const knownUntil = isWhole ? Number.POSITIVE_INFINITY : (executions.at(-1)?.startedAt ?? 0);
  let previous = read;
  let part = 0;
  return groupBy(same, ({ lead: { execution } }) => {
    const { startedAt } = execution;
    const isBetween = (barrier: Execution): boolean =>
      barrier.startedAt < startedAt && endOf(barrier) > previous.startedAt;
    if (startedAt - endOf(previous) > FRESH_FOR_MS || startedAt > knownUntil || barriers.some(isBetween)) part++;
    previous = execution;
    return part;
  });
}

// A read is often repeated on purpose once a transaction has begun or a lock is held.
function mayChange({ statement }: Execution, read: Execution): boolean {
  if (statement.kind === "transaction" || statement.kind === "other" || statement.locks) return true;
  // A select with no table calls a function, which may do anything.
  if (statement.tables.length === 0) return true;
  const names = read.statement.tables.map(withoutSchema);
  return statement.writes && statement.tables.some((table) => names.includes(withoutSchema(table)));
}

const withoutSchema = (table: string): string => table.slice(table.lastIndexOf(".") + 1).toLowerCase();
const endOf = ({ startedAt, durationMs }: Execution): number => startedAt + durationMs;

function observe(groups: readonly Calls[]): Observation {
  const [first, second = first] = groups.reduce((longest, same) => (same.length > longest.length ? same : longest));
  const calls = groups.flat();
  const { execution, group } = first.lead;
  const [firstLine, secondLine] = [first.mark?.callsite, second.mark?.callsite];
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
