import { PlanPool, type ReservedConnection, type Values } from "@queryd/core";
import type { DriverAdapter, Queryable } from "./driver-adapter.ts";
import { freeConnectionCounter } from "./free-connections.ts";
import { PoolUsage } from "./pool-usage.ts";

const UNKNOWN_TYPE = { scalarType: "unknown", arity: "scalar" };

/**
 * Lends queryd the unobserved driver adapter. Only that takes `args` with their `argTypes`: the client's raw methods
 * corrupt bytes, and the driver underneath shifts dates.
 */
export class PrismaPlanPool extends PlanPool {
  readonly usage = new PoolUsage();
  readonly #adapter: DriverAdapter;
  readonly #connectAgain: () => Promise<DriverAdapter>;
  readonly #countFree: (() => number) | undefined;

  constructor(adapter: DriverAdapter, connectAgain: () => Promise<DriverAdapter>) {
    super();
    this.#connectAgain = connectAgain;
    this.#adapter = adapter;
    this.#countFree = freeConnectionCounter(adapter);
  }

  freeCount(): number {
    // An embedded PGlite may be shared with code that Prisma knows nothing of.
    if (this.usage.rawTransactions.isAnyPooled || this.#adapter.client?.isInTransaction?.()) return 0;
    return this.#countFree?.() ?? (this.usage.isIdle ? 1 : 0);
  }

  async reserve(): Promise<ReservedConnection> {
    if (this.#adapter.provider === "sqlite") return this.#betweenTransactions();
    // A driver adapter gives out a connection only inside a transaction that it has just begun.
    const transaction = await this.#adapter.startTransaction();
    return {
      query: (sql, values) => query(transaction, sql, values),
      isInTransaction: () => false,
      begin: () => Promise.resolve(),
      rollBack: async () => transaction.options.usePhantomQuery || query(transaction, "ROLLBACK"),
      release: () => transaction.rollback(),
    };
  }

  // For a transaction, libsql may give its connection away and open another, without the first one's pragmas, temporary
  // tables or in-memory data.
  #betweenTransactions(): ReservedConnection {
    return {
      query: async (sql, values) => {
        if (this.isClosed || this.usage.hasTransaction) throw new Error("queryd: the connection was taken back");
        return query(this.#adapter, sql, values);
      },
      queryApart: async (sql, values) => {
        const adapter = await this.#connectAgain();
        return query(adapter, sql, values).finally(() => adapter.dispose());
      },
      release(): void {},
    };
  }
}

async function query(queryable: Queryable, sql: string, values?: Values): Promise<Record<string, unknown>[]> {
  const args = [...(values?.params ?? [])];
  const types: unknown[] = Array.isArray(values?.types) ? values.types : [];
  const argTypes = args.map((_, index) => types[index] ?? UNKNOWN_TYPE);
  const { columnNames, rows } = await queryable.queryRaw({ sql, args, argTypes });
  return rows.map((row) => Object.fromEntries(columnNames.map((name, index) => [name, row[index]])));
}
