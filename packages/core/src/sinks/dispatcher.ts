import { after, stop, type Timer } from "../runtime/timers.ts";
import { type Ambient, currentAmbient } from "../scope/ambient.ts";
import { callSafely, Outlet } from "./outlet.ts";
import type { Payload, Sink, SinkEvent } from "./sink.ts";

const PATIENT_SHARE = 0.75;

/** Hands events to an instance's sinks. */
export class Dispatcher {
  droppedCount = 0;
  /** Which events have a listener, so that nobody builds a payload in vain. */
  wants: Partial<Record<SinkEvent, boolean>> = {};
  /** Some sink also listens for what sampling leaves out. */
  hasUnsampled = false;
  #outlets: readonly Outlet[] = [];
  readonly #onInternalError: (error: unknown) => unknown;

  constructor(onInternalError: (error: unknown) => unknown) {
    this.#onInternalError = onInternalError;
  }

  subscribe(sink: Sink): () => void {
    const outlet = new Outlet(sink, this.reportError);
    this.#setOutlets([...this.#outlets, outlet]);
    return () => this.#setOutlets(this.#outlets.filter((other) => other !== outlet));
  }

  emit<Event extends SinkEvent>(
    event: Event,
    payload: Payload<Event>,
    ambient: Ambient = currentAmbient(),
    isSampled = true,
  ): void {
    if (ambient.inCallback) return;
    for (const outlet of this.#outlets) {
      if (!isSampled && !outlet.isUnsampled) continue;
      const method = outlet.sink[event] as ((payload: Payload<Event>, isSampled?: false) => unknown) | undefined;
      if (!method) continue;
      const call = (): unknown =>
        isSampled ? method.call(outlet.sink, payload) : method.call(outlet.sink, payload, false);
      if (!outlet.send(call, ambient)) this.droppedCount++;
    }
  }

  /** A failure of `onInternalError` itself has nowhere left to go. */
  readonly reportError = (error: unknown): void => {
    callSafely(
      () => this.#onInternalError(error),
      () => {},
    );
  };

  /** True if `upstream`, which may yet have events to send, and then every sink were drained in time. */
  async flush(timeoutMs: number, upstream: Promise<void> | undefined): Promise<boolean> {
    // The caller is waiting, so these timers may hold the process; they are cleared as soon as it has its answer.
    const timers: Timer[] = [];
    const expiry = (ms: number): Promise<false> =>
      new Promise((resolve) => timers.push(after(ms, () => resolve(false)).ref()));
    // A plan or a call that hangs must still leave the sinks time to send what they have.
    const patience = expiry(timeoutMs * PATIENT_SHARE);
    const deadline = expiry(timeoutMs);
    const drain = (): Promise<unknown> => Promise.all(this.#outlets.map((outlet) => outlet.drain(patience, deadline)));
    const sent = upstream ? Promise.race([upstream, patience]).then(drain) : drain();
    const drained = Promise.all([upstream, sent]).then(() => true);
    try {
      return await Promise.race([drained, deadline]);
    } finally {
      for (const timer of timers) stop(timer);
    }
  }

  #setOutlets(outlets: readonly Outlet[]): void {
    const heard = (event: SinkEvent): boolean => outlets.some(({ sink }) => sink[event] !== undefined);
    this.#outlets = outlets;
    this.hasUnsampled = outlets.some(({ isUnsampled }) => isUnsampled);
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
