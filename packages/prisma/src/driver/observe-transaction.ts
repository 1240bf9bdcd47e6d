import { overlay } from "@queryd/core";
import { hasTransactions } from "./begin-transaction.ts";
import type { Checkout } from "./checkout.ts";
import type { Query, Transaction } from "./driver-adapter.ts";
import type { ObservedPrisma } from "./observed-prisma.ts";
import { recordStatement, type Transport } from "./record-statement.ts";

/** A view of `transaction` that records its statements. COMMIT and ROLLBACK belong to its opener, whoever sends them. */
export function observeTransaction(transaction: Transaction, owner: ObservedPrisma, checkout: Checkout): Transaction {
  const { usePhantomQuery } = transaction.options;

  function onConnection<Result>(send: () => Promise<Result>): Transport<Result> {
    return {
      checkout,
      send(sending): Promise<Result> {
        checkout.connection?.carry(sending);
        return send();
      },
    };
  }

  function record<Result>(query: Query, send: () => Promise<Result>): Promise<Result> {
    if (query.sql === "COMMIT" || query.sql === "ROLLBACK") return end(query.sql, send);
    return recordStatement(owner.currentCall().running, query, onConnection(send));
  }

  async function end<Result>(sql: string, send: () => Promise<Result>): Promise<Result> {
    let wasSent = false;
    try {
      return await recordStatement(
        checkout.call,
        { sql },
        onConnection(() => {
          wasSent = true;
          return send();
        }),
      );
    } finally {
      // Prisma tries only once. Had the core refused, the connection would be lost, or reused in mid-transaction.
      if (!wasSent && usePhantomQuery) await transaction.rollback();
      else if (!wasSent) await transaction.executeRaw({ sql: "ROLLBACK", args: [], argTypes: [] });
    }
  }

  function ending(sql: string, send: () => Promise<void>): () => Promise<void> {
    const isSentHere = usePhantomQuery && hasTransactions(transaction);
    return () => (isSentHere ? end(sql, send) : send()).finally(() => checkout.endTransaction());
  }

  function savepoint(send: Transaction["createSavepoint"], command: string): Transaction["createSavepoint"] {
    // Prisma tells from a missing method that the adapter cannot nest transactions.
    if (!send) return undefined;
    return (name) =>
      recordStatement(
        owner.currentCall(),
        { sql: `${command} ${name}` },
        onConnection(() => send.call(transaction, name)),
      );
  }

  return overlay(transaction, {
    queryRaw: (query) => record(query, () => transaction.queryRaw(query)),
    executeRaw: (query) => record(query, () => transaction.executeRaw(query)),
    commit: ending("COMMIT", () => transaction.commit()),
    rollback: ending("ROLLBACK", () => transaction.rollback()),
    createSavepoint: savepoint(transaction.createSavepoint, "SAVEPOINT"),
    releaseSavepoint: savepoint(transaction.releaseSavepoint, "RELEASE SAVEPOINT"),
    rollbackToSavepoint: savepoint(
      transaction.rollbackToSavepoint,
      transaction.provider === "postgres" ? "ROLLBACK TO SAVEPOINT" : "ROLLBACK TO",
    ),
  });
}
