import type { StackDemand } from "../callsite/stack-demand.ts";
import { markAwaiting, type StackMark } from "../callsite/stack-mark.ts";
import { scrubError } from "../privacy/scrub-error.ts";
import type { Callsite } from "../records/callsite.ts";
import type { QueryError } from "../records/query-error.ts";
import { now } from "../runtime/clock.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import type { ScopeContext } from "../scope/context.ts";
import type { Outline } from "../statement/outline.ts";
import type { Statement } from "../statement/statement.ts";
import type { Client } from "./client.ts";
import { type Fate, fateOf } from "./fate.ts";
import type { LiveData } from "./live-data.ts";
import { isRefusal } from "./refusal.ts";
import type { Sending } from "./sending.ts";

/** One run of one statement, as one instance saw it. An adapter settles it; the profile then keeps it, and makes records of it. */
export class Execution implements Sending {
  readonly client: Client;
  readonly statement: Statement;
  readonly context: ScopeContext | undefined;
  readonly step: string | undefined;
  live: LiveData | undefined;
  /** The other owners of a merged statement. */
  sharedWith: readonly ScopeContext[] | undefined = undefined;
  model: string | undefined = undefined;
  operation: string | undefined = undefined;
  /** The best stack that it has. */
  mark: StackMark | undefined = undefined;
  /** The call site is a line that awaited the statement, which need not be the one that ran it. */
  callsiteIsAwaited = false;
  /** A stack was taken as it began, whether or not that had a line of the application. */
  hadStack = false;
  stackDemand: StackDemand | undefined = undefined;
  capturedParams: readonly unknown[] | undefined = undefined;
  startedAt = Number.NaN;
  durationMs = Number.NaN;
  poolWaitMs: number | undefined = undefined;
  rowCount: number | undefined = undefined;
  error: QueryError | undefined = undefined;
  slow = false;
  /** Its record is kept and sent to sinks. It is counted either way. */
  isSampled = true;

  constructor(client: Client, statement: Statement, live: LiveData) {
    this.client = client;
    this.statement = statement;
    this.live = live;
    this.context = live.asyncContext.scope?.context;
    this.step = live.asyncContext.step;
  }

  /** Slow or failed: worth a call site, and never sampled away. */
  get troubled(): boolean {
    return this.slow || this.error !== undefined;
  }

  get callsite(): Callsite | undefined {
    return this.mark?.callsite;
  }

  get isSettled(): boolean {
    return this.live === undefined;
  }

  get isTakenOver(): boolean {
    return this.live !== undefined && this.live.timer !== this.client;
  }

  get asyncContext(): AsyncContext | undefined {
    return this.live?.asyncContext;
  }

  get stack(): StackMark | undefined {
    return this.live?.stack;
  }

  set stack(stack: StackMark | undefined) {
    if (this.live === undefined || stack === undefined || this.client.recorder.settings.callsites === "off") return;
    this.live.stack = stack;
    this.hadStack = !stack.isSkipped;
    this.stackDemand = stack.demand ?? this.stackDemand;
    if (stack.callsite !== undefined || this.callsite === undefined) this.mark = stack;
  }

  /** `text` is this run's. */
  outline(text: string): Outline | undefined {
    return this.client.adapter.language.outline(this.statement, text);
  }

  /** Finds the best line that can still be had for this run, and has the next runs take theirs as they begin. */
  locate(): void {
    if (this.client.recorder.settings.callsites === "off") return;
    this.#lookAtAwaiters();
    this.wantCallsites();
  }

  wantCallsites(): void {
    this.stackDemand?.want(this.hadStack || this.callsite !== undefined);
  }

  /** A copy to keep of an execution that has not settled. */
  withoutValues(live: LiveData): Execution {
    return Object.assign(new Execution(this.client, this.statement, live), this, { live: undefined });
  }

  noteParamTypes(types: unknown): void {
    if (this.live !== undefined) this.live.paramTypes = types;
  }

  start(): this {
    const { live } = this;
    if (live === undefined) return this;
    this.client.recorder.admit(this, live);
    this.#startClock(live, now());
    return this;
  }

  connected(): void {
    if (this.live === undefined) return;
    const time = now();
    this.poolWaitMs = (this.poolWaitMs ?? 0) + time - this.startedAt;
    this.#startClock(this.live, time);
  }

  pause(): void {
    if (this.live !== undefined) this.live.pausedAt ??= now();
  }

  resume(): void {
    const { live } = this;
    if (live?.pausedAt === undefined) return;
    live.pausedMs += now() - live.pausedAt;
    live.pausedAt = undefined;
  }

  findAwaitingLine(): void {
    // A stack was taken only if a line is wanted.
    if (this.live === undefined || !this.hadStack) return;
    try {
      this.#lookAtAwaiters();
      this.live.stack = this.mark;
    } catch (error) {
      this.client.recorder.reportError(error);
    }
  }

  fallBackOn(stack: StackMark): void {
    const { live, mark, stackDemand } = this;
    if (live === undefined || !this.hadStack || mark?.callsite || mark?.isPending || mark?.obstacle) return;
    if (!stack.isSkipped) this.mark = live.stack = stack;
    else if (stackDemand?.isNew || stackDemand?.isWanted) stack.demand?.want(true);
  }

  succeed(rowCount?: number, rows?: readonly unknown[], columns?: readonly string[]): void {
    const live = this.#stop();
    if (live === undefined) return;
    this.rowCount = rowCount;
    live.rows = rows;
    live.columns = columns;
    this.client.recorder.record(this, live);
  }

  fail(error: unknown, fate: Fate = fateOf(error)): void {
    // A layer further down kept it from being sent.
    if (isRefusal(error)) this.discard();
    const live = this.#stop();
    if (live === undefined) return;
    live.fate = fate;
    this.error = scrubError(error, { statement: this.statement, text: live.text, params: live.params });
    this.client.recorder.record(this, live);
  }

  discard(): void {
    const live = this.#stop();
    if (live !== undefined) this.client.recorder.observers.onDiscard(this, live);
  }

  #lookAtAwaiters(): void {
    const { mark, callsite } = this;
    if (this.callsiteIsAwaited || mark?.isPending || (callsite && callsite.dependency === undefined)) return;
    const awaiting = markAwaiting(this.client.recorder.settings.frameRules);
    // A dependency's line that ran it says more than one that awaits it.
    const isBetter = awaiting.callsite ? !(callsite && awaiting.callsite.dependency) : awaiting.isPending && !callsite;
    if (!isBetter) return;
    this.mark = awaiting;
    this.callsiteIsAwaited = true;
  }

  #startClock(live: LiveData, time: number): void {
    this.startedAt = time;
    this.client.recorder.observers.onStart(this, live);
  }

  /** Only the first to settle an execution gets its live data. One that never started has no time, and no record. */
  #stop(): LiveData | undefined {
    const { live } = this;
    if (live === undefined) return undefined;
    const time = now();
    this.durationMs = (live.pausedAt ?? time) - this.startedAt - live.pausedMs;
    this.live = undefined;
    live.carrier?.settled(this, time);
    this.client.recorder.layers.withdraw(this);
    return Number.isNaN(this.durationMs) ? undefined : live;
  }
}
