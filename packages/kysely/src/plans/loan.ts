import type { Session, Values } from "@queryd/core";
import { PostgresJsLoan } from "@queryd/drivers";
import { CompiledQuery, type ConnectionProvider, type DatabaseConnection, type QueryResult } from "kysely";
import { unloggedExecute } from "../drivers/kysely-internals.ts";
import { sendFindingWire, shieldPg } from "../drivers/pg.ts";
import { isPostgresJs, sendShowingQuery } from "../drivers/postgres-js.ts";

/** A connection of the application's pool, which may be lost without harm from its first statement to its release. */
export class Loan implements Session {
  readonly connection: DatabaseConnection;
  readonly #pool: ConnectionProvider;
  #postgresJs: PostgresJsLoan | undefined;
  #unshield: (() => void) | undefined;

  static take<Result>(pool: ConnectionProvider, use: (loan: Loan) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const consume = async (connection: DatabaseConnection): Promise<Result> => {
        const loan = new Loan(pool, connection);
        const used = use(loan);
        await used.catch(() => {});
        loan.#unshield?.();
        loan.#postgresJs?.end();
        if (!loan.#postgresJs?.isLost) return used;
        used.then(resolve, reject);
        // postgres.js has taken it back already. Kysely releases a connection when its consumer settles, so this never does.
        return new Promise(() => {});
      };
      pool.provideConnection(consume).then(resolve, reject);
    });
  }

  private constructor(pool: ConnectionProvider, connection: DatabaseConnection) {
    this.#pool = pool;
    this.connection = connection;
  }

  async query(sql: string, values?: Values): Promise<Record<string, unknown>[]> {
    if (this.#postgresJs?.isLost) throw new Error("queryd: the connection was lost");
    const { connection } = this;
    const send = (): Promise<QueryResult<unknown>> =>
      unloggedExecute(connection).call(connection, CompiledQuery.raw(sql, [...(values?.params ?? [])]));
    try {
      const { rows } = await (this.#unshield ? send() : this.#sendFirst(send));
      return rows as Record<string, unknown>[];
    } catch (error) {
      this.#postgresJs?.noticeFailure(error);
      throw error;
    }
  }

  /** A server's last error comes before its close. Until the driver has seen both, the pool would lend the connection. */
  async drain(): Promise<void> {
    await this.query("SELECT 1").catch(() => {});
  }

  #sendFirst<Result>(send: () => Result): Result {
    const { connection } = this;
    try {
      if (!isPostgresJs(connection)) return sendFindingWire(connection, send);
      return sendShowingQuery(this.#pool, send, (query) => {
        this.#postgresJs = new PostgresJsLoan();
        this.#postgresJs.watch(query);
      });
    } finally {
      this.#unshield = shieldPg(connection);
    }
  }
}
