import { duration, plural } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

/** A transaction that has been open for `threshold` milliseconds. */
export const longTransaction: Signal = {
  defaults: { threshold: 5000 },
  dependsOnSpeed: true,
  create: ({ threshold }) => ({
    connection({ transaction }, time) {
      if (transaction === undefined) return undefined;
      const { opener, statementCount } = transaction;
      const openMs = time - opener.since;
      if (openMs < threshold || !opener.isNewTo("long")) return undefined;
      return {
        holder: opener,
        severity: "warning",
        message: `Long transaction: still open after ${duration(openMs)} and ${plural(statementCount, "statement")}`,
        fix: {
          summary: "Commit in smaller batches, and keep in the transaction only what must succeed or fail together.",
        },
        count: statementCount,
        durationMs: openMs,
      };
    },
  }),
};
