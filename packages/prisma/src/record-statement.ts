import { type Execution, type Fate, startAll } from "@queryd/core";
import { type Call, inContextOf } from "./call.ts";
import { sending } from "./driver/cancel.ts";
import { describeError } from "./driver/database-error.ts";
import type { ResultSet } from "./driver/driver-adapter.ts";

/** Sends one statement through `send`, in its caller's context, and records it. Results and errors pass untouched. */
export function recordStatement<Result>(
  call: Call,
  query: { sql: string; args?: readonly unknown[]; argTypes?: readonly unknown[] },
  send: (executions: readonly Execution[]) => Promise<Result>,
  claim?: { fateOf(error: unknown, executions: readonly Execution[]): Fate | undefined },
): Promise<Result> {
  return inContextOf(call, async () => {
    const executions = call.probes.prepare(query.sql, query.args, call);
    for (const { flight } of executions) if (flight) flight.paramTypes = query.argTypes;
    startAll(executions);
    if (call.probes.hasTimeouts) sending.set(query, executions);
    let result: Result;
    try {
      result = await send(executions);
    } catch (error) {
      const described = describeError(error);
      const fate = claim?.fateOf(described, executions);
      for (const execution of executions) execution.fail(described, fate);
      throw error;
    }
    for (const execution of executions) succeed(execution, result);
    return result;
  });
}

function succeed(execution: Execution, result: unknown): void {
  if (execution.statement.kind === "transaction") execution.succeed();
  else if (typeof result === "number") execution.succeed(result);
  else if (hasColumns(result)) execution.succeed(result.rows.length, result.rows, result.columnNames);
  // A write sent as a query, as Prisma sends MySQL's inserts, comes back without its count of affected rows.
  else execution.succeed();
}

function hasColumns(result: unknown): result is ResultSet {
  const { columnNames, rows } = (result ?? {}) as Partial<ResultSet>;
  return Array.isArray(rows) && Array.isArray(columnNames) && columnNames.length > 0;
}
