import { AsyncResource } from "node:async_hooks";
import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Needs } from "../../capture/needs.ts";
import type { Observer } from "../../capture/observer.ts";
import type { PlanAdapter } from "../../plans/plan-pool.ts";
import type { PlanCounts, Summary } from "../../records/summary.ts";
import { now } from "../../runtime/clock.ts";
import { every, runOutside, sleep, stop } from "../../runtime/timers.ts";
import { runAsOwn } from "../../scope/async-context.ts";
import { detach } from "../../text/detach.ts";
import type { Services } from "../feature.ts";
import type { ExplainSettings } from "./explain-options.ts";
import { holdParams } from "./hold-params.ts";
import { canExplain } from "./planners/safety.ts";
import { type Candidate, publishPlan, takePlan } from "./take-plan.ts";
import { Throttle } from "./throttle.ts";

const MAX_QUEUED = 20;
/** As an application starts, all of its statements are new. */
const MAX_QUEUED_FOR_EVERY_STATEMENT = 200;
/** A candidate holds the application's values, so it does not wait for ever. */
const MAX_WAIT_MS = 60_000;
/** What an async context holds cannot be weighed, so it is let go sooner. */
const MAX_CONTEXT_WAIT_MS = 2000;
const FIRST_BACK_OFF_MS = 10;
const MAX_BACK_OFF_MS = 500;

const NO_PLANS =
  "`explain` needs a connection of its own, which a wrapped function cannot lend. Use an ORM's or a driver's adapter.";

function noPlanCounts(): PlanCounts {
  return { taken: 0, failed: 0, skipped: { cooldown: 0, rate: 0, queue: 0, busy: 0, unsupported: 0 } };
}

/** Queues slow statements, and explains them one at a time, costliest first, while the pool can spare a connection. */
export class Explainer implements Observer {
  readonly needs: Partial<Needs>;
  #counts = noPlanCounts();
  readonly #services: Services;
  readonly #settings: ExplainSettings;
  readonly #throttle: Throttle;
  readonly #queue = new Map<string, Candidate>();
  #draining: Promise<void> | undefined;

  constructor(services: Services, settings: ExplainSettings) {
    this.#services = services;
    this.#settings = settings;
    this.#throttle = new Throttle(settings);
    this.needs = { plans: true, spareConnection: settings.analyze };
  }

  onSettle(execution: Execution, live: LiveData): void {
    if (execution.durationMs >= this.#settings.thresholdMs) {
      if (!live.asyncContext.inCallback) this.#offer(execution, live);
    } else if (this.#settings.everyStatement && this.#isNew(execution) && !live.asyncContext.inCallback) {
      this.#offer(execution, live);
    }
  }

  flush(): Promise<void> | undefined {
    return this.#draining;
  }

  summarise(summary: Summary): void {
    summary.plans = structuredClone(this.#counts);
  }

  clear(): void {
    this.#counts = noPlanCounts();
  }

  /** An INSERT or a statement that failed has nothing to index. */
  #isNew({ statement: { kind, fingerprint }, error }: Execution): boolean {
    const searches = error === undefined && (kind === "select" || kind === "update" || kind === "delete");
    return searches && this.#throttle.isNew(fingerprint) && !this.#queue.has(fingerprint);
  }

  #offer(execution: Execution, live: LiveData): void {
    const { fingerprint } = execution.statement;
    const queued = this.#queue.get(fingerprint);
    if (queued !== undefined) queued.costMs += execution.durationMs;
    const objection = queued ? "cooldown" : this.#throttle.objection(fingerprint);
    const candidate = objection ? undefined : toCandidate(execution, live);
    if (candidate === undefined) {
      this.#counts.skipped[objection ?? "unsupported"]++;
      if (objection === undefined) this.#throttle.markKnown(fingerprint);
      return;
    }
    this.#queue.set(fingerprint, candidate);
    const maxQueued = this.#settings.everyStatement ? MAX_QUEUED_FOR_EVERY_STATEMENT : MAX_QUEUED;
    if (this.#queue.size > maxQueued) this.#skip(this.#costliestFirst().at(-1) as Candidate, "queue");
    this.#draining ??= runOutside(() => runAsOwn(() => this.#drain()));
  }

  async #drain(): Promise<void> {
    let backOffMs = 0;
    do {
      // Even the first pause lets the slow statement give its connection back, and its caller go first.
      await sleep(backOffMs);
      try {
        const candidate = this.#next();
        if (candidate !== undefined) await this.#explain(candidate);
        backOffMs = candidate ? 0 : Math.min(MAX_BACK_OFF_MS, backOffMs * 2 || FIRST_BACK_OFF_MS);
      } catch (error) {
        this.#services.recorder.reportError(error);
      }
    } while (this.#queue.size > 0);
    this.#draining = undefined;
  }

  #next(): Candidate | undefined {
    this.#dropStale();
    for (const candidate of this.#costliestFirst()) {
      const objection = this.#throttle.objection(candidate.execution.statement.fingerprint);
      if (objection !== undefined) this.#skip(candidate, objection);
      else if (this.#mayBorrow(candidate)) return candidate;
    }
    return undefined;
  }

  #mayBorrow({ pool, execution }: Candidate): boolean {
    try {
      return pool.load() !== "busy";
    } catch (error) {
      this.#queue.delete(execution.statement.fingerprint);
      this.#counts.failed++;
      this.#services.recorder.reportError(error);
      return false;
    }
  }

  async #explain(candidate: Candidate): Promise<void> {
    const { fingerprint } = candidate.execution.statement;
    this.#queue.delete(fingerprint);
    this.#throttle.spend(fingerprint, candidate.execution.durationMs >= this.#settings.thresholdMs);
    // A connection that hangs gets no company, but the values that wait behind it are let go.
    const sweeper = every(MAX_BACK_OFF_MS, () => this.#dropStale());
    try {
      const outcome = await takePlan(candidate, this.#settings, this.#services);
      this.#counts[outcome ? "taken" : "failed"]++;
      if (outcome) publishPlan(candidate, outcome, this.#services);
    } finally {
      stop(sweeper);
    }
  }

  #dropStale(): void {
    for (const candidate of this.#queue.values()) {
      const waitedMs = now() - candidate.queuedAt;
      if (waitedMs > MAX_CONTEXT_WAIT_MS) candidate.caller = undefined;
      if (waitedMs > MAX_WAIT_MS) this.#skip(candidate, "busy");
    }
  }

  #skip({ execution }: Candidate, reason: keyof PlanCounts["skipped"]): void {
    this.#queue.delete(execution.statement.fingerprint);
    this.#counts.skipped[reason]++;
  }

  #costliestFirst(): Candidate[] {
    return [...this.#queue.values()].sort((a, b) => b.costMs - a.costMs);
  }
}

function toCandidate(execution: Execution, live: LiveData): Candidate | undefined {
  const { text, params, paramTypes, asyncContext, timer } = live;
  if (!canExplain(execution.statement, text)) return undefined;
  const [upper, lower]: [PlanAdapter, PlanAdapter] = [execution.client.adapter, timer.adapter];
  const pool = upper.plans?.() ?? lower.plans?.();
  if (pool === undefined) {
    timer.recorder.coverage.warnOnce(upper.noPlans ?? NO_PLANS);
    return undefined;
  }
  const held = holdParams(params ?? []);
  if (held === undefined) return undefined;
  execution.locate();
  return {
    execution,
    pool,
    text: detach(text),
    values: { params: held, types: paramTypes },
    asyncContext,
    caller: new AsyncResource("queryd.plan"),
    queuedAt: now(),
    costMs: execution.durationMs,
  };
}
