import type { BaseAdapter, Diagnosis } from "../capture/adapter.ts";
import type { Execution } from "../capture/execution.ts";
import type { Callsite } from "../records/callsite.ts";
import type { Finding, Fix } from "../records/finding.ts";
import type { IndexAdvice, Obstacle } from "../records/index-advice.ts";
import type { Statement } from "../statement/statement.ts";
import type { ExecutionFacts, Loop } from "./loop.ts";

/** One occurrence of a problem, as a signal reports it. It is kept, so it must hold no value. */
export interface Observation extends Pick<Finding, "severity" | "message" | "fix"> {
  /** The statement at fault. It lends the finding its SQL, line and request. */
  readonly execution?: Execution | undefined;
  /** The line to show, if that is not the execution's own. */
  readonly callsite?: Callsite | undefined;
  /** The lines that led to that one. */
  readonly callers?: readonly Callsite[] | undefined;
  /** Default: 1. */
  readonly count?: number;
  /** Default: the execution's. */
  readonly durationMs?: number;
  /** What the fix would save. Default: `durationMs`. */
  readonly lostMs?: number;
  /** Tells apart problems of one signal, statement and line, such as two error codes. */
  readonly variant?: string | undefined;
  /** The line that called a loop's function, which tells two loops apart. */
  readonly caller?: Callsite | undefined;
  /** The problem is its route's, whichever statement and line show it this time. */
  readonly ofRoute?: boolean;
  /** Its figures are running totals, which replace those of the last observation. */
  readonly cumulative?: boolean;
  /** It says only that a run was slow, and gives way to a finding that `explains` it. */
  readonly isSymptom?: boolean;
  /** It is why the runs from its line are slow, or why the statement is on any line. It takes over their time. */
  readonly explains?: "run" | "statement";
  /** The more general signal that a baseline may know this problem by. */
  readonly knownAs?: string;
  /** Takes the place of `fix` when the finding is read, by which time more may be known. */
  readonly lateFix?: () => Fix | undefined;
  /** Ends the fix's summary, whoever words it. */
  readonly caveat?: string | undefined;
  readonly loop?: Loop;
  readonly index?: IndexAdvice;
  readonly obstacle?: Obstacle;
}

/** What an adapter is asked to word a fix for. `fix` is the core's own, in plain SQL terms. */
export interface Problem extends Omit<Observation, "execution"> {
  readonly signal: string;
  readonly execution: ExecutionFacts;
}

export interface FixingAdapter extends BaseAdapter {
  /** The fix in the ORM's own terms. With `undefined`, the core's stands. */
  wordFix?(problem: Problem): Fix | undefined;
  /** Why the call that `Origin.sketch` described sent dozens of statements, if it need not have. */
  diagnoseSprawl?(sketch: unknown, statement: Statement): Diagnosis | undefined;
  /** The model whose rows a statement reads, where that is not the one that was called. */
  modelReadBy?(execution: ExecutionFacts): string | undefined;
}
