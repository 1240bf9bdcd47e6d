import { noteNoTimeouts, replaceMethod } from "@queryd/core";
import { beginText, hasTransactions } from "../driver/begin-transaction.ts";
import { ALREADY_CONNECTED } from "../driver/cancel.ts";
import type { AdapterFactory, DriverAdapter } from "../driver/driver-adapter.ts";
import { GAPS } from "../driver/gaps.ts";
import { observeAdapter } from "../driver/observe-adapter.ts";
import type { ObservedPrisma } from "../driver/observed-prisma.ts";
import { recordStatement } from "../driver/record-statement.ts";
import { hookSpans } from "./hook-spans.ts";
import type { RootClient } from "./root-client.ts";

/** Also matches the comment that Prisma traces in place of a statement that the adapter sends by itself. */
const TRANSACTION_END = /^(?:-- Implicit ")?(COMMIT|ROLLBACK)(?:$|" query)/;

/**
 * Observes each connection that the client opens from now on. One that is open already is out of reach, so until
 * the next, statements are read from Prisma's tracing spans.
 */
export function observeEngine(root: RootClient, adapter: AdapterFactory, owner: ObservedPrisma): boolean {
  let seesConnection = false;

  return hookSpans(root, {
    wantsStatements: () => !seesConnection,

    connect(run): unknown {
      // Only for this moment, because other clients may share the adapter.
      const restore = replaceMethod(adapter, "connect", (connect) => async (): Promise<DriverAdapter> => {
        seesConnection = true;
        return observeAdapter(() => connect.call(adapter), owner);
      });
      try {
        return run();
      } finally {
        restore();
      }
    },

    startTransaction(run): Promise<unknown> {
      const call = owner.currentCall();
      if (call.isNested || !hasTransactions(adapter)) return run();
      return recordStatement(call, { sql: beginText(adapter.adapterName) }, { send: run });
    },

    statement(sql, run): Promise<unknown> {
      owner.observed.noteGap(GAPS.alreadyConnected);
      if (owner.hasTimeouts) noteNoTimeouts(owner.observed, ALREADY_CONNECTED);
      const call = owner.currentCall();
      const end = TRANSACTION_END.exec(sql)?.[1];
      if (!end) return recordStatement(call.running, { sql }, { send: run });
      return hasTransactions(adapter) ? recordStatement(call, { sql: end }, { send: run }) : run();
    },
  });
}
