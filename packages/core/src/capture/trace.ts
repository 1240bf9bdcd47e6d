import type { ScopeReport } from "../records/scope-report.ts";
import { currentAsyncContext, runUntilEnd } from "../scope/async-context.ts";
import { toLabel } from "../scope/context.ts";
import { Scope } from "../scope/scope.ts";
import { aFunction, aString } from "../validate/checks.ts";
import { recordsIn } from "./scope-record.ts";
import { buildReport } from "./scope-report.ts";

/**
 * Runs `fn` as a scope and reports on it. The report holds the statements of every instance, whatever their
 * `sampleRate`. If `fn` throws, so does `trace`.
 *
 * @example
 * const { result, report } = await trace("nightly digest", () => sendDigests());
 */
export async function trace<T>(name: string, fn: () => T): Promise<{ result: Awaited<T>; report: ScopeReport }> {
  aString(name, "the name of a trace");
  aFunction(fn, "the second argument of trace");
  return await runToReport(new Scope({}, currentAsyncContext().scope, toLabel(name)), fn);
}

/** Runs `fn` in `scope`, ends that, and reports on it. */
export async function runToReport<T>(scope: Scope, fn: () => T): Promise<{ result: Awaited<T>; report: ScopeReport }> {
  let report: ScopeReport | undefined;
  const result = await runUntilEnd({ ...currentAsyncContext(), scope }, fn, () =>
    scope.end(() => {
      report = buildReport(scope, recordsIn(scope));
    }),
  );
  return { result: result as Awaited<T>, report: report as ScopeReport };
}
