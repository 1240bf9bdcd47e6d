import { readMapsNow } from "../callsite/map-file.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Observer } from "../capture/observer.ts";
import type { Recorder } from "../capture/recorder.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import type { Slot } from "../runtime/slots.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import { wholeOf } from "../scope/request-around.ts";
import type { Scope } from "../scope/scope.ts";
import { type RunGroup, ScopeHistory } from "./scope-history.ts";
import { ScopeView } from "./scope-view.ts";
import { UnscopedHistory } from "./unscoped-history.ts";

/** Judges the statements of a scope that has ended, or of a stretch of time outside any. */
export type ScopeJudge = (view: ScopeView) => void;

/** Keeps a history of each scope's statements, and shows it to the judges when it closes. With no judge it keeps none. */
export class LoopTracker implements Observer<RunGroup> {
  readonly judges: ScopeJudge[] = [];
  readonly #recorder: Recorder;
  readonly #ofScope: Slot<ScopeHistory>;
  #unscoped: UnscopedHistory | undefined;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
    this.#ofScope = recorder.scopeSlots.next();
  }

  /** Statements outside any scope are waiting to be judged. */
  get hasUnscoped(): boolean {
    return this.#unscoped !== undefined;
  }

  onPrepare(execution: Execution, { asyncContext }: LiveData): RunGroup | undefined {
    const group = this.#historyOf(asyncContext)?.begin(execution.statement);
    if (group?.history.isRepeat(group)) this.#recorder.stacks.placeRepeat(execution);
    return group;
  }

  onSettle(execution: Execution, live: LiveData, group: RunGroup | undefined): void {
    if (group !== undefined) group.history.add(group, execution, live);
    else if (isOutside(live.asyncContext.scope) && (live.rows?.length ?? 0) > 1) this.#openUnscoped(execution, live);
  }

  onScopeEnd(record: ScopeRecord): void {
    const history = this.#ofScope.of(record);
    if (history !== undefined) this.#judge(new ScopeView(history, record));
  }

  review(isFinal: boolean): void {
    if (isFinal) this.#unscoped?.close();
  }

  flush(): undefined {
    this.#unscoped?.close();
  }

  beforeClear(): void {
    this.#unscoped?.close();
  }

  #historyOf({ scope, inCallback }: AsyncContext): ScopeHistory | undefined {
    if (inCallback || this.judges.length === 0) return undefined;
    const open = scope?.nearestOpen();
    if (open === undefined) return isOutside(scope) ? this.#unscoped?.touch() : undefined;
    if (!(open.traced || this.#recorder.isSampled(open))) return undefined;
    // What a test's requests run after they have ended is no loop of the test's.
    if (open !== scope && open.harness !== undefined) return undefined;
    return this.#historyIn(open);
  }

  #historyIn(scope: Scope): ScopeHistory {
    const record = this.#recorder.recordIn(scope);
    return this.#ofScope.of(record) ?? this.#ofScope.set(record, this.#newHistory(scope));
  }

  #newHistory(scope: Scope): ScopeHistory {
    const history = new ScopeHistory();
    const whole = wholeOf(scope);
    if (whole !== undefined) history.whole = { history: this.#historyIn(whole), part: scope.context };
    return history;
  }

  // Outside a scope only a loop over rows is reported, so nothing is kept until some are fetched.
  #openUnscoped(execution: Execution, live: LiveData): void {
    if (live.asyncContext.inCallback || this.judges.length === 0) return;
    this.#unscoped ??= new UnscopedHistory((history) => {
      this.#unscoped = undefined;
      readMapsNow();
      this.#judge(new ScopeView(history, undefined));
    });
    const group = this.#unscoped.touch().begin(execution.statement);
    group?.history.add(group, execution, live);
  }

  #judge(view: ScopeView): void {
    try {
      for (const judge of this.judges) judge(view);
    } catch (error) {
      this.#recorder.reportError(error);
    }
  }
}

/** A timer that a test or a hook left running would have had no scope without them. */
function isOutside(scope: Scope | undefined): boolean {
  return scope === undefined || (scope.harness !== undefined && scope.nearestOpen() === undefined);
}
