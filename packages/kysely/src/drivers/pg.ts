// A pg client that is out of its pool has no error listener, so losing its connection ends the process. Kysely hides the
// client, but each statement is shown the client's wire, and the client's errors are thrown through that.
import type { EventEmitter } from "node:events";
import { watchingNewEmitters } from "@queryd/core";
import type { DatabaseConnection } from "kysely";

const LOSS_EVENTS: readonly unknown[] = ["error", "errorMessage", "end"];

/** Keeps the loss of one connection from ending the process, while it is queryd that keeps it out of its pool. */
class Shield {
  holdCount = 0;

  cover(wire: EventEmitter): void {
    const { emit } = wire;
    wire.emit = (event, ...args): boolean => {
      if (this.holdCount === 0 || !LOSS_EVENTS.includes(event)) return emit.call(wire, event, ...args);
      try {
        return emit.call(wire, event, ...args);
      } catch {
        // By now the client has failed its statements, and marked itself for the pool to drop.
        return false;
      }
    };
  }
}

const shields = new WeakMap<DatabaseConnection, Shield>();

/** Sends a statement. The first on each connection prepares it for `shieldPg`. */
export function sendFindingWire<Result>(connection: DatabaseConnection, send: () => Result): Result {
  if (shields.has(connection)) return send();
  const shield = new Shield();
  shields.set(connection, shield);
  return watchingNewEmitters(send, (query) => {
    const { submit } = query as { submit?: (wire: EventEmitter) => unknown };
    if (typeof submit !== "function") return;
    Reflect.set(query, "submit", (wire: EventEmitter) => {
      if (typeof wire?.emit === "function") shield.cover(wire);
      return submit.call(query, wire);
    });
  });
}

/** Lasts until the function that it gives is called. On other drivers it does nothing. */
export function shieldPg(connection: DatabaseConnection): () => void {
  const shield = shields.get(connection) ?? new Shield();
  shield.holdCount++;
  return () => void shield.holdCount--;
}
