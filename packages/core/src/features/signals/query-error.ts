import type { Observation } from "../../findings/observation.ts";
import { TIMEOUT_CODE } from "../../records/query-error.ts";
import { aNumber } from "../../validate/checks.ts";
import { failureOf } from "./evidence/failure.ts";
import { adviceFor } from "./evidence/failure-advice.ts";
import type { Signal } from "./signal.ts";

/** A failed run, grouped by its code. `threshold` is how often a statement must have failed. */
export const queryError: Signal = {
  defaults: { threshold: 1 },
  checks: { threshold: aNumber(1) },
  create: ({ threshold }, { profile }) => ({
    trouble(execution): Observation | undefined {
      const { error, statement } = execution;
      // The guard makes a finding of its own.
      if (error === undefined || error.code === TIMEOUT_CODE) return undefined;
      const failure = failureOf(execution);
      const errorCount = profile.tallyOf(statement)?.errorCount ?? 1;
      if (failure === "aborted" || failure === "cancelled" || errorCount < threshold) return undefined;
      const { title, summary } = adviceFor(failure);
      const code = error.code ?? error.name;
      return {
        // Applications often insert, and catch the duplicate, on purpose.
        severity: failure === "unique" ? "info" : "warning",
        message: `${title}: ${error.message} (${code})`,
        fix: { summary },
        variant: code,
      };
    },
  }),
};
