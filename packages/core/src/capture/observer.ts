import type { Summary } from "../records/summary.ts";
import type { AsyncContext } from "../scope/async-context.ts";
import type { Statement } from "../statement/statement.ts";
import type { Client } from "./client.ts";
import type { Execution } from "./execution.ts";
import type { LiveData } from "./live-data.ts";
import type { Needs } from "./needs.ts";
import type { Refusal } from "./refusal.ts";
import type { ScopeRecord } from "./scope-record.ts";

/**
 * Something that follows an instance's work. The kernel calls only the hooks that it has, in the order of the list, and
 * a fault in one reaches neither the query nor the next observer. `State` is what it keeps for one execution.
 * `live` holds the application's values, and must not be kept.
 */
export interface Observer<State = undefined> {
  readonly needs?: Partial<Needs>;
  /** It has nothing to do as a statement starts or settles, unless that is inside a trace or an assertion. */
  readonly isForTraces?: boolean;
  /** A client is being attached. This hook alone may throw, to refuse it. */
  onClient?(client: Client): void;

  /** The application's line is on the stack, unless the adapter gave one. The statement may never be sent. */
  onPrepare?(execution: Execution, live: LiveData): State | undefined;
  /** Whether `admit` would refuse it for its text or values. It then cannot pass for one that was admitted further up. */
  objectsTo?(statement: Statement, live: LiveData): boolean;
  admit?(execution: Execution, live: LiveData): Refusal | undefined;
  /** The clock has started. It starts again after each wait, and `state` is then what this gave before. */
  onStart?(execution: Execution, live: LiveData, state: State | undefined): State | undefined;
  /** How long it may run before it is cancelled. */
  timeLimitOf?(execution: Execution, live: LiveData): number;
  onSettle?(execution: Execution, live: LiveData, state: State | undefined): void;
  /** One has settled outside any scope. */
  onUnscoped?(execution: Execution, live: LiveData): void;
  /** The first run of a statement, or of a kind of call, has settled. It is not called with `callsites: "off"`. */
  onFirstRun?(execution: Execution): void;
  /** It was started, but not sent after all. */
  onDiscard?(execution: Execution, live: LiveData, state: State | undefined): void;
  /** A statement ran that an adapter only heard of. */
  onUntimed?(asyncContext: AsyncContext, statement: Statement | undefined): void;

  /** The moment to judge a scope. */
  onScopeEnd?(record: ScopeRecord): void;
  /** Every observer has judged a scope that ran a statement, so its findings are complete. */
  onScopeJudged?(record: ScopeRecord): void;
  /** A statement has been added to a record after its scope's end. */
  onLateStatement?(record: ScopeRecord): void;

  /** Something other than a statement or a scope has changed the profile. */
  onChange?(): void;
  /** Someone is about to read the findings. With `isFinal`, what waits for a pause must be judged too. */
  review?(isFinal: boolean): void;
  /** Adds its own figures. */
  summarise?(summary: Summary): void;
  /** Gives a promise, which never rejects, if it may yet have something for the sinks. */
  flush?(): Promise<void> | undefined;
  /** The sinks have been flushed too. */
  onFlushed?(): void;
  /** The profile is about to be cleared, and can still be read. */
  beforeClear?(): void;
  clear?(): void;
}
