import { whenMapsAreRead } from "../callsite/map-file.ts";
import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import type { Observer } from "../capture/observer.ts";
import type { ScopeRecord } from "../capture/scope-record.ts";
import { buildReport } from "../capture/scope-report.ts";
import { toRecord } from "../capture/to-record.ts";
import type { Summary } from "../records/summary.ts";
import { after, stop, type Timer } from "../runtime/timers.ts";
import { type AsyncContext, currentAsyncContext } from "../scope/async-context.ts";
import { isReported } from "../scope/harness-scope.ts";
import { DATABASE, type Payload, type Sink, type SinkEvent } from "./sink.ts";
import { SinkQueue } from "./sink-queue.ts";

const PATIENT_SHARE = 0.75;

/** Hands events to an instance's sinks. */
export class Dispatcher implements Observer {
  droppedCount = 0;
  /** Which events have a listener, so that nobody builds a payload in vain. */
  wants: Partial<Record<SinkEvent, boolean>> = {};
  /** Some sink also listens for what sampling leaves out. */
  hasUnsampled = false;
  #queues: readonly SinkQueue[] = [];
  readonly #reportError: (error: unknown) => void;
  #wantsDatabase = false;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  subscribe(sink: Sink): () => void {
    const queue = new SinkQueue(sink, this.#reportError);
    this.#setQueues([...this.#queues, queue]);
    return () => this.#setQueues(this.#queues.filter((other) => other !== queue));
  }

  emit<Event extends SinkEvent>(
    event: Event,
    payload: Payload<Event>,
    asyncContext: AsyncContext = currentAsyncContext(),
    isSampled = true,
  ): void {
    if (asyncContext.inCallback) return;
    for (const queue of this.#queues) {
      if (!isSampled && !queue.isUnsampled) continue;
      const method = queue.sink[event] as ((payload: Payload<Event>, isSampled?: false) => unknown) | undefined;
      if (!method) continue;
      const call = (): unknown =>
        isSampled ? method.call(queue.sink, payload) : method.call(queue.sink, payload, false);
      if (!queue.send(call, asyncContext)) this.droppedCount++;
    }
  }

  onSettle(execution: Execution, { asyncContext, timer }: LiveData): void {
    if (!execution.isSampled) {
      if (this.hasUnsampled) this.emit("onQuery", this.#recordOf(execution, timer), asyncContext, false);
      return;
    }
    if (this.wants.onQuery) this.emit("onQuery", this.#recordOf(execution, timer), asyncContext);
    if (execution.slow && this.wants.onSlowQuery) this.#emitSlow(execution, asyncContext);
  }

  #recordOf(execution: Execution, timer: LiveData["timer"]): Payload<"onQuery"> {
    const record = toRecord(execution);
    if (!this.#wantsDatabase) return record;
    return Object.defineProperty(record, DATABASE, {
      value: timer.adapter.database ?? execution.client.adapter.database,
    });
  }

  #emitSlow(execution: Execution, asyncContext: AsyncContext): void {
    const emit = (): void => this.emit("onSlowQuery", toRecord(execution), asyncContext);
    if (execution.mark?.isPending) whenMapsAreRead(emit);
    else emit();
  }

  onScopeJudged(record: ScopeRecord): void {
    const isSampled = record.recorder.isSampled(record.scope);
    if (!this.wants.onScopeEnd || !(isSampled || this.hasUnsampled) || !isReported(record.scope)) return;
    this.emit("onScopeEnd", buildReport(record.scope, [record]), undefined, isSampled);
  }

  summarise({ dropped }: Summary): void {
    dropped.sinkCalls = this.droppedCount;
  }

  clear(): void {
    this.droppedCount = 0;
  }

  /** True if `upstream`, which may yet have events to send, and then every sink were drained in time. */
  async drain(timeoutMs: number, upstream: Promise<unknown> | undefined): Promise<boolean> {
    // The caller is waiting, so these timers may hold the process; they are cleared as soon as it has its answer.
    const timers: Timer[] = [];
    const expiry = (ms: number): Promise<false> =>
      new Promise((resolve) => timers.push(after(ms, () => resolve(false)).ref()));
    // A plan or a call that hangs must still leave the sinks time to send what they have.
    const patience = expiry(timeoutMs * PATIENT_SHARE);
    const deadline = expiry(timeoutMs);
    const drain = (): Promise<unknown> => Promise.all(this.#queues.map((queue) => queue.drain(patience, deadline)));
    const sent = upstream ? Promise.race([upstream, patience]).then(drain) : drain();
    const drained = Promise.all([upstream, sent]).then(() => true);
    try {
      return await Promise.race([drained, deadline]);
    } finally {
      for (const timer of timers) stop(timer);
    }
  }

  #setQueues(queues: readonly SinkQueue[]): void {
    const heard = (event: SinkEvent): boolean => queues.some(({ sink }) => sink[event] !== undefined);
    this.#queues = queues;
    this.#wantsDatabase = queues.some(({ sink }) => DATABASE in sink);
    this.hasUnsampled = queues.some(({ isUnsampled }) => isUnsampled);
    this.wants = {
      onQuery: heard("onQuery"),
      onSlowQuery: heard("onSlowQuery"),
      onFinding: heard("onFinding"),
      onPlan: heard("onPlan"),
      onScopeEnd: heard("onScopeEnd"),
      onCommit: heard("onCommit"),
    };
  }
}
