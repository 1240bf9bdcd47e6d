import { captureParams } from "../privacy/capture-params.ts";
import { currentAsyncContext, isOwn } from "../scope/async-context.ts";
import type { Statement } from "../statement/statement.ts";
import type { BaseAdapter, Origin, PoolEvents } from "./adapter.ts";
import { Execution } from "./execution.ts";
import { LAYER_DEPTH } from "./layers.ts";
import { createLiveData, type LiveData } from "./live-data.ts";
import type { Recorder } from "./recorder.ts";

/** A text that cannot be analysed may be a write. */
const UNREADABLE: Omit<Statement, "dialect"> = {
  sql: "",
  fingerprint: "0".repeat(16),
  hash: 0,
  kind: "other",
  tables: [],
  written: [],
  writes: true,
  locks: false,
  multiple: false,
  truncated: true,
  hasLiterals: false,
};

/** One database client, as one instance knows it. Its identity tells databases apart. */
export class Client {
  readonly recorder: Recorder;
  readonly adapter: BaseAdapter;
  readonly depth: number;
  readonly pool: PoolEvents;

  constructor(recorder: Recorder, adapter: BaseAdapter, pool: PoolEvents) {
    this.recorder = recorder;
    this.adapter = adapter;
    this.depth = LAYER_DEPTH[adapter.layer];
    this.pool = pool;
    recorder.observers.onClient(this);
    recorder.layers.add(this);
    recorder.coverage.addSource(adapter.source);
  }

  /** Readies an execution, or gives `undefined` for a statement that is not to be recorded. It never throws. */
  prepare(text: string, params: readonly unknown[] | undefined, origin: Origin | undefined): Execution | undefined {
    const live = createLiveData(this, text, params, origin);
    const statement = isOwn(live.asyncContext) ? undefined : this.#describe(live);
    if (statement === undefined) return undefined;
    const execution = this.recorder.layers.takeOver(statement, live) ?? this.#newExecution(statement, live);
    if (origin !== undefined) {
      execution.model = origin.model;
      execution.operation = origin.operation;
      execution.sharedWith = origin.sharedWith?.flatMap(({ scope }) => scope?.context ?? []);
    }
    return execution;
  }

  /** A statement ran that could not be timed. */
  countUntimed(text: string | undefined): void {
    const asyncContext = currentAsyncContext();
    if (isOwn(asyncContext)) return;
    const statement = text === undefined ? undefined : this.adapter.language.describe(text, undefined);
    this.recorder.observers.ask("onUntimed", asyncContext, statement);
  }

  #describe({ text, params }: LiveData): Statement | undefined {
    const { language } = this.adapter;
    try {
      return language.describe(text, params);
    } catch (error) {
      this.recorder.reportError(error);
      // Guards fail closed, so they must still be asked.
      return this.recorder.observers.needs.refusals ? { ...UNREADABLE, dialect: language.dialect } : undefined;
    }
  }

  #newExecution(statement: Statement, live: LiveData): Execution {
    const { recorder } = this;
    const { captureParams: redact } = recorder.settings;
    const execution = new Execution(this, statement, live);
    try {
      recorder.stacks.place(execution, live);
      if (redact && live.params) execution.capturedParams = captureParams(live.params, redact, recorder.reportError);
    } catch (error) {
      recorder.reportError(error);
    }
    recorder.observers.onPrepare(execution, live);
    return execution;
  }
}
