import { now, replaceMethod } from "@queryd/core";
import type { Connection, Transaction } from "./driver-adapter.ts";
import { type Claim, Line } from "./line.ts";
import type { PoolWatch } from "./pool.ts";
import { recordStatement } from "./record-statement.ts";

type Send = (this: unknown, query: string | { text?: string; sql?: string }, ...rest: unknown[]) => Promise<unknown>;

/** Starts a transaction, and records the statements that open it, which adapters send without telling Prisma. */
export function beginTransaction(
  connection: Connection,
  pool: PoolWatch | undefined,
  claim: Claim,
  sharedLine: Line | undefined,
  isolationLevel: string | undefined,
): Promise<Transaction> {
  const opener = claim.call;
  const begin = (): Promise<Transaction> => connection.startTransaction(isolationLevel);
  if (pool) return beginOnPool(pool, claim, begin);

  if (connection.provider === "sqlite") {
    // SQLite's adapters send nothing for SERIALIZABLE, and refuse any other level. D1 has no transactions.
    if (isolationLevel && isolationLevel !== "SERIALIZABLE") return begin();
    if (!hasTransactions(connection)) return begin().finally(() => claim.release());
  } else if (isolationLevel) {
    opener.owner.observed.countUntimed(`SET TRANSACTION ISOLATION LEVEL ${isolationLevel}`);
  }
  return recordStatement(opener, { sql: beginText(connection.adapterName) }, async (sending) => {
    const transaction = await begin();
    claim.take(sharedLine ?? new Line()).carry(sending);
    return transaction;
  });
}

export function beginText(adapterName: string): string {
  return adapterName === "@prisma/adapter-libsql" ? "BEGIN DEFERRED" : "BEGIN";
}

export function hasTransactions({ adapterName }: { adapterName: string }): boolean {
  return adapterName !== "@prisma/adapter-d1";
}

/** Listens on the checked-out connection until the transaction is open, so each statement has its own text and time. */
async function beginOnPool(pool: PoolWatch, claim: Claim, begin: () => Promise<Transaction>): Promise<Transaction> {
  const opener = claim.call;
  const askedAt = now();
  let poolWaitMs: number | undefined;
  const restorers: (() => void)[] = [];

  const recording = (send: Send): Send =>
    function (query, ...rest): Promise<unknown> {
      const sql = typeof query === "string" ? query : (query.text ?? query.sql ?? "");
      return recordStatement(
        opener,
        { sql },
        (sending) => {
          if (sending) sending.poolWaitMs = poolWaitMs;
          poolWaitMs = undefined;
          claim.line?.carry(sending);
          return send.call(this, query, ...rest);
        },
        claim,
      );
    };

  try {
    return await pool.watch(begin, (checkedOut: { query?: Send; execute?: Send }) => {
      poolWaitMs = now() - askedAt;
      claim.take(pool.seesQueries ? Line.of(checkedOut) : new Line());
      restorers.push(replaceMethod(checkedOut, "query", recording), replaceMethod(checkedOut, "execute", recording));
    });
  } catch (error) {
    if (restorers.length > 0) throw error;
    // No connection came. Like any statement that gets none, BEGIN is recorded as failed.
    return await recordStatement(opener, { sql: "BEGIN" }, (sending) => {
      if (sending) sending.poolWaitMs = now() - askedAt;
      return Promise.reject(error);
    });
  } finally {
    for (const restore of restorers) restore();
  }
}
