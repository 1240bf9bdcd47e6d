import type { Execution } from "../../capture/execution.ts";
import type { LiveData } from "../../capture/live-data.ts";
import type { Needs } from "../../capture/needs.ts";
import type { Observer } from "../../capture/observer.ts";
import type { Recorder } from "../../capture/recorder.ts";
import { Refusal } from "../../capture/refusal.ts";
import type { ScopeRecord } from "../../capture/scope-record.ts";
import type { FindingLog } from "../../findings/finding-log.ts";
import type { Slot } from "../../runtime/slots.ts";
import type { AsyncContext } from "../../scope/async-context.ts";
import type { Scope } from "../../scope/scope.ts";
import type { Statement } from "../../statement/statement.ts";
import type { Services } from "../feature.ts";
import { budgetExceeded } from "./budget-exceeded.ts";
import { assertionMeterOf } from "./measure.ts";
import { type Charge, Meter } from "./meter.ts";
import type { ScopeLimits } from "./scope-limits.ts";
import { enlist, noteIfStray } from "./strays.ts";

/** Charges an instance's statements to the budgets and assertions around them, or turns them away. */
export class BudgetGate implements Observer<Charge> {
  readonly needs: Partial<Needs>;
  readonly isForTraces: boolean;
  /** Only a gate that may refuse has this hook. */
  readonly admit?: (execution: Execution, live: LiveData) => Refusal | undefined;
  readonly #limits: ScopeLimits | undefined;
  readonly #recorder: Recorder;
  readonly #findings: FindingLog;
  readonly #ofScope: Slot<Meter>;
  #isEnlisted = false;

  constructor(limits: ScopeLimits | undefined, { recorder, findings }: Services) {
    this.needs = { refusals: limits?.refuses === true, exactStarts: limits !== undefined };
    this.isForTraces = limits === undefined;
    if (limits?.refuses) this.admit = this.#refuseAtLimit;
    this.#limits = limits;
    this.#recorder = recorder;
    this.#findings = findings;
    this.#ofScope = recorder.scopeSlots.next();
  }

  onClient(): void {
    if (!this.#isEnlisted) enlist(this.#recorder);
    this.#isEnlisted = true;
  }

  onStart(execution: Execution, live: LiveData, charged: Charge | undefined): Charge | undefined {
    if (execution.poolWaitMs === undefined && !live.isEcho && !isFree(execution.statement))
      noteIfStray(live.asyncContext);
    if (charged !== undefined || !(this.#watches(live.asyncContext) || live.sharedWith?.length)) return charged;
    if (isFree(execution.statement)) return undefined;
    const charge = { execution: execution.withoutValues(live), meters: this.#metersOf(ownersOf(live), live.isEcho) };
    for (const meter of charge.meters) meter.add(charge);
    return charge;
  }

  onSettle(execution: Execution, _live: LiveData, charge: Charge | undefined): void {
    if (charge === undefined) return;
    charge.execution = execution;
    for (const meter of charge.meters) meter.durationMs += execution.durationMs;
  }

  onDiscard(_execution: Execution, _live: LiveData, charge: Charge | undefined): void {
    if (charge !== undefined) for (const meter of charge.meters) meter.refund(charge);
  }

  /** It has run already, and so cannot be refused. */
  onUntimed(owner: AsyncContext, statement: Statement | undefined): void {
    if (statement !== undefined && isFree(statement)) return;
    noteIfStray(owner);
    for (const meter of this.#metersOf([owner], false)) meter.add();
  }

  onScopeEnd(record: ScopeRecord): void {
    const { scope } = record;
    const meter = this.#ofScope.of(record);
    const limits = meter && this.#limits?.limitsOf(scope);
    const overspending = limits && budgetExceeded(scope, meter, limits);
    if (overspending !== undefined) this.#findings.add(overspending, scope);
  }

  #refuseAtLimit(execution: Execution, live: LiveData): Refusal | undefined {
    if (isFree(execution.statement)) return undefined;
    const stops = ownersOf(live).map((owner) => this.#stopOf(owner));
    // A merged statement goes through while any owner has room: one request's budget must not fail another.
    if (!stops.every((stop) => stop !== undefined)) return undefined;
    const charge = { execution, meters: [...new Set(stops.map((stop) => stop.meter))] };
    for (const meter of charge.meters) meter.refuse(charge);
    return new Refusal("QUERYD_BUDGET", `the statement was not sent, because ${stops[0]?.reason}`);
  }

  /** Whether a statement of this owner may be counted at all. Assertions run in traced scopes. */
  #watches({ scope, inCallback }: AsyncContext): boolean {
    return scope !== undefined && !inCallback && (this.#limits !== undefined || scope.traced);
  }

  #stopOf(owner: AsyncContext): { meter: Meter; reason: string } | undefined {
    if (owner.inCallback) return undefined;
    for (let scope = owner.scope?.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
      const limits = this.#limits?.limitsOf(scope);
      if (limits === undefined) continue;
      const meter = this.#meterIn(scope);
      const limit = limits.reachedBy(meter);
      if (limit === undefined) continue;
      return { meter, reason: `${scope.name ?? scope.context.route ?? "this scope"} has used its budget of ${limit}` };
    }
    return undefined;
  }

  /** An echo is a statement that another instance has already shown to the assertions. */
  #metersOf(owners: readonly AsyncContext[], isEcho: boolean): Meter[] {
    const meters: Meter[] = [];
    for (const owner of owners) {
      if (!this.#watches(owner)) continue;
      for (let scope = owner.scope?.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
        const ofAssertion = assertionMeterOf(scope);
        // Even a scope that has no budget: `setRoute` may yet give it one.
        const meter =
          ofAssertion === undefined ? this.#limits && this.#meterIn(scope) : isEcho ? undefined : ofAssertion;
        // The owners of a merged statement may share an enclosing scope.
        if (meter !== undefined && !meters.includes(meter)) meters.push(meter);
      }
    }
    return meters;
  }

  #meterIn(scope: Scope): Meter {
    const record = this.#recorder.recordIn(scope);
    const meter = this.#ofScope.of(record);
    if (meter !== undefined) return meter;
    this.#recorder.openRecordsAround(scope);
    return this.#ofScope.set(record, new Meter());
  }
}

/** A COMMIT or ROLLBACK that a budget refused would strand its connection. */
function isFree({ kind }: Statement): boolean {
  return kind === "transaction";
}

function ownersOf({ asyncContext, sharedWith = [] }: LiveData): AsyncContext[] {
  return [asyncContext, ...sharedWith];
}
