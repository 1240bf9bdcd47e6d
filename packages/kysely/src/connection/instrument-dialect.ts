import { isEnabled, now, promiseWithStackRoom, type Queryd, type QuerydOptions, resolveQueryd } from "@queryd/core";
import type { ConnectionProvider, DatabaseConnection, Dialect, DialectAdapter, Driver } from "kysely";
import { type Profiled, profiled } from "../hooks/profiled.ts";
import { KyselyPlanPool } from "../plans/plan-pool.ts";
import { ConnectionHook } from "./connection-hook.ts";
import { Lease } from "./lease.ts";
import { Watcher, watchersOf } from "./watcher.ts";

const SINGLE_CONNECTION_GAP =
  "Kysely queues for this database's one connection out of the dialect's sight, so pool wait is not known. Use withDebug.";

/**
 * Wraps a dialect so that every statement on its connections is recorded, with errors, transactions and pool wait.
 *
 * @example
 * const dialect = instrumentDialect(new PostgresDialect({ pool }), { onSlowQuery });
 * const db = new Kysely<Database>({ dialect });
 * dialect.getMetrics();
 */
export function instrumentDialect(dialect: Dialect, options?: QuerydOptions | Queryd): Dialect & Profiled {
  if (typeof dialect?.createDriver !== "function") {
    throw new TypeError("queryd: instrumentDialect needs a Kysely dialect. For a Kysely instance, use withDebug.");
  }
  const queryd = resolveQueryd(options);
  const plain: Dialect = {
    createAdapter: () => dialect.createAdapter(),
    createDriver: () => dialect.createDriver(),
    createIntrospector: (db) => dialect.createIntrospector(db),
    createQueryCompiler: () => dialect.createQueryCompiler(),
  };
  if (!isEnabled(queryd) || (dialect as Partial<Profiled>).queryd === queryd) return profiled(plain, queryd);

  const watcher = new Watcher(queryd, dialect.createQueryCompiler(), dialect.createAdapter());
  const isPool = dialect.createAdapter().supportsMultipleConnections !== false;
  watcher.seesPool = isPool;
  if (!isPool) watcher.observed.noteGap(SINGLE_CONNECTION_GAP);
  return profiled(
    {
      ...plain,
      createAdapter: (): DialectAdapter => {
        const adapter = dialect.createAdapter();
        watchersOf(queryd).set(adapter, watcher);
        return adapter;
      },
      createDriver: () => watchDriver(dialect.createDriver(), watcher, isPool),
      createQueryCompiler: () => watcher.watchCompiler(dialect.createQueryCompiler()),
    },
    queryd,
  );
}

function watchDriver(driver: Driver, watcher: Watcher, isPool: boolean): Driver {
  const control = (connection: DatabaseConnection, sql: string, send: () => Promise<void>): Promise<void> =>
    ConnectionHook.of(connection)?.control(sql, send) ?? send();
  const provider = providerOver(driver);
  const lender = KyselyPlanPool.ifWanted(watcher.observed, provider, isPool);
  watcher.lender ??= lender;
  const { pool } = watcher.observed;
  let hasConnected = false;

  function answer(connection?: DatabaseConnection): void {
    pool.answer();
    lender?.usage.answer(connection);
  }

  function refuse(error: unknown): never {
    answer();
    throw error;
  }

  return {
    init: (...args) => driver.init(...args),
    async destroy(...args): Promise<void> {
      if (lender) await lender.close();
      return driver.destroy(...args);
    },
    acquireConnection(options): Promise<DatabaseConnection> {
      const lease = new Lease(watcher, isPool ? now() : undefined);
      // One dialect may serve several instances, each with a driver of its own.
      watcher.lender = lender;
      lease.noteAsker(!isPool || !hasConnected);
      pool.ask();
      lender?.usage.ask();
      const acquire = (): Promise<DatabaseConnection> => driver.acquireConnection(options);
      // Kysely's queue for a single connection is above the driver, and knows nothing of a plan.
      const acquired = !isPool && lender?.loan ? lender.loan.then(acquire) : promiseWithStackRoom(3, acquire);
      return acquired.then((connection) => {
        answer(connection);
        hasConnected = true;
        watcher.provider = provider;
        ConnectionHook.lease(connection, lease);
        return connection;
      }, refuse);
    },
    releaseConnection(connection, options): Promise<void> {
      ConnectionHook.of(connection)?.release(watcher);
      lender?.usage.release(connection);
      return driver.releaseConnection(connection, options);
    },
    beginTransaction: (connection, settings) =>
      control(connection, "begin", () => driver.beginTransaction(connection, settings)),
    commitTransaction: (connection) => control(connection, "commit", () => driver.commitTransaction(connection)),
    rollbackTransaction: (connection) => control(connection, "rollback", () => driver.rollbackTransaction(connection)),
    // Absent where the driver has none, so that Kysely gives its own error.
    savepoint: driver.savepoint?.bind(driver),
    rollbackToSavepoint: driver.rollbackToSavepoint?.bind(driver),
    releaseSavepoint: driver.releaseSavepoint?.bind(driver),
  };
}

function providerOver(driver: Driver): ConnectionProvider {
  return {
    async provideConnection(consumer) {
      const connection = await driver.acquireConnection();
      return consumer(connection).finally(() => driver.releaseConnection(connection));
    },
  };
}
