import { buildReport } from "../../capture/scope-report.ts";
import { aFunction, anArrayOf } from "../../validate/checks.ts";
import type { Feature } from "../feature.ts";
import { type CustomSignal, runCustomSignal } from "./run-custom-signal.ts";

export interface CustomSignalOptions {
  /** Signals of your own: a scope's report in, findings out. */
  customSignals?: readonly CustomSignal[] | undefined;
}

export const customSignals: Feature<CustomSignalOptions> = {
  checks: { customSignals: anArrayOf(aFunction) },
  create(options, { recorder, findings }) {
    const signals = [...(options.customSignals ?? [])];
    if (signals.length === 0) return undefined;
    return {
      onScopeEnd(record): void {
        const { scope, queryCount } = record;
        if (queryCount === 0 || !(scope.traced || recorder.isSampled(scope))) return;
        for (const signal of signals) {
          const occurrences = runCustomSignal(
            signal,
            buildReport(scope, [record]),
            scope.context,
            recorder.reportError,
          );
          for (const occurrence of occurrences) findings.add(occurrence, scope);
        }
      },
    };
  },
};
