import { markStack } from "../../callsite/stack-mark.ts";
import type { Probe } from "../../capture/probe.ts";
import { withStackRoom } from "../../runtime/stack-room.ts";
import { isThenable } from "../../runtime/thenable.ts";
import { succeedWith } from "./read-result.ts";

const WRAPPER_FRAMES = 4;
const FIRST_USE_FRAMES = 7;

/** How each wrapped function last answered. A refusal has to answer alike, without calling it. */
const manners = new WeakMap<Probe, "promise" | "lazy" | "sync">();

/** Calls a client's function, and records the statement that it runs, whether it is sync, async or lazy. */
export function observeCall(
  probe: Probe,
  text: string,
  params: readonly unknown[] | undefined,
  fn: CallableFunction,
  self: unknown,
  args: unknown[],
): unknown {
  const call = (): unknown => Reflect.apply(fn, self, args);
  const execution = probe.prepare(text, params);
  if (execution === undefined) return withStackRoom(WRAPPER_FRAMES, call);
  // A lazy query may be a fragment, so it is refused only once it is awaited.
  const startsLate = probe.mayRefuse && manners.get(probe) === "lazy";
  try {
    if (!startsLate) execution.start();
  } catch (refusal) {
    return deliver(refusal, probe, args.at(-1));
  }

  let result: unknown;
  try {
    result = withStackRoom(WRAPPER_FRAMES, call);
  } catch (error) {
    execution.fail(error);
    throw error;
  }

  const manner = mannerOf(result);
  if (probe.mayRefuse && result !== undefined) manners.set(probe, manner);
  if (manner === "lazy") {
    execution.discard();
    observeOnFirstUse(probe, text, params, result as PromiseLike<unknown>);
  } else if (startsLate) {
    probe.countUntimed(text);
  } else if (manner === "promise") {
    return execution.observe(result as PromiseLike<unknown>, succeedWith);
  } else if (result === undefined && typeof args.at(-1) === "function") {
    execution.discard();
    probe.countUntimed(text);
    probe.noteGap("wrapQueryFn cannot time a call that takes a callback. Wrap the client's promise form.");
  } else {
    succeedWith(execution, result);
  }
  return result;
}

function mannerOf(result: unknown): "promise" | "lazy" | "sync" {
  if (!isThenable(result)) return "sync";
  // By name, for Bluebird and for the promises of another realm, such as jest's.
  return result.constructor === Promise || result.constructor?.name === "Promise" ? "promise" : "lazy";
}

function deliver(refusal: unknown, probe: Probe, lastArgument: unknown): unknown {
  const manner = manners.get(probe);
  if (typeof lastArgument === "function") return process.nextTick(lastArgument, refusal);
  if (manner === "sync") throw refusal;
  return Promise.reject(refusal);
}

/** Any other thenable may be lazy, or a fragment that never runs. It is hooked in place, and keeps its own methods. */
function observeOnFirstUse(
  probe: Probe,
  text: string,
  params: readonly unknown[] | undefined,
  query: PromiseLike<unknown>,
): void {
  const stack = probe.needsCallsites ? markStack() : undefined;
  const then = query.then.bind(query);
  let running: Promise<unknown> | undefined;

  function run(): Promise<unknown> {
    running ??= new Promise((resolve, reject) => {
      const execution = probe.prepare(text, params, { stack })?.start();
      const outcome = withStackRoom(FIRST_USE_FRAMES, () => new Promise(then));
      (execution?.observe(outcome, succeedWith) ?? outcome).then(resolve, reject);
    });
    return running;
  }

  for (const method of ["then", "catch", "finally"] as const) {
    if (!(method in query)) continue;
    const value = (...handlers: unknown[]): unknown => Reflect.apply(Promise.prototype[method], run(), handlers);
    Reflect.defineProperty(query, method, { value, configurable: true, writable: true });
  }
}
