import type { ObservedClient, ReservedConnection, Values } from "@queryd/core";
import { PostgresJsLoan } from "@queryd/drivers";
import { CompiledQuery, type ConnectionProvider, type DatabaseConnection, type QueryResult } from "kysely";
import { pgliteCommands, unloggedExecute } from "../drivers/kysely-internals.ts";
import { sendFindingWire, shieldPg } from "../drivers/pg.ts";
import { isPostgresJs, sendShowingQuery } from "../drivers/postgres-js.ts";

const LIBSQL_GAP =
  "On libsql a plan needs a second connection, which a Kysely dialect cannot open, so `explain` takes none. " +
  "Use another SQLite driver where you want plans.";

/** A connection of the application's pool, which may be lost without harm from its first statement to its release. */
export class Loan implements ReservedConnection {
  readonly #connection: DatabaseConnection;
  readonly #pool: ConnectionProvider;
  readonly #observed: ObservedClient;
  #giveBack: (() => Promise<void>) | undefined;
  #postgresJs: PostgresJsLoan | undefined;
  #unshield: (() => void) | undefined;

  /** Kysely releases a connection when its consumer settles. */
  static take(pool: ConnectionProvider, observed: ObservedClient): Promise<Loan> {
    return new Promise((resolve, reject) => {
      const released = pool.provideConnection((connection) => {
        const loan = new Loan(connection, pool, observed);
        resolve(loan);
        return new Promise<void>((settle) => {
          loan.#giveBack = (): Promise<void> => {
            settle();
            return released;
          };
        });
      });
      released.catch(reject);
    });
  }

  private constructor(connection: DatabaseConnection, pool: ConnectionProvider, observed: ObservedClient) {
    this.#connection = connection;
    this.#pool = pool;
    this.#observed = observed;
  }

  async query(sql: string, values?: Values): Promise<Record<string, unknown>[]> {
    if (this.#postgresJs?.isLost) throw new Error("queryd: the connection was lost");
    const connection = this.#connection;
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

  async queryApart(): Promise<never> {
    this.#observed.noteGap(LIBSQL_GAP);
    throw new Error(LIBSQL_GAP);
  }

  begin(): Promise<unknown> {
    return this.#control("begin");
  }

  rollBack(): Promise<unknown> {
    return this.#control("rollback");
  }

  async release(isSound: boolean): Promise<void> {
    // A server's last error comes before its close. Until the driver has seen both, the pool would lend the connection.
    if (!isSound) await this.query("SELECT 1").catch(() => {});
    this.#unshield?.();
    this.#postgresJs?.end();
    // postgres.js has taken a lost one back already.
    if (!this.#postgresJs?.isLost) await this.#giveBack?.();
  }

  /** A driver's own commands would reach the application's log, but PGlite's also keep out other code that shares it. */
  #control(command: "begin" | "rollback"): Promise<unknown> {
    const pglite = pgliteCommands(this.#connection);
    return pglite ? pglite[command].method.call(this.#connection) : this.query(command);
  }

  #sendFirst<Result>(send: () => Result): Result {
    const connection = this.#connection;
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
