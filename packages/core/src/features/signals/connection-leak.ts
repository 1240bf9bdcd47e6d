import { duration } from "../../text/figures.ts";
import type { Signal } from "./signal.ts";

/** A connection that is out of its pool, and has sent nothing for `threshold` milliseconds. */
export const connectionLeak: Signal = {
  defaults: { threshold: 30_000 },
  dependsOnSpeed: true,
  create: ({ threshold }) => ({
    connection(connection, time) {
      const { holder, purpose } = connection;
      const idleMs = connection.idleMs(time);
      if (holder === undefined || idleMs < threshold || purpose.exists || !holder.isNewTo("leak")) return undefined;
      const hasEnded = holder.asyncContext.scope?.endedAt !== undefined;
      return {
        holder,
        severity: hasEnded ? "critical" : "warning",
        message: `Connection leak: taken from the pool ${duration(time - holder.since)} ago and unused for ${duration(idleMs)}${hasEnded ? ", though its scope has ended" : ""}`,
        fix: {
          summary: connection.transaction
            ? "Commit or roll back, and release the connection, on every path: use a `finally` block."
            : "Release the connection in a `finally` block, or send single statements through the pool itself.",
        },
        durationMs: idleMs,
      };
    },
  }),
};
