import {
  aFunction,
  anObject,
  comesFromPlan,
  currentAsyncContext,
  type Finding,
  fixByPlan,
  type QueryPlan,
  RateLimiter,
  type Sink,
  seenIn,
} from "@queryd/core";
import { capture } from "./capture.ts";
import { toEvent } from "./event.ts";
import { issueOf } from "./issue.ts";
import type { SentrySDK } from "./sdk.ts";

const MAX_REMEMBERED = 500;

/**
 * Sends findings, slow statements among them, to Sentry: one issue for each problem, and four events a minute for it
 * at most. The events have no request body, URL or breadcrumb, since those hold the values that queryd hides.
 *
 * @example
 * import * as Sentry from "@sentry/node";
 * createQueryd({ explain: true, sinks: [sentrySink(Sentry)] });
 */
export function sentrySink(Sentry: SentrySDK): Sink {
  anObject(Sentry, "sentrySink's Sentry");
  aFunction(Sentry.getCurrentScope, "sentrySink's Sentry.getCurrentScope");
  aFunction(Sentry.flush, "sentrySink's Sentry.flush");
  const limiter = new RateLimiter({ perKey: 2, overall: 60 });
  const plans = new Map<string, QueryPlan>();
  /** Slow statements whose latest event had no plan. */
  const unexplained = new Map<string, Finding>();
  /** For each problem and line, the occurrences that queryd has told of. */
  const told = new Map<string, number>();
  /** For each problem, those of them that no event stands for. */
  const unsent = new Map<string, number>();

  function send(finding: Finding, heldBack: number, isAboutPlan: boolean): boolean {
    // What the plan shows has an allowance of its own, which the runs before it cannot use up.
    if (!limiter.admit(`${isAboutPlan} ${issueOf(finding)}`)) return false;
    const statement = statementKey(finding);
    const plan = plans.get(statement);
    if (isAboutPlan) unexplained.delete(statement);
    else if (finding.signal === "slow_query" && plan === undefined) remember(unexplained, statement, finding);
    capture(Sentry, toEvent(finding, heldBack, plan));
    return true;
  }

  return {
    onFinding(finding): void {
      const { signal, callsite, occurrences = 1 } = finding;
      const problem = `${signal} ${issueOf(finding)}`;
      const place = `${problem} ${callsite?.line} ${callsite?.file}`;
      const before = told.get(place) ?? 0;
      remember(told, place, occurrences);
      // The count starts again after `clearMetrics`.
      const waiting = (unsent.get(problem) ?? 0) + (occurrences > before ? occurrences - before : occurrences);
      remember(unsent, problem, send(finding, waiting - 1, comesFromPlan(finding)) ? 0 : waiting);
    },
    async onPlan(plan): Promise<void> {
      const statement = statementKey(plan);
      remember(plans, statement, plan);
      // The plan's own findings follow at once. If there is one, it carries the plan.
      await undefined;
      const finding = unexplained.get(statement);
      // The plan of another request's run would put this finding on the wrong scope. It goes with the next event.
      if (finding && seenIn(finding).requestId === currentAsyncContext().scope?.context.requestId)
        send({ ...finding, fix: fixByPlan(finding, plan) }, 0, true);
    },
    // No time limit here: `queryd.flush` has its own, and could not tell that Sentry had given up.
    flush: async () => Sentry.flush(),
  };
}

function statementKey({ fingerprint, dbName }: Finding | QueryPlan): string {
  return `${fingerprint} ${dbName}`;
}

/** Past the cap, the entry that was set longest ago gives way. */
function remember<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key);
  if (map.size >= MAX_REMEMBERED) map.delete(map.keys().next().value as string);
  map.set(key, value);
}
