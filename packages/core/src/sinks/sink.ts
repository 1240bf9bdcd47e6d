import type { Commit } from "../records/commit.ts";
import type { Finding } from "../records/finding.ts";
import type { QueryPlan } from "../records/query-plan.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { aFunction, anObject, type Check, refuse } from "../validate/checks.ts";

/**
 * Where records go. Each method may be async; no query waits for it, and its failure goes to `onInternalError`.
 * A statement that a method itself runs is recorded, but calls no sink.
 */
export interface Sink {
  /** Every statement that sampling keeps. */
  onQuery?(query: QueryRecord): unknown;
  /** Every statement that took `slowQueryThresholdMs` or longer. */
  onSlowQuery?(query: QueryRecord): unknown;
  /** Each problem when it is first seen, and then once a minute at most. `occurrences` counts them all. */
  onFinding?(finding: Finding): unknown;
  /** Each plan that `explain` takes. */
  onPlan?(plan: QueryPlan): unknown;
  /** The end of each scope in which this instance saw a statement, if sampling keeps it. */
  onScopeEnd?(report: ScopeReport): unknown;
  /** Each commit that wrote something, and each auto-committed write, whatever `sampleRate` is. */
  onCommit?(change: Commit): unknown;
  /** Called by `queryd.flush()`, once pending calls have settled. */
  flush?(): Promise<unknown>;
}

/**
 * Marks a sink that keeps totals, and so hears of every statement and scope, whatever `sampleRate` is.
 * What sampling left out comes with a second argument, `false`.
 */
export const UNSAMPLED: unique symbol = Symbol.for("queryd.sink.unsampled");

/** Marks a sink that wants the database's own name. Its records then have that under the same key, where it is known. */
export const DATABASE: unique symbol = Symbol.for("queryd.sink.database");

export type SinkEvent = Exclude<keyof Sink, "flush">;
export type Payload<Event extends SinkEvent> = Parameters<NonNullable<Sink[Event]>>[0];

export const SINK_METHODS: Record<keyof Sink, Check> = {
  onQuery: aFunction,
  onSlowQuery: aFunction,
  onFinding: aFunction,
  onPlan: aFunction,
  onScopeEnd: aFunction,
  onCommit: aFunction,
  flush: aFunction,
};

export function hasSinkMethod(candidate: object): boolean {
  return Object.keys(SINK_METHODS).some((method) => Reflect.get(candidate, method) !== undefined);
}

export const aSink: Check = (value, name) => {
  anObject(value, name);
  const sink = value as Record<string, unknown>;
  if (!hasSinkMethod(sink)) refuse(value, name, `an object with one of ${Object.keys(SINK_METHODS).join(", ")}`);
  for (const [method, check] of Object.entries(SINK_METHODS)) {
    if (sink[method] !== undefined) check(sink[method], `${name}.${method}`);
  }
};
