import type { AsyncResource } from "node:async_hooks";
import type { Execution } from "../../capture/execution.ts";
import type { Occurrence } from "../../findings/occurrence.ts";
import type { PlanPool } from "../../plans/plan-pool.ts";
import type { Values } from "../../plans/session.ts";
import { printablePlan } from "../../print/print-plan.ts";
import type { QueryPlan } from "../../records/query-plan.ts";
import { withoutUndefined } from "../../runtime/absent.ts";
import { now, toEpochMs } from "../../runtime/clock.ts";
import type { AsyncContext } from "../../scope/async-context.ts";
import type { Services } from "../feature.ts";
import { PLANNERS } from "./all-planners.ts";
import type { ExplainSettings } from "./explain-options.ts";
import { finishTree } from "./finish-tree.ts";
import { canAnalyze } from "./planners/safety.ts";

/** A run that waits for its plan. Its text and values are dropped with it. */
export interface Candidate {
  readonly execution: Execution;
  readonly pool: PlanPool;
  readonly text: string;
  readonly values: Values;
  readonly asyncContext: AsyncContext;
  /** The run's async context, in which sinks hear of its plan if that comes soon. */
  caller: AsyncResource | undefined;
  readonly queuedAt: number;
  /** The time of all its slow runs since it was queued. */
  costMs: number;
}

export interface Outcome {
  readonly plan: QueryPlan;
  readonly occurrences: readonly Occurrence[];
}

/** Borrows a connection for the plan and the advice on it. A failure is silent: the server's error may quote values. */
export async function takePlan(
  { execution, pool, text, values }: Candidate,
  { analyze: mayAnalyze, timeoutMs, thresholdMs, everyStatement }: ExplainSettings,
  { planReaders, settings }: Services,
): Promise<Outcome | undefined> {
  const { statement, error, durationMs } = execution;
  const { sql, fingerprint, dialect } = statement;
  const planner = PLANNERS[dialect];
  try {
    // A second run takes as long as the first, and must neither time out nor hold the application's last connection.
    const isAffordable = error === undefined && durationMs < timeoutMs && pool.load() === "spare";
    const analyze = mayAnalyze && durationMs >= thresholdMs && isAffordable && canAnalyze(statement, text);
    const request = { statement, text, values, analyze, timeoutMs };
    return await pool.borrow(dialect, async (session) => {
      const { root, analyzed } = await planner.explain(session, request);
      const timestamp = toEpochMs(now());
      const { dbName } = settings;
      const plan = withoutUndefined({ sql, fingerprint, dialect, dbName, timestamp, analyzed, root: finishTree(root) });
      const occurrences: Occurrence[] = [];
      const view = { plan, execution, request, planner, session, looksAhead: everyStatement };
      for (const read of planReaders) occurrences.push(...(await read(view)));
      return { plan, occurrences };
    });
  } catch {
    return undefined;
  }
}

export function publishPlan(
  { execution, asyncContext, caller }: Candidate,
  outcome: Outcome,
  services: Services,
): void {
  const { recorder, profile, sinks, findings } = services;
  const tally = profile.statements.get(execution.statement.fingerprint);
  if (tally !== undefined) tally.plan = outcome.plan;
  recorder.observers.ask("onChange");
  const publish = (): void => {
    if (sinks.wants.onPlan) sinks.emit("onPlan", printablePlan(outcome.plan), asyncContext);
    for (const occurrence of outcome.occurrences) findings.add(occurrence, asyncContext.scope, asyncContext);
  };
  if (caller) caller.runInAsyncScope(publish);
  else publish();
}
