import { ConnectionHandle } from "@queryd/core";
import type { DatabaseConnection } from "kysely";
import { isPostgresJs } from "../drivers/postgres-js.ts";

const MAX_SPARE_HANDLES = 100;

/** What the checkouts of one database leave for those that follow: the core's handles, and whether a stack is of use. */
export class Checkouts {
  /** A query was compiled since the last checkout began, so the next is most likely for that query alone. */
  isQueryWaiting = false;
  /** The last stack was taken in vain: for a query that was compiled beforehand, say. */
  wastesStacks = false;
  /** Only a connection with something to remember, such as an open transaction, keeps its handle. */
  readonly #remembered = new WeakMap<DatabaseConnection, ConnectionHandle>();
  readonly #spare: ConnectionHandle[] = [];
  #leftInTransaction: ConnectionHandle | undefined;

  handleFor(connection: DatabaseConnection): ConnectionHandle {
    const handle = this.#remembered.get(connection) ?? this.#leftInTransaction;
    if (handle === undefined) return this.#spare.pop() ?? new ConnectionHandle("orm");
    this.#remembered.delete(connection);
    if (handle === this.#leftInTransaction) this.#leftInTransaction = undefined;
    return handle;
  }

  /** `wasLone`: it carried one statement, so if that has settled, nothing else refers to the handle. */
  giveBack(connection: DatabaseConnection, handle: ConnectionHandle, wasLone: boolean): void {
    if (!handle.isPristine) {
      this.#remembered.set(connection, handle);
      // kysely-postgres-js wraps the same connection in a new object each time that it is taken.
      if (handle.isInTransaction && isPostgresJs(connection)) this.#leftInTransaction = handle;
    } else if (wasLone && this.#spare.length < MAX_SPARE_HANDLES) {
      this.#spare.push(handle);
    }
  }
}
