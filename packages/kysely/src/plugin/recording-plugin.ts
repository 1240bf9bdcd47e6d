import {
  type Dialect as DialectName,
  type Language,
  now,
  type ObservedClient,
  observeClient,
  type Queryd,
  type Sending,
  SQL,
  type Statement,
} from "@queryd/core";
import type {
  CompiledQuery,
  KyselyPlugin,
  PluginTransformQueryArgs,
  PluginTransformResultArgs,
  QueryCompiler,
  QueryId,
  QueryResult,
  RootOperationNode,
  UnknownRow,
} from "kysely";
import { fixWriter } from "../fixes/word-fix.ts";
import { enterRun, findRun, type PluginRun } from "../hooks/plugin-run.ts";
import { succeedWith } from "../hooks/row-count.ts";
import { type Hooks, hooksOf, sharedState } from "../hooks/shared-state.ts";
import { AWAITS_COMPILED, type Purpose, type ResultSource, readPurpose, readResultSource } from "./kysely-caller.ts";
import { PortableCompiler } from "./portable-sql.ts";
import { QUICK_COMPILERS } from "./quick-compiler.ts";

const GAPS = {
  plugin:
    "The Kysely plugin alone sees no failed statement, transaction control or empty stream, and its times include " +
    "pool wait. Use instrumentDialect or withDebug.",
  compiled:
    "The Kysely plugin alone cannot time a query that was compiled beforehand, and counts it as untimed. " +
    "Use instrumentDialect or withDebug.",
  stream:
    "The Kysely plugin alone times a stream up to its first rows, and cannot count them all. " +
    "Use instrumentDialect or withDebug.",
  noCommits:
    "`onCommit` is not called for the Kysely plugin alone, which sees no transactions. Use instrumentDialect or withDebug.",
  noPlans: "`explain` needs a connection, and the Kysely plugin alone has none. Use instrumentDialect or withDebug.",
  dialect:
    "The Kysely plugin was not told the SQL dialect: it writes statements as for PostgreSQL, and hides raw SQL that " +
    "MySQL would read as a value. Use createDebugPlugin(options, { dialect }).",
};

// Reading the stack costs as much as building a small query, so a text that has only ever come from `execute` is
// presumed to do so again. A longer text than this is checked every time.
const MAX_KNOWN_TEXT_CHARS = 4096;
/** From this duration on, a presumption is checked: it costs about 1%, and no longer gap passes for query time. */
const CHECK_FROM_MS = 1;

export class RecordingPlugin implements KyselyPlugin {
  readonly #queryd: Queryd;
  readonly #observed: ObservedClient;
  readonly #hooks: Hooks;
  readonly #compiler: QueryCompiler;
  readonly #language: Language;
  /** By the core's cached analysis of each text, so that no text is hashed or kept here. */
  readonly #onlyExecuted = new WeakSet<Statement>();
  /** Builder chains that were streamed or compiled, whose results need not belong to the context's run. */
  readonly #irregular = new WeakSet<QueryId>();
  readonly #unstatedGaps: string[];

  constructor(queryd: Queryd, dialect: DialectName | undefined) {
    this.#queryd = queryd;
    this.#language = SQL[dialect ?? "postgres"];
    this.#observed = observeClient(this, queryd, {
      source: "kysely",
      language: this.#language,
      layer: "orm",
      uncancellable: !hooksOf(queryd).hasWatcher && "Kysely's plugin alone, without instrumentDialect or withDebug",
      wordFix: fixWriter(dialect),
      noPlans: GAPS.noPlans,
      blindToTransactions: GAPS.noCommits,
      isSending(sending) {
        const runs = sharedState().runs.getStore();
        return runs?.some((run) => run.sending === sending) ?? true;
      },
    });
    this.#hooks = hooksOf(queryd);
    this.#hooks.hasPlugin = true;
    this.#compiler = dialect ? new QUICK_COMPILERS[dialect]() : new PortableCompiler();
    this.#unstatedGaps = dialect ? [GAPS.plugin] : [GAPS.plugin, GAPS.dialect];
  }

  transformQuery({ node, queryId }: PluginTransformQueryArgs): RootOperationNode {
    const query = this.#compile(node, queryId);
    if (!query) return node;
    const { sql, parameters } = query;
    let sending: Sending | undefined;
    let handedOn = node;
    try {
      const mustBeSure = this.#observed.heedsStarts();
      const statement = mustBeSure ? undefined : this.#presumable(node, sql);
      const isPresumed = statement !== undefined && this.#mayPresume(statement, queryId);
      const purpose = isPresumed ? "execute" : readPurpose(this.transformQuery);
      if (statement !== undefined && !isPresumed) this.#learn(statement, purpose);
      if (purpose !== "execute") this.#irregular.add(queryId);
      if (purpose === "build") return node;

      if (!this.#hooks.hasWatcher) this.#stateGaps();
      if (mustBeSure) handedOn = this.#supersedeCopy(node, queryId);
      sending = this.#observed.prepare(sql, parameters);
      const presumed = isPresumed ? { statement, startedAtMs: now() } : undefined;
      enterRun({
        queryd: this.#queryd,
        queryId,
        sending,
        kind: purpose,
        presumed,
        handedOn: mustBeSure ? new WeakRef(handedOn) : undefined,
      });
    } catch (error) {
      this.#observed.reportError(error);
    }
    // Outside the try: a refusal is meant for the caller.
    sending?.start();
    return handedOn;
  }

  transformResult({ queryId, result }: PluginTransformResultArgs): Promise<QueryResult<UnknownRow>> {
    const { runs } = sharedState();
    const entered = runs.getStore();
    try {
      const run = findRun(this.#queryd, queryId);
      if (run?.sending) this.#settle(run, run.sending, result);
      else this.#countIfCompiled(run, queryId, result);
      // A sink has run a query of its own, and the plugins after this one still need their runs.
      if (entered && runs.getStore()?.[0]?.queryId !== queryId) runs.enterWith(entered);
    } catch (error) {
      this.#observed.reportError(error);
    }
    return Promise.resolve(result);
  }

  #compile(node: RootOperationNode, queryId: QueryId): CompiledQuery | undefined {
    try {
      return this.#compiler.compileQuery(node, queryId);
    } catch {
      // Kysely is about to raise the same error, which may quote a value. If its compiler copes, the query is untimed.
      return undefined;
    }
  }

  /** With the plugin listed twice, only the later run counts. A fresh node tells it from a second run of the builder. */
  #supersedeCopy(node: RootOperationNode, queryId: QueryId): RootOperationNode {
    const earlier = findRun(this.#queryd, queryId);
    if (earlier?.handedOn?.deref() === node) earlier.sending?.discard();
    return Object.freeze({ ...node });
  }

  /** The statement, if the stack could later confirm that it came from `execute`. RawBuilder's does not await. */
  #presumable(node: RootOperationNode, sql: string): Statement | undefined {
    const isConfirmable = AWAITS_COMPILED && node.kind !== "RawNode" && sql.length <= MAX_KNOWN_TEXT_CHARS;
    return isConfirmable ? this.#language.describe(sql, undefined) : undefined;
  }

  #mayPresume(statement: Statement, queryId: QueryId): boolean {
    const earlier = findRun(this.#queryd, queryId);
    // A presumed run of this chain has no result yet, so it may have been a compile() after all.
    if (earlier?.sending && earlier.presumed) this.#irregular.add(queryId);
    return this.#onlyExecuted.has(statement) && !this.#irregular.has(queryId);
  }

  #learn(statement: Statement, purpose: Purpose): void {
    if (purpose === "execute") this.#onlyExecuted.add(statement);
    else this.#onlyExecuted.delete(statement);
  }

  #settle(run: PluginRun, sending: Sending, result: QueryResult<UnknownRow>): void {
    const source = this.#sourceOf(run, result);
    if (run.presumed && source !== "builder") {
      this.#learn(run.presumed.statement, "build");
      this.#irregular.add(run.queryId);
      if (source === "stream") run.kind = "stream";
    }
    if (source === "compiled" || (source === "unknown" && run.presumed)) {
      this.#countUntimed(run.queryId);
      return;
    }
    // A chunk of some other stream of this chain.
    if (source === "stream" && run.kind !== "stream") return;

    run.sending = undefined;
    this.#stateGaps();
    if (run.kind === "stream") {
      this.#observed.noteGap(GAPS.stream);
      sending.succeed();
    } else {
      succeedWith(sending, result);
    }
  }

  #sourceOf({ presumed, queryId }: PluginRun, result: QueryResult<UnknownRow>): ResultSource {
    const isInDoubt =
      this.#irregular.has(queryId) ||
      (presumed !== undefined && (mayBeChunk(result) || now() - presumed.startedAtMs >= CHECK_FROM_MS));
    return isInDoubt ? readResultSource(this.transformResult) : "builder";
  }

  /** For a result with no execution waiting: a compiled query, a later chunk, or one that another hook has dealt with. */
  #countIfCompiled(run: PluginRun | undefined, queryId: QueryId, result: QueryResult<UnknownRow>): void {
    if (this.#hooks.recorded.has(queryId) || run?.kind === "untimed") return;
    if (run?.kind === "stream" && mayBeChunk(result)) return;
    const source = readResultSource(this.transformResult);
    if (source === "compiled" || (source !== "stream" && !run)) this.#countUntimed(queryId);
  }

  #countUntimed(queryId: QueryId): void {
    if (this.#hooks.recorded.has(queryId)) return;
    this.#stateGaps();
    this.#observed.noteGap(GAPS.compiled);
    this.#observed.countUntimed();
    // Seen only by the plugins after this one, of which one may be a second copy.
    enterRun({ queryd: this.#queryd, queryId, sending: undefined, kind: "untimed", presumed: undefined });
  }

  /** Not at set-up, since a connection hook on the same database would leave no gap. */
  #stateGaps(): void {
    if (this.#unstatedGaps.length === 0) return;
    for (const gap of this.#unstatedGaps.splice(0)) this.#observed.noteGap(gap);
  }
}

/** Drivers give a stream's chunk some rows and nothing else. */
function mayBeChunk(result: QueryResult<UnknownRow>): boolean {
  return result.rows.length > 0 && !("numAffectedRows" in result);
}
