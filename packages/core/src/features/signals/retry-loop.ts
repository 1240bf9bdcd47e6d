import type { Observation } from "../../findings/observation.ts";
import { type Call, signatureOf } from "../../loops/call.ts";
import { subjectOf } from "../../loops/describe-loop.ts";
import type { Run } from "../../loops/scope-history.ts";
import { groupBy } from "../../runtime/group-by.ts";
import { count } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { failureOf } from "./evidence/failure.ts";
import type { Signal } from "./signal.ts";

/** One statement failing again and again in a scope, with the same values. `threshold` is the fewest failures that count. */
export const retryLoop: Signal = {
  defaults: { threshold: 3 },
  checks: { threshold: aNumber(2) },
  create: ({ threshold }) => ({
    scope(view): Observation[] | undefined {
      if (!view.history.hasRepeats || view.record === undefined || !view.history.runs.some(hasFailed)) return undefined;
      const loops = view.repeats
        .map((calls) => calls.filter((call) => hasFailed(call.lead) && call.bindings !== undefined))
        .flatMap((failed) => groupBy(failed, ({ bindings }) => bindings?.map(signatureOf).join()))
        .map(inTurn)
        .filter((attempts) => attempts.length >= threshold && view.isUnjudged(attempts));
      view.claim(loops.flat());
      return loops.map(observe);
    },
  }),
};

// Each of several migrators that start together finds that another has made the table.
function hasFailed({ execution }: Run): boolean {
  if (execution.error === undefined) return false;
  const failure = failureOf(execution);
  return failure !== "aborted" && failure !== "cancelled" && failure !== "exists";
}

/** A retry is asked for after the attempt before it has failed. Those that overlap are different callers'. */
function inTurn(calls: readonly Call[]): Call[] {
  let failedAt = Number.NEGATIVE_INFINITY;
  return calls.filter(({ lead: { execution } }) => {
    if (execution.startedAt - (execution.poolWaitMs ?? 0) < failedAt) return false;
    failedAt = execution.startedAt + execution.durationMs;
    return true;
  });
}

function observe(attempts: readonly Call[]): Observation {
  const { lead } = attempts.at(-1) as Call;
  const { execution } = lead;
  const failure = failureOf(execution);
  const isConflict = failure === "deadlock" || failure === "serialisation" || failure === "lock";
  return {
    severity: "warning",
    message: `Retry loop: a query on ${subjectOf(execution)} failed ${count(attempts.length)} times with the same values (${execution.error?.code ?? execution.error?.name})`,
    fix: {
      summary: isConflict
        ? "Wait longer before each attempt, by a random amount, so that the rivals stop meeting."
        : "Retry only what can pass next time, such as a deadlock or a lost connection, and wait longer before each attempt.",
    },
    execution,
    callsite: execution.callsite,
    count: attempts.length,
    durationMs: attempts.reduce((sum, { durationMs }) => sum + durationMs, 0),
  };
}
