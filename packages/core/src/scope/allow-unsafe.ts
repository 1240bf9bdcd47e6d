import { aFunction, expecting } from "../validate/checks.ts";
import { type AsyncContext, ContextMark, currentAsyncContext, runUntilEnd, type Started } from "./async-context.ts";

interface Allowance {
  isOpen: boolean;
  readonly outer: Allowance | undefined;
}

const ALLOWANCE = new ContextMark<Allowance>("allowance");

const aReason = expecting("a string that is not empty", (value) => typeof value === "string" && value.trim() !== "");

/**
 * Lifts the guards for the statements that `fn` runs. `reason` is for whoever reads the call. They are back once `fn`
 * returns or its promise settles, so return the work.
 *
 * @example
 * await allowUnsafe("sign everyone out", () => prisma.session.deleteMany());
 */
export function allowUnsafe<T>(reason: string, fn: () => T): Started<T> {
  aReason(reason, "the reason given to allowUnsafe");
  aFunction(fn, "the second argument of allowUnsafe");
  const asyncContext = currentAsyncContext();
  // Closed at the end, since a timer or socket that `fn` opened keeps its async context for good.
  const allowance = { isOpen: true, outer: openAllowance(asyncContext) };
  return runUntilEnd(ALLOWANCE.addTo(asyncContext, allowance), fn, () => {
    allowance.isOpen = false;
  });
}

export function openAllowance(asyncContext: AsyncContext): Allowance | undefined {
  let allowance = ALLOWANCE.of(asyncContext);
  while (allowance?.isOpen === false) allowance = allowance.outer;
  return allowance;
}
