import { AsyncResource } from "node:async_hooks";
import { currentAsyncContext, now, type ObservedClient, observedClientOf } from "@queryd/core";
import type { Commenter } from "../comments/sqlcommenter.ts";
import { ClientHook } from "./client-hook.ts";
import {
  type Callback,
  type Client,
  isSubmittable,
  type Method,
  override,
  type Pool,
  paramsOf,
  textOf,
} from "./driver.ts";
import { answerRefused, PgQuery } from "./pg-query.ts";

const HOOK = Symbol.for("queryd.pg.pool");

/** The hook on one pool. It times the wait for each connection, and hooks every connection that it hands out. */
export class PoolHook {
  readonly observed: ObservedClient;
  commenter: Commenter | undefined;
  readonly #pool: Pool;
  readonly #query: Method;
  readonly #connect: Method;
  /** Passed from `query` to the `connect` that it calls before it returns. */
  #asking: PgQuery | undefined;

  static of(pool: Pool): PoolHook {
    return (pool as { [HOOK]?: PoolHook })[HOOK] ?? new PoolHook(pool);
  }

  private constructor(pool: Pool) {
    this.observed = observedClientOf(pool);
    this.#pool = pool;
    this.#query = pool.query;
    this.#connect = pool.connect;
    override(pool, HOOK, this);
    override(pool, "query", (config: unknown, values: unknown, last: unknown) => this.#send(config, values, last));
    override(pool, "connect", (callback: unknown) => this.#checkOut(callback));

    const greet = (client: Client): void => {
      this.#watch(client).isNew = true;
    };
    pool.prependListener("connect", greet);
    pool.prependListener("release", (error: unknown, client: Client) => ClientHook.of(client).release(Boolean(error)));
    const { onConnect } = pool.options;
    if (!onConnect) return;
    // This runs before the event.
    pool.options.onConnect = (client): unknown => {
      greet(client);
      return onConnect.call(pool.options, client);
    };
  }

  #send(config: unknown, values: unknown, last: unknown): unknown {
    const text = isSubmittable(config) ? undefined : textOf(config);
    const given = typeof values === "function" ? values : last;
    const callback = typeof given === "function" ? (given as Callback) : undefined;
    // What cannot be read here is left to the connection's hook.
    const pgQuery =
      text && (callback || !given) ? PgQuery.prepare(this.observed, text, paramsOf(config, values)) : undefined;
    if (!pgQuery) return this.#query.call(this.#pool, config, values, last);

    // Before the checkout, since the pool destroys a connection whose statement has failed.
    const refusal = pgQuery.start();
    if (refusal) return answerRefused(refusal, callback);
    pgQuery.wait();
    this.#asking = pgQuery;
    try {
      if (!callback) return pgQuery.follow(this.#query.call(this.#pool, config, values));
      return this.#query.call(
        this.#pool,
        config,
        given === values ? undefined : values,
        pgQuery.followCallback(callback),
      );
    } finally {
      this.#asking = undefined;
    }
  }

  #checkOut(callback: unknown): unknown {
    const pgQuery = this.#asking;
    this.#asking = undefined;
    const { pool: callers } = this.observed;
    callers.capacity = this.#pool.options.max;
    callers.ask();
    if (pgQuery && typeof callback === "function") {
      return this.#connect.call(this.#pool, (error: unknown, client: Client, release: unknown) => {
        callers.answer();
        if (!error) this.#watch(client).checkOut({ poolWaitMs: undefined, pgQuery });
        return callback(error, client, release);
      });
    }

    const askedAt = now();
    const stack = this.observed.markCall("connect", this.#checkOut);
    const taker = { asyncContext: currentAsyncContext(), stack };
    const lend = (client: Client): Client => {
      callers.answer();
      this.#watch(client).checkOut({ poolWaitMs: now() - askedAt, pgQuery: undefined, taker });
      return client;
    };
    const refuse = (error: unknown): never => {
      callers.answer();
      throw error;
    };
    if (typeof callback !== "function")
      return (this.#connect.call(this.#pool, callback) as Promise<Client>).then(lend, refuse);
    // The pool calls back in the context of the request that released the connection.
    const caller = new AsyncResource("queryd.pg");
    return this.#connect.call(this.#pool, (...args: unknown[]) => {
      if (args[0]) callers.answer();
      else lend(args[1] as Client);
      return caller.runInAsyncScope(callback as Method, undefined, ...args);
    });
  }

  #watch(client: Client): ClientHook {
    const hook = ClientHook.of(client);
    hook.observed.include(this.observed);
    hook.commenter = this.commenter ?? hook.commenter;
    return hook;
  }
}
