import { whenMapsAreRead } from "../callsite/map-file.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Observer } from "../capture/observer.ts";
import type { Recorder } from "../capture/recorder.ts";
import { type Finding, mostCostlyFirst } from "../records/finding.ts";
import type { Summary } from "../records/summary.ts";
import { RateLimiter } from "../runtime/rate-limiter.ts";
import type { Slot } from "../runtime/slots.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import type { Scope } from "../scope/scope.ts";
import type { Dispatcher } from "../sinks/dispatcher.ts";
import { FindingTable, type KeyedFinding } from "./finding-table.ts";
import { compileIgnore, type IgnoreRule } from "./ignore.ts";
import type { Observation } from "./observation.ts";
import { Occurrence } from "./occurrence.ts";

const MAX_FINDINGS = 500;
const MAX_FINDINGS_IN_SCOPE = 100;
const SINK_RATES = { perKey: 1, overall: 300 };

/** An instance's findings. It passes each occurrence to the reports of its scopes and, now and then, to the sinks. */
export class FindingLog implements Observer {
  readonly #recorder: Recorder;
  readonly #sinks: Dispatcher;
  readonly #ignores: (occurrence: Occurrence) => boolean;
  readonly #ofScope: Slot<FindingTable>;
  #table = new FindingTable(MAX_FINDINGS);
  #limiter = new RateLimiter(SINK_RATES);

  constructor(recorder: Recorder, sinks: Dispatcher, ignore: readonly IgnoreRule[]) {
    this.#recorder = recorder;
    this.#sinks = sinks;
    this.#ignores = compileIgnore(ignore);
    this.#ofScope = recorder.scopeSlots.next();
  }

  findings(): Finding[] {
    return this.#table.findings().sort(mostCostlyFirst);
  }

  problems(): KeyedFinding[] {
    return this.#table.problems().sort((a, b) => mostCostlyFirst(a.finding, b.finding));
  }

  /** Logs an observation of a run that has just settled, with the best line that can be had for it. */
  report(signal: string, observation: Observation, execution: Execution, { asyncContext }: LiveData): void {
    if (observation.callsite === undefined) execution.locate();
    const add = (): void =>
      this.add(
        new Occurrence(signal, { execution, ...observation }, execution.context),
        asyncContext.scope,
        asyncContext,
      );
    if (execution.mark?.isPending) whenMapsAreRead(add);
    else add();
  }

  add(occurrence: Occurrence, scope?: Scope, asyncContext?: AsyncContext): void {
    if (!this.#ignores(occurrence)) this.addDespiteIgnore(occurrence, scope, asyncContext);
  }

  addDespiteIgnore(occurrence: Occurrence, scope?: Scope, asyncContext?: AsyncContext): void {
    occurrence.dbName = this.#recorder.settings.dbName;
    const row = this.#table.add(occurrence);
    if (!occurrence.observation.cumulative) this.#recorder.observers.ask("onChange");
    for (let owner = scope; owner !== undefined; owner = owner.parent) this.#addToScope(owner, occurrence);
    if (!this.#sinks.wants.onFinding) return;
    const { subject, callsite, observation } = row.latest;
    const key = observation.ofRoute ? subject : `${subject} ${callsite?.line} ${callsite?.file}`;
    if (this.#limiter.admit(key)) this.#sinks.emit("onFinding", occurrence.toFinding(row), asyncContext);
  }

  /** The problems that rest on running figures are about to be looked for again. */
  review(): void {
    this.#table.forgetCumulative();
  }

  summarise({ dropped }: Summary): void {
    dropped.findings = this.#table.droppedCount;
  }

  clear(): void {
    this.#table = new FindingTable(MAX_FINDINGS);
    this.#limiter = new RateLimiter(SINK_RATES);
  }

  #addToScope(scope: Scope, occurrence: Occurrence): void {
    const record = this.#recorder.existingRecordIn(scope);
    if (record === undefined || scope.isClosed) return;
    const table = this.#ofScope.of(record) ?? this.#ofScope.set(record, new FindingTable(MAX_FINDINGS_IN_SCOPE));
    record.findings = table;
    table.add(occurrence);
  }
}
