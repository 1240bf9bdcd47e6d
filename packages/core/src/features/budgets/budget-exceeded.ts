import { Occurrence } from "../../findings/occurrence.ts";
import type { Finding } from "../../records/finding.ts";
import type { Scope } from "../../scope/scope.ts";
import { plural } from "../../text/figures.ts";
import { describeExpense, expensesOf } from "./expenses.ts";
import type { Limits } from "./limits.ts";
import type { Meter } from "./meter.ts";

const SIGNAL = "budget_exceeded";
const HEADINGS = { count: "Over budget", durationMs: "Over time budget" };
const FIXES = {
  count: "Batch or join the statements that repeat, or give this route its own limit in requestBudget.routes.",
  durationMs: "Speed up the heaviest statement, or give this route its own limit in requestBudget.routes.",
};
const NAMED_EXPENSES = 3;
const SQL_WIDTH = 70;

/** The one finding of a scope that has passed a limit, or was stopped at it. */
export function budgetExceeded(scope: Scope, meter: Meter, limits: Limits): Occurrence | undefined {
  const { count, durationMs, refusedCount } = meter;
  const facts = limits.passedBy(meter);
  if (refusedCount > 0)
    facts.push(
      `${plural(refusedCount, "statement")} refused at the limit of ${limits.reachedBy(meter) ?? limits.maxQueries}`,
    );
  if (facts.length === 0) return undefined;

  const excessCount = count + refusedCount - limits.maxQueries;
  const by = excessCount > 0 ? "count" : "durationMs";
  const heaviest = expensesOf(meter, by).slice(0, NAMED_EXPENSES);
  for (const { example, lines } of heaviest) if (lines.size === 0) example.wantCallsites();
  const named = heaviest.map((expense) => describeExpense(expense, SQL_WIDTH)).join("; ");
  const example = heaviest[0]?.example;

  return new Occurrence(
    SIGNAL,
    {
      severity: refusedCount > 0 ? "critical" : "warning",
      message: `${HEADINGS[by]}: ${facts.join("; ")}${named && `. Heaviest: ${named}`}`,
      fix: { summary: FIXES[by] },
      execution: example,
      callsite: example?.callsite,
      count: count + refusedCount,
      durationMs,
      lostMs:
        Math.max(durationMs - limits.maxTotalDurationMs, count && durationMs * (1 - limits.maxQueries / count)) || 0,
      ofRoute: true,
    },
    scope.name === undefined ? scope.context : { requestId: scope.context.requestId, route: scope.name },
    example?.statement,
  );
}

/** Whether a faster machine would have kept within the budget. */
export function isOverTimeOnly({ signal, message }: Finding): boolean {
  return signal === SIGNAL && message.startsWith(HEADINGS.durationMs);
}
