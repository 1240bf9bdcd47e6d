import type { Feature } from "../feature.ts";
import { isOverTimeOnly } from "./budget-exceeded.ts";
import { BudgetGate } from "./budget-gate.ts";
import { aRequestBudget, type RequestBudget } from "./budget-options.ts";
import { ScopeLimits } from "./scope-limits.ts";

export interface BudgetOptions {
  /** What one request or job may spend, such as `{ maxQueries: 80, routes: { "GET /feed": { maxQueries: 10 } } }`. */
  requestBudget?: RequestBudget | undefined;
}

/** It is never off, since assertions count by the same rules, and any test may make one. */
export const budgets: Feature<BudgetOptions> = {
  checks: { requestBudget: aRequestBudget },
  create: ({ requestBudget }, services) => new BudgetGate(requestBudget && new ScopeLimits(requestBudget), services),
  dependsOnSpeed: isOverTimeOnly,
};
