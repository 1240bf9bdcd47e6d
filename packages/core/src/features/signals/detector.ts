import type { Execution, Flight } from "../../capture/execution.ts";
import type { Recorder } from "../../capture/recorder.ts";
import type { Connection } from "../../connections/connection.ts";
import type { Pool } from "../../connections/pool.ts";
import { FindingLog } from "../../findings/finding-log.ts";
import type { Observation } from "../../findings/observation.ts";
import { Sighting } from "../../findings/sighting.ts";
import type { ScopeView } from "../../loops/scope-view.ts";
import type { PlanView } from "../../plans/plan-view.ts";
import type { StatementTally } from "../../profile/profiler.ts";
import type { Scope } from "../../scope/scope.ts";
import { outlineOf } from "../../sql/outline/outline.ts";
import { Inspectors } from "./inspectors.ts";
import type { HolderObservation, Hooks, Inspector } from "./signal.ts";
import { createSignals } from "./signal-options.ts";

const REVIEW_EVERY = 1024;

export interface Named<Hook> {
  readonly signal: string;
  readonly look: Hook;
  readonly covers: Hooks["covers"];
}

/** Shows an instance's runs, figures and scopes to its signals, and logs what they observe. */
export class Detector {
  readonly log: FindingLog;
  /** Whether any signal looks at scopes. If none does, none is watched. */
  readonly watchesScopes: boolean;
  readonly readsEventLoop: boolean;
  readonly #recorder: Recorder;
  readonly #trouble: Named<Inspector>[];
  readonly #watch: Named<NonNullable<Hooks["watch"]>>[];
  readonly #review: Named<NonNullable<Hooks["review"]>>[];
  readonly #scope: Named<NonNullable<Hooks["scope"]>>[];
  readonly #plan: Named<NonNullable<Hooks["plan"]>>[];
  readonly #connection: Named<NonNullable<Hooks["connection"]>>[];
  readonly #pool: Named<NonNullable<Hooks["pool"]>>[];

  constructor(recorder: Recorder) {
    const signals = createSignals(recorder.settings);
    const having = <Name extends keyof Hooks>(name: Name): Named<NonNullable<Hooks[Name]>>[] =>
      signals.flatMap(([signal, { [name]: look, covers }]) => (look ? [{ signal, look, covers }] : []));
    this.#recorder = recorder;
    this.log = new FindingLog(recorder);
    this.#trouble = having("trouble");
    this.#watch = having("watch");
    this.#review = having("review");
    this.#scope = having("scope");
    this.#plan = having("plan");
    this.#connection = having("connection");
    this.#pool = having("pool");
    this.watchesScopes = this.#scope.length > 0;
    this.readsEventLoop = signals.some(([, hooks]) => hooks.readsEventLoop);
  }

  inspect(execution: Execution, flight: Flight, tally: StatementTally | undefined): void {
    if (execution.troubled) this.#show(this.#trouble, execution, flight);
    if (tally === undefined) return;
    if (execution.error === undefined) {
      tally.inspectors ??= new Inspectors(this.#inspectorsOf(execution, flight));
      this.#show(tally.inspectors.of(flight.rows?.length ?? 0), execution, flight);
    }
    if ((tally.count & (REVIEW_EVERY - 1)) === 0) this.review(tally);
  }

  review(tally: StatementTally): void {
    for (const { signal, look } of this.#review) {
      const observation = look(tally, this.#recorder.profiler);
      if (observation === undefined) continue;
      const standing = { callsite: tally.callsite, ...observation, cumulative: true };
      this.log.add(new Sighting(signal, standing, undefined, tally.statement));
    }
  }

  examine(view: ScopeView, scope: Scope | undefined): void {
    for (const { signal, look } of this.#scope) {
      const observations = look(view);
      if (observations === undefined) continue;
      for (const observation of observations) this.log.add(new Sighting(signal, observation, scope?.context), scope);
    }
  }

  inspectConnection(connection: Connection, time: number): void {
    for (const { signal, look } of this.#connection) this.#reportHolder(signal, look(connection, time));
  }

  inspectPool(pool: Pool, time: number): void {
    for (const { signal, look } of this.#pool) this.#reportHolder(signal, look(pool, time));
  }

  async judgePlan(view: PlanView): Promise<Sighting[]> {
    const { execution } = view;
    const sightings: Sighting[] = [];
    for (const { signal, look } of this.#plan) {
      try {
        for (const observation of await look(view)) {
          sightings.push(new Sighting(signal, { execution, ...observation }, execution.context));
        }
      } catch {
        // The catalogue was out of reach. The plan is worth having without advice.
      }
    }
    return sightings;
  }

  /** Logs an observation of a run that is in flight or has just settled, with the best line that can be had for it. */
  report(signal: string, observation: Observation, execution: Execution, flight: Flight): void {
    if (observation.callsite === undefined) execution.locate(flight);
    const { ambient } = flight;
    this.log.add(new Sighting(signal, { execution, ...observation }, execution.context), ambient.scope, ambient);
  }

  #reportHolder(signal: string, seen: HolderObservation | undefined): void {
    if (seen === undefined) return;
    // The observation is kept, and the holder would keep its scope with it.
    const { holder, ...observation } = seen;
    const { ambient } = holder;
    const sighting = new Sighting(signal, { callsite: holder.callsite(), ...observation }, ambient.scope?.context);
    this.log.add(sighting, ambient.scope, ambient);
  }

  #show(inspectors: readonly Named<Inspector>[], execution: Execution, flight: Flight): void {
    let covered: Hooks["covers"];
    for (const { signal, look, covers } of inspectors) {
      if (covered?.includes(signal)) continue;
      const observation = look(execution, flight);
      if (observation === undefined) continue;
      this.report(signal, observation, execution, flight);
      covered = covers ?? covered;
    }
  }

  #inspectorsOf({ statement }: Execution, { text }: Flight): Named<Inspector>[] {
    if (this.#watch.length === 0) return [];
    const outline = outlineOf(statement, text);
    return this.#watch.flatMap(({ signal, look: watch, covers }) => {
      const look = watch(statement, outline);
      return look ? [{ signal, look, covers }] : [];
    });
  }
}
