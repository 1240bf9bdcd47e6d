// An error's stack holds `Error.stackTraceLimit` frames, so each frame of a hook costs the application one of its own.
// A hook follows a promise with one `then`, and returns what that gives: an `await` would add a frame, and V8 stops
// looking for the awaiting callers at a promise with two handlers. The frames of the call itself get room here.

/** Not under --frozen-intrinsics. */
let isLimitWritable = true;

/** Runs `call` with room for `frameCount` more frames in any stack that it takes. Count this function and `call` too. */
export function withStackRoom<T>(frameCount: number, call: () => T): T {
  const limit = makeStackRoom(frameCount);
  try {
    return call();
  } finally {
    takeStackRoomBack(limit, frameCount);
  }
}

/** For a hot path, which would pay for the closure of `withStackRoom`. Gives the limit that `takeStackRoomBack` needs. */
export function makeStackRoom(frameCount: number): number {
  const limit = Error.stackTraceLimit;
  if (limit > 0 && isLimitWritable) setLimit(limit + frameCount);
  return limit;
}

export function takeStackRoomBack(limit: number, frameCount: number): void {
  // Otherwise the application has set a limit of its own meanwhile.
  if (Error.stackTraceLimit === limit + frameCount) setLimit(limit);
}

// Reflect.set would fail quietly, but costs ten times an assignment.
function setLimit(limit: number): void {
  try {
    Error.stackTraceLimit = limit;
  } catch {
    isLimitWritable = false;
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
