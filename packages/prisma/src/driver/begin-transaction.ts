import { now, replaceMethod } from "@queryd/core";
import type { Checkout } from "./checkout.ts";
import type { DriverAdapter, Transaction } from "./driver-adapter.ts";
import { DriverConnection } from "./driver-connection.ts";
import type { PoolWatch } from "./pool.ts";
import { recordStatement } from "./record-statement.ts";

type Send = (this: unknown, query: string | { text?: string; sql?: string }, ...rest: unknown[]) => Promise<unknown>;

/** Starts a transaction, and records the statements that open it, which adapters send without telling Prisma. */
export function beginTransaction(
  adapter: DriverAdapter,
  pool: PoolWatch | undefined,
  checkout: Checkout,
  shared: DriverConnection | undefined,
  isolationLevel: string | undefined,
): Promise<Transaction> {
  const opener = checkout.call;
  const begin = (): Promise<Transaction> => adapter.startTransaction(isolationLevel);
  if (pool) return beginOnPool(pool, checkout, begin);

  if (adapter.provider === "sqlite") {
    // SQLite's adapters send nothing for SERIALIZABLE, and refuse any other level. D1 has no transactions.
    if (isolationLevel && isolationLevel !== "SERIALIZABLE") return begin();
    if (!hasTransactions(adapter)) return begin().finally(() => checkout.release());
  } else if (isolationLevel) {
    opener.owner.observed.countUntimed(`SET TRANSACTION ISOLATION LEVEL ${isolationLevel}`);
  }
  return recordStatement(
    opener,
    { sql: beginText(adapter.adapterName) },
    {
      async send(sending): Promise<Transaction> {
        const transaction = await begin();
        checkout.take(shared ?? new DriverConnection()).carry(sending);
        return transaction;
      },
    },
  );
}

export function beginText(adapterName: string): string {
  return adapterName === "@prisma/adapter-libsql" ? "BEGIN DEFERRED" : "BEGIN";
}

export function hasTransactions({ adapterName }: { adapterName: string }): boolean {
  return adapterName !== "@prisma/adapter-d1";
}

/** Listens on the checked-out connection until the transaction is open, so each statement has its own text and time. */
async function beginOnPool(
  pool: PoolWatch,
  checkout: Checkout,
  begin: () => Promise<Transaction>,
): Promise<Transaction> {
  const opener = checkout.call;
  const askedAt = now();
  let poolWaitMs: number | undefined;
  const restorers: (() => void)[] = [];

  const recording = (send: Send): Send =>
    function (query, ...rest): Promise<unknown> {
      const sql = typeof query === "string" ? query : (query.text ?? query.sql ?? "");
      return recordStatement(
        opener,
        { sql },
        {
          checkout,
          send: (sending) => {
            if (sending) sending.poolWaitMs = poolWaitMs;
            poolWaitMs = undefined;
            checkout.connection?.carry(sending);
            return send.call(this, query, ...rest);
          },
        },
      );
    };

  try {
    return await pool.watch({
      ask: begin,
      checkedOut(pooled: { query?: Send; execute?: Send }): void {
        poolWaitMs = now() - askedAt;
        checkout.take(pool.seesQueries ? DriverConnection.of(pooled) : new DriverConnection());
        restorers.push(replaceMethod(pooled, "query", recording), replaceMethod(pooled, "execute", recording));
      },
    });
  } catch (error) {
    if (restorers.length > 0) throw error;
    // No connection came. Like any statement that gets none, BEGIN is recorded as failed.
    return await recordStatement(
      opener,
      { sql: "BEGIN" },
      {
        send(sending): Promise<never> {
          if (sending) sending.poolWaitMs = now() - askedAt;
          return Promise.reject(error);
        },
      },
    );
  } finally {
    for (const restore of restorers) restore();
  }
}
