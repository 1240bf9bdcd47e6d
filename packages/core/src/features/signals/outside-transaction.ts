import { locationOf } from "../../callsite/location.ts";
import { TransactionBlock } from "../../connections/transaction-block.ts";
import type { Inspector, Signal } from "./signal.ts";

const inspect: Inspector = (execution, live) => {
  const block = TransactionBlock.escapedBy(execution, live);
  if (block === undefined) return undefined;
  const opener = block.stack?.callsite;
  const transaction = opener ? `the transaction opened at ${locationOf(opener)}` : "a transaction";
  const tables = execution.statement.written.join(", ") || "the database";
  return {
    severity: "warning",
    message: `Outside its transaction: this write to ${tables} was made through the outer client, in the callback of ${transaction}, and will not roll back with it`,
    fix: {
      summary:
        "Send it through the callback's own argument (tx, trx or sql), and pass that to any function that writes. " +
        "If it is meant to outlive a rollback, make it before or after the transaction.",
    },
    lostMs: 0,
  };
};

export const outsideTransaction: Signal<object> = {
  defaults: {},
  create: () => ({ watch: ({ writes }) => (writes ? inspect : undefined) }),
};
