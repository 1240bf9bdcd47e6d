import type { Session, SideConnection, Values } from "@queryd/core";
import type { Backends } from "./backends.ts";
import { IdleConnections } from "./idle-connections.ts";
import { PostgresJsLoan } from "./loan.ts";
import type { PoolUsage } from "./pool-usage.ts";
import { isVersion3, type Pool, type Sql } from "./postgres-internals.ts";

/** Lends queryd a reserved connection of the application's pool. */
export class Lender implements SideConnection {
  readonly #pool: Pool;
  readonly #usage: PoolUsage;
  readonly #backends: Backends;
  readonly #idle: IdleConnections | undefined;
  #loan: Promise<void> | undefined;
  #isClosed = false;

  constructor(pool: Pool, usage: PoolUsage, backends: Backends) {
    this.#backends = backends;
    this.#idle = isVersion3(pool) ? new IdleConnections(pool) : undefined;
    this.#pool = pool;
    this.#usage = usage;
  }

  load(): "busy" | "last" | "spare" {
    // So that a plan fails now, and does not wait for a pool that is gone.
    if (this.#isClosed) return "last";
    const freeCount = Number(this.#pool.options.max) - this.#usage.demand;
    if (this.#loan || freeCount < 1 || this.#backends.hasOpenTransaction) return "busy";
    return freeCount > 1 ? "spare" : "last";
  }

  async borrow<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Error("queryd: the postgres.js client has ended");
    const loan = this.#lend(work);
    const end = (): void => {
      this.#loan = undefined;
    };
    this.#loan = loan.then(end, end);
    return loan;
  }

  /** Lends no more. If something is lent, it gives a promise that resolves when that is back. */
  close(): Promise<void> | undefined {
    this.#isClosed = true;
    return this.#loan;
  }

  async #lend<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const session = new ReservedSession(await (this.#idle ?? this.#pool).reserve(), this.#pool);
    try {
      // Our ROLLBACK would undo a transaction that was begun out of sight.
      if (await session.isInTransaction()) throw new Error("queryd: the connection is in a transaction");
      await session.query("BEGIN");
      try {
        return await work(session);
      } finally {
        // The plan's own time limit can cancel the first try.
        await session.query("ROLLBACK").catch(() => session.query("ROLLBACK"));
      }
    } finally {
      session.release();
    }
  }
}

class ReservedSession implements Session {
  readonly #sql: Sql;
  readonly #pool: Pool;
  /** Version 4 needs no watching. */
  #loan: PostgresJsLoan | undefined;

  constructor(sql: Sql, pool: Pool) {
    this.#sql = sql;
    this.#pool = pool;
  }

  /** Cells are read raw, below the application's parsers and transforms. */
  async query(text: string, values?: Values): Promise<Record<string, unknown>[]> {
    if (this.#loan?.isLost) throw new Error("queryd: the connection was lost");
    const oids = values?.types as readonly number[] | undefined;
    const params = values?.params.map((value, index) => this.#sql.typed(value, oids?.[index] ?? 0)) ?? [];
    const query = this.#sql.unsafe(text, params, { simple: false });
    if (this.#loan === undefined && isVersion3(this.#pool)) {
      this.#loan = new PostgresJsLoan();
      this.#loan.watch(query);
    }
    try {
      const result = await query.raw();
      const names = result.columns?.map(({ name }) => name) ?? [];
      return Array.from(result as (Buffer | null)[][], (cells) => this.#toRow(names, cells));
    } catch (error) {
      this.#loan?.noticeFailure(error);
      throw error;
    }
  }

  /** A local setting reaches the next statement only inside a transaction. */
  async isInTransaction(): Promise<boolean> {
    await this.query("SELECT set_config('queryd.mark', 'on', true)");
    const [row] = await this.query("SELECT current_setting('queryd.mark', true) AS mark");
    return row?.mark === "on";
  }

  release(): void {
    this.#loan?.end();
    if (!this.#loan?.isLost) this.#sql.release?.();
  }

  /** The names have been through the application's transform, which need have no inverse. */
  #toRow(names: readonly string[], cells: readonly (Buffer | null)[]): Record<string, unknown> {
    const { from: rename } = this.#pool.options.transform.column;
    const row = Object.fromEntries(names.map((name, index) => [name, cells[index]?.toString() ?? null]));
    return rename
      ? new Proxy(row, { get: (_, name) => (typeof name === "string" ? row[rename(name)] : undefined) })
      : row;
  }
}
