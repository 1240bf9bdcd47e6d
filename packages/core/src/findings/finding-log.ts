import { whenMapsAreRead } from "../callsite/map-file.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Observer } from "../capture/observer.ts";
import type { Recorder } from "../capture/recorder.ts";
import { type Finding, mostCostlyFirst } from "../records/finding.ts";
import type { Summary } from "../records/summary.ts";
import type { Slot } from "../runtime/slots.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import { isFixture } from "../scope/harness-scope.ts";
import type { Scope } from "../scope/scope.ts";
import type { Dispatcher } from "../sinks/dispatcher.ts";
import { Announcer } from "./announcer.ts";
import { isIgnoredInSource } from "./commented-files.ts";
import { FindingLedger, type KeyedFinding } from "./finding-ledger.ts";
import { type IgnoreRule, IgnoreRules } from "./ignore.ts";
import type { Observation } from "./observation.ts";
import { Occurrence } from "./occurrence.ts";

const MAX_FINDINGS = 500;
const MAX_FINDINGS_IN_SCOPE = 100;

/** An instance's findings. It passes each occurrence to the reports of its scopes and, now and then, to the sinks. */
export class FindingLog implements Observer {
  readonly #recorder: Recorder;
  readonly #sinks: Dispatcher;
  readonly #rules: IgnoreRules;
  readonly #ofScope: Slot<FindingLedger>;
  #ledger!: FindingLedger;
  #announcer!: Announcer;

  constructor(recorder: Recorder, sinks: Dispatcher, ignore: readonly IgnoreRule[]) {
    this.#recorder = recorder;
    this.#sinks = sinks;
    this.#rules = new IgnoreRules(ignore);
    this.#ofScope = recorder.scopeSlots.next();
    this.clear();
  }

  findings(): Finding[] {
    return this.#ledger
      .findings()
      .filter((finding) => !isIgnoredInSource(finding, true))
      .sort(mostCostlyFirst);
  }

  problems(): KeyedFinding[] {
    return this.#ledger
      .problems()
      .filter(({ finding }) => !isIgnoredInSource(finding, true))
      .sort((a, b) => mostCostlyFirst(a.finding, b.finding));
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
    if (this.#rules.ignoreAnywhere(occurrence) || isFixture(scope, occurrence.observation.execution?.startedAt)) return;
    // Outside a test or a trace, no statement waits for a file to be read.
    const isOnStatementsPath = asyncContext !== undefined || occurrence.observation.cumulative === true;
    if (isIgnoredInSource(occurrence, !isOnStatementsPath || scope?.traced === true)) return;
    occurrence.dbName = this.#recorder.settings.dbName;
    this.#ledger.add(occurrence);
    if (!occurrence.observation.cumulative) this.#recorder.observers.ask("onChange");
    for (let owner = scope; owner !== undefined; owner = owner.parent) this.#addToScope(owner, occurrence);
    this.#announcer.announce(occurrence, asyncContext);
  }

  addDespiteIgnore(occurrence: Occurrence, scope?: Scope, asyncContext?: AsyncContext): void {
    occurrence.isExempt = true;
    this.add(occurrence, scope, asyncContext);
  }

  /** The problems that rest on running figures are about to be looked for again. */
  review(): void {
    this.#ledger.forgetCumulative();
  }

  summarise({ dropped }: Summary): void {
    dropped.findings = this.#ledger.current().droppedCount;
  }

  clear(): void {
    this.#ledger = new FindingLedger(MAX_FINDINGS, this.#rules.ignoreOnRoute);
    this.#announcer = new Announcer(this.#sinks, this.#ledger, this.#rules, this.#recorder.reportError);
  }

  #addToScope(scope: Scope, occurrence: Occurrence): void {
    const record = this.#recorder.existingRecordIn(scope);
    if (record === undefined || scope.isClosed) return;
    const ledger =
      this.#ofScope.of(record) ??
      this.#ofScope.set(record, new FindingLedger(MAX_FINDINGS_IN_SCOPE, this.#rules.ignoreOnRoute));
    record.findings = ledger;
    ledger.add(occurrence);
  }
}
