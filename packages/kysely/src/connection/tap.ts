import { type Execution, type Fate, hasTimeouts, promiseWithStackRoom, startAll, withStackRoom } from "@queryd/core";
import type { CompiledQuery, DatabaseConnection, QueryResult } from "kysely";
import { succeedWith } from "../row-count.ts";
import { Backlog } from "./backlog.ts";
import { Blocks } from "./blocks.ts";
import { sendLimited } from "./cancel.ts";
import { Lease, type Terms } from "./lease.ts";
import { RecordedStream } from "./recorded-stream.ts";
import type { Watcher } from "./watcher.ts";

type Execute = (...args: Parameters<DatabaseConnection["executeQuery"]>) => Promise<QueryResult<unknown>>;

const TAP = Symbol.for("queryd.kysely.tap");

const SEALED_CONNECTION_GAP =
  "This Kysely driver's connections cannot be hooked, so their statements are not recorded. Use createDebugPlugin.";

/**
 * The hook on one connection. It is put on the connection itself, since drivers call private methods of what they are
 * handed back, and only once, since connections outlive instances. Without a lease it records nothing.
 */
export class Tap {
  #leases: Lease[] = [];
  readonly #blocks = new Blocks();
  /** Made when a statement first fails. */
  #backlog: Backlog | undefined;
  #statementCount = 0;
  /** The query whose next chunk is being fetched. A driver without cursors does that through its `executeQuery`. */
  #fetching: CompiledQuery | undefined;

  static of(connection: DatabaseConnection): Tap | undefined {
    return (connection as { [TAP]?: Tap })[TAP];
  }

  static lease(connection: DatabaseConnection, watcher: Watcher, terms: Terms): Tap | undefined {
    try {
      const tap = Tap.of(connection) ?? new Tap(connection);
      tap.add(connection, watcher, terms);
      return tap;
    } catch {
      watcher.probe.noteGap(SEALED_CONNECTION_GAP);
      return undefined;
    }
  }

  private constructor(connection: DatabaseConnection & { [TAP]?: Tap }) {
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
    connection[TAP] = this;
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

    const executions = this.#start((watcher) => watcher.probe.prepare(sql, []));
    const noticed = this.#blocks.notice(executions, sql, sent);
    const ownCount = this.#statementCount;
    const unlessSentLater = (): Execution[] => {
      if (this.#statementCount === ownCount) return executions;
      for (const execution of executions) execution.discard();
      return [];
    };
    return noticed.then(
      () => {
        for (const execution of unlessSentLater()) execution.succeed();
      },
      (error: unknown) => failAll(unlessSentLater(), error),
    );
  }

  #execute(connection: DatabaseConnection, execute: Execute, args: Parameters<Execute>): ReturnType<Execute> {
    const [query] = args;
    let executions: Execution[];
    try {
      executions = this.#start((watcher) => watcher.claim(query));
    } catch (refusal) {
      return Promise.reject(refusal);
    }
    if (this.#backlog) args[0] = this.#backlog.watch(query, executions);
    const send = (): ReturnType<Execute> => execute.apply(connection, args);
    const pool = executions.some(hasTimeouts) ? this.#leases[0]?.watcher.provider : undefined;
    const sent = pool
      ? promiseWithStackRoom(8, () => sendLimited(connection, pool, executions, send))
      : promiseWithStackRoom(4, send);
    const flight = executions[0]?.flight;
    return this.#blocks.notice(executions, query.sql, sent).then(
      (result) => {
        for (const execution of executions) succeedWith(execution, result);
        for (const { watcher } of this.#leases) watcher.lender?.traffic.rawTransactions.notice(flight);
        return result;
      },
      (error: unknown) => {
        this.#backlog ??= new Backlog();
        failAll(executions, error, this.#backlog.fateOf(error, executions));
      },
    );
  }

  #stream<R>(query: CompiledQuery, open: () => AsyncIterable<QueryResult<R>>): AsyncIterableIterator<QueryResult<R>> {
    return new RecordedStream({
      start: () => this.#start((watcher) => watcher.claim(query)),
      open,
      setFetching: (isFetching): void => {
        this.#fetching = isFetching ? query : undefined;
      },
    });
  }

  #start(prepare: (watcher: Watcher) => Execution | undefined): Execution[] {
    this.#statementCount++;
    const leases = this.#leases;
    const [only] = leases;
    if (only === undefined || leases.length > 1) return startThroughOutermost(leases, prepare);
    const execution = only.board(prepare(only.watcher));
    if (execution === undefined) return [];
    only.carry(execution.start());
    return [execution];
  }
}

/** Starts one execution for each queryd instance, through its outermost lease, which has seen the most waiting. */
function startThroughOutermost(
  leases: readonly Lease[],
  prepare: (watcher: Watcher) => Execution | undefined,
): Execution[] {
  const started = leases.flatMap((lease) => {
    const isOutermost = lease === leases.findLast(({ watcher }) => watcher.queryd === lease.watcher.queryd);
    const execution = lease.board(isOutermost ? prepare(lease.watcher) : undefined);
    return execution ? [{ lease, execution }] : [];
  });
  const executions = started.map(({ execution }) => execution);
  startAll(executions);
  for (const { lease, execution } of started) lease.carry(execution);
  return executions;
}

function failAll(executions: readonly Execution[], error: unknown, fate?: Fate): never {
  for (const execution of executions) execution.fail(error, fate);
  throw error;
}
