import type { Sending } from "../../capture/sending.ts";
import type { ObservedClient } from "../../clients/observed-client.ts";
import { makeStackRoom, takeStackRoomBack, withStackRoom } from "../../runtime/stack-room.ts";
import { isThenable } from "../../runtime/thenable.ts";
import type { Statement } from "../../statement/statement.ts";
import { succeedWith } from "./read-result.ts";

const WRAPPER_FRAMES = 3;
const FIRST_USE_FRAMES = 7;

/** How each wrapped function last answered. A refusal has to answer alike, without calling it. */
const manners = new WeakMap<ObservedClient, "promise" | "lazy" | "sync">();

/** Calls a client's function, and records the statement that it runs, whether it is sync, async or lazy. */
export function observeCall(
  client: ObservedClient,
  text: string,
  params: readonly unknown[] | undefined,
  fn: CallableFunction,
  self: unknown,
  args: unknown[],
): unknown {
  const sending = client.prepare(text, params);
  if (sending === undefined) return callWithRoom(fn, self, args);
  // A lazy query may be a fragment, so it is refused only once it is awaited.
  const startsLate = client.needs.refusals && manners.get(client) === "lazy";
  try {
    if (!startsLate) sending.start();
  } catch (refusal) {
    return deliver(refusal, client, args.at(-1));
  }

  let result: unknown;
  try {
    result = callWithRoom(fn, self, args);
  } catch (error) {
    sending.fail(error);
    throw error;
  }

  const manner = mannerOf(result);
  if (client.needs.refusals && result !== undefined) manners.set(client, manner);
  if (manner === "lazy") {
    sending.discard();
    observeOnFirstUse(client, sending.statement, text, params, result as PromiseLike<unknown>);
  } else if (startsLate) {
    client.countUntimed(text);
  } else if (manner === "promise") {
    return settleWith(client, sending, result as PromiseLike<unknown>);
  } else if (result === undefined && typeof args.at(-1) === "function") {
    sending.discard();
    client.countUntimed(text);
    client.noteGap("wrapQueryFn cannot time a call that takes a callback. Wrap the client's promise form.");
  } else {
    succeedWith(sending, result);
  }
  return result;
}

function callWithRoom(fn: CallableFunction, self: unknown, args: unknown[]): unknown {
  const limit = makeStackRoom(WRAPPER_FRAMES);
  try {
    return Reflect.apply(fn, self, args);
  } finally {
    takeStackRoomBack(limit, WRAPPER_FRAMES);
  }
}

/** Settles the statement with the promise, and passes its value or its very error on. */
function settleWith<T>(client: ObservedClient, sending: Sending, promise: PromiseLike<T>): PromiseLike<T> {
  return promise.then(
    (value) => {
      try {
        succeedWith(sending, value);
      } catch (error) {
        client.reportError(error);
        sending.succeed();
      }
      return value;
    },
    (error: unknown) => {
      sending.fail(error);
      throw error;
    },
  );
}

function mannerOf(result: unknown): "promise" | "lazy" | "sync" {
  if (!isThenable(result)) return "sync";
  // By name, for Bluebird and for the promises of another realm, such as jest's.
  return result.constructor === Promise || result.constructor?.name === "Promise" ? "promise" : "lazy";
}

function deliver(refusal: unknown, client: ObservedClient, lastArgument: unknown): unknown {
  const manner = manners.get(client);
  if (typeof lastArgument === "function") return process.nextTick(lastArgument, refusal);
  if (manner === "sync") throw refusal;
  return Promise.reject(refusal);
}

/** Any other thenable may be lazy, or a fragment that never runs. It is hooked in place, and keeps its own methods. */
function observeOnFirstUse(
  client: ObservedClient,
  { fingerprint }: Statement,
  text: string,
  params: readonly unknown[] | undefined,
  query: PromiseLike<unknown>,
): void {
  const stack = client.markCall(fingerprint, observeOnFirstUse);
  const then = query.then.bind(query);
  let running: Promise<unknown> | undefined;

  function run(): Promise<unknown> {
    running ??= new Promise((resolve, reject) => {
      const sending = client.prepare(text, params, { stack })?.start();
      const outcome = withStackRoom(FIRST_USE_FRAMES, () => new Promise(then));
      (sending ? settleWith(client, sending, outcome) : outcome).then(resolve, reject);
    });
    return running;
  }

  for (const method of ["then", "catch", "finally"] as const) {
    if (!(method in query)) continue;
    const value = (...handlers: unknown[]): unknown => Reflect.apply(Promise.prototype[method], run(), handlers);
    Reflect.defineProperty(query, method, { value, configurable: true, writable: true });
  }
}
