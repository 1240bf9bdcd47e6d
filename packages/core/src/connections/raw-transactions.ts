import type { Sending } from "../capture/sending.ts";
import { executionsOf } from "../capture/shared-sending.ts";
import { type Connection, connectionOf } from "./connection.ts";

const MAX_CONNECTIONS = 1000;

/** After a raw BEGIN, a connection goes back to its pool with the transaction open. A plan must not borrow it. */
export class RawTransactions {
  readonly #connections = new Set<Connection>();

  get isAnyPooled(): boolean {
    for (const { transaction, holder } of this.#connections) if (transaction && !holder) return true;
    return false;
  }

  /** Call it just before settling a statement. Its connection is then that of the lowest adapter, which knows best. */
  notice(sending: Sending | undefined): void {
    const live = executionsOf(sending)[0]?.live;
    const connection = live && connectionOf(live);
    const connections = this.#connections;
    if (connection === undefined || connections.has(connection)) return;
    const { kind, multiple } = (sending as Sending).statement;
    // The commonest statement opens no transaction.
    if (kind === "select" && !multiple && connection.autocommits && connection.transaction === undefined) return;
    for (const known of connections) if (known.transaction === undefined) connections.delete(known);
    if (connections.size < MAX_CONNECTIONS) connections.add(connection);
  }
}
