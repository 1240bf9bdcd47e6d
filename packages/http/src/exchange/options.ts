import { aBoolean, aFunction, type Check, fields, isThenable } from "@queryd/core";

export interface RequestContextOptions<Request> {
  /**
   * Gives the request's user at once, with no promise. It is called whenever a record is read during the request,
   * and last when the request ends, so it sees what authentication has set. If it throws, no user is known yet.
   */
  userId?: ((request: Request) => string | number | bigint | null | undefined) | undefined;
  /** Adds database time and statement count to the `Server-Timing` header, which any client can read. Default `false`. */
  serverTiming?: boolean | undefined;
}

export type UserReader = (isLastCall: boolean) => unknown;

/** Checks the options, and gives what makes a reader of each request's user. A reader never throws. */
export function userReaders<Request>(
  options: RequestContextOptions<Request>,
  name: string,
  otherFields: Record<string, Check> = {},
): (request: Request) => UserReader | undefined {
  fields({ userId: aFunction, serverTiming: aBoolean, ...otherFields })(options, `${name}'s options`);
  const { userId } = options;
  if (userId === undefined) return () => undefined;

  let hasWarned = false;
  const warn = (fault: string): void => {
    if (!hasWarned) process.emitWarning(`queryd: the userId option of ${name} ${fault}`, { code: "QUERYD_USER_ID" });
    hasWarned = true;
  };
  return (request) => {
    // The option may run a statement, whose record would ask for the user again.
    let isBusy = false;
    return (isLastCall) => {
      if (isBusy) return undefined;
      isBusy = true;
      let user: unknown;
      try {
        user = userId(request);
      } catch {
        if (isLastCall) warn("threw at the end of a request");
      }
      isBusy = isThenable(user);
      if (!isThenable(user)) return user;
      if (user instanceof Promise) user.catch(() => {});
      warn("returned a promise, but must return the id itself");
      return undefined;
    };
  };
}
