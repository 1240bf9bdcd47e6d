import { overlay } from "@queryd/core";
import { beginTransaction } from "./begin-transaction.ts";
import { limitAdapter } from "./cancel.ts";
import { Checkout } from "./checkout.ts";
import { keepDriverErrors } from "./database-error.ts";
import type { DriverAdapter, Query, Transaction } from "./driver-adapter.ts";
import { DriverConnection } from "./driver-connection.ts";
import { LoneStatement, type WatchedAdapter } from "./lone-statement.ts";
import { observeTransaction } from "./observe-transaction.ts";
import type { ObservedPrisma } from "./observed-prisma.ts";
import { PrismaPlanPool } from "./plan-pool.ts";
import { watchPool } from "./pool.ts";
import { recordStatement } from "./record-statement.ts";

/** Connects, and gives a view that records what is sent through it. What goes round the view is not recorded. */
export async function observeAdapter(
  connect: () => Promise<DriverAdapter>,
  owner: ObservedPrisma,
): Promise<DriverAdapter> {
  const adapter = limitAdapter(keepDriverErrors(await connect()), owner);
  const pool = watchPool(adapter);
  owner.database = pool?.database;
  const lender = new PrismaPlanPool(adapter, connect);
  const { usage } = lender;
  const onlyConnection = new DriverConnection();
  const watched: WatchedAdapter = { adapter, owner, pool, usage, onlyConnection };

  function record<Result>(method: "queryRaw" | "executeRaw", query: Query): Promise<Result> {
    const call = owner.currentCall().running;
    owner.sideConnection = lender;
    return recordStatement(call, query, new LoneStatement<Result>(watched, call, method, query));
  }

  const members: DriverAdapter = {
    provider: adapter.provider,
    adapterName: adapter.adapterName,
    queryRaw: (query) => record("queryRaw", query),
    executeRaw: (query) => record("executeRaw", query),
    async startTransaction(isolationLevel): Promise<Transaction> {
      const opener = owner.currentCall();
      // A time limit or $disconnect may end the transaction from elsewhere.
      opener.keepContext();
      owner.sideConnection = lender;
      const checkout = new Checkout(opener, pool?.capacity);
      // better-sqlite3 runs a transaction on the connection of every other statement, which then joins it.
      const shared = adapter.adapterName === "@prisma/adapter-better-sqlite3" ? onlyConnection : undefined;
      const begin = (): Promise<Transaction> => beginTransaction(adapter, pool, checkout, shared, isolationLevel);
      try {
        return observeTransaction(await usage.transaction(begin), owner, checkout);
      } catch (error) {
        checkout.release();
        throw error;
      }
    },
    async dispose(): Promise<void> {
      await lender.close();
      onlyConnection.close();
      return adapter.dispose();
    },
  };
  // What Prisma reads for every statement is found before the proxy.
  return Object.setPrototypeOf(members, overlay(adapter, {}));
}
