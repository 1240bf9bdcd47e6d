import type { QueryBudget } from "@queryd/core";
import type { BlindSpotOptions } from "./blind-spots.ts";
import { judgeBudget } from "./budget-verdict.ts";
import { type FindingFilter, judgeFindings } from "./findings-verdict.ts";

/** What `matchers` adds to `expect(fn)`. Have the runner's own `Matchers` interface extend it. */
export interface QuerydMatchers {
  toStayWithinQueryBudget(budget: QueryBudget & BlindSpotOptions): Promise<void>;
  toHaveNoFindings(filter?: FindingFilter): Promise<void>;
}

type Matcher<Args extends unknown[]> = (
  fn: () => unknown,
  ...args: Args
) => Promise<{ pass: boolean; message(): string }>;

/**
 * For `expect.extend`, in vitest or jest. Each takes a function, and must be awaited.
 *
 * @example
 * expect.extend(matchers);
 * await expect(() => loadFeed(user)).toStayWithinQueryBudget({ maxQueries: 2 });
 */
export const matchers: {
  toStayWithinQueryBudget: Matcher<[budget: QueryBudget & BlindSpotOptions]>;
  toHaveNoFindings: Matcher<[filter?: FindingFilter]>;
} = { toStayWithinQueryBudget: judgeBudget, toHaveNoFindings: judgeFindings };
