import { duration, plural } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

/** A transaction that has sent nothing for `threshold` milliseconds, while it keeps its locks and its connection. */
export const idleTransaction: Signal = {
  defaults: { threshold: 1000 },
  dependsOnSpeed: true,
  create: ({ threshold }) => ({
    connection(connection, time) {
      const { transaction } = connection;
      const idleMs = connection.idleMs(time);
      if (transaction === undefined || idleMs < threshold || !transaction.opener.isNewTo("idle")) return undefined;
      const isAbandoned = connection.isPooled && connection.holder === undefined;
      return {
        holder: transaction.opener,
        severity: "warning",
        message: `Idle transaction: open, with nothing sent for ${duration(idleMs)}, after ${plural(transaction.statementCount, "statement")}${isAbandoned ? ", on a connection that is back in the pool" : ""}`,
        fix: {
          summary: isAbandoned
            ? "Keep one connection from BEGIN to COMMIT or ROLLBACK, and release it only then: its next user would join this transaction."
            : "Move the network call or other slow work out of the transaction: do it before, or after the commit.",
        },
        count: transaction.statementCount,
        durationMs: idleMs,
      };
    },
  }),
};
