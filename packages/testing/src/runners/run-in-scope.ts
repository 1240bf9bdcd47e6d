import { type HarnessScope, isThenable } from "@queryd/core";
import { followRequests } from "../requests/follow-requests.ts";

/** A test or a hook, as its runner calls it. */
export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** Runs a test or a hook in `scope`, until it returns or its promise settles. */
export function runInScope(scope: HarnessScope, call: () => unknown): unknown {
  const end = keepOpen(scope);
  let result: unknown;
  try {
    result = scope.start(call);
    return result;
  } finally {
    if (isThenable(result)) result.then(end, end);
    else end();
  }
}

/** For a test or a hook that ends by calling `done`. */
export function runUntilDone(scope: HarnessScope, done: Body, call: (done: Body) => unknown): unknown {
  const end = keepOpen(scope);
  const endAndReport = standIn(done, (report) => {
    end();
    return report();
  });
  try {
    return scope.run(() => call(endAndReport));
  } catch (error) {
    end();
    throw error;
  }
}

/** A function that `around` calls. Runners read a function's length, text and fields, which all stay the original's. */
export function standIn(body: Body, around: (call: (args?: unknown[]) => unknown, args: unknown[]) => unknown): Body {
  return new Proxy(body, {
    apply: (_body, receiver, args) => around((given = args) => Reflect.apply(body, receiver, given), args),
    get: (_body, key) => (key === "toString" ? () => body.toString() : Reflect.get(body, key)),
  });
}

/** A set-up entry that does nothing must not look like one that found nothing. */
export function warnOfNoScopes(entry: string, need: string): void {
  process.emitWarning(`${entry} gives tests no scope here. It needs ${need}.`, { code: "QUERYD_TEST_SETUP" });
}

function keepOpen(scope: HarnessScope): () => void {
  const stopFollowing = followRequests();
  return () => {
    scope.end();
    stopFollowing();
  };
}
