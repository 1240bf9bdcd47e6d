import type { DbContext } from "../records/db-context.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { now } from "../runtime/clock.ts";
import { aFunction, anObject, aString } from "../validate/checks.ts";
import { currentAmbient, runUntilEnd, type Started } from "./ambient.ts";
import { copyContext, toLabel } from "./context.ts";
import { buildReport } from "./report.ts";
import { Scope, type StepSpan } from "./scope.ts";

/**
 * Runs `fn` as one scope: a request, a job or a test. The scope ends when `fn` returns or its promise settles, so
 * return the work: a statement that finishes later still carries the context, but is missing from the scope's report.
 *
 * @example
 * await runWithDbContext({ requestId, route: "GET /feed" }, () => prisma.post.findMany());
 */
export function runWithDbContext<T>(context: DbContext, fn: () => T): Started<T> {
  anObject(context, "the context of runWithDbContext");
  aFunction(fn, "the second argument of runWithDbContext");
  const { scope: enclosing, step, block, inCallback, allowance } = currentAmbient();
  const scope = new Scope(context, enclosing);
  return runUntilEnd({ scope, step, block, inCallback, allowance }, fn, () => scope.end());
}

/** A copy of the current scope's context, or `undefined` outside any scope. */
export function getDbContext(): DbContext | undefined {
  const { scope } = currentAmbient();
  return scope && withoutUndefined(copyContext(scope.context));
}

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
  return await runToReport(new Scope({}, currentAmbient().scope, toLabel(name)), fn);
}

/** Runs `fn` in `scope`, ends that, and reports on it. */
export async function runToReport<T>(scope: Scope, fn: () => T): Promise<{ result: Awaited<T>; report: ScopeReport }> {
  let report: ScopeReport | undefined;
  const result = await runUntilEnd({ ...currentAmbient(), scope }, fn, () =>
    scope.end((ledgers) => {
      report = buildReport(scope, ledgers);
    }),
  );
  return { result: result as Awaited<T>, report: report as ScopeReport };
}

/**
 * Runs `fn` as a named span of the current scope. Its statements carry the name as `step`.
 *
 * @example
 * await step("charge card", () => payments.charge(order));
 */
export function step<T>(name: string, fn: () => T): Started<T> {
  aString(name, "the name of a step");
  aFunction(fn, "the second argument of step");
  const ambient = currentAmbient();
  const span: StepSpan = { name: toLabel(name) ?? "", startedAt: now(), endedAt: undefined };
  ambient.scope?.addStep(span);
  return runUntilEnd({ ...ambient, step: span.name }, fn, () => {
    span.endedAt = now();
  });
}
