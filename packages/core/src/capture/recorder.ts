import type { FrameRules } from "../callsite/lines.ts";
import type { StackDemand } from "../callsite/stack-demand.ts";
import { Slots } from "../runtime/slots.ts";
import type { Scope } from "../scope/scope.ts";
import { Coverage } from "./coverage.ts";
import type { Execution } from "./execution.ts";
import { Layers } from "./layers.ts";
import type { LiveData } from "./live-data.ts";
import { Observers } from "./observers.ts";
import { recordsIn, ScopeRecord } from "./scope-record.ts";
import { StatementStacks } from "./statement-stacks.ts";

/** The options that the kernel reads, checked and with their defaults. */
export interface Settings {
  readonly enabled: boolean;
  readonly slowQueryThresholdMs: number;
  readonly dbName: string | undefined;
  readonly sampleRate: number;
  readonly captureParams: boolean | ((params: readonly unknown[]) => readonly unknown[]);
  readonly callsites: "auto" | "always" | "off";
  /** From `skipFrames`. */
  readonly frameRules: FrameRules;
  /** It was given `sinks: []`, and prints nothing. */
  readonly isSilent: boolean;
  /** Tells the developer of an option that cannot do its job. */
  readonly warn: (message: string) => void;
  /** It never throws. */
  readonly reportError: (error: unknown) => void;
}

/** The kernel of an instance. It shows each execution and each scope to the observers, and names none of them. */
export class Recorder {
  readonly settings: Settings;
  readonly reportError: (error: unknown) => void;
  readonly layers = new Layers();
  readonly coverage: Coverage;
  readonly stacks: StatementStacks;
  readonly scopeSlots = new Slots();
  /** Set once, after they have been made with this recorder. */
  observers: Observers;

  constructor(settings: Settings) {
    this.settings = settings;
    this.reportError = settings.reportError;
    this.coverage = new Coverage(settings.warn);
    this.stacks = new StatementStacks(settings, this.coverage);
    this.observers = new Observers([], settings.reportError);
  }

  existingRecordIn(scope: Scope): ScopeRecord | undefined {
    for (const record of recordsIn(scope)) if (record.recorder === this) return record;
    return undefined;
  }

  recordIn(scope: Scope): ScopeRecord {
    // Nearly every process has one instance.
    const first = recordsIn(scope)[0];
    return first?.recorder === this ? first : (this.existingRecordIn(scope) ?? this.#addRecord(scope));
  }

  #addRecord(scope: Scope): ScopeRecord {
    const record = new ScopeRecord(this, scope);
    scope.entries = [...scope.entries, record];
    return record;
  }

  /** A scope hears of a finding through its record, and one about a statement that was refused may be its first news. */
  openRecordsAround(scope: Scope | undefined): void {
    for (let open = scope?.nearestOpen(); open; open = open.parent?.nearestOpen()) this.recordIn(open);
  }

  isSampled(scope: Scope): boolean {
    const { sampleRate } = this.settings;
    return sampleRate === 1 || scope.sampleDraw < sampleRate;
  }

  /** Throws the refusal of a statement that must not be sent. */
  admit(execution: Execution, live: LiveData): void {
    // A second start is a lower layer taking over.
    const refusal = Number.isNaN(execution.startedAt) ? this.observers.admit(execution, live) : undefined;
    if (refusal !== undefined) {
      execution.discard();
      throw refusal;
    }
    this.layers.offer(execution, live.timer);
  }

  /** The hot path: each execution that has settled comes through here once. */
  record(execution: Execution, live: LiveData): void {
    try {
      execution.slow = execution.durationMs >= this.settings.slowQueryThresholdMs;
      if (execution.troubled) execution.locate();
      else if (this.settings.sampleRate < 1) execution.isSampled = this.#keeps(live);
      if (execution.stackDemand?.isNew) this.#noteFirstRun(execution, execution.stackDemand);
    } catch (error) {
      this.reportError(error);
    }
    this.observers.onSettle(execution, live);
    if (execution.context === undefined) this.observers.onUnscoped(execution, live);
  }

  #noteFirstRun(execution: Execution, demand: StackDemand): void {
    this.stacks.noteFirstRun(execution, demand);
    this.observers.ask("onFirstRun", execution);
  }

  #keeps({ asyncContext, sharedWith = [] }: LiveData): boolean {
    const owners = [asyncContext, ...sharedWith];
    return owners.some(({ scope }) => (scope?.sampleDraw ?? Math.random()) < this.settings.sampleRate);
  }
}
