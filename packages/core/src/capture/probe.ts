import { markStack, type StackMark } from "../callsite/stack-mark.ts";
import { Pool } from "../connections/pool.ts";
import { prepareDespiteFault } from "../features/guards/despite-fault.ts";
import { cannotCancel, requireCancelling, type Timeouts } from "../features/timeouts/timeouts.ts";
import type { Problem } from "../findings/observation.ts";
import type { SideConnection } from "../plans/side-connection.ts";
import { captureParams } from "../privacy/capture-params.ts";
import type { StatementTally } from "../profile/profiler.ts";
import type { Dialect } from "../records/dialect.ts";
import type { Fix } from "../records/finding.ts";
import { isThenable } from "../runtime/thenable.ts";
import { type Ambient, currentAmbient, isOwn } from "../scope/ambient.ts";
import { statementOf } from "../sql/language.ts";
import type { Binding } from "../statement/term.ts";
import { Execution } from "./execution.ts";
import { LAYER_DEPTH, type Layer } from "./layers.ts";
import type { Recorder } from "./recorder.ts";

const NO_PLANS =
  "`explain` needs a connection of its own, which a wrapped function cannot lend. Use an ORM's or a driver's adapter.";

const NO_COMMITS =
  "`onCommit` is not called for a wrapped function, which shows no transactions. Use an ORM's or a driver's adapter.";

const OPENS = /^(?:BEGIN|START)\b/i;

/** What an adapter tells the core about one database client. */
export interface Adapter {
  readonly source: string;
  readonly dialect: Dialect;
  readonly layer: Layer;
  /** The fix in the ORM's own terms. With `undefined`, the core's stands. */
  wordFix?(problem: Problem): Fix | undefined;
  /** A way to run EXPLAIN, if the adapter has one at this moment. */
  sideConnection?(): SideConnection | undefined;
  /** Why it has none, and the remedy. */
  readonly noSideConnection?: string;
  /** For one that starts executions long before they are sent: whether the running code is sending this one. */
  isSending?(execution: Execution): boolean;
  /**
   * Why it cannot see transactions, and the remedy; `false` if it can. It then names the connection of every statement
   * that may be in one, and the others count as auto-committed.
   */
  readonly blindToTransactions?: string | false;
  /** What keeps it from cancelling a statement, such as "pg-native"; `false` if it keeps each `Deadline`. */
  readonly uncancellable?: string | false;
}

/** What an adapter knows of a statement's caller. The statements of one ORM call share one origin. */
export interface Origin {
  readonly ambient?: Ambient | undefined;
  /** The other owners of a merged statement. */
  readonly sharedWith?: readonly Ambient[] | undefined;
  readonly model?: string | undefined;
  readonly operation?: string | undefined;
  readonly stack?: StackMark | undefined;
  /** The call named no columns, so the ORM listed them all. */
  readonly selectsAll?: boolean | undefined;
  /** The values of the call, for where the statement's parameters cannot be seen. */
  bindings?(): Binding[];
  /** The call without its values, for `Loop.sketch`. It is asked for only when a statement repeats. */
  sketch?(): unknown;
  /** The core's number for the call, which it keeps in place of this object and all that it leads to. */
  callId?: number;
}

/** An adapter's handle on the core. There is one for each database client, so its identity tells databases apart. */
export class Probe {
  readonly recorder: Recorder;
  readonly adapter: Adapter;
  readonly pool: Pool = new Pool(this);
  readonly depth: number;
  readonly dbName: string | undefined;
  readonly needsCallsites: boolean;
  readonly slowQueryThresholdMs: number;
  /** `Execution.start` may throw, or report that it would have. */
  readonly mayRefuse: boolean;
  readonly timeouts: Timeouts | undefined;

  constructor(recorder: Recorder, adapter: Adapter) {
    this.timeouts = recorder.settings.timeouts;
    if (this.timeouts) requireCancelling(adapter);
    this.recorder = recorder;
    this.adapter = adapter;
    this.depth = LAYER_DEPTH[adapter.layer];
    this.dbName = recorder.settings.dbName;
    this.needsCallsites = recorder.settings.callsites !== "off";
    this.slowQueryThresholdMs = recorder.settings.slowQueryThresholdMs;
    this.mayRefuse = recorder.settings.budgets?.refuses === true || recorder.guards !== undefined;
  }

  /** Whether a start here and now may be counted or refused, so that an adapter must not start on a guess. */
  heedsStarts(): boolean {
    return this.mayRefuse || this.recorder.turnstile.watches(currentAmbient());
  }

  /**
   * Readies an execution, or gives `undefined` for a statement that is not to be recorded. It never throws.
   * Call it while the application's line is on the stack, or pass a stack in `origin`.
   */
  prepare(text: string, params: readonly unknown[] | undefined, origin?: Origin): Execution | undefined {
    try {
      return this.#prepare(text, params, origin);
    } catch (error) {
      this.reportInternalError(error);
      return this.recorder.guards && prepareDespiteFault(this, text, params, origin);
    }
  }

  /** A statement ran that could not be timed. With its text, budgets can tell whether it was transaction control. */
  countUntimed(text?: string): void {
    if (isOwn(currentAmbient())) return;
    this.recorder.profiler.untimedCount++;
    if (text !== undefined && statementOf(text, this.adapter.dialect).kind === "transaction") return;
    this.recorder.turnstile.chargeUntimed(currentAmbient());
  }

  /** States, for `getSummary().coverage`, something that the adapter cannot see, and the remedy. */
  noteGap(message: string): void {
    this.recorder.coverage.addGap(message);
  }

  /** `explain` is on, but cannot work through this adapter. That is said once. */
  noteNoPlans(): void {
    this.sayOnce(this.adapter.noSideConnection ?? NO_PLANS);
  }

  /** The same, for `onCommit`. */
  noteNoCommits(): void {
    this.sayOnce(this.adapter.blindToTransactions || NO_COMMITS);
  }

  /** The same, for `guards.timeoutMs`, where the obstacle did not show at set-up. */
  noteNoTimeouts(obstacle: string): void {
    if (this.timeouts?.cancels) this.sayOnce(cannotCancel(obstacle, this.adapter.dialect));
  }

  reportInternalError(error: unknown): void {
    this.recorder.sinks.reportError(error);
  }

  sayOnce(message: string): void {
    if (this.recorder.coverage.addGap(message)) this.recorder.settings.warn(message);
  }

  #prepare(text: string, params: readonly unknown[] | undefined, origin: Origin | undefined): Execution | undefined {
    const { recorder } = this;
    const ambient = origin?.ambient ?? currentAmbient();
    if (isOwn(ambient)) return undefined;
    const statement = statementOf(text, this.adapter.dialect);
    const tally = recorder.profiler.statements.get(statement.fingerprint);

    const isDoomed = this.depth > 0 && recorder.guards?.refusesText(statement, text, params, ambient);
    let execution = isDoomed ? undefined : recorder.layers.takeOver(this, statement, ambient);
    if (execution === undefined) {
      const watch = recorder.lookout.watchOf(ambient);
      const shape = watch?.begin(statement);
      const wantsCallsite = this.#wantsCallsite(tally, ambient);
      const isRepeat = shape !== undefined && this.needsCallsites && watch?.isRepeat(shape) === true;
      // Whether a transaction will need its line is known only once that has left the stack.
      const opens = statement.kind === "transaction" && this.needsCallsites && OPENS.test(statement.sql);
      const stack =
        origin?.stack ??
        (wantsCallsite || opens || (isRepeat && recorder.lookout.maySpendOnStack()) ? markStack() : undefined);
      execution = new Execution(this, statement, {
        text,
        params,
        paramTypes: undefined,
        ambient,
        sharedWith: origin?.sharedWith,
        stack,
        origin,
        watch,
        shape,
        rows: undefined,
        columns: undefined,
        tally,
        timer: this,
        connection: undefined,
        charge: undefined,
        pausedAt: undefined,
        pausedMs: 0,
        loop: undefined,
      });
      if (wantsCallsite) execution.callsite = stack?.callsite;
      if (recorder.settings.captureParams && params) execution.capturedParams = this.#capture(params);
    }
    if (origin !== undefined) {
      execution.model = origin.model;
      execution.operation = origin.operation;
      execution.sharedWith = origin.sharedWith?.flatMap(({ scope }) => scope?.context ?? []);
    }
    return execution;
  }

  #wantsCallsite(tally: StatementTally | undefined, ambient: Ambient): boolean {
    const { settings, profiler } = this.recorder;
    if (settings.callsites !== "auto") return settings.callsites === "always";
    if (ambient.scope?.traced) return true;
    if (tally === undefined) return profiler.statements.hasRoom;
    if (tally.callsitesWanted === 0) return false;
    tally.callsitesWanted--;
    return true;
  }

  #capture(params: readonly unknown[]): readonly unknown[] | undefined {
    const { captureParams: redact } = this.recorder.settings;
    try {
      const shown: unknown = typeof redact === "function" ? redact([...params]) : params;
      if (isThenable(shown)) shown.then(undefined, this.recorder.sinks.reportError);
      return captureParams(shown);
    } catch (error) {
      this.reportInternalError(error);
      return undefined;
    }
  }
}
