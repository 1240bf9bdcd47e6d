import type { QueryBudget } from "@queryd/core";
import type { BlindSpotOptions } from "./blind-spots.ts";
import { judgeBudget } from "./budget-verdict.ts";
import { type FindingFilter, judgeFindings } from "./findings-verdict.ts";
import type { Verdict } from "./verdict.ts";

/**
 * Runs `fn` and gives its result, or rejects with a list of its statements if they exceed the budget.
 * Transaction control is free. What `fn` throws passes through.
 *
 * @example
 * const feed = await assertQueryBudget(() => loadFeed(user), { maxQueries: 2 });
 */
export async function assertQueryBudget<T>(fn: () => T, budget: QueryBudget & BlindSpotOptions): Promise<Awaited<T>> {
  return resultOf(await judgeBudget(fn, budget));
}

/**
 * Runs `fn` and gives its result, or rejects with its findings and their fixes. Findings that depend on the machine's
 * speed are left out unless `timing` is true. What `fn` throws passes through.
 *
 * @example
 * const feed = await assertNoFindings(() => loadFeed(user), { minSeverity: "warning" });
 */
export async function assertNoFindings<T>(fn: () => T, filter?: FindingFilter): Promise<Awaited<T>> {
  return resultOf(await judgeFindings(fn, filter));
}

function resultOf<T>({ pass, result, message }: Verdict<T>): T {
  if (pass) return result;
  const failure = new Error(message());
  Error.captureStackTrace(failure, resultOf);
  throw failure;
}
