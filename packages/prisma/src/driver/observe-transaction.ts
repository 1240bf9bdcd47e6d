import { overlay, type Sending } from "@queryd/core";
import { hasTransactions } from "./begin-transaction.ts";
import type { Query, Transaction } from "./driver-adapter.ts";
import type { Claim } from "./line.ts";
import type { ObservedPrisma } from "./observed-prisma.ts";
import { recordStatement } from "./record-statement.ts";

/** A view of `transaction` that records its statements. COMMIT and ROLLBACK belong to its opener, whoever sends them. */
export function observeTransaction(transaction: Transaction, owner: ObservedPrisma, claim: Claim): Transaction {
  const { usePhantomQuery } = transaction.options;

  function onLine<Result>(send: () => Promise<Result>): (sending: Sending | undefined) => Promise<Result> {
    return (sending) => {
      claim.line?.carry(sending);
      return send();
    };
  }

  function record<Result>(query: Query, send: () => Promise<Result>): Promise<Result> {
    if (query.sql === "COMMIT" || query.sql === "ROLLBACK") return end(query.sql, send);
    const dispatched = owner.currentCall();
    return recordStatement(dispatched.running ?? dispatched, query, onLine(send), claim);
  }

  async function end<Result>(sql: string, send: () => Promise<Result>): Promise<Result> {
    let wasSent = false;
    try {
      return await recordStatement(
        claim.call,
        { sql },
        (sending) => {
          wasSent = true;
          claim.line?.carry(sending);
          return send();
        },
        claim,
      );
    } finally {
      // Prisma tries only once. Had the core refused, the connection would be lost, or reused in mid-transaction.
      if (!wasSent && usePhantomQuery) await transaction.rollback();
      else if (!wasSent) await transaction.executeRaw({ sql: "ROLLBACK", args: [], argTypes: [] });
    }
  }

  function ending(sql: string, send: () => Promise<void>): () => Promise<void> {
    const isSentHere = usePhantomQuery && hasTransactions(transaction);
    return () => (isSentHere ? end(sql, send) : send()).finally(() => claim.endTransaction());
  }

  function savepoint(send: Transaction["createSavepoint"], command: string): Transaction["createSavepoint"] {
    // Prisma tells from a missing method that the adapter cannot nest transactions.
    if (!send) return undefined;
    return (name) =>
      recordStatement(
        owner.currentCall(),
        { sql: `${command} ${name}` },
        onLine(() => send.call(transaction, name)),
        claim,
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
