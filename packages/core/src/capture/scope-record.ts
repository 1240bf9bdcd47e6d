import { areMapsUnread, readMapsNow } from "../callsite/map-file.ts";
import type { Finding } from "../records/finding.ts";
import type { SlotHolder } from "../runtime/slots.ts";
import type { Scope, ScopeEntry } from "../scope/scope.ts";
import type { Execution } from "./execution.ts";
import type { Recorder } from "./recorder.ts";

const MAX_EXECUTIONS = 2000;

/** What one instance saw in one scope, inner scopes included. */
export class ScopeRecord implements ScopeEntry, SlotHolder {
  readonly recorder: Recorder;
  readonly scope: Scope;
  /** The first statements to finish. The two totals go on counting past them. */
  executions: Execution[] = [];
  queryCount = 0;
  totalDurationMs = 0;
  /** Absent until there is one. */
  findings: { readonly isEmpty: boolean; findings(): Finding[] } | undefined;
  /** The observers' own, by `Recorder.scopeSlots`. */
  states: unknown[] = [undefined, undefined, undefined];
  #latest: Execution | undefined;

  constructor(recorder: Recorder, scope: Scope) {
    this.recorder = recorder;
    this.scope = scope;
  }

  add(execution: Execution): void {
    // The owners of a merged statement may share an enclosing scope.
    if (this.#latest === execution) return;
    this.#latest = execution;
    this.queryCount++;
    this.totalDurationMs += execution.durationMs;
    if (this.scope.endedAt !== undefined) this.recorder.observers.ask("onLateStatement", this);
    else if (this.executions.length < MAX_EXECUTIONS) this.executions.push(execution);
  }

  close(): void {
    // Its loops are told apart by their lines.
    if (areMapsUnread()) readMapsNow();
    this.recorder.observers.onScopeEnd(this);
  }

  empty(): void {
    this.executions = [];
    this.findings = undefined;
    this.states = [];
  }
}

/** One for each instance that has seen a statement in the scope. */
export function recordsIn(scope: Scope): readonly ScopeRecord[] {
  return scope.entries as ScopeRecord[];
}
