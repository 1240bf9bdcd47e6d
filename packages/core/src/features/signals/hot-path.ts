import type { Observation } from "../../findings/observation.ts";
import { count, duration } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isAboutRows } from "./evidence/tables.ts";
import type { Signal } from "./signal.ts";

/** Among fewer statements, one is bound to take a large share. */
const MIN_STATEMENTS = 6;

/** A statement that has run `threshold` times or more, and takes `share` of all database time or more. */
export const hotPath: Signal<{ threshold: number; share: number }> = {
  defaults: { threshold: 1000, share: 0.3 },
  checks: { share: aNumber(0, 1) },
  dependsOnSpeed: true,
  create: ({ threshold, share }, { profile }) => ({
    review(tally): Observation | undefined {
      if (tally.count < threshold || !isAboutRows(tally.statement)) return undefined;
      const { statements } = profile;
      const rows = statements.rows();
      const allMs = rows.reduce((sum, { totalMs }) => sum + totalMs, statements.overflow.totalMs);
      // One pause of the process can outweigh a thousand quick runs.
      if (tally.totalMs - tally.maxMs < (allMs - tally.maxMs) * share) return undefined;
      if (rows.filter(({ statement }) => isAboutRows(statement)).length < MIN_STATEMENTS) return undefined;
      const percent = Math.round((100 * tally.totalMs) / allMs);
      return {
        severity: "info",
        message: `Hot path: one statement takes ${percent}% of database time, in ${count(tally.count)} runs of ${duration(tally.totalMs / tally.count)} on average`,
        fix: {
          summary: tally.statement.writes
            ? "Gather these writes and send them in batches."
            : "Run it less often, by caching or batching it, and check that an index covers it.",
        },
        count: tally.count,
        durationMs: tally.totalMs,
        lostMs: tally.totalMs - allMs * share,
      };
    },
  }),
};
