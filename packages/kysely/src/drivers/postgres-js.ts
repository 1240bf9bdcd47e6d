// kysely-postgres-js hides its queries, and queryd needs those of postgres.js 3 to cancel and to borrow safely.
import type { ConnectionProvider, DatabaseConnection } from "kysely";

interface Query {
  canceller: ((query: Query) => Promise<void>) | null;
  cancel(): unknown;
}

/** The prototype of each pool's queries, or `undefined` where they are not those of postgres.js 3. */
const prototypes = new WeakMap<ConnectionProvider, Query | undefined>();

export function isPostgresJs(connection: DatabaseConnection): boolean {
  return /^_*PostgresJSConnection\d*$/.test(connection.constructor?.name);
}

/**
 * Sends a statement, and shows its query to `onQuery` before postgres.js acts on it. A query is a promise whose
 * constructor assigns `canceller`, which a setter on a prototype sees. The setter is gone when this returns.
 */
export function sendShowingQuery<Result>(
  pool: ConnectionProvider,
  send: () => Result,
  onQuery?: (query: object) => void,
): Result {
  const prototype = prototypes.has(pool) ? onQuery && prototypes.get(pool) : Promise.prototype;
  if (prototype === undefined) return send();
  let query: Query | undefined;
  Reflect.defineProperty(prototype, "canceller", {
    configurable: true,
    set(this: Query, value: unknown): void {
      Object.defineProperty(this, "canceller", { value, configurable: true, enumerable: true, writable: true });
      query = this;
    },
  });
  try {
    return send();
  } finally {
    Reflect.deleteProperty(prototype, "canceller");
    prototypes.set(pool, query ? Object.getPrototypeOf(query) : prototypes.get(pool));
    if (query) onQuery?.(query);
  }
}

/** A query's own `cancel` drops the promise of the server's answer, so that a failure is an unhandled rejection. */
export function keepingCancelAnswer<Result>(pool: ConnectionProvider, cancelQuery: () => Result): Result {
  const prototype = prototypes.get(pool);
  if (prototype === undefined) return cancelQuery();
  const { cancel } = prototype;
  prototype.cancel = function (this: Query): unknown {
    return this.canceller?.(this);
  };
  try {
    return cancelQuery();
  } finally {
    prototype.cancel = cancel;
  }
}
