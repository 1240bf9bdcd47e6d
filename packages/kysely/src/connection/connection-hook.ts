import { type Fate, promiseWithStackRoom, type Sending, together, withStackRoom } from "@queryd/core";
import type { CompiledQuery, DatabaseConnection, QueryResult } from "kysely";
import { succeedWith } from "../hooks/row-count.ts";
import { Backlog } from "./backlog.ts";
import { Blocks } from "./blocks.ts";
import { type Canceller, sendLimited } from "./cancel.ts";
import type { Lease } from "./lease.ts";
import { RecordedStream } from "./recorded-stream.ts";
import type { Watcher } from "./watcher.ts";

type Execute = DatabaseConnection["executeQuery"];
type Options = Parameters<Execute>[1];

const HOOK = Symbol.for("queryd.kysely.connection");

const SEALED_CONNECTION_GAP =
  "This Kysely driver's connections cannot be hooked, so their statements are not recorded. Use createDebugPlugin.";

/**
 * The hook on one connection. It is put on the connection itself, since drivers call private methods of what they are
 * handed back, and only once, since connections outlive instances. Without a lease it records nothing.
 */
export class ConnectionHook {
  readonly #connection: DatabaseConnection;
  /** The latest, which leads to the others. Most connections have one at a time. */
  #lease: Lease | undefined;
  /** Made for the first transaction. */
  #blocks: Blocks | undefined;
  /** Made when a statement first fails. */
  #backlog: Backlog | undefined;
  #statementCount = 0;
  /** The query whose next chunk is being fetched. A driver without cursors does that through its `executeQuery`. */
  #fetching: CompiledQuery | undefined;

  static of(connection: DatabaseConnection): ConnectionHook | undefined {
    return (connection as { [HOOK]?: ConnectionHook })[HOOK];
  }

  /** Begins `lease` on a connection that has just been acquired. */
  static lease(connection: DatabaseConnection, lease: Lease): ConnectionHook | undefined {
    try {
      const hook = ConnectionHook.of(connection) ?? new ConnectionHook(connection);
      hook.add(lease);
      return hook;
    } catch {
      lease.watcher.observed.noteGap(SEALED_CONNECTION_GAP);
      return undefined;
    }
  }

  private constructor(connection: DatabaseConnection & { [HOOK]?: ConnectionHook }) {
    this.#connection = connection;
    const { executeQuery, streamQuery } = connection;
    const execute = <R>(query: CompiledQuery, options?: Options): Promise<QueryResult<R>> =>
      (query === this.#fetching
        ? executeQuery.call(connection, query, options)
        : this.#execute(executeQuery, query, options)) as Promise<QueryResult<R>>;
    const stream = <R>(...args: Parameters<typeof streamQuery>): AsyncIterableIterator<QueryResult<R>> =>
      this.#stream(args[0], () => streamQuery.apply(connection, args) as AsyncIterableIterator<QueryResult<R>>);
    // Named first, or V8 would take them for long-lived. Some drivers make a connection for each statement.
    connection.executeQuery = execute;
    connection.streamQuery = stream;
    connection[HOOK] = this;
  }

  /** Not #private, since the hook may be another copy's. */
  add(lease: Lease): void {
    lease.take(this.#connection, this.#lease);
    this.#lease = lease;
  }

  /** Ends the watcher's latest lease. */
  release(watcher: Watcher): void {
    let outer: Lease | undefined;
    let lease = this.#lease;
    for (; lease !== undefined && lease.watcher !== watcher; lease = lease.inner) outer = lease;
    if (lease === undefined) return;
    lease.end(this.#connection);
    if (outer === undefined) this.#lease = lease.inner;
    else outer.inner = lease.inner;
    if (this.#lease === undefined) this.#blocks?.end();
  }

  /** Records `sql` for a transaction command, unless the driver sends it through `executeQuery`, as most do. */
  control(sql: string, send: () => Promise<void>): Promise<void> {
    const countBefore = this.#statementCount;
    const sent = withStackRoom(5, send);
    if (this.#statementCount !== countBefore) return sent;

    const sending = this.#start(sql, undefined);
    const noticed = this.#noticeControl(sending, sql, sent);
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

  #execute(execute: Execute, query: CompiledQuery, options: Options): Promise<QueryResult<unknown>> {
    let sending: Sending | undefined;
    try {
      sending = this.#start(query.sql, query);
    } catch (refusal) {
      return Promise.reject(refusal);
    }
    const watched = this.#backlog?.watch(query, sending) ?? query;
    const send = (): Promise<QueryResult<unknown>> => execute.call(this.#connection, watched, options);
    const canceller = cancellerOf(this.#lease);
    const sent = canceller
      ? promiseWithStackRoom(8, () => sendLimited(this.#connection, canceller, sending, send))
      : promiseWithStackRoom(4, send);
    return this.#noticeControl(sending, query.sql, sent).then(
      (result) => {
        if (sending === undefined) return result;
        for (let lease = this.#lease; lease !== undefined; lease = lease.inner) {
          lease.watcher.lender?.usage.rawTransactions.notice(sending);
        }
        succeedWith(sending, result);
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
      start: () => this.#start(query.sql, query),
      open,
      setFetching: (isFetching): void => {
        this.#fetching = isFetching ? query : undefined;
      },
    });
  }

  /** `query` is absent for a transaction command that has none. */
  #start(text: string, query: CompiledQuery | undefined): Sending | undefined {
    this.#statementCount++;
    const lease = this.#lease;
    if (lease === undefined) return undefined;
    if (lease.inner !== undefined) return startThroughOutermost(lease, text, query);
    const sending = lease.watcher.claim(text, query);
    lease.chargeWait(sending);
    if (sending !== undefined) lease.carry(sending.start(), text);
    return sending;
  }

  #noticeControl<Result>(sending: Sending | undefined, text: string, sent: Promise<Result>): Promise<Result> {
    if (sending?.statement.kind !== "transaction") return sent;
    this.#blocks ??= new Blocks();
    return this.#blocks.notice(sending, text, sent);
  }
}

/** Starts the statement once for each queryd instance, through its outermost lease, which has seen the most waiting. */
function startThroughOutermost(latest: Lease, text: string, query: CompiledQuery | undefined): Sending | undefined {
  const claims: { lease: Lease; sending: Sending | undefined }[] = [];
  for (let lease: Lease | undefined = latest; lease !== undefined; lease = lease.inner) {
    const { watcher } = lease;
    const isClaimed = claims.some((claim) => claim.lease.watcher.queryd === watcher.queryd);
    const sending = isClaimed ? undefined : watcher.claim(text, query);
    lease.chargeWait(sending);
    claims.unshift({ lease, sending });
  }
  const all = claims.reduce<Sending | undefined>((earlier, { sending }) => together(earlier, sending), undefined);
  all?.start();
  for (const { lease, sending } of claims) if (sending !== undefined) lease.carry(sending, text);
  return all;
}

/** Present if some instance has time limits. Requests go through the pool that is nearest the driver. */
function cancellerOf(latest: Lease | undefined): Canceller | undefined {
  let observed: Canceller["observed"] | undefined;
  let provider: Canceller["provider"] | undefined;
  for (let lease = latest; lease !== undefined; lease = lease.inner) {
    const { watcher } = lease;
    if (watcher.observed.needs.cancels) observed = watcher.observed;
    provider = watcher.provider;
  }
  return observed && provider && { observed, provider };
}

function failWith(sending: Sending | undefined, error: unknown, fate?: Fate): never {
  sending?.fail(error, fate);
  throw error;
}
