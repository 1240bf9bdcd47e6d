import type { Callsite } from "../records/callsite.ts";

/** What makes occurrences one problem, their own line apart. */
export interface ProblemKey {
  readonly signal: string;
  /** Tells apart problems of one signal and statement, such as two error codes. */
  readonly variant: string | undefined;
  /** Absent for a problem that is its route's, whichever statement shows it. */
  readonly fingerprint: string | undefined;
  /** Only where there is no fingerprint. */
  readonly route: string | undefined;
  /** The line that called a loop's function: two loops over one function are two problems. */
  readonly caller: Callsite | undefined;
}

/** The key as snapshots and baselines spell it. `spellCaller` says how much of the caller belongs to it. */
export function spellProblem(key: ProblemKey, spellCaller: (caller: Callsite) => string): string {
  const variant = key.caller ? spellCaller(key.caller) : key.variant;
  return `${key.signal} ${variant ?? ""} ${key.fingerprint ?? key.route ?? ""}`;
}
