import { CpuAllowance } from "../callsite/cpu-allowance.ts";
import type { FrameRules } from "../callsite/lines.ts";
import { StackDemand, StackDemands } from "../callsite/stack-demand.ts";
import { markStack, StackMark } from "../callsite/stack-mark.ts";
import { now } from "../runtime/clock.ts";
import { currentAsyncContext } from "../scope/async-context.ts";
import type { Scope } from "../scope/scope.ts";

const MAX_ROUTES = 50;
const MAX_KINDS_IN_SCOPE = 500;
const FIRST_GUESS_MS = 0.02;
/** A stack that took longer met a pause or a source map's first reading, which says nothing of the next. */
const MAX_COST_MS = 0.1;
const SMOOTHING = 1 / 32;

/** The calls that look alike before their statements are known, such as each `user.findMany` with one filter. */
class CallKind extends StackDemand {
  readonly skipped: StackMark = Object.assign(new StackMark(), { demand: this });
  readonly #routes = new Set<string | undefined>();

  isNewOn(route: string | undefined): boolean {
    if (this.#routes.has(route) || this.#routes.size === MAX_ROUTES) return false;
    this.#routes.add(route);
    return true;
  }
}

/**
 * Takes the stacks of calls whose statements are sent after the caller has returned. Every call has one while that
 * costs little. Past that, they are spent where a finding will need them.
 */
export class CallStacks {
  readonly #kinds = new StackDemands<unknown, CallKind>(() => new CallKind());
  readonly #forAll = new CpuAllowance();
  readonly #forGuesses = new CpuAllowance();
  #costMs = FIRST_GUESS_MS;

  mark(key: unknown, isAlways: boolean, above: CallableFunction, rules: FrameRules): StackMark {
    const kind = this.#kinds.of(key);
    if (!isAlways && !this.#isWorthTaking(kind)) return kind.skipped;
    const startedAt = now();
    const mark = kind.share(markStack(above, rules));
    mark.demand = kind;
    this.#costMs += (Math.min(now() - startedAt, MAX_COST_MS) - this.#costMs) * SMOOTHING;
    return mark;
  }

  #isWorthTaking(kind: CallKind): boolean {
    const isAffordable = this.#forAll.coversAll(this.#costMs);
    if (kind.take() || isAffordable) return true;
    const { scope } = currentAsyncContext();
    if (scope?.traced) return true;
    const mayMakeFinding = (scope !== undefined && isRepeatIn(scope, kind)) || kind.isNewOn(scope?.context.route);
    return mayMakeFinding && this.#forGuesses.spend(this.#costMs);
  }
}

function isRepeatIn(scope: Scope, kind: CallKind): boolean {
  if (scope.endedAt !== undefined) return false;
  scope.calls ??= [];
  // Most scopes make a few calls, and a short list is cheaper to build and search than a Set.
  if (scope.calls.includes(kind)) return true;
  if (scope.calls.length < MAX_KINDS_IN_SCOPE) scope.calls.push(kind);
  return false;
}
