import type { Session, SideConnection, Values } from "@queryd/core";
import type { Connection, Queryable, Transaction } from "./driver-adapter.ts";
import { freeConnectionCounter } from "./free-connections.ts";
import { PoolUsage } from "./pool-usage.ts";

const UNKNOWN_TYPE = { scalarType: "unknown", arity: "scalar" };

/**
 * Lends queryd the unobserved driver adapter. Only that takes `args` with their `argTypes`: the client's raw methods
 * corrupt bytes, and the driver underneath shifts dates.
 */
export class Lender implements SideConnection {
  readonly usage = new PoolUsage();
  readonly #connection: Connection;
  readonly #connectAgain: () => Promise<Connection>;
  readonly #countFree: (() => number) | undefined;
  readonly #loans = new Set<Promise<unknown>>();
  #isClosed = false;

  constructor(connection: Connection, connectAgain: () => Promise<Connection>) {
    this.#connectAgain = connectAgain;
    this.#connection = connection;
    this.#countFree = freeConnectionCounter(connection);
  }

  load(): "busy" | "last" | "spare" {
    // So that a plan fails now, and does not wait for a pool that is gone.
    if (this.#isClosed) return "last";
    // An embedded PGlite may be shared with code that Prisma knows nothing of.
    if (this.usage.rawTransactions.isAnyPooled || this.#connection.client?.isInTransaction?.()) return "busy";
    const freeCount = this.#countFree?.() ?? (this.usage.isIdle ? 1 : 0);
    return freeCount > 1 ? "spare" : freeCount === 1 ? "last" : "busy";
  }

  async borrow<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Error("queryd: the Prisma client has disconnected");
    if (this.#connection.provider === "sqlite") return work(this.#betweenTransactions());

    const loan = useAndRollBack(await this.#connection.startTransaction(), work);
    this.#loans.add(loan);
    return loan.finally(() => this.#loans.delete(loan));
  }

  /** Lends no more, and settles when what was lent is back. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.allSettled(this.#loans);
  }

  // For a transaction, libsql may give its connection away and open another, without the first one's pragmas, temporary
  // tables or in-memory data. SQLite's plans run nothing, so they need none.
  #betweenTransactions(): Session {
    return {
      query: async (sql, values) => {
        if (this.#isClosed || this.usage.hasTransaction) throw new Error("queryd: the connection was taken back");
        return query(this.#connection, sql, values);
      },
      queryApart: async (sql, values) => {
        const connection = await this.#connectAgain();
        return query(connection, sql, values).finally(() => connection.dispose());
      },
    };
  }
}

async function useAndRollBack<Result>(
  transaction: Transaction,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  try {
    return await work({ query: (sql, values) => query(transaction, sql, values) });
  } finally {
    const sendRollback = (): Promise<unknown> => query(transaction, "ROLLBACK");
    try {
      // The plan's own time limit can cancel the first try.
      if (!transaction.options.usePhantomQuery) await sendRollback().catch(sendRollback);
    } finally {
      await transaction.rollback();
    }
  }
}

async function query(queryable: Queryable, sql: string, values?: Values): Promise<Record<string, unknown>[]> {
  const args = [...(values?.params ?? [])];
  const types: unknown[] = Array.isArray(values?.types) ? values.types : [];
  const argTypes = args.map((_, index) => types[index] ?? UNKNOWN_TYPE);
  const { columnNames, rows } = await queryable.queryRaw({ sql, args, argTypes });
  return rows.map((row) => Object.fromEntries(columnNames.map((name, index) => [name, row[index]])));
}
