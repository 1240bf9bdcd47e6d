import type { Execution } from "@queryd/core";
import { GAPS } from "../gaps.ts";
import { overlay } from "../patch.ts";
import type { ProbeSet } from "../probe-set.ts";
import { recordStatement } from "../record-statement.ts";
import { beginTransaction } from "./begin-transaction.ts";
import { limitConnection } from "./cancel.ts";
import { keepDriverErrors } from "./database-error.ts";
import type { Connection, Query, Transaction } from "./driver-adapter.ts";
import { hasOneConnection } from "./free-connections.ts";
import { Lender } from "./lender.ts";
import { Claim, Line } from "./line.ts";
import { observeTransaction } from "./observe-transaction.ts";
import { watchPool } from "./pool.ts";

/** Connects, and gives a view that records what is sent through it. What goes round the view is not recorded. */
export async function observeConnection(connect: () => Promise<Connection>, probes: ProbeSet): Promise<Connection> {
  const connection = limitConnection(keepDriverErrors(await connect()), probes);
  const pool = watchPool(connection);
  const lender = new Lender(connection, connect);
  const { traffic } = lender;
  const onlyLine = new Line();

  /** Where the adapter does not show a statement's connection, only a single one can be followed. */
  function carryUnseen(executions: readonly Execution[]): void {
    if (traffic.rawTransactions.isAnyPooled && !hasOneConnection(connection)) probes.hasStrayTransaction = true;
    // Plans still wait for the COMMIT.
    if (!probes.hasStrayTransaction || executions[0]?.statement.kind === "transaction") onlyLine.carry(executions);
  }

  async function record<Result>(query: Query, send: () => Promise<Result>): Promise<Result> {
    const dispatched = probes.currentCall();
    const call = dispatched.running ?? dispatched;
    probes.sideConnection = lender;
    if (!pool?.seesQueries) call.probes.noteGap(GAPS.poolWait);
    const claim = pool?.seesQueries ? new Claim(call, pool.capacity) : undefined;
    let flight: Execution["flight"];
    try {
      return await recordStatement(
        call,
        query,
        (executions) => {
          flight = executions[0]?.flight;
          if (!claim) carryUnseen(executions);
          if (!pool || !claim) return traffic.statement(send);
          return pool.watch(send, (checkedOut) => {
            for (const execution of executions) execution.connected();
            claim.take(Line.of(checkedOut)).carry(executions);
          });
        },
        claim,
      );
    } finally {
      claim?.release();
      traffic.rawTransactions.notice(flight);
    }
  }

  return overlay(connection, {
    queryRaw: (query) => record(query, () => connection.queryRaw(query)),
    executeRaw: (query) => record(query, () => connection.executeRaw(query)),
    async startTransaction(isolationLevel): Promise<Transaction> {
      const opener = probes.currentCall();
      probes.sideConnection = lender;
      const claim = new Claim(opener, pool?.capacity);
      // better-sqlite3 runs a transaction on the connection of every other statement, which then joins it.
      const line = connection.adapterName === "@prisma/adapter-better-sqlite3" ? onlyLine : undefined;
      const begin = (): Promise<Transaction> => beginTransaction(connection, pool, claim, line, isolationLevel);
      try {
        return observeTransaction(await traffic.transaction(begin), probes, claim);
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
