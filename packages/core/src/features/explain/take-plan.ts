import type { AsyncResource } from "node:async_hooks";
import type { Execution } from "../../capture/execution.ts";
import type { Recorder } from "../../capture/recorder.ts";
import type { Sighting } from "../../findings/sighting.ts";
import type { SideConnection, Values } from "../../plans/side-connection.ts";
import { printablePlan } from "../../print/print-plan.ts";
import type { QueryPlan } from "../../records/query-plan.ts";
import { withoutUndefined } from "../../runtime/absent.ts";
import { now, toEpochMs } from "../../runtime/clock.ts";
import type { Ambient } from "../../scope/ambient.ts";
import { PLANNERS } from "./all-planners.ts";
import type { ExplainSettings } from "./explain-options.ts";
import { finishTree } from "./finish-tree.ts";
import { canAnalyze } from "./safety.ts";

/** A slow run that waits for its plan. Its text and values are dropped with it. */
export interface Candidate {
  readonly execution: Execution;
  readonly connection: SideConnection;
  readonly text: string;
  readonly values: Values;
  readonly ambient: Ambient;
  /** The run's async context, in which sinks hear of its plan if that comes soon. */
  caller: AsyncResource | undefined;
  readonly queuedAt: number;
  /** The time of all its slow runs since it was queued. */
  costMs: number;
}

export interface Outcome {
  readonly plan: QueryPlan;
  readonly sightings: readonly Sighting[];
}

/** Borrows a connection for the plan and the advice on it. A failure is silent: the server's error may quote values. */
export async function takePlan(
  { execution, connection, text, values }: Candidate,
  { analyze: mayAnalyze, timeoutMs }: ExplainSettings,
  { detector }: Recorder,
): Promise<Outcome | undefined> {
  const { statement, probe, error, durationMs } = execution;
  const { sql, fingerprint, dialect } = statement;
  const planner = PLANNERS[dialect];
  try {
    // A second run takes as long as the first, and must neither time out nor hold the application's last connection.
    const isAffordable = error === undefined && durationMs < timeoutMs && connection.load() === "spare";
    const analyze = mayAnalyze && isAffordable && canAnalyze(statement, text);
    const request = { statement, text, values, analyze, timeoutMs };
    return await connection.borrow(async (session) => {
      const { root, analyzed } = await planner.explain(session, request);
      const timestamp = toEpochMs(now());
      const { dbName } = probe;
      const plan = withoutUndefined({ sql, fingerprint, dialect, dbName, timestamp, analyzed, root: finishTree(root) });
      return { plan, sightings: await detector.judgePlan({ plan, execution, request, planner, session }) };
    });
  } catch {
    return undefined;
  }
}

export function publishPlan({ execution, ambient, caller }: Candidate, outcome: Outcome, recorder: Recorder): void {
  const { profiler, sinks, detector } = recorder;
  const tally = profiler.statements.get(execution.statement.fingerprint);
  if (tally !== undefined) tally.plan = outcome.plan;
  recorder.file?.noteChange();
  const publish = (): void => {
    if (sinks.wants.onPlan) sinks.emit("onPlan", printablePlan(outcome.plan), ambient);
    for (const sighting of outcome.sightings) detector.log.add(sighting, ambient.scope, ambient);
  };
  if (caller) caller.runInAsyncScope(publish);
  else publish();
}
