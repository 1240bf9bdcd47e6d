import { findAwaitingLine, type StackMark } from "../callsite/stack-mark.ts";
import type { Connection } from "../connections/connection.ts";
import { type Fate, fateOf } from "../connections/fate.ts";
import type { Charge } from "../features/budgets/meter.ts";
import type { Shape, Watch } from "../loops/watch.ts";
import { scrubError } from "../privacy/scrub-error.ts";
import type { StatementTally } from "../profile/profiler.ts";
import type { Callsite } from "../records/callsite.ts";
import type { DbContext } from "../records/db-context.ts";
import type { QueryError } from "../records/query-error.ts";
import { now } from "../runtime/clock.ts";
import { type LoopReading, readEventLoop } from "../runtime/event-loop.ts";
import type { Ambient } from "../scope/ambient.ts";
import type { Statement } from "../statement/statement.ts";
import type { Origin, Probe } from "./probe.ts";
import { isRefusal } from "./refusal.ts";

/** What an execution holds only until it settles: the application's values, and whatever could keep them alive. */
export interface Flight {
  readonly text: string;
  readonly params: readonly unknown[] | undefined;
  /** What the adapter needs, beside `params`, to send them again. */
  paramTypes: unknown;
  readonly ambient: Ambient;
  readonly sharedWith: readonly Ambient[] | undefined;
  stack: StackMark | undefined;
  readonly origin: Origin | undefined;
  /** The watch that looks for loops around it, and its place there. */
  readonly watch: Watch | undefined;
  readonly shape: Shape | undefined;
  /** Set on success: objects, or arrays with their names in `columns`. */
  rows: readonly unknown[] | undefined;
  columns: readonly string[] | undefined;
  /** The statement's tally, looked up once. */
  readonly tally: StatementTally | undefined;
  /** The probe that times it: the lowest layer that has seen it so far. */
  timer: Probe;
  connection: Connection | undefined;
  /** What budgets and assertions were charged for it. */
  charge: Charge | undefined;
  /** Set on failure. */
  fate?: Fate;
  pausedAt: number | undefined;
  pausedMs: number;
  /** The event loop when the clock started. */
  loop: LoopReading | undefined;
}

/** One run of one statement. An adapter starts and settles it; the profile then keeps it, and makes records of it. */
export class Execution {
  readonly probe: Probe;
  readonly statement: Statement;
  readonly context: DbContext | undefined;
  readonly step: string | undefined;
  flight: Flight | undefined;
  /** The other owners of a merged statement. */
  sharedWith: readonly DbContext[] | undefined;
  model: string | undefined;
  operation: string | undefined;
  callsite: Callsite | undefined;
  /** The call site is a line that awaited the statement, which need not be the one that ran it. */
  callsiteIsAwaited = false;
  capturedParams: readonly unknown[] | undefined;
  startedAt = Number.NaN;
  durationMs = Number.NaN;
  poolWaitMs: number | undefined;
  rowCount: number | undefined;
  error: QueryError | undefined;
  slow = false;

  constructor(probe: Probe, statement: Statement, flight: Flight) {
    this.probe = probe;
    this.statement = statement;
    this.flight = flight;
    this.context = flight.ambient.scope?.context;
    this.step = flight.ambient.step;
  }

  /** Slow or failed: worth a call site, and never sampled away. */
  get troubled(): boolean {
    return this.slow || this.error !== undefined;
  }

  /** Finds the best line that can still be had for this run, and has the next runs take theirs as they begin. */
  locate(flight: Flight): void {
    if (!this.probe.needsCallsites) return;
    this.wantCallsites();
    this.callsite ??= flight.stack?.callsite;
    if (this.callsite !== undefined || this.callsiteIsAwaited) return;
    this.callsite = findAwaitingLine();
    this.callsiteIsAwaited = true;
  }

  /**
   * A lazy builder, such as Drizzle's, sends from a microtask whose stack has no line of the application. The line that
   * awaits it can be seen later, from a handler of the driver's promise. Call this there, before settling.
   */
  findAwaitingLine(): void {
    const { flight } = this;
    // A stack was taken only if a line is wanted.
    if (flight?.stack === undefined || this.callsite !== undefined) return;
    try {
      if (flight.stack.callsite !== undefined) return;
      this.callsite = findAwaitingLine();
      if (this.callsite === undefined) return;
      this.callsiteIsAwaited = true;
      // Loops are told apart by the lines of this stack.
      flight.stack = { callsite: this.callsite, caller: undefined };
    } catch (error) {
      this.probe.reportInternalError(error);
    }
  }

  wantCallsites(): void {
    this.probe.recorder.profiler.statements.get(this.statement.fingerprint)?.wantCallsites();
  }

  /**
   * Starts the clock. Call it just before the statement is sent. Where `probe.mayRefuse`, it may throw a `Refusal`: pass
   * that to the caller, and send nothing. An echo is a statement that another instance has just started.
   */
  start(isEcho = false): this {
    if (this.flight === undefined) return this;
    this.probe.recorder.started(this, this.flight, isEcho);
    this.#startClock(this.flight, now());
    return this;
  }

  /** Names its connection, just after `start` or as soon as it has one. */
  runsOn(connection: Connection): void {
    const { flight } = this;
    if (flight === undefined || flight.connection === connection) return;
    // The upper adapter's view of the same connection was nearer the application's line.
    const upper = flight.connection;
    upper?.pool.shadow();
    if (connection.holder !== undefined) connection.holder.stack = upper?.holder?.stack ?? connection.holder.stack;
    flight.connection = connection;
    connection.started(this);
  }

  /** The time since `start` was spent waiting for a connection. */
  connected(): void {
    if (this.flight === undefined) return;
    const time = now();
    this.poolWaitMs = time - this.startedAt;
    this.#startClock(this.flight, time);
  }

  /** Stops the clock while a stream's consumer works. */
  pause(): void {
    if (this.flight !== undefined) this.flight.pausedAt ??= now();
  }

  resume(): void {
    const { flight } = this;
    if (flight?.pausedAt === undefined) return;
    flight.pausedMs += now() - flight.pausedAt;
    flight.pausedAt = undefined;
  }

  /** `rows` are objects, or arrays with their names in `columns`. They are read here, and never leave the core. */
  succeed(rowCount?: number, rows?: readonly unknown[], columns?: readonly string[]): void {
    const flight = this.#land();
    if (flight === undefined) return;
    this.rowCount = rowCount;
    flight.rows = rows;
    flight.columns = columns;
    this.probe.recorder.record(this, flight);
  }

  /** Give `fate` where the adapter knows more than the error tells. */
  fail(error: unknown, fate: Fate = fateOf(error)): void {
    // A layer further down kept it from being sent.
    if (isRefusal(error)) this.discard();
    const flight = this.#land();
    if (flight === undefined) return;
    flight.fate = fate;
    this.error = scrubError(error, { statement: this.statement, text: flight.text, params: flight.params });
    this.probe.recorder.record(this, flight);
  }

  /** The statement was not sent after all. */
  discard(): void {
    const charge = this.#land()?.charge;
    if (charge !== undefined) for (const meter of charge.meters) meter.refund(charge);
  }

  /** A copy to keep of an execution that has not settled. */
  withoutValues(flight: Flight): Execution {
    const copy = new Execution(this.probe, this.statement, flight);
    copy.flight = undefined;
    copy.model = this.model;
    copy.operation = this.operation;
    copy.callsite = this.callsite;
    return copy;
  }

  /** Settles the execution with the promise, and passes its value or its very error on. */
  observe<T>(promise: PromiseLike<T>, onResult: (execution: Execution, value: T) => void): Promise<T> {
    return promise.then(
      (value) => {
        try {
          onResult(this, value);
        } catch (error) {
          this.probe.reportInternalError(error);
          this.succeed();
        }
        return value;
      },
      (error: unknown) => {
        this.fail(error);
        throw error;
      },
    ) as Promise<T>;
  }

  #startClock(flight: Flight, time: number): void {
    this.startedAt = time;
    if (this.probe.recorder.detector.readsEventLoop) flight.loop = readEventLoop(time);
  }

  /** Only the first to settle an execution gets its flight. One that never started has no time, and no record. */
  #land(): Flight | undefined {
    const { flight } = this;
    if (flight === undefined) return undefined;
    const time = now();
    this.durationMs = (flight.pausedAt ?? time) - this.startedAt - flight.pausedMs;
    this.flight = undefined;
    flight.connection?.landed(this, time);
    this.probe.recorder.landed(this);
    return Number.isNaN(this.durationMs) ? undefined : flight;
  }
}
