import {
  type Ambient,
  currentAmbient,
  type Fate,
  fateOnPgClient,
  hasTimeouts,
  type Origin,
  type StackMark,
} from "@queryd/core";
import { TrackedConnection } from "../tracked-connection.ts";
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
import { answerRefused, Run } from "./run.ts";
import { followSubmittable, type Submittable, statementIn } from "./submittable.ts";
import { type Watcher, watcherOf } from "./watcher.ts";

const CONNECTION = Symbol.for("queryd.pg.connection");

/** A new connection is set up in the context of whichever request made room for it, and for none of them. */
const SET_UP: Origin = { ambient: { scope: undefined, step: undefined, inCallback: false } };

/** A caller's hold on a pooled connection, from getting it to releasing it. */
export interface Checkout {
  /** Taken by the first statement. */
  poolWaitMs: number | undefined;
  /** The statement of `pool.query`, which was started before there was a connection. */
  run: Run | undefined;
  /** Who called `pool.connect`, and where. */
  readonly taker?: { readonly ambient: Ambient; readonly stack: StackMark | undefined };
}

/** The hook on one real connection. It is put on the client itself, once, and lives as long. */
export class Connection {
  readonly watchers: Watcher[] = [];
  /** Absent while it is in the pool, and on a client that has no pool. */
  checkout: Checkout | undefined;
  /** The pool has opened it, and not yet lent it. */
  isNew = false;
  readonly #client: Client;
  readonly #query: Method;
  /** pg's own queue, mirrored: the first is at the server. */
  readonly #line: Run[] = [];
  readonly #tracked = new TrackedConnection();
  #status: string | undefined;

  static of(client: Client): Connection {
    return (client as { [CONNECTION]?: Connection })[CONNECTION] ?? new Connection(client);
  }

  private constructor(client: Client) {
    this.#client = client;
    this.#query = client.query;
    override(client, CONNECTION, this);
    override(client, "query", (config: unknown, values: unknown, callback: unknown) =>
      this.#send(config, values, callback),
    );
    client.on("end", () => this.#tracked.lose());
    if (client.getTransactionStatus) return;
    client.connection?.prependListener("readyForQuery", (message?: { status?: string }) => {
      this.#status = message?.status;
    });
  }

  /** Nothing runs on it, and by the server's last word it is in no transaction. */
  get isAtRest(): boolean {
    return this.#line.length === 0 && (this.#client.getTransactionStatus?.() ?? this.#status ?? "I") === "I";
  }

  watch(watchers: readonly Watcher[]): void {
    for (const watcher of watchers) if (!watcherOf(this.watchers, watcher.queryd)) this.watchers.push(watcher);
  }

  checkOut(checkout: Checkout): void {
    this.isNew = false;
    this.checkout = checkout;
    const { run, taker } = checkout;
    if (run) this.#tracked.takeFor(run.executions);
    else if (taker) for (const { probe } of this.watchers) this.#tracked.take(probe, taker.ambient, taker.stack);
  }

  release(isDestroyed: boolean): void {
    this.checkout = undefined;
    if (isDestroyed) this.#tracked.close();
    else this.#tracked.release();
  }

  leave(run: Run): void {
    const line = this.#line;
    if (line[0] !== run) {
      line.splice(line.indexOf(run), 1);
      return;
    }
    line.shift();
    line[0]?.proceed();
  }

  /** pg has stopped waiting for `run`. If that is at the server, it keeps its place until the server is done. */
  abandon(run: Run): Fate {
    if (this.#line[0] !== run && !this.#client.pipeline) return "unsent";
    const fate = fateOnPgClient(this.#client);
    if (typeof fate === "object") void fate.then(() => this.leave(run));
    return fate;
  }

  #send(config: unknown, values: unknown, last: unknown): unknown {
    const { checkout } = this;
    if (checkout?.run && typeof last === "function") {
      const { run } = checkout;
      checkout.run = undefined;
      return this.#sendForPool(run, config, values, last as Callback);
    }
    if (isSubmittable(config)) return this.#submit(config as Submittable, values, last);

    const given = last || (typeof values === "function" ? values : (config as QueryConfig | undefined)?.callback);
    const callback = typeof given === "function" ? (given as Callback) : undefined;
    // pg has its own errors for a missing query and a callback that is no function.
    const isValid = config !== undefined && config !== null && (callback || !given);
    const run = isValid
      ? this.#prepare(textOf(config) || this.#namedText(config), paramsOf(config, values))
      : undefined;
    if (!run) return this.#query.call(this.#client, config, values, last);

    const refusal = run.start();
    if (refusal) return answerRefused(refusal, callback);
    const tagged = this.#tag(config, run);
    if (!callback) return run.follow(this.#dispatch(run, tagged, values, undefined));
    return this.#dispatch(run, tagged, typeof values === "function" ? undefined : values, run.followCallback(callback));
  }

  /** The pool's hook settles the run. By then the connection is serving someone else, so the clock stops here. */
  #sendForPool(run: Run, config: unknown, values: unknown, callback: Callback): unknown {
    return this.#dispatch(run, this.#tag(config, run), values, (error: unknown, result: unknown) => {
      run.proceed();
      run.pause();
      run.leave();
      return callback(error, result);
    });
  }

  #submit(submittable: Submittable, values: unknown, last: unknown): unknown {
    const statement = statementIn(submittable);
    const run = this.#prepare(textOf(statement), paramsOf(statement, undefined));
    if (!run) return this.#query.call(this.#client, submittable, values, last);

    const refusal = run.start();
    if (!refusal) return this.#dispatch(run, followSubmittable(submittable, run), values, last);
    const callback = typeof values === "function" ? values : last;
    if (callback) submittable.callback ??= callback;
    process.nextTick(() => submittable.handleError?.(refusal, this.#client.connection));
    return submittable;
  }

  #prepare(text: string | undefined, params: readonly unknown[] | undefined): Run | undefined {
    if (text !== undefined) return Run.prepare(this.watchers, text, params, this.isNew ? SET_UP : undefined);
    for (const { probe } of this.watchers) probe.countUntimed();
    return undefined;
  }

  /** A statement that was prepared on this connection can be run again by its name alone. */
  #namedText(config: unknown): string | undefined {
    const { name } = config as QueryConfig;
    return textOf(name && this.#client.connection?.parsedStatements?.[name]) ?? textOf(config);
  }

  #dispatch(run: Run, config: unknown, values: unknown, callback: unknown): unknown {
    const { checkout } = this;
    if (checkout?.poolWaitMs !== undefined) {
      run.addWait(checkout.poolWaitMs);
      checkout.poolWaitMs = undefined;
    }
    this.#tracked.carry(run.executions);
    run.line = this;
    if (this.#line.push(run) === 1) run.proceed();
    else run.wait();
    try {
      if (run.executions.some(hasTimeouts))
        return sendLimited(this.#client, this.#query, run, config, values, callback);
      return this.#query.call(this.#client, config, values, callback);
    } catch (error) {
      run.leave();
      for (const execution of run.executions) execution.discard();
      throw error;
    }
  }

  #tag(config: unknown, run: Run): unknown {
    for (const { commenter } of this.watchers) {
      if (!commenter) continue;
      const ambient = run.executions[0]?.flight?.ambient ?? currentAmbient();
      if (typeof config === "string") return commenter(config, ambient);
      const text = textOf(config);
      // pg refuses a second text under one name.
      if (text === undefined || (config as QueryConfig).name) return config;
      return Object.create(Object.getPrototypeOf(config), {
        ...Object.getOwnPropertyDescriptors(config),
        text: { value: commenter(text, ambient), enumerable: true, writable: true, configurable: true },
      });
    }
    return config;
  }
}
