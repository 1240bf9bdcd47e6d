const extended = new WeakSet<Error>();

/**
 * postgres.js 3 keeps four frames for each template, whatever the stack limit, and adds them to its errors. A wrapper
 * takes the one that was the application's, so the callers of `wrapper` are added after it.
 */
export function extendOrigin(query: unknown, wrapper: CallableFunction): void {
  if (!(query instanceof Promise) || !("tagged" in query)) return;
  const key = Object.getOwnPropertySymbols(query).find(({ description }) => description === "OriginError");
  const origin: unknown = key && Reflect.get(query, key);
  if (!(origin instanceof Error) || extended.has(origin)) return;
  extended.add(origin);
  const callers = { stack: "" };
  Error.captureStackTrace(callers, wrapper);
  origin.stack += String(callers.stack).replace(/.*/, "");
}
