import type { Execution } from "../capture/execution.ts";
import type { Sending } from "../capture/sending.ts";
import { executionsOf } from "../capture/shared-sending.ts";
import { connectionOf } from "./connection.ts";
import { keepWrites } from "./follow-transaction.ts";
import { Holder } from "./holder.ts";
import { Transaction } from "./transaction.ts";

type End = (isKept: boolean) => void;

/**
 * For statements that the server commits together with no BEGIN, such as a batch with one Sync. Call it once the
 * `first` has its connection, and call what it gives once all have settled. In an open transaction it does nothing.
 */
export function openImplicitTransaction(first: Sending): End {
  const ends = executionsOf(first).map(openFor);
  return (isKept) => {
    for (const end of ends) end?.(isKept);
  };
}

function openFor(first: Execution): End | undefined {
  const { live } = first;
  const connection = live && connectionOf(live);
  if (live === undefined || connection === undefined || connection.transaction !== undefined) return undefined;
  const transaction = new Transaction(new Holder(live.asyncContext, live.stack, first.startedAt), false);
  connection.transaction = transaction;
  return (isKept) => {
    if (connection.transaction !== transaction) return;
    connection.transaction = undefined;
    if (isKept) keepWrites(connection, transaction.writes, first, live);
  };
}
