import {
  type Bypass,
  isEnabled,
  now,
  promiseWithStackRoom,
  type Queryd,
  type QuerydOptions,
  resolveQueryd,
} from "@queryd/core";
import {
  type ConnectionProvider,
  type DatabaseConnection,
  DefaultQueryExecutor,
  type Kysely,
  type QueryExecutor,
} from "kysely";
import { copyWithExecutor, executorOf } from "../drivers/kysely-internals.ts";
import { type Profiled, profiled } from "../hooks/profiled.ts";
import { KyselyPlanPool } from "../plans/plan-pool.ts";
import { createDebugPlugin } from "../plugin/debug-plugin.ts";
import { ConnectionHook } from "./connection-hook.ts";
import { Lease } from "./lease.ts";
import { useOfOriginal } from "./original-use.ts";
import { hookPGliteTransactions } from "./pglite-transactions.ts";
import { Watcher, watchersOf } from "./watcher.ts";

/**
 * Returns a copy of a Kysely instance that records every statement, with errors, transactions and pool wait. The copy
 * shares the original's connections and plugins. Queries through the original are not recorded.
 *
 * @example
 * const db = withDebug(new Kysely<Database>({ dialect }), { onSlowQuery });
 * db.getMetrics();
 */
export function withDebug<DB>(db: Kysely<DB>, options?: QuerydOptions | Queryd): Kysely<DB> & Profiled {
  if (typeof db?.withPlugin !== "function" || typeof db.transaction !== "function") {
    throw new TypeError("queryd: withDebug needs a Kysely instance. For a dialect, use instrumentDialect.");
  }
  if (db.isTransaction) {
    throw new TypeError("queryd: withDebug was given a transaction. Give it the Kysely instance that starts them.");
  }
  const queryd = resolveQueryd(options);
  const executor = executorOf(db);
  const copy = executor && copyWithExecutor(db, isEnabled(queryd) ? watchExecutor(executor, queryd) : executor);
  const lender = executor && watchersOf(queryd).get(executor.adapter)?.lender;
  if (copy && lender) {
    // postgres.js never finishes closing if a connection is reserved when it starts.
    copy.destroy = (...args): Promise<void> => lender.close().then(() => db.destroy(...args));
  }
  // The plugin states in `coverage` what it cannot see.
  return profiled(copy ?? db.withPlugin(createDebugPlugin(queryd)), queryd);
}

/** Every executor that Kysely derives from this one keeps its compiler, and takes its connection from it. */
function watchExecutor(executor: QueryExecutor, queryd: Queryd): QueryExecutor {
  const watchers = watchersOf(queryd);
  const watcher =
    watchers.get(executor.adapter) ?? new Watcher(queryd, executor, executor.adapter, bypassOf(executor, queryd));
  watchers.set(executor.adapter, watcher);
  watcher.provider ??= executor;
  watcher.lender ??= KyselyPlanPool.ifWanted(
    watcher.observed,
    executor,
    executor.adapter.supportsMultipleConnections !== false,
  );

  const provider: ConnectionProvider = {
    provideConnection(consumer, options) {
      const lease = new Lease(watcher, now());
      const usage = watcher.lender?.usage;
      const pool = watcher.seesPool ? undefined : watcher.observed.pool;
      if (pool) lease.noteAsker(false);
      let isAnswered = false;
      const answer = (connection?: DatabaseConnection): void => {
        if (isAnswered) return;
        isAnswered = true;
        pool?.answer();
        usage?.answer(connection);
      };
      pool?.ask();
      usage?.ask();
      const provided = executor.provideConnection((connection) => {
        answer(connection);
        const hook = ConnectionHook.lease(connection, lease);
        if (hook) hookPGliteTransactions(connection, hook, watcher.observed);
        return promiseWithStackRoom(3, () => consumer(connection)).finally(() => {
          hook?.release(watcher);
          usage?.release(connection);
        });
      }, options);
      return provided.catch((error: unknown) => {
        answer();
        throw error;
      });
    },
  };
  return new DefaultQueryExecutor(watcher.watchCompiler(executor), executor.adapter, provider, [...executor.plugins]);
}

function bypassOf(executor: QueryExecutor, queryd: Queryd): Bypass | undefined {
  const isRecorded = executor.plugins.some((plugin) => (plugin as Partial<Profiled>).queryd === queryd);
  return isRecorded ? undefined : useOfOriginal(executor);
}
