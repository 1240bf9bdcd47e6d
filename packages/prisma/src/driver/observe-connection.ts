import { overlay, type Sending } from "@queryd/core";
import { beginTransaction } from "./begin-transaction.ts";
import { limitConnection } from "./cancel.ts";
import { keepDriverErrors } from "./database-error.ts";
import type { Connection, Query, Transaction } from "./driver-adapter.ts";
import { hasOneConnection } from "./free-connections.ts";
import { GAPS } from "./gaps.ts";
import { Claim, Line } from "./line.ts";
import { observeTransaction } from "./observe-transaction.ts";
import type { ObservedPrisma } from "./observed-prisma.ts";
import { PrismaPlanPool } from "./plan-pool.ts";
import { watchPool } from "./pool.ts";
import { recordStatement } from "./record-statement.ts";

/** Connects, and gives a view that records what is sent through it. What goes round the view is not recorded. */
export async function observeConnection(
  connect: () => Promise<Connection>,
  owner: ObservedPrisma,
): Promise<Connection> {
  const connection = limitConnection(keepDriverErrors(await connect()), owner);
  const pool = watchPool(connection);
  const lender = new PrismaPlanPool(connection, connect);
  const { usage } = lender;
  const onlyLine = new Line();

  /** Where the adapter does not show a statement's connection, only a single one can be followed. */
  function carryUnseen(sending: Sending | undefined): void {
    if (usage.rawTransactions.isAnyPooled && !hasOneConnection(connection)) owner.hasStrayTransaction = true;
    // Plans still wait for the COMMIT.
    if (!owner.hasStrayTransaction || sending?.statement.kind === "transaction") onlyLine.carry(sending);
  }

  async function record<Result>(query: Query, send: () => Promise<Result>): Promise<Result> {
    const dispatched = owner.currentCall();
    const call = dispatched.running ?? dispatched;
    owner.sideConnection = lender;
    if (!pool?.seesQueries) call.owner.observed.noteGap(GAPS.poolWait);
    const claim = pool?.seesQueries ? new Claim(call, pool.capacity) : undefined;
    try {
      return await recordStatement(
        call,
        query,
        (sending) => {
          if (!claim) carryUnseen(sending);
          if (!pool || !claim) return usage.statement(send);
          return pool.watch(send, (checkedOut) => {
            sending?.connected();
            claim.take(Line.of(checkedOut)).carry(sending);
          });
        },
        claim,
        usage.rawTransactions,
      );
    } finally {
      claim?.release();
    }
  }

  return overlay(connection, {
    queryRaw: (query) => record(query, () => connection.queryRaw(query)),
    executeRaw: (query) => record(query, () => connection.executeRaw(query)),
    async startTransaction(isolationLevel): Promise<Transaction> {
      const opener = owner.currentCall();
      owner.sideConnection = lender;
      const claim = new Claim(opener, pool?.capacity);
      // better-sqlite3 runs a transaction on the connection of every other statement, which then joins it.
      const line = connection.adapterName === "@prisma/adapter-better-sqlite3" ? onlyLine : undefined;
      const begin = (): Promise<Transaction> => beginTransaction(connection, pool, claim, line, isolationLevel);
      try {
        return observeTransaction(await usage.transaction(begin), owner, claim);
      } catch (error) {
        claim.release();
        throw error;
      }
    },
    async dispose(): Promise<void> {
      await lender.close();
      onlyLine.close();
      return connection.dispose();
    },
  });
}
