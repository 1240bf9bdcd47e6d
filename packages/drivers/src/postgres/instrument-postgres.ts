import {
  databaseNameIn,
  isEnabled,
  observeClient,
  observedClientOf,
  processWide,
  type Queryd,
  type QuerydOptions,
  resolveQueryd,
  SQL,
} from "@queryd/core";
import type { DriverSettings } from "../comments/sqlcommenter.ts";
import { Backends } from "./backends.ts";
import { stopPipelining } from "./cancel.ts";
import type { Client, Database } from "./client.ts";
import { commentFor } from "./comment.ts";
import { useOfOriginal } from "./original-use.ts";
import { PostgresJsPlanPool } from "./plan-pool.ts";
import { PoolUsage } from "./pool-usage.ts";
import type { Pool } from "./postgres-internals.ts";
import { reserve } from "./reserve.ts";
import { begin } from "./transaction.ts";
import { wrapSql } from "./wrap-sql.ts";

/**
 * Records the statements of a postgres.js client. Use the `sql` that it returns: the one passed in is not recorded.
 *
 * ```ts
 * const sql = instrumentPostgres(postgres(url), queryd);
 * ```
 */
export function instrumentPostgres<Sql extends { unsafe: unknown; begin: unknown; reserve: unknown }>(
  sql: Sql,
  optionsOrQueryd?: QuerydOptions | Queryd,
  settings?: DriverSettings,
): Sql {
  if (!isPool(sql)) {
    throw new TypeError(
      "queryd: instrumentPostgres takes what postgres() of postgres.js 3.4 or 4 returns, not a transaction, a reserved connection or another client",
    );
  }
  const comment = commentFor(settings);
  const queryd = resolveQueryd(optionsOrQueryd);
  if (!isEnabled(queryd)) return sql;

  // Of pools and of their wrappers alike, so that wrappers never nest.
  const clients = processWide("postgres.clients", () => new WeakMap<object, Client>());
  const inner = clients.get(sql) ?? { database: databaseOf(sql), observed: observedClientOf({}), comment: undefined };
  clients.set(sql, inner);
  const { database } = inner;
  const own =
    database.byInstance.get(queryd) ??
    observeClient({}, queryd, {
      source: "postgres",
      language: SQL.postgres,
      layer: "driver",
      database: databaseNameIn(database.pool.options),
      uncancellable: false,
      blindToTransactions: false,
      plans: () => database.planPool,
      bypass: () => useOfOriginal(database.pool.options.parameters),
    });
  database.byInstance.set(queryd, own);
  if (own.needs.cancels) stopPipelining(database.pool);
  own.pool.capacity = Number(database.pool.options.max);
  if (inner.observed.includes(own) && comment === undefined) return sql;

  const client = { database, observed: observedClientOf({}), comment: comment ?? inner.comment };
  client.observed.include(inner.observed);
  client.observed.include(own);
  const wrapper = wrapPool(client);
  clients.set(wrapper, client);
  return wrapper as unknown as Sql;
}

function isPool(sql: unknown): sql is Pool {
  if (typeof sql !== "function") return false;
  const { reserve, unsafe, typed, options } = sql as Partial<Pool>;
  if (!reserve || !typed || !options || typeof unsafe !== "function") return false;
  return typeof unsafe("").handler === "function";
}

function databaseOf(pool: Pool): Database {
  const usage = new PoolUsage();
  const backends = new Backends(pool);
  return { pool, usage, backends, planPool: new PostgresJsPlanPool(pool, usage, backends), byInstance: new WeakMap() };
}

function wrapPool(client: Client): Pool {
  const { pool, planPool } = client.database;
  const wrapper = wrapSql(client, pool) as Pool;
  // Such as `stats`, which a copy would freeze.
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(pool))) {
    if (descriptor.get) Object.defineProperty(wrapper, key, descriptor);
  }
  wrapper.begin = (...args): Promise<unknown> => begin(client, args, client.observed.markCall("begin", wrapper.begin));
  wrapper.reserve = (): ReturnType<Pool["reserve"]> =>
    reserve(client, client.observed.markCall("reserve", wrapper.reserve));
  wrapper.end = (options): Promise<void> => {
    const loan = planPool.close();
    // Version 3 would wait for ever for a connection that is reserved when it ends.
    return loan && typeof options?.timeout !== "number" ? loan.then(() => pool.end(options)) : pool.end(options);
  };
  return wrapper;
}
