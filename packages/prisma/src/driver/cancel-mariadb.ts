// The MariaDB connector has no way to cancel. Its own `destroy` opens a second connection just as is done here.

import type { EventEmitter } from "node:events";
import { type Deadline, processWide, replaceMethod, type Sending } from "@queryd/core";
import { describeError } from "./database-error.ts";

type Send = (...args: unknown[]) => Promise<unknown>;
type Settle = (outcome: unknown) => void;

interface Checkout extends Record<"query" | "execute", Send> {
  readonly info: { readonly threadId: number };
  release(): Promise<void>;
}

export interface MariaPool extends EventEmitter, Record<"query" | "execute", Send> {
  getConnection(): Promise<Checkout>;
}

/** The connector's inner connection, which only the pool's events show. */
interface Inner extends EventEmitter {
  readonly info: object;
  readonly opts: object;
  readonly socket?: { readonly remoteAddress?: string; destroy(error: Error): void };
  connect(): Promise<unknown>;
  query(command: { sql: string }, resolve: Settle, reject: Settle): void;
  end(command: object, resolve: Settle, reject: Settle): void;
}

const innerByInfo = processWide("prisma.mariadb.inner", () => new WeakMap<object, Inner>());

function remember(inner: Inner): void {
  innerByInfo.set(inner.info, inner);
}

export function watchMariaPool(pool: MariaPool): void {
  pool.off("acquire", remember).on("acquire", remember);
}

/** The pool's own `execute` hides its connection, and gives it back while a KILL may be on its way. */
export function sendOnOwnCheckout<Result>(
  pool: MariaPool,
  sending: Sending | undefined,
  deadline: Deadline,
  send: () => Promise<Result>,
): Promise<Result> {
  let checkout: Checkout | undefined;
  const restorers = (["query", "execute"] as const).map((method) =>
    replaceMethod(pool, method, () => async (...args): Promise<unknown> => {
      const connection = await pool.getConnection();
      checkout = connection;
      sending?.connected();
      deadline.start((over) => cancelOnMariaDB(connection, over));
      return connection[method](...args);
    }),
  );
  try {
    return deadline.follow(send(), describeError).finally(() => void checkout?.release());
  } finally {
    for (const restore of restorers) restore();
  }
}

export async function cancelOnMariaDB(checkout: object, over: AbortSignal): Promise<void> {
  const { info } = checkout as Checkout;
  const inner = innerByInfo.get(info);
  if (!inner) throw new Error("this version of the MariaDB connector does not show its connections");
  // The name may stand for several servers.
  const host = inner.socket?.remoteAddress;
  // The options are also an emitter, whose listeners belong to the first connection.
  const options = Object.fromEntries(Object.entries(inner.opts).filter(([name]) => !name.startsWith("_")));
  const side: Inner = Reflect.construct(inner.constructor, [{ ...options, ...(host && { host }) }]);
  side.on("error", ignore);
  const hangUp = (): void => side.socket?.destroy(new Error("nobody waits for this KILL QUERY"));
  over.addEventListener("abort", hangUp);
  try {
    await side.connect();
    if (over.aborted) return;
    over.addEventListener("abort", () => {
      if (over.reason === "unanswered") inner.socket?.destroy(new Error("a KILL QUERY for it may yet arrive"));
    });
    await new Promise((resolve, reject) => side.query({ sql: `KILL QUERY ${info.threadId}` }, resolve, reject));
  } finally {
    over.removeEventListener("abort", hangUp);
    side.end({}, ignore, ignore);
  }
}

function ignore(): void {}
