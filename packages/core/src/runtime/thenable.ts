export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/**
 * Calls `then` at once. `await` and `Promise.resolve` call it a tick later, by when a lazy query
 * (a PrismaPromise, a postgres.js query) would start outside the context that it was made in.
 */
export function startNow<T>(thenable: PromiseLike<T>): Promise<T> {
  if (thenable.constructor === Promise) return thenable as Promise<T>;
  return new Promise((resolve, reject) => {
    thenable.then(resolve, reject);
  });
}
