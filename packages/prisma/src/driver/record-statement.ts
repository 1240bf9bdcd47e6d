import type { Fate, RawTransactions, Sending } from "@queryd/core";
import { type Call, inContextOf } from "./call.ts";
import { onTheWay } from "./cancel.ts";
import { describeError } from "./database-error.ts";
import type { ResultSet } from "./driver-adapter.ts";

/** Sends one statement through `send`, in its caller's context, and records it. Results and errors pass untouched. */
export function recordStatement<Result>(
  call: Call,
  query: { sql: string; args?: readonly unknown[]; argTypes?: readonly unknown[] },
  send: (sending: Sending | undefined) => Promise<Result>,
  claim?: { fateOf(error: unknown, sending: Sending | undefined): Fate | undefined },
  rawTransactions?: RawTransactions,
): Promise<Result> {
  return inContextOf(call, async () => {
    const sending = call.owner.observed.prepare(query.sql, query.args, call);
    sending?.noteParamTypes(query.argTypes);
    sending?.start();
    if (sending && call.owner.hasTimeouts) onTheWay.set(query, sending);
    let result: Result;
    try {
      result = await send(sending);
    } catch (error) {
      const described = describeError(error);
      const fate = claim?.fateOf(described, sending);
      rawTransactions?.notice(sending);
      sending?.fail(described, fate);
      throw error;
    }
    rawTransactions?.notice(sending);
    if (sending) succeed(sending, result);
    return result;
  });
}

function succeed(sending: Sending, result: unknown): void {
  if (sending.statement.kind === "transaction") sending.succeed();
  else if (typeof result === "number") sending.succeed(result);
  else if (hasColumns(result)) sending.succeed(result.rows.length, result.rows, result.columnNames);
  // A write sent as a query, as Prisma sends MySQL's inserts, comes back without its count of affected rows.
  else sending.succeed();
}

function hasColumns(result: unknown): result is ResultSet {
  const { columnNames, rows } = (result ?? {}) as Partial<ResultSet>;
  return Array.isArray(rows) && Array.isArray(columnNames) && columnNames.length > 0;
}
