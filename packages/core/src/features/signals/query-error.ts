import type { Observation } from "../../findings/observation.ts";
import { TIMEOUT_CODE } from "../../records/query-error.ts";
import { aNumber } from "../../validate/checks.ts";
import { type Failure, failureOf } from "./evidence/failure.ts";
import type { Signal } from "./signal.ts";

const WORDING: Partial<Record<Failure, { title: string; summary: string }>> = {
  row_security: {
    title: "Refused by row-level security",
    summary:
      "Set the role and the settings that the table's policy reads in the same transaction, and check that the row meets its WITH CHECK.",
  },
  permission: {
    title: "Permission refused",
    summary: "Grant the application's role this privilege, or connect as a role that has it.",
  },
  unique: {
    title: "Unique violation",
    summary: "If duplicates are expected, use an upsert, or an insert that skips them.",
  },
};
const USUAL_WORDING = {
  title: "Query error",
  summary: "Correct the statement or its values. If it names a missing table or column, run the pending migrations.",
};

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
      if (failure === "aborted" || errorCount < threshold) return undefined;
      const { title, summary } = (failure && WORDING[failure]) ?? USUAL_WORDING;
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
