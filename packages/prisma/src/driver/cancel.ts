import { type Cancel, Deadline, noteNoTimeouts, overlay, processWide, replaceMethod, type Sending } from "@queryd/core";
import { cancelOnPgClient, pgObstacle } from "@queryd/drivers";
import { cancelOnMariaDB, type MariaPool, sendOnOwnCheckout, watchMariaPool } from "./cancel-mariadb.ts";
import { describeError } from "./database-error.ts";
import type { AdapterFactory, DriverAdapter, Query, Transaction } from "./driver-adapter.ts";
import type { ObservedPrisma } from "./observed-prisma.ts";

const PG = "@prisma/adapter-pg";
const MARIADB = "@prisma/adapter-mariadb";

export const ALREADY_CONNECTED = "a Prisma client that was extended after it connected";

/** The handle on each query that is on its way to an adapter, while there are time limits. */
export const onTheWay: WeakMap<object, Sending> = processWide("prisma.sending", () => new WeakMap());

type PgClient = { release(error?: unknown): void };
type PgPool = { connect(callback: (error: unknown, client: PgClient, release: unknown) => void): void };

/** What keeps an adapter's statements from being cancelled, as far as that shows before it connects, or `false`. */
export function prismaObstacle(adapter: Pick<AdapterFactory, "adapterName"> | undefined): string | false {
  if (!adapter) return "a Prisma client without a driver adapter";
  return adapter.adapterName !== PG && adapter.adapterName !== MARIADB && adapter.adapterName;
}

/** A view that keeps the time limits of what is sent through it. It is the adapter itself while there are none. */
export function limitAdapter(adapter: DriverAdapter, owner: ObservedPrisma): DriverAdapter {
  const pool = owner.hasTimeouts && adapter.underlyingDriver?.();
  if (!pool || prismaObstacle(adapter)) return adapter;
  const isPg = adapter.adapterName === PG;
  const obstacle = isPg && pgObstacle(pool);
  if (obstacle) {
    noteNoTimeouts(owner.observed, obstacle);
    return adapter;
  }
  if (!isPg) watchMariaPool(pool as MariaPool);
  owner.isLimited = true;

  function limit<Result>(query: Query, send: () => Promise<Result>): Promise<Result> {
    const sending = onTheWay.get(query);
    const deadline = Deadline.of(sending);
    if (!deadline) return send();
    if (isPg) return deadline.follow(sendOnPg(pool as PgPool, deadline, send), describeError).catch(keepCause);
    return sendOnOwnCheckout(pool as MariaPool, sending, deadline, send).catch(keepCause);
  }

  return overlay(adapter, {
    queryRaw: (query) => limit(query, () => adapter.queryRaw(query)),
    executeRaw: (query) => limit(query, () => adapter.executeRaw(query)),
    async startTransaction(isolationLevel): Promise<Transaction> {
      const transaction = await adapter.startTransaction(isolationLevel);
      // Both adapters keep the checked-out connection there.
      const client: object = Reflect.get(transaction, "client");
      const cancel: Cancel = (over) => (isPg ? cancelOnPgClient : cancelOnMariaDB)(client, over);
      return limitTransaction(transaction, cancel);
    },
  });
}

function sendOnPg<Result>(pool: PgPool, deadline: Deadline, send: () => Promise<Result>): Promise<Result> {
  const restore = replaceMethod(pool, "connect", (connect) => (callback): void => {
    connect.call(pool, (error, client, release) => {
      // Each checkout has its own `release`. The adapter may still be parsing rows when the next one begins.
      if (!error) deadline.start(async (over) => client.release === release && cancelBeforeRelease(client, over));
      callback(error, client, release);
    });
  });
  try {
    return send();
  } finally {
    restore();
  }
}

/** Keeps the client out of its pool meanwhile, since it is closed if the cancel has no answer. */
function cancelBeforeRelease(client: PgClient, over: AbortSignal): Promise<void> {
  const { release } = client;
  client.release = (error): void => over.addEventListener("abort", () => release(error));
  over.addEventListener("abort", () => {
    client.release = release;
  });
  return cancelOnPgClient(client, over);
}

/** Sends one statement at a time, so that each has its own clock, and none is at the server behind a cancelled one. */
function limitTransaction(transaction: Transaction, cancel: Cancel): Transaction {
  let last: Promise<unknown> = Promise.resolve();

  function inTurn<Result>(send: () => Promise<Result>, query?: Query): Promise<Result> {
    const sending = query && onTheWay.get(query);
    sending?.pause();
    const sent = last.then(() => {
      sending?.resume();
      const deadline = Deadline.of(sending);
      deadline?.start(cancel);
      return (deadline?.follow(send(), describeError) ?? send()).catch(keepCause);
    });
    last = sent.catch(() => {});
    return sent;
  }

  const savepoint = (send: Transaction["createSavepoint"]): Transaction["createSavepoint"] =>
    send && ((name): Promise<void> => inTurn(() => send.call(transaction, name)));

  return overlay(transaction, {
    queryRaw: (query) => inTurn(() => transaction.queryRaw(query), query),
    executeRaw: (query) => inTurn(() => transaction.executeRaw(query), query),
    commit: () => inTurn(() => transaction.commit()),
    rollback: () => inTurn(() => transaction.rollback()),
    createSavepoint: savepoint(transaction.createSavepoint),
    releaseSavepoint: savepoint(transaction.releaseSavepoint),
    rollbackToSavepoint: savepoint(transaction.rollbackToSavepoint),
  });
}

/** Prisma rethrows an error that has a code as one of its own, with the message, the code and `meta` alone. */
function keepCause(error: unknown): never {
  const { code, cause } = Object(error) as { code?: unknown; cause?: unknown };
  throw code === "QUERYD_TIMEOUT" ? Object.assign(error as Error, { meta: { cause } }) : error;
}
