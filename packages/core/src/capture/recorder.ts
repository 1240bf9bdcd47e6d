import { publishWrite } from "../connections/commit-feed.ts";
import { followTransaction } from "../connections/follow-transaction.ts";
import { Watchdog } from "../connections/watchdog.ts";
import { Turnstile } from "../features/budgets/turnstile.ts";
import { runCustomSignal } from "../features/custom-signals/custom-signals.ts";
import { Explainer, noPlanCounts } from "../features/explain/explainer.ts";
import { createGuards, type Guards } from "../features/guards/guards.ts";
import { Detector } from "../features/signals/detector.ts";
import { SnapshotFile } from "../features/snapshot-file/snapshot-file.ts";
import type { Settings } from "../instance/options.ts";
import { Lookout } from "../loops/lookout.ts";
import { Profiler } from "../profile/profiler.ts";
import type { Finding } from "../records/finding.ts";
import type { Ambient } from "../scope/ambient.ts";
import type { Bookkeeper, Ledger } from "../scope/ledger.ts";
import { buildReport } from "../scope/report.ts";
import { Dispatcher } from "../sinks/dispatcher.ts";
import { Coverage } from "./coverage.ts";
import type { Execution, Flight } from "./execution.ts";
import { Layers } from "./layers.ts";
import { type Adapter, Probe } from "./probe.ts";
import { toRecord } from "./record.ts";
import type { Refusal } from "./refusal.ts";

/** The inside of an instance: it takes each settled execution to the profile, its scopes and the sinks. */
export class Recorder implements Bookkeeper {
  readonly settings: Settings;
  readonly sinks: Dispatcher;
  readonly layers = new Layers();
  readonly coverage = new Coverage();
  readonly lookout: Lookout = new Lookout(this);
  readonly watchdog: Watchdog = new Watchdog(this);
  readonly turnstile: Turnstile;
  readonly guards: Guards | undefined;
  readonly explainer: Explainer | undefined;
  /** Only with `QUERYD_SNAPSHOT_DIR` set. */
  readonly file: SnapshotFile | undefined = SnapshotFile.fromEnvironment(this);
  profiler: Profiler;
  detector: Detector;

  constructor(settings: Settings) {
    this.settings = settings;
    this.turnstile = new Turnstile(this, settings.budgets);
    this.guards = createGuards(this, settings.guards);
    this.explainer = settings.explain && new Explainer(this, settings.explain);
    this.profiler = new Profiler(settings.maxMetrics);
    this.sinks = new Dispatcher(settings.onInternalError);
    this.detector = new Detector(this);
    for (const sink of settings.sinks) this.sinks.subscribe(sink);
  }

  attach(adapter: Adapter): Probe {
    const probe = new Probe(this, adapter);
    this.layers.add(probe);
    this.coverage.addSource(adapter.source);
    return probe;
  }

  findings(): Finding[] {
    this.reviewAll();
    return this.detector.log.findings();
  }

  /** Logs the findings that were waiting for a pause or a review. */
  reviewAll(): void {
    this.lookout.closeStretch();
    this.reviewFigures();
  }

  reviewFigures(): void {
    this.detector.log.forgetCumulative();
    for (const tally of this.profiler.statements.rows()) this.detector.review(tally);
  }

  clear(): void {
    this.lookout.closeStretch();
    this.file?.turnOver();
    this.detector = new Detector(this);
    this.profiler.statements.retireAll();
    this.profiler = new Profiler(this.settings.maxMetrics);
    this.sinks.droppedCount = 0;
    if (this.explainer) this.explainer.counts = noPlanCounts();
  }

  started(execution: Execution, flight: Flight, isEcho: boolean): void {
    const isChecked =
      execution.probe.mayRefuse || flight.sharedWith !== undefined || this.turnstile.watches(flight.ambient);
    const refusal = isChecked ? this.#vet(execution, flight, isEcho) : undefined;
    if (refusal !== undefined) {
      execution.discard();
      throw refusal;
    }
    this.layers.offer(execution, flight.timer);
  }

  landed(execution: Execution): void {
    this.layers.withdraw(execution);
  }

  record(execution: Execution, flight: Flight): void {
    try {
      if (flight.charge !== undefined) {
        flight.charge.execution = execution;
        for (const meter of flight.charge.meters) meter.durationMs += execution.durationMs;
      }
      execution.slow = execution.durationMs >= this.settings.slowQueryThresholdMs;
      if (execution.troubled) execution.locate(flight);
      const tally = this.profiler.add(execution, flight.tally);
      this.file?.noteChange();
      this.#countIn(flight.ambient, execution);
      if (flight.sharedWith !== undefined) for (const owner of flight.sharedWith) this.#countIn(owner, execution);

      if (execution.troubled || this.#isSampled(flight)) this.#keep(execution, flight.ambient);
      else this.#leaveOut(execution, flight.ambient);

      this.#followWrites(execution, flight);
      if (flight.ambient.inCallback) return;
      this.settings.timeouts?.review(execution, flight);
      this.lookout.add(execution, flight);
      this.detector.inspect(execution, flight, tally);
      const { explainer } = this;
      if (explainer !== undefined && execution.durationMs >= explainer.thresholdMs) explainer.offer(execution, flight);
    } catch (error) {
      this.sinks.reportError(error);
    }
  }

  close(ledger: Ledger): void {
    try {
      const { scope } = ledger;
      this.lookout.closeScope(ledger);
      const overspending = this.settings.budgets?.review(ledger);
      if (overspending !== undefined) this.detector.log.add(overspending, scope);
      if (ledger.queryCount === 0) return;
      this.#countRequest(ledger, true);
      const isSampled = scope.lot < this.settings.sampleRate;
      if (isSampled || scope.traced) this.#runCustomSignals(ledger);
      this.profiler.scopes.add(ledger, isSampled);
      this.file?.noteChange();
      if (this.sinks.wants.onScopeEnd && (isSampled || this.sinks.hasUnsampled)) {
        this.sinks.emit("onScopeEnd", buildReport(scope, [ledger]), undefined, isSampled);
      }
    } catch (error) {
      this.sinks.reportError(error);
    }
  }

  #vet(execution: Execution, flight: Flight, isEcho: boolean): Refusal | undefined {
    // A second start is a lower layer taking over.
    if (!Number.isNaN(execution.startedAt)) return undefined;
    const blocked = this.guards?.vet(execution, flight);
    // A COMMIT or ROLLBACK that a budget refused would strand its connection.
    if (blocked !== undefined || execution.statement.kind === "transaction") return blocked;
    try {
      return this.turnstile.admit(execution, flight, isEcho);
    } catch (error) {
      this.sinks.reportError(error);
      return undefined;
    }
  }

  #followWrites(execution: Execution, flight: Flight): void {
    const { connection, timer } = flight;
    if (connection !== undefined) {
      followTransaction(connection, execution, flight);
      if (connection.transaction !== undefined) connection.pool.track(connection);
    } else if (this.sinks.wants.onCommit && execution.error === undefined && execution.statement.writes) {
      if (timer.adapter.blindToTransactions === false) publishWrite(execution, flight);
      else timer.noteNoCommits();
    }
  }

  #runCustomSignals(ledger: Ledger): void {
    for (const signal of this.settings.customSignals) {
      const sightings = runCustomSignal(signal, buildReport(ledger.scope, [ledger]), this.sinks.reportError);
      for (const sighting of sightings) this.detector.log.add(sighting, ledger.scope);
    }
  }

  #countIn(owner: Ambient, execution: Execution): void {
    if (owner.inCallback) return;
    for (let scope = owner.scope; scope !== undefined; scope = scope.parent) {
      const ledger = scope.ledgerOf(this);
      const wasEmpty = ledger.queryCount === 0;
      ledger.add(execution);
      // Its client has left, or it did not wait. The statement counts for its route, so the request must too.
      if (scope.endedAt !== undefined) this.#countRequest(ledger, wasEmpty);
    }
  }

  #countRequest({ scope, queryCount }: Ledger, isNew: boolean): void {
    const { route } = scope.context;
    if (route !== undefined && route !== scope.parent?.context.route)
      this.profiler.countRequest(route, queryCount, isNew);
  }

  #isSampled({ ambient, sharedWith }: Flight): boolean {
    const { sampleRate } = this.settings;
    if (sampleRate === 1) return true;
    return [ambient, ...(sharedWith ?? [])].some(({ scope }) => (scope?.lot ?? Math.random()) < sampleRate);
  }

  #leaveOut(execution: Execution, ambient: Ambient): void {
    this.profiler.sampledOutCount++;
    if (this.sinks.hasUnsampled) this.sinks.emit("onQuery", toRecord(execution), ambient, false);
  }

  #keep(execution: Execution, ambient: Ambient): void {
    const { sinks } = this;
    this.profiler.recent.push(execution);
    if (sinks.wants.onQuery) sinks.emit("onQuery", toRecord(execution), ambient);
    if (execution.slow && sinks.wants.onSlowQuery) sinks.emit("onSlowQuery", toRecord(execution), ambient);
  }
}
