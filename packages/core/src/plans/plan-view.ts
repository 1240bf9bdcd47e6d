import type { Execution } from "../capture/execution.ts";
import type { QueryPlan } from "../records/query-plan.ts";
import type { Planner, PlanRequest } from "./planner.ts";
import type { Session } from "./session.ts";

/** A fresh plan, for signals to judge while the connection is still borrowed. It must not be kept. */
export interface PlanView {
  readonly plan: QueryPlan;
  /** The run that asked for it. */
  readonly execution: Execution;
  /** Indexes are advised for small tables too, before they grow. */
  readonly looksAhead: boolean;
  readonly request: PlanRequest;
  readonly planner: Planner;
  readonly session: Session;
}
