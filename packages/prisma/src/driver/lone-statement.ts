import type { Sending } from "@queryd/core";
import type { Call } from "./call.ts";
import { Checkout } from "./checkout.ts";
import type { DriverAdapter, Query } from "./driver-adapter.ts";
import { DriverConnection } from "./driver-connection.ts";
import { hasOneConnection } from "./free-connections.ts";
import { GAPS } from "./gaps.ts";
import type { ObservedPrisma } from "./observed-prisma.ts";
import type { PoolWatch } from "./pool.ts";
import type { PoolUsage } from "./pool-usage.ts";
import type { Transport } from "./record-statement.ts";

/** A connected driver adapter, with what queryd follows of it. */
export interface WatchedAdapter {
  readonly adapter: DriverAdapter;
  readonly owner: ObservedPrisma;
  readonly pool: PoolWatch | undefined;
  readonly usage: PoolUsage;
  /** Stands for a statement's connection where the adapter does not show that. */
  readonly onlyConnection: DriverConnection;
}

/** A statement outside any transaction of Prisma's, which takes a connection for itself. */
export class LoneStatement<Result> implements Transport<Result> {
  checkout: Checkout | undefined = undefined;
  readonly #watched: WatchedAdapter;
  readonly #call: Call;
  readonly #method: "queryRaw" | "executeRaw";
  readonly #query: Query;
  #sending: Sending | undefined = undefined;

  constructor(watched: WatchedAdapter, call: Call, method: "queryRaw" | "executeRaw", query: Query) {
    this.#watched = watched;
    this.#call = call;
    this.#method = method;
    this.#query = query;
  }

  send(sending: Sending | undefined): Promise<Result> {
    const { pool, usage } = this.#watched;
    this.#sending = sending;
    if (pool?.seesQueries) {
      this.checkout = new Checkout(this.#call, pool.capacity);
      return pool.watch(this);
    }
    usage.statementSent();
    this.#carryUnseen();
    return this.ask();
  }

  ask(): Promise<Result> {
    return this.#watched.adapter[this.#method](this.#query) as Promise<Result>;
  }

  checkedOut(pooled: object): void {
    this.#sending?.connected();
    this.checkout?.take(DriverConnection.of(pooled)).carry(this.#sending);
  }

  answered(sending: Sending | undefined): void {
    const { usage } = this.#watched;
    if (this.checkout === undefined) usage.statementAnswered();
    usage.rawTransactions.notice(sending);
  }

  settled(): void {
    this.checkout?.release();
  }

  /** Where the adapter does not show a statement's connection, only a single one can be followed. */
  #carryUnseen(): void {
    const { adapter, owner, usage, onlyConnection } = this.#watched;
    this.#call.owner.observed.noteGap(GAPS.poolWait);
    if (usage.rawTransactions.isAnyPooled && !hasOneConnection(adapter)) owner.hasStrayTransaction = true;
    // Plans still wait for the COMMIT.
    if (!owner.hasStrayTransaction || this.#sending?.statement.kind === "transaction")
      onlyConnection.carry(this.#sending);
  }
}
