import { aBoolean, anObject, aQueryBudget, Limits, type QueryBudget, refuse } from "@queryd/core";
import type { BlindSpotOptions } from "./blind-spots.ts";
import { withEvidence } from "./evidence.ts";
import { runUnderTest, type Verdict } from "./verdict.ts";

export async function judgeBudget<T>(
  fn: () => T,
  options: QueryBudget & BlindSpotOptions,
): Promise<Verdict<Awaited<T>>> {
  anObject(options, "budget");
  const { allowUnseen, ...budget } = options;
  aQueryBudget(budget, "budget");
  if (allowUnseen !== undefined) aBoolean(allowUnseen, "budget.allowUnseen");
  if (budget.maxQueries === undefined && budget.maxTotalDurationMs === undefined) {
    refuse(budget, "budget", "an object with maxQueries or maxTotalDurationMs");
  }
  const limits = new Limits(budget);
  return await runUnderTest(fn, options, ({ meter, findings }) => {
    const passed = limits.passedBy(meter);
    const headline = passed.join("; ") || "expected the budget to be exceeded, but it was kept";
    const by = meter.count > limits.maxQueries ? "count" : "durationMs";
    return { pass: passed.length === 0, message: () => withEvidence(headline, meter, findings, by) };
  });
}
