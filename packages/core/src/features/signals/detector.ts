import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Observer } from "../../capture/observer.ts";
import type { Connection } from "../../connections/connection.ts";
import type { ConnectionListener } from "../../connections/connections.ts";
import type { Pool } from "../../connections/pool.ts";
import type { FindingLog } from "../../findings/finding-log.ts";
import { Occurrence } from "../../findings/occurrence.ts";
import type { ScopeView } from "../../loops/scope-view.ts";
import type { PlanView } from "../../plans/plan-view.ts";
import type { StatementTally } from "../../profile/profile.ts";
import { type LoopReading, readEventLoop } from "../../runtime/event-loop.ts";
import type { Slot } from "../../runtime/slots.ts";
import type { Services } from "../feature.ts";
import { diagnose, withDiagnosis } from "./evidence/diagnosis.ts";
import { Inspectors } from "./inspectors.ts";
import type { HolderObservation, Hooks, Inspector } from "./signal.ts";
import type { SignalOptions } from "./signal-options.ts";
import { createSignalSet, type Named, type SignalSet } from "./signal-set.ts";

const REVIEW_EVERY = 1024;

/** Shows an instance's runs, figures, scopes, plans and connections to its signals, and logs what they observe. */
export class Detector implements Observer<LoopReading>, ConnectionListener {
  readonly #options: SignalOptions;
  readonly #services: Services;
  readonly #findings: FindingLog;
  readonly #inspectors: Slot<Inspectors>;
  #signals: SignalSet;

  constructor(options: SignalOptions, services: Services) {
    this.#options = options;
    this.#services = services;
    this.#findings = services.findings;
    this.#inspectors = services.profile.statementSlots.next();
    this.#signals = createSignalSet(options, services);
    services.connections.listeners.push(this);
    services.planReaders.push((view) => this.#readPlan(view));
    if (this.#signals.scope.length > 0) services.loops.judges.push((view) => this.#judgeScope(view));
  }

  onStart({ startedAt }: Execution): LoopReading | undefined {
    return this.#signals.readsEventLoop ? readEventLoop(startedAt) : undefined;
  }

  onSettle(execution: Execution, live: LiveData, loopAtStart: LoopReading | undefined): void {
    if (live.asyncContext.inCallback) return;
    if (execution.troubled) this.#show(this.#signals.trouble, execution, live, loopAtStart);
    const tally = this.#services.profile.tallyOf(execution.statement);
    if (tally === undefined) return;
    if (execution.error === undefined) {
      const inspectors = this.#inspectors.of(tally) ?? this.#inspectors.set(tally, this.#inspectorsOf(execution, live));
      const due = inspectors.of(execution.statement, live.rows?.length ?? 0);
      if (due !== undefined) {
        this.#show(due, execution, live, loopAtStart);
        inspectors.rest();
      }
    }
    if ((tally.count & (REVIEW_EVERY - 1)) === 0) this.#reviewTally(tally);
  }

  review(): void {
    for (const tally of this.#services.profile.statements.rows()) this.#reviewTally(tally);
  }

  clear(): void {
    this.#signals = createSignalSet(this.#options, this.#services);
  }

  onConnection(connection: Connection, time: number): void {
    for (const { signal, look } of this.#signals.connection) this.#reportHolder(signal, look(connection, time));
  }

  onPool(pool: Pool, time: number): void {
    for (const { signal, look } of this.#signals.pool) this.#reportHolder(signal, look(pool, time));
  }

  #reviewTally(tally: StatementTally): void {
    if (tally.fixtureCount * 2 > tally.count) return;
    for (const { signal, look } of this.#signals.review) {
      const observation = look(tally);
      if (observation === undefined) continue;
      const standing = {
        callsite: tally.mark?.callsite,
        callers: tally.mark?.callers,
        ...observation,
        cumulative: true,
      };
      this.#findings.add(new Occurrence(signal, standing, undefined, tally.statement));
    }
  }

  #judgeScope(view: ScopeView): void {
    const scope = view.record?.scope;
    for (const { signal, look } of this.#signals.scope) {
      const observations = look(view);
      if (observations === undefined) continue;
      for (const observation of observations) {
        if (observation.callsite === undefined) observation.execution?.wantCallsites();
        this.#findings.add(new Occurrence(signal, observation, view.contextOf(observation.execution)), scope);
      }
    }
  }

  async #readPlan(view: PlanView): Promise<Occurrence[]> {
    const { execution } = view;
    const occurrences: Occurrence[] = [];
    for (const { signal, look } of this.#signals.plan) {
      try {
        for (const observation of await look(view)) {
          occurrences.push(new Occurrence(signal, { execution, ...observation }, execution.context));
        }
      } catch {
        // The catalogue was out of reach. The plan is worth having without advice.
      }
    }
    return occurrences;
  }

  #reportHolder(signal: string, seen: HolderObservation | undefined): void {
    if (seen === undefined) return;
    // The observation is kept, and the holder would keep its scope with it.
    const { holder, ...observation } = seen;
    const { asyncContext } = holder;
    const placed = {
      callsite: holder.callsite(),
      callers: observation.callsite ? undefined : holder.mark?.callers,
      ...observation,
    };
    holder.wantCallsites();
    this.#findings.add(new Occurrence(signal, placed, asyncContext.scope?.context), asyncContext.scope, asyncContext);
  }

  #show(
    inspectors: readonly Named<Inspector>[],
    execution: Execution,
    live: LiveData,
    loopAtStart?: LoopReading,
  ): void {
    let covered: Hooks["covers"];
    for (const { signal, look, covers } of inspectors) {
      if (covered?.includes(signal)) continue;
      const observation = look(execution, live, loopAtStart);
      if (observation === undefined) continue;
      this.#findings.report(signal, withDiagnosis(observation, diagnose(signal, execution, live)), execution, live);
      covered = covers ?? covered;
    }
  }

  #inspectorsOf(execution: Execution, { text }: LiveData): Inspectors {
    const watchers = this.#signals.watch;
    const outline = watchers.length > 0 ? execution.outline(text) : undefined;
    return new Inspectors(
      watchers.flatMap(({ signal, look: watch, covers }) => {
        const look = watch(execution.statement, outline);
        return look ? [{ signal, look, covers }] : [];
      }),
    );
  }
}
