import { Deadline } from "@queryd/core";
import { cancelOnPgClient } from "./cancel-request.ts";
import { type Callback, type Client, isSubmittable, type Method } from "./driver.ts";
import type { PgQuery } from "./pg-query.ts";

/** Sends a statement under its time limit, if it has one. A cursor has none: its time is largely its reader's. */
export function sendLimited(
  client: Client,
  query: Method,
  pgQuery: PgQuery,
  ...args: [unknown, unknown, unknown]
): unknown {
  const [config, values, callback] = args;
  const deadline = isSubmittable(config) ? undefined : Deadline.of(pgQuery.sending);
  if (!deadline) return query.apply(client, args);

  function answer(this: unknown, error: unknown, ...results: unknown[]): void {
    const pass = (outcome: unknown): unknown => (callback as Callback).call(this, outcome, ...results);
    if (error) deadline?.fail(error, pass);
    else deadline?.succeed(() => pass(error));
  }
  const sent = query.call(client, config, values, callback && answer);
  pgQuery.onTurn(() => deadline.start((over) => cancelOnPgClient(client, over)));
  return callback ? sent : deadline.follow(sent as Promise<unknown>);
}
