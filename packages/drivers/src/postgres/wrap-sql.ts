import { SQL, withStackRoom } from "@queryd/core";
import type { Client } from "./client.ts";
import type { Hold } from "./hold.ts";
import { type Handler, isVersion3, mendOrigin, type Query, type Sql } from "./postgres-internals.ts";
import { Sender } from "./sender.ts";

/** With its `debug` option, version 3 takes a stack as it makes a query. */
const WRAPPER_FRAMES = 3;

/** A copy of `sql` that gives the very queries that `sql` makes, each with its handler hooked. */
export function wrapSql(client: Client, sql: Sql, hold?: Hold, onSent?: Handler): Sql {
  const sender = new Sender(client, sql, hold, onSent);
  const isOld = isVersion3(sql);

  function tag(first: unknown, ...rest: unknown[]): unknown {
    const made = withStackRoom(WRAPPER_FRAMES, () => sql(first, ...rest));
    // Otherwise a helper or an identifier.
    if (!(made instanceof Promise)) return made;
    if (isOld) mendOrigin(made as Query, tag);
    // A query's text is known only once it is awaited. A template is one object for each place in the source.
    return sender.adopt(made as Query, client.observed.markCall(first, tag));
  }
  function unsafe(...args: Parameters<Sql["unsafe"]>): Query {
    const made = withStackRoom(WRAPPER_FRAMES, () => sql.unsafe(...args));
    return sender.adopt(made, client.observed.markCall(kindOfText(args[0]), unsafe));
  }
  function file(...args: Parameters<Sql["file"]>): Query {
    const made = withStackRoom(WRAPPER_FRAMES, () => sql.file(...args));
    return sender.adoptFile(made, args[0], client.observed.markCall("file", file));
  }
  async function notify(channel: string, payload: unknown): Promise<unknown> {
    // Version 3 notifies through the pool, even from a transaction.
    const through = isOld && hold ? wrapSql(client, client.database.pool) : tag;
    return await through`select pg_notify(${channel}, ${`${payload}`})`;
  }

  const wrapper: Sql = Object.assign(tag, sql, { unsafe, file, notify });
  const { batch } = sql;
  if (batch) wrapper.batch = (queries): Query => sender.adopt(batch(queries), undefined);
  return wrapper;
}

function kindOfText(text: unknown): string {
  return typeof text === "string" ? SQL.postgres.describe(text, undefined).fingerprint : "unsafe";
}
