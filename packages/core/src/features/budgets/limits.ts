import { duration, plural } from "../../text/figures.ts";
import type { QueryBudget } from "./budget-options.ts";
import type { Meter } from "./meter.ts";

/** A budget with both of its limits filled in. */
export class Limits {
  readonly maxQueries: number;
  readonly maxTotalDurationMs: number;

  constructor(budget: QueryBudget, defaults?: Limits) {
    this.maxQueries = budget.maxQueries ?? defaults?.maxQueries ?? Number.POSITIVE_INFINITY;
    this.maxTotalDurationMs = budget.maxTotalDurationMs ?? defaults?.maxTotalDurationMs ?? Number.POSITIVE_INFINITY;
  }

  /** The limit that leaves no room for one more statement. */
  reachedBy(meter: Meter): string | undefined {
    if (meter.count >= this.maxQueries) return plural(this.maxQueries, "statement");
    return meter.durationMs >= this.maxTotalDurationMs ? duration(this.maxTotalDurationMs) : undefined;
  }

  /** Each limit that was passed, in words. */
  passedBy({ count, durationMs }: Meter): string[] {
    const passed: string[] = [];
    if (count > this.maxQueries) passed.push(`${plural(count, "statement")} ran, on a budget of ${this.maxQueries}`);
    if (durationMs > this.maxTotalDurationMs) {
      passed.push(`statements took ${duration(durationMs)}, on a budget of ${duration(this.maxTotalDurationMs)}`);
    }
    return passed;
  }
}
