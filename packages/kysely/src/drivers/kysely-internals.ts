// All that queryd knows of Kysely beyond its public API. Each function checks for what it needs.
import type { DatabaseConnection, Kysely, KyselyPlugin, QueryExecutor } from "kysely";

const DO_NOTHING: KyselyPlugin = { transformQuery: ({ node }) => node, transformResult: async ({ result }) => result };

export function executorOf<DB>(db: Kysely<DB>): QueryExecutor | undefined {
  const executor = db.getExecutor?.();
  const isKnown = typeof executor?.provideConnection === "function" && typeof executor.compileQuery === "function";
  return isKnown && executor.adapter && Array.isArray(executor.plugins) ? executor : undefined;
}

/**
 * An instance keeps its driver private, and `withPlugin` is the one way to copy it around another executor: the copy
 * gets whatever the executor's own `withPlugin` returns. That is replaced on a throwaway, so `db` stays as it was.
 */
export function copyWithExecutor<DB>(db: Kysely<DB>, executor: QueryExecutor): Kysely<DB> | undefined {
  const throwaway = db.withPlugin(DO_NOTHING);
  const own = executorOf(throwaway);
  if (!own || own === executorOf(db) || !Reflect.set(own, "withPlugin", () => executor)) return undefined;
  const copy = throwaway.withPlugin(DO_NOTHING);
  return executorOf(copy) === executor ? copy : undefined;
}

/** Kysely's log, like the hook, is put on the connection object, over the method of its class. */
export function unloggedExecute(connection: DatabaseConnection): DatabaseConnection["executeQuery"] {
  return Object.getPrototypeOf(connection)?.executeQuery ?? connection.executeQuery;
}

export type Method = (...args: unknown[]) => Promise<void>;
type PGliteCommands = Record<"begin" | "commit" | "rollback", { readonly key: symbol; readonly method: Method }>;

/** Other dialects of the same name have no such keys, and use executeQuery. */
export function pgliteKeys(connection: DatabaseConnection): symbol[] {
  const isPGlite = /^_*PGliteConnection\d*$/.test(connection.constructor?.name);
  return isPGlite ? Object.getOwnPropertySymbols(Object.getPrototypeOf(connection)) : [];
}

/**
 * PGliteDialect runs transactions past `executeQuery`, through three methods of the connection that are keyed by
 * nameless symbols. Only their order tells them apart.
 */
export function pgliteCommands(connection: DatabaseConnection): PGliteCommands | undefined {
  const found = pgliteKeys(connection).map((key) => ({ key, method: Object.getPrototypeOf(connection)[key] }));
  const [begin, commit, rollback, extra] = found;
  const isKnown = begin && commit && rollback && !extra && found.every(({ method }) => typeof method === "function");
  return isKnown ? { begin, commit, rollback } : undefined;
}
