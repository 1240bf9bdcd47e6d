import {
  type Adapter,
  type Bypass,
  currentAsyncContext,
  type Dialect as DialectName,
  type ObservedClient,
  observeClient,
  processWide,
  type Queryd,
  type Sending,
  SQL,
} from "@queryd/core";
import type {
  CompiledQuery,
  ConnectionProvider,
  DialectAdapter,
  QueryCompiler,
  QueryId,
  RootOperationNode,
} from "kysely";
import { fixWriter } from "../fixes/word-fix.ts";
import { findRun } from "../hooks/plugin-run.ts";
import { type Hooks, hooksOf } from "../hooks/shared-state.ts";
import { detectDialect, presumeDialect, readsAlikeInAllDialects, shownDialect } from "../hooks/sql-dialect.ts";
import type { KyselyPlanPool } from "../plans/plan-pool.ts";
import { kyselyObstacle } from "./cancel.ts";
import { Checkouts } from "./checkouts.ts";

const UNKNOWN_DIALECT_GAP =
  "This Kysely dialect is not PostgreSQL, MySQL or SQLite. Its SQL is read by PostgreSQL's rules, so tables may be missed.";

const watchers = processWide("kysely.watchers", () => new WeakMap<Queryd, WeakMap<DialectAdapter, Watcher>>());

/** The databases that an instance watches at their connections. Kysely makes one adapter for each. */
export function watchersOf(queryd: Queryd): WeakMap<DialectAdapter, Watcher> {
  const own = watchers.get(queryd) ?? new WeakMap();
  watchers.set(queryd, own);
  return own;
}

/** One queryd instance's view of one database. It turns the queries that reach a connection into statements to record. */
export class Watcher {
  readonly queryd: Queryd;
  readonly observed: ObservedClient;
  /** Corrected in place, if the dialect turns out to be another. */
  readonly adapter: Adapter;
  readonly checkouts: Checkouts = new Checkouts();
  /** An instrumented dialect sees callers wait for its pool, so `withDebug` above it must not count them again. */
  seesPool = false;
  /** There is one while `explain` is on. */
  lender: KyselyPlanPool | undefined;
  /** The pool, for a driver that cancels through it. */
  provider: ConnectionProvider | undefined;
  readonly #hooks: Hooks;
  /** Set while the dialect is only presumed. The application's compiler may keep state, so a sample is the last resort. */
  #confirmDialect: ((query: CompiledQuery) => void) | undefined;
  // Kysely makes a new CompiledQuery for each execution of a builder. Most are claimed before the next is compiled,
  // and never need the WeakMap.
  #latestQuery: CompiledQuery | undefined;
  #latestSending: Sending | undefined;
  readonly #earlier = new WeakMap<CompiledQuery, Sending | undefined>();

  constructor(
    queryd: Queryd,
    compiler: QueryCompiler & { readonly plugins?: readonly object[] },
    adapter: DialectAdapter,
    bypass?: Bypass,
  ) {
    const describe = (dialect: DialectName | undefined): Adapter => ({
      source: "kysely",
      language: SQL[dialect ?? "postgres"],
      layer: "orm",
      uncancellable: kyselyObstacle(dialect, adapter),
      blindToTransactions: false,
      wordFix: fixWriter(dialect, compiler.plugins),
      plans: () => this.lender,
      bypass: () => bypass,
    });
    const presumed = presumeDialect(adapter);
    const dialect = presumed ?? detectDialect(compiler);
    this.queryd = queryd;
    this.adapter = describe(dialect);
    this.observed = observeClient(this, queryd, this.adapter);
    this.#hooks = hooksOf(queryd);
    this.#hooks.hasWatcher = true;
    if (!dialect) this.observed.noteGap(UNKNOWN_DIALECT_GAP);
    if (!presumed) return;
    this.#confirmDialect = (query): void => {
      if (readsAlikeInAllDialects(query.sql)) return;
      this.#confirmDialect = undefined;
      const actual = shownDialect(query) === presumed ? presumed : detectDialect(compiler);
      if (actual !== presumed) Object.assign(this.adapter, describe(actual));
      if (!actual) this.observed.noteGap(UNKNOWN_DIALECT_GAP);
    };
  }

  /** Prepares each execution as it is compiled: by the time it has a connection, the user's frame is off the stack. */
  watchCompiler(compiler: QueryCompiler): QueryCompiler {
    return {
      compileQuery: (node: RootOperationNode, queryId: QueryId): CompiledQuery => {
        const query = compiler.compileQuery(node, queryId);
        this.checkouts.isQueryWaiting = true;
        // Already there under withDebug over an instrumented dialect.
        if (this.#latestQuery === query) return query;
        const sending = this.#prepare(query);
        if (this.#hooks.hasPlugin) this.#overrulePlugin(queryId, sending);
        if (this.#latestQuery !== undefined) this.#earlier.set(this.#latestQuery, this.#latestSending);
        this.#latestQuery = query;
        this.#latestSending = sending;
        return query;
      },
    };
  }

  /** The execution for a text that is about to be sent. A transaction command may have no `query`. */
  claim(text: string, query: CompiledQuery | undefined): Sending | undefined {
    if (query === undefined) return this.observed.prepare(text, []);
    this.checkouts.isQueryWaiting = false;
    // A CompiledQuery written by hand may have no id.
    if (this.#hooks.hasPlugin && query.queryId) this.#hooks.recorded.add(query.queryId);
    const prepared = this.#take(query);
    // A query compiled in one request may be run by another.
    return prepared?.asyncContext === currentAsyncContext() ? prepared : this.#prepare(query);
  }

  #prepare(query: CompiledQuery): Sending | undefined {
    try {
      this.#confirmDialect?.(query);
    } catch (error) {
      this.observed.reportError(error);
    }
    return this.observed.prepare(query.sql, query.parameters);
  }

  #take(query: CompiledQuery): Sending | undefined {
    if (query !== this.#latestQuery) {
      const earlier = this.#earlier.get(query);
      this.#earlier.delete(query);
      return earlier;
    }
    const latest = this.#latestSending;
    this.#latestQuery = undefined;
    this.#latestSending = undefined;
    return latest;
  }

  /** A plugin of the same instance has just started its own execution of this query. */
  #overrulePlugin(queryId: QueryId, sending: Sending | undefined): void {
    const run = findRun(this.queryd, queryId);
    if (!run?.sending) return;
    // The core hands out a limited number of stacks, and the plugin asked first.
    if (sending) sending.stack ??= run.sending.stack;
    run.sending.discard();
    run.sending = undefined;
  }
}
