import type { Observation } from "../../findings/observation.ts";
import { count, duration } from "../../text/figures.ts";
import { aNumber } from "../../validate/checks.ts";
import { isAboutRows } from "./evidence/tables.ts";
import type { Signal } from "./signal.ts";

/** A statement whose p95 is `threshold` times its median or more, and `minMs` or more, after `minRuns` runs. */
export const highVariance: Signal<{ threshold: number; minMs: number; minRuns: number }> = {
  defaults: { threshold: 10, minMs: 100, minRuns: 100 },
  checks: { threshold: aNumber(1), minMs: aNumber(0), minRuns: aNumber(2) },
  dependsOnSpeed: true,
  create: ({ threshold, minMs, minRuns }) => ({
    review(tally): Observation | undefined {
      if (tally.count < minRuns || tally.maxMs < minMs || !isAboutRows(tally.statement)) return undefined;
      const medianMs = tally.percentileMs(50);
      const p95Ms = tally.percentileMs(95);
      if (p95Ms < minMs || p95Ms < medianMs * threshold) return undefined;
      return {
        severity: "info",
        message: `High variance: a statement usually takes ${duration(medianMs)}, but one run in 20 takes ${duration(p95Ms)} or more, over ${count(tally.count)} runs`,
        fix: {
          summary:
            "Compare the plans of a fast and a slow run. If some values match far more rows, add a limit or an index for them; if not, look for lock waits.",
        },
        count: tally.count,
        durationMs: tally.totalMs,
        lostMs: tally.totalMs - medianMs * tally.count,
      };
    },
  }),
};
