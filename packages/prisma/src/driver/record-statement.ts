import type { Sending } from "@queryd/core";
import { type Call, currentCall } from "./call.ts";
import { onTheWay } from "./cancel.ts";
import type { Checkout } from "./checkout.ts";
import { describeError } from "./database-error.ts";
import type { ResultSet } from "./driver-adapter.ts";

interface RecordedQuery {
  sql: string;
  args?: readonly unknown[];
  argTypes?: readonly unknown[];
}

/** How one statement gets to the database. */
export interface Transport<Result> {
  readonly checkout?: Checkout | undefined;
  send(sending: Sending | undefined): Promise<Result>;
  /** The answer has come, or the error, and is about to be recorded. */
  answered?(sending: Sending | undefined): void;
  /** It has been recorded. */
  settled?(): void;
}

/** Sends one statement, in its caller's context, and records it. Results and errors pass untouched. */
export function recordStatement<Result>(
  call: Call,
  query: RecordedQuery,
  transport: Transport<Result>,
): Promise<Result> {
  if (call.resource === undefined || currentCall() === call) return record(call, query, transport);
  return call.resource.runInAsyncScope(record<Result>, undefined, call, query, transport);
}

function record<Result>(call: Call, query: RecordedQuery, transport: Transport<Result>): Promise<Result> {
  const sending = call.owner.observed.prepare(query.sql, query.args, call);
  try {
    sending?.noteParamTypes(query.argTypes);
    sending?.start();
  } catch (refusal) {
    return Promise.reject(refusal);
  }
  if (sending && call.owner.hasTimeouts) onTheWay.set(query, sending);
  return send(transport, sending).then(
    (result) => {
      transport.answered?.(sending);
      if (sending) succeed(sending, result);
      transport.settled?.();
      return result;
    },
    (error: unknown) => {
      const described = describeError(error);
      const fate = transport.checkout?.fateOf(described, sending);
      transport.answered?.(sending);
      sending?.fail(described, fate);
      transport.settled?.();
      throw error;
    },
  );
}

function send<Result>(transport: Transport<Result>, sending: Sending | undefined): Promise<Result> {
  try {
    return Promise.resolve(transport.send(sending));
  } catch (error) {
    return Promise.reject(error);
  }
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
