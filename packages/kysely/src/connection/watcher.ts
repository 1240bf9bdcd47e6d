import {
  type Adapter,
  type Ambient,
  attach,
  currentAmbient,
  type Dialect as DialectName,
  type Execution,
  type Probe,
  type Queryd,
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
import type { Lender } from "../plans/lender.ts";
import { findRun } from "../plugin/run.ts";
import { type Hooks, hooksOf } from "../shared-state.ts";
import { detectDialect, presumeDialect, readsAlikeInAllDialects, shownDialect } from "../sql-dialect.ts";
import { kyselyObstacle } from "./cancel.ts";
import { Checkouts } from "./checkouts.ts";

const UNKNOWN_DIALECT_GAP =
  "This Kysely dialect is not PostgreSQL, MySQL or SQLite. Its SQL is read by PostgreSQL's rules, so tables may be missed.";

interface Prepared {
  readonly query: CompiledQuery;
  readonly execution: Execution | undefined;
  readonly ambient: Ambient;
}

/** One queryd instance's view of one database. It turns the queries that reach a connection into executions. */
export class Watcher {
  readonly queryd: Queryd;
  readonly probe: Probe;
  readonly checkouts: Checkouts;
  /** An instrumented dialect sees callers wait for its pool, so `withDebug` above it must not count them again. */
  seesPool = false;
  /** There is one while `explain` is on. */
  lender: Lender | undefined;
  /** The pool, for a driver that cancels through it. */
  provider: ConnectionProvider | undefined;
  readonly #hooks: Hooks;
  /** Set while the dialect is only presumed. The application's compiler may keep state, so a sample is the last resort. */
  #confirmDialect: ((query: CompiledQuery) => void) | undefined;
  // Kysely makes a new CompiledQuery for each execution of a builder. Most are claimed before the next is compiled,
  // and never need the WeakMap.
  #latest: Prepared | undefined;
  readonly #earlier = new WeakMap<CompiledQuery, Prepared>();

  constructor(
    queryd: Queryd,
    compiler: QueryCompiler & { readonly plugins?: readonly object[] },
    adapter: DialectAdapter,
  ) {
    const describe = (dialect: DialectName | undefined): Adapter => ({
      source: "kysely",
      dialect: dialect ?? "postgres",
      layer: "orm",
      uncancellable: kyselyObstacle(dialect, adapter),
      blindToTransactions: false,
      wordFix: fixWriter(dialect, compiler.plugins),
      sideConnection: () => this.lender,
    });
    const presumed = presumeDialect(adapter);
    const dialect = presumed ?? detectDialect(compiler);
    this.queryd = queryd;
    this.probe = attach(queryd, describe(dialect));
    this.checkouts = new Checkouts(this.probe);
    this.#hooks = hooksOf(queryd);
    this.#hooks.hasWatcher = true;
    if (!dialect) this.probe.noteGap(UNKNOWN_DIALECT_GAP);
    if (!presumed) return;
    this.#confirmDialect = (query): void => {
      if (readsAlikeInAllDialects(query.sql)) return;
      this.#confirmDialect = undefined;
      const actual = shownDialect(query) === presumed ? presumed : detectDialect(compiler);
      if (actual !== presumed) Object.assign(this.probe.adapter, describe(actual));
      if (!actual) this.probe.noteGap(UNKNOWN_DIALECT_GAP);
    };
  }

  /** Prepares each execution as it is compiled: by the time it has a connection, the user's frame is off the stack. */
  watchCompiler(compiler: QueryCompiler): QueryCompiler {
    return {
      compileQuery: (node: RootOperationNode, queryId: QueryId): CompiledQuery => {
        const query = compiler.compileQuery(node, queryId);
        this.checkouts.isQueryWaiting = true;
        // Already there under withDebug over an instrumented dialect.
        if (this.#latest?.query === query) return query;
        const execution = this.#prepare(query);
        if (this.#hooks.hasPlugin) this.#overrulePlugin(queryId, execution);
        if (this.#latest) this.#earlier.set(this.#latest.query, this.#latest);
        this.#latest = { query, execution, ambient: currentAmbient() };
        return query;
      },
    };
  }

  /** The execution for a query that is about to be sent. */
  claim(query: CompiledQuery): Execution | undefined {
    this.checkouts.isQueryWaiting = false;
    // A CompiledQuery written by hand may have no id.
    if (this.#hooks.hasPlugin && query.queryId) this.#hooks.recorded.add(query.queryId);
    const prepared = this.#take(query);
    // A query compiled in one request may be run by another.
    return prepared?.ambient === currentAmbient() ? prepared.execution : this.#prepare(query);
  }

  #prepare(query: CompiledQuery): Execution | undefined {
    try {
      this.#confirmDialect?.(query);
    } catch (error) {
      this.probe.reportInternalError(error);
    }
    return this.probe.prepare(query.sql, query.parameters);
  }

  #take(query: CompiledQuery): Prepared | undefined {
    const prepared = this.#latest?.query === query ? this.#latest : this.#earlier.get(query);
    if (prepared === this.#latest) this.#latest = undefined;
    else this.#earlier.delete(query);
    return prepared;
  }

  /** A plugin of the same instance has just started its own execution of this query. */
  #overrulePlugin(queryId: QueryId, execution: Execution | undefined): void {
    const run = findRun(this.queryd, queryId);
    if (!run?.execution) return;
    // The core hands out a limited number of call sites, and the plugin asked first.
    if (execution) execution.callsite ??= run.execution.callsite;
    run.execution.discard();
    run.execution = undefined;
  }
}
