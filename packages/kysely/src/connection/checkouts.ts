import {
  type AsyncContext,
  ConnectionHandle,
  currentAsyncContext,
  type ObservedClient,
  type StackMark,
} from "@queryd/core";
import type { DatabaseConnection } from "kysely";
import { isPostgresJs } from "../drivers/postgres-js.ts";

/** Who asked for a connection. */
export interface Asker {
  readonly asyncContext: AsyncContext;
  readonly stack: StackMark | undefined;
}

/** Tells the core who waits for, and who holds, the connections of one database. */
export class Checkouts {
  /** A query was compiled since the last `ask`, so the next is most likely for that query alone. */
  isQueryWaiting = false;
  /** The last stack was taken in vain: for a query that was compiled beforehand, say. */
  wastesStacks = false;
  readonly #observed: ObservedClient;
  readonly #remembered = new WeakMap<DatabaseConnection, ConnectionHandle>();
  #leftInTransaction: ConnectionHandle | undefined;

  constructor(observed: ObservedClient) {
    this.#observed = observed;
  }

  /** Kysely does not say what a connection is for, and this is the last moment with the application's line on the stack. */
  asker(): Asker {
    const wantsStack = !this.isQueryWaiting && !this.wastesStacks;
    this.isQueryWaiting = false;
    return {
      asyncContext: currentAsyncContext(),
      stack: wantsStack ? this.#observed.markCall("connection", this.asker) : undefined,
    };
  }

  /** A connection is remembered between checkouts only if it has something to remember. */
  connectionOf(taken: DatabaseConnection): ConnectionHandle {
    const connection = this.#remembered.get(taken) ?? this.#leftInTransaction ?? new ConnectionHandle("orm");
    if (connection === this.#leftInTransaction) this.#leftInTransaction = undefined;
    return connection;
  }

  release(taken: DatabaseConnection, connection: ConnectionHandle): void {
    connection.release();
    if (connection.isPristine) return;
    this.#remembered.set(taken, connection);
    // kysely-postgres-js wraps the same connection in a new object each time that it is taken.
    if (connection.isInTransaction && isPostgresJs(taken)) this.#leftInTransaction = connection;
  }
}
