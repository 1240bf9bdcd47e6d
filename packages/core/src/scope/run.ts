import type { DbContext } from "../records/db-context.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { now } from "../runtime/clock.ts";
import { aFunction, anObject, aString, expecting } from "../validate/checks.ts";
import { currentAsyncContext, runUntilEnd, type Started } from "./async-context.ts";
import { copyContext, toLabel } from "./context.ts";
import { isUnseen } from "./harness-scope.ts";
import { Scope, type StepSpan } from "./scope.ts";

const aRoute = expecting("a string that is not empty", (value) => typeof value === "string" && value.trim() !== "");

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
  const { scope: enclosing, step, inCallback, marks } = currentAsyncContext();
  const scope = new Scope(context, enclosing);
  return runUntilEnd({ scope, step, inCallback, marks }, fn, () => scope.end());
}

/** A copy of the current scope's context, or `undefined` outside any scope. */
export function getDbContext(): DbContext | undefined {
  const { scope } = currentAsyncContext();
  return scope === undefined || isUnseen(scope) ? undefined : withoutUndefined(copyContext(scope.context));
}

/**
 * Renames the current scope, earlier statements included. Outside a scope, or after its end, it does nothing.
 * Figures are kept for each route, so give a pattern or a name of your own, never text that a client chose.
 *
 * @example
 * setRoute("POST /api/auth/sign-in");
 */
export function setRoute(route: string): void {
  aRoute(route, "the route given to setRoute");
  currentAsyncContext().scope?.context.rename(route);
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
  const asyncContext = currentAsyncContext();
  const span: StepSpan = { name: toLabel(name) ?? "", startedAt: now(), endedAt: undefined };
  asyncContext.scope?.addStep(span);
  return runUntilEnd({ ...asyncContext, step: span.name }, fn, () => {
    span.endedAt = now();
  });
}
