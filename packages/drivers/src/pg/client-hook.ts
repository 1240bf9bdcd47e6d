import {
  type AsyncContext,
  ConnectionHandle,
  currentAsyncContext,
  type Fate,
  type ObservedClient,
  type Origin,
  OUTERMOST,
  observedClientOf,
  type Sending,
  type StackMark,
} from "@queryd/core";
import type { Commenter } from "../comments/sqlcommenter.ts";
import { sendLimited } from "./cancel.ts";
import {
  type Callback,
  type Client,
  isSubmittable,
  type Method,
  override,
  paramsOf,
  type QueryConfig,
  textOf,
} from "./driver.ts";
import { fateOnPgClient } from "./fate.ts";
import { answerRefused, PgQuery } from "./pg-query.ts";
import { followSubmittable, type Submittable, statementIn } from "./submittable.ts";

const HOOK = Symbol.for("queryd.pg.client");

/** A new connection is set up in the context of whichever request made room for it, and for none of them. */
const SET_UP: Origin = { asyncContext: OUTERMOST };

/** A caller's hold on a pooled connection, from getting it to releasing it. */
export interface Checkout {
  /** Taken by the first statement. */
  poolWaitMs: number | undefined;
  /** The statement of `pool.query`, which was started before there was a connection. */
  pgQuery: PgQuery | undefined;
  /** Who called `pool.connect`, and where. */
  readonly taker?: { readonly asyncContext: AsyncContext; readonly stack: StackMark | undefined };
  /** A statement has shown that the connection serves more than the one call that took it. */
  isShared?: boolean;
}

/** The hook on one real connection. It is put on the client itself, once, and lives as long. */
export class ClientHook {
  readonly observed: ObservedClient;
  commenter: Commenter | undefined;
  /** Absent while it is in the pool, and on a client that has no pool. */
  checkout: Checkout | undefined;
  /** The pool has opened it, and not yet lent it. */
  isNew = false;
  readonly #client: Client;
  readonly #query: Method;
  /** pg's own queue, mirrored: the first is at the server. */
  readonly #line: PgQuery[] = [];
  readonly #handle = new ConnectionHandle("driver");
  #status: string | undefined;

  static of(client: Client): ClientHook {
    return (client as { [HOOK]?: ClientHook })[HOOK] ?? new ClientHook(client);
  }

  private constructor(client: Client) {
    this.observed = observedClientOf(client);
    this.#client = client;
    this.#query = client.query;
    override(client, HOOK, this);
    override(client, "query", (config: unknown, values: unknown, callback: unknown) =>
      this.#send(config, values, callback),
    );
    client.on("end", () => this.#handle.lose());
    if (client.getTransactionStatus) return;
    client.connection?.prependListener("readyForQuery", (message?: { status?: string }) => {
      this.#status = message?.status;
    });
  }

  /** Nothing runs on it, and by the server's last word it is in no transaction. */
  get isAtRest(): boolean {
    return this.#line.length === 0 && (this.#client.getTransactionStatus?.() ?? this.#status ?? "I") === "I";
  }

  checkOut(checkout: Checkout): void {
    this.isNew = false;
    this.checkout = checkout;
    const { pgQuery, taker } = checkout;
    if (pgQuery) this.#handle.takeFor(pgQuery.sending);
    else if (taker) this.#handle.take(this.observed, taker.asyncContext, taker.stack);
  }

  release(isDestroyed: boolean): void {
    this.checkout = undefined;
    if (isDestroyed) this.#handle.close();
    else this.#handle.release();
  }

  leave(pgQuery: PgQuery): void {
    const line = this.#line;
    if (line[0] !== pgQuery) {
      line.splice(line.indexOf(pgQuery), 1);
      return;
    }
    line.shift();
    line[0]?.proceed();
  }

  /** pg has stopped waiting for the statement. If that is at the server, it keeps its place until the server is done. */
  abandon(pgQuery: PgQuery): Fate {
    if (this.#line[0] !== pgQuery && !this.#client.pipeline) return "unsent";
    const fate = fateOnPgClient(this.#client);
    if (typeof fate === "object") void fate.then(() => this.leave(pgQuery));
    return fate;
  }

  #send(config: unknown, values: unknown, last: unknown): unknown {
    const { checkout } = this;
    if (checkout?.pgQuery && typeof last === "function") {
      const { pgQuery } = checkout;
      checkout.pgQuery = undefined;
      return this.#sendForPool(pgQuery, config, values, last as Callback);
    }
    if (isSubmittable(config)) return this.#submit(config as Submittable, values, last);

    const given = last || (typeof values === "function" ? values : (config as QueryConfig | undefined)?.callback);
    const callback = typeof given === "function" ? (given as Callback) : undefined;
    // pg has its own errors for a missing query and a callback that is no function.
    const isValid = config !== undefined && config !== null && (callback || !given);
    const pgQuery = isValid
      ? this.#prepare(textOf(config) || this.#namedText(config), paramsOf(config, values))
      : undefined;
    if (!pgQuery) return this.#query.call(this.#client, config, values, last);

    const refusal = pgQuery.start();
    if (refusal) return answerRefused(refusal, callback);
    const tagged = this.#tag(config, pgQuery);
    if (!callback) return pgQuery.follow(this.#dispatch(pgQuery, tagged, values, undefined));
    return this.#dispatch(
      pgQuery,
      tagged,
      typeof values === "function" ? undefined : values,
      pgQuery.followCallback(callback),
    );
  }

  /** The pool's hook settles the statement. By then the connection is serving someone else, so the clock stops here. */
  #sendForPool(pgQuery: PgQuery, config: unknown, values: unknown, callback: Callback): unknown {
    return this.#dispatch(pgQuery, this.#tag(config, pgQuery), values, (error: unknown, result: unknown) => {
      pgQuery.proceed();
      pgQuery.pause();
      pgQuery.leave();
      return callback(error, result);
    });
  }

  #submit(submittable: Submittable, values: unknown, last: unknown): unknown {
    const statement = statementIn(submittable);
    const pgQuery = this.#prepare(textOf(statement), paramsOf(statement, undefined));
    if (!pgQuery) return this.#query.call(this.#client, submittable, values, last);

    const refusal = pgQuery.start();
    if (!refusal) return this.#dispatch(pgQuery, followSubmittable(submittable, pgQuery), values, last);
    const callback = typeof values === "function" ? values : last;
    if (callback) submittable.callback ??= callback;
    process.nextTick(() => submittable.handleError?.(refusal, this.#client.connection));
    return submittable;
  }

  #prepare(text: string | undefined, params: readonly unknown[] | undefined): PgQuery | undefined {
    if (text === undefined) {
      this.observed.countUntimed();
      return undefined;
    }
    const pgQuery = PgQuery.prepare(this.observed, text, params, this.isNew ? SET_UP : undefined);
    if (pgQuery && this.checkout) offerTakersLine(this.checkout, pgQuery.sending);
    return pgQuery;
  }

  /** A statement that was prepared on this connection can be run again by its name alone. */
  #namedText(config: unknown): string | undefined {
    const { name } = config as QueryConfig;
    return textOf(name && this.#client.connection?.parsedStatements?.[name]) ?? textOf(config);
  }

  #dispatch(pgQuery: PgQuery, config: unknown, values: unknown, callback: unknown): unknown {
    const { checkout } = this;
    if (checkout?.poolWaitMs !== undefined) {
      pgQuery.addWait(checkout.poolWaitMs);
      checkout.poolWaitMs = undefined;
    }
    this.#handle.carry(pgQuery.sending);
    pgQuery.line = this;
    if (this.#line.push(pgQuery) === 1) pgQuery.proceed();
    else pgQuery.wait();
    try {
      if (this.observed.needs.cancels) return sendLimited(this.#client, this.#query, pgQuery, config, values, callback);
      return this.#query.call(this.#client, config, values, callback);
    } catch (error) {
      pgQuery.leave();
      pgQuery.sending.discard();
      throw error;
    }
  }

  #tag(config: unknown, pgQuery: PgQuery): unknown {
    const { commenter } = this;
    if (!commenter) return config;
    const asyncContext = pgQuery.sending.asyncContext ?? currentAsyncContext();
    if (typeof config === "string") return commenter(config, asyncContext);
    const text = textOf(config);
    // pg refuses a second text under one name.
    if (text === undefined || (config as QueryConfig).name) return config;
    return Object.create(Object.getPrototypeOf(config), {
      ...Object.getOwnPropertyDescriptors(config),
      text: { value: commenter(text, asyncContext), enumerable: true, writable: true, configurable: true },
    });
  }
}

/**
 * TypeORM takes a connection for each call, and sends once it has that. By then a caller that did not await is off the
 * stack, but it was on the checkout's.
 */
function offerTakersLine(checkout: Checkout, sending: Sending): void {
  const { taker } = checkout;
  if (taker?.stack === undefined || checkout.isShared) return;
  checkout.isShared =
    sending.statement.kind === "transaction" ||
    sending.stack?.callsite !== undefined ||
    sending.asyncContext !== taker.asyncContext;
  if (!checkout.isShared) sending.fallBackOn(taker.stack);
}
