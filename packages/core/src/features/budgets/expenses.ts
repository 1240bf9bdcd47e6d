import { describeLine } from "../../callsite/location.ts";
import type { Execution } from "../../capture/execution.ts";
import { abbreviateSQL } from "../../text/abbreviate-sql.ts";
import { count } from "../../text/figures.ts";
import { inert } from "../../text/terminal.ts";
import type { Meter } from "./meter.ts";

const MAX_LINES = 5;

/** All of a meter's runs of one statement. */
export interface Expense {
  /** One of the runs, with a line if any has one. */
  example: Execution;
  count: number;
  durationMs: number;
  readonly lines: Set<string>;
}

/** Heaviest first, in the measure that was overspent. */
export function expensesOf(meter: Meter, by: "count" | "durationMs"): Expense[] {
  const expenses = new Map<string, Expense>();
  for (const { execution } of meter.listed) {
    const { statement, callsite, durationMs } = execution;
    const expense = expenses.get(statement.fingerprint) ?? {
      example: execution,
      count: 0,
      durationMs: 0,
      lines: new Set(),
    };
    expenses.set(statement.fingerprint, expense);
    expense.count++;
    if (!Number.isNaN(durationMs)) expense.durationMs += durationMs;
    if (callsite === undefined) continue;
    if (expense.lines.size === 0) expense.example = execution;
    const caller = execution.mark?.callers[0];
    const line = caller ? `${describeLine(callsite)} from ${describeLine(caller)}` : describeLine(callsite);
    if (expense.lines.size < MAX_LINES) expense.lines.add(line);
  }
  return [...expenses.values()].sort((a, b) => b[by] - a[by]);
}

/** `47 × SELECT … FROM users WHERE id = ? at src/feed.ts:14` */
export function describeExpense(expense: Expense, sqlWidth: number): string {
  const where = expense.lines.size > 0 ? ` at ${[...expense.lines].join(", ")}` : "";
  return inert(`${count(expense.count)} × ${abbreviateSQL(expense.example.statement.sql, sqlWidth)}${where}`);
}
