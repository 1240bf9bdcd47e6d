import { AsyncResource } from "node:async_hooks";
import { type Method, override, type QueryConfig } from "./driver.ts";
import type { PgQuery } from "./pg-query.ts";

/** pg hands each message of the server to a method of such an object. */
export interface Submittable extends QueryConfig {
  callback?: unknown;
  /** pg-query-stream wraps a pg-cursor. */
  readonly cursor?: Submittable;
  /** A cursor's reads that have not been sent. */
  readonly _queue?: readonly unknown[];
  /** `pg.Query` could not parse a row, and will report that when the server is done. */
  readonly _canceledDueToError?: unknown;
  handleError?(error: unknown, connection: unknown): void;
}

export function statementIn(submittable: Submittable): Submittable {
  return submittable.cursor ?? submittable;
}

/** Settles the statement when the server is done with the submittable. Listeners would change how it treats rows and errors. */
export function followSubmittable(submittable: Submittable, pgQuery: PgQuery): Submittable {
  const caller = new AsyncResource("queryd.pg");
  const cursor = statementIn(submittable);
  let rowCount = 0;
  const commandTags: string[] = [];
  let readCount = cursor._queue?.length ?? 0;

  function before(name: string, listener: (message: unknown) => void): void {
    around(submittable, name, (method, args) => {
      caller.runInAsyncScope(listener, undefined, args[0]);
      return caller.runInAsyncScope(method, submittable, ...args);
    });
  }

  around(submittable, "handleDataRow", (method, args) => {
    rowCount++;
    return caller.runInAsyncScope(method, submittable, ...args);
  });
  before("handleCommandComplete", (message) => {
    if (commandTags.length < 2) commandTags.push(String((message as { text?: string } | undefined)?.text));
  });
  before("handleError", (error) => pgQuery.fail(error));
  before("handleReadyForQuery", () => {
    if (submittable._canceledDueToError) pgQuery.fail(submittable._canceledDueToError);
    // A cursor's tag counts only its last batch.
    else pgQuery.succeed(commandTags.length > 1 ? undefined : rowCount || countIn(commandTags[0]));
  });

  // Between a cursor's reads, the time is its consumer's.
  if (!("handlePortalSuspended" in cursor && "close" in cursor)) return submittable;
  around(cursor, "read", (method, [count, callback]) => {
    readCount++;
    pgQuery.resume();
    return method.call(
      cursor,
      count,
      typeof callback === "function" ? AsyncResource.bind(callback as Method) : callback,
    );
  });
  before("handleRowDescription", () => readCount === 0 && pgQuery.pause());
  before("handlePortalSuspended", () => --readCount === 0 && pgQuery.pause());
  return submittable;
}

function around(target: object, name: string, wrapper: (method: Method, args: unknown[]) => unknown): void {
  const method: unknown = Reflect.get(target, name);
  if (typeof method !== "function") return;
  override(target, name, (...args: unknown[]) => wrapper(method as Method, args));
}

/** Reads a tag such as `UPDATE 3` or `COPY 100`. */
function countIn(commandTag: string | undefined): number | undefined {
  const digits = commandTag?.match(/ (\d+)$/)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
