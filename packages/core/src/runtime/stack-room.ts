// An error's stack holds `Error.stackTraceLimit` frames, so each frame of a hook costs the application one of its own.
// A hook follows a promise with one `then`, and returns what that gives: an `await` would add a frame, and V8 stops
// looking for the awaiting callers at a promise with two handlers. The frames of the call itself get room here.

/** Runs `call` with room for `frameCount` more frames in any stack that it takes. Count this function and `call` too. */
export function withStackRoom<T>(frameCount: number, call: () => T): T {
  const limit = Error.stackTraceLimit;
  // Reflect.set fails quietly under --frozen-intrinsics.
  if (limit > 0) Reflect.set(Error, "stackTraceLimit", limit + frameCount);
  try {
    return call();
  } finally {
    // Otherwise the application has set a limit of its own meanwhile.
    if (Error.stackTraceLimit === limit + frameCount) Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/** Like `withStackRoom`, and answers as an async function would. A native promise is returned as it is. */
export function promiseWithStackRoom<T>(frameCount: number, call: () => T | PromiseLike<T>): Promise<T> {
  try {
    return Promise.resolve(withStackRoom(frameCount + 1, call));
  } catch (error) {
    return Promise.reject(error);
  }
}
