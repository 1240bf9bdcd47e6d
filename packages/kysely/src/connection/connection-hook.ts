import { type Fate, promiseWithStackRoom, type Sending, together, withStackRoom } from "@queryd/core";
import type { CompiledQuery, DatabaseConnection, QueryResult } from "kysely";
import { succeedWith } from "../hooks/row-count.ts";
import { Backlog } from "./backlog.ts";
import { Blocks } from "./blocks.ts";
import { sendLimited } from "./cancel.ts";
import { Lease, type Terms } from "./lease.ts";
import { RecordedStream } from "./recorded-stream.ts";
import type { Watcher } from "./watcher.ts";

type Execute = (...args: Parameters<DatabaseConnection["executeQuery"]>) => Promise<QueryResult<unknown>>;
type Prepare = (watcher: Watcher) => Sending | undefined;

const HOOK = Symbol.for("queryd.kysely.connection");

const SEALED_CONNECTION_GAP =
  "This Kysely driver's connections cannot be hooked, so their statements are not recorded. Use createDebugPlugin.";

/**
 * The hook on one connection. It is put on the connection itself, since drivers call private methods of what they are
 * handed back, and only once, since connections outlive instances. Without a lease it records nothing.
 */
export class ConnectionHook {
  #leases: Lease[] = [];
  readonly #blocks = new Blocks();
  /** Made when a statement first fails. */
  #backlog: Backlog | undefined;
  #statementCount = 0;
  /** The query whose next chunk is being fetched. A driver without cursors does that through its `executeQuery`. */
  #fetching: CompiledQuery | undefined;

  static of(connection: DatabaseConnection): ConnectionHook | undefined {
    return (connection as { [HOOK]?: ConnectionHook })[HOOK];
  }

  static lease(connection: DatabaseConnection, watcher: Watcher, terms: Terms): ConnectionHook | undefined {
    try {
      const hook = ConnectionHook.of(connection) ?? new ConnectionHook(connection);
      hook.add(connection, watcher, terms);
      return hook;
    } catch {
      watcher.observed.noteGap(SEALED_CONNECTION_GAP);
      return undefined;
    }
  }

  private constructor(connection: DatabaseConnection & { [HOOK]?: ConnectionHook }) {
    const { executeQuery, streamQuery } = connection;
    const execute = <R>(...args: Parameters<typeof executeQuery>): Promise<QueryResult<R>> =>
      args[0] === this.#fetching
        ? (executeQuery.apply(connection, args) as Promise<QueryResult<R>>)
        : (this.#execute(connection, executeQuery, args) as Promise<QueryResult<R>>);
    const stream = <R>(...args: Parameters<typeof streamQuery>): AsyncIterableIterator<QueryResult<R>> =>
      this.#stream(args[0], () => streamQuery.apply(connection, args) as AsyncIterableIterator<QueryResult<R>>);
    // Named first, or V8 would take them for long-lived. Some drivers make a connection for each statement.
    connection.executeQuery = execute;
    connection.streamQuery = stream;
    connection[HOOK] = this;
  }

  add(connection: DatabaseConnection, watcher: Watcher, terms: Terms): void {
    const leases = this.#leases;
    const lease = new Lease(
      watcher,
      connection,
      terms,
      leases.find((other) => other.watcher === watcher),
    );
    // An empty array makes room for 17 at its first push.
    this.#leases = leases.length === 0 ? [lease] : [...leases, lease];
  }

  release(watcher: Watcher): void {
    const leases = this.#leases;
    const index = leases.findLastIndex((lease) => lease.watcher === watcher);
    leases[index]?.end();
    if (index === leases.length - 1) leases.pop();
    else if (index !== -1) leases.splice(index, 1);
    if (leases.length === 0) this.#blocks.end();
  }

  /** Records `sql` for a transaction command, unless the driver sends it through `executeQuery`, as most do. */
  control(sql: string, send: () => Promise<void>): Promise<void> {
    const countBefore = this.#statementCount;
    const sent = withStackRoom(5, send);
    if (this.#statementCount !== countBefore) return sent;

    const sending = this.#start(sql, (watcher) => watcher.observed.prepare(sql, []));
    const noticed = this.#blocks.notice(sending, sql, sent);
    const ownCount = this.#statementCount;
    const unlessSentLater = (): Sending | undefined => {
      if (this.#statementCount === ownCount) return sending;
      sending?.discard();
      return undefined;
    };
    return noticed.then(
      () => {
        unlessSentLater()?.succeed();
      },
      (error: unknown) => failWith(unlessSentLater(), error),
    );
  }

  #execute(connection: DatabaseConnection, execute: Execute, args: Parameters<Execute>): ReturnType<Execute> {
    const [query] = args;
    let sending: Sending | undefined;
    try {
      sending = this.#start(query.sql, (watcher) => watcher.claim(query));
    } catch (refusal) {
      return Promise.reject(refusal);
    }
    if (this.#backlog) args[0] = this.#backlog.watch(query, sending);
    const send = (): ReturnType<Execute> => execute.apply(connection, args);
    const limiter = this.#leases.find(({ watcher }) => watcher.observed.needs.cancels)?.watcher;
    const provider = limiter && this.#leases[0]?.watcher.provider;
    const sent = provider
      ? promiseWithStackRoom(8, () => sendLimited(connection, { provider, observed: limiter.observed }, sending, send))
      : promiseWithStackRoom(4, send);
    return this.#blocks.notice(sending, query.sql, sent).then(
      (result) => {
        for (const { watcher } of this.#leases) watcher.lender?.usage.rawTransactions.notice(sending);
        if (sending !== undefined) succeedWith(sending, result);
        return result;
      },
      (error: unknown) => {
        this.#backlog ??= new Backlog();
        failWith(sending, error, this.#backlog.fateOf(error, sending));
      },
    );
  }

  #stream<R>(query: CompiledQuery, open: () => AsyncIterable<QueryResult<R>>): AsyncIterableIterator<QueryResult<R>> {
    return new RecordedStream({
      start: () => this.#start(query.sql, (watcher) => watcher.claim(query)),
      open,
      setFetching: (isFetching): void => {
        this.#fetching = isFetching ? query : undefined;
      },
    });
  }

  #start(text: string, prepare: Prepare): Sending | undefined {
    this.#statementCount++;
    const leases = this.#leases;
    const [only] = leases;
    if (only === undefined || leases.length > 1) return startThroughOutermost(leases, text, prepare);
    const sending = only.attach(prepare(only.watcher));
    if (sending !== undefined) only.carry(sending.start(), text);
    return sending;
  }
}

/** Starts the statement once for each queryd instance, through its outermost lease, which has seen the most waiting. */
function startThroughOutermost(leases: readonly Lease[], text: string, prepare: Prepare): Sending | undefined {
  const prepared = leases.flatMap((lease) => {
    const isOutermost = lease === leases.findLast(({ watcher }) => watcher.queryd === lease.watcher.queryd);
    const sending = lease.attach(isOutermost ? prepare(lease.watcher) : undefined);
    return sending ? [{ lease, sending }] : [];
  });
  const all = prepared.reduce<Sending | undefined>((earlier, { sending }) => together(earlier, sending), undefined);
  all?.start();
  for (const { lease, sending } of prepared) lease.carry(sending, text);
  return all;
}

function failWith(sending: Sending | undefined, error: unknown, fate?: Fate): never {
  sending?.fail(error, fate);
  throw error;
}
