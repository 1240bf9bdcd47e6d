import { PlanPool, type ReservedConnection, type Values } from "@queryd/core";
import type { Backends } from "./backends.ts";
import { IdleConnections } from "./idle-connections.ts";
import { PostgresJsLoan } from "./loan.ts";
import type { PoolUsage } from "./pool-usage.ts";
import { isVersion3, type Pool, type Sql } from "./postgres-internals.ts";

export class PostgresJsPlanPool extends PlanPool {
  readonly #pool: Pool;
  readonly #usage: PoolUsage;
  readonly #backends: Backends;
  readonly #idle: IdleConnections | undefined;

  constructor(pool: Pool, usage: PoolUsage, backends: Backends) {
    super();
    this.#backends = backends;
    this.#idle = isVersion3(pool) ? new IdleConnections(pool) : undefined;
    this.#pool = pool;
    this.#usage = usage;
  }

  freeCount(): number {
    return this.#backends.hasOpenTransaction ? 0 : Number(this.#pool.options.max) - this.#usage.demand;
  }

  async reserve(): Promise<ReservedConnection> {
    return new ReservedSql(await (this.#idle ?? this.#pool).reserve(), this.#pool);
  }
}

class ReservedSql implements ReservedConnection {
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
