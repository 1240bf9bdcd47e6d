import type { Execution, Flight } from "../../capture/execution.ts";
import { Refusal } from "../../capture/refusal.ts";
import type { Ambient } from "../../scope/ambient.ts";
import type { Bookkeeper } from "../../scope/ledger.ts";
import type { Scope } from "../../scope/scope.ts";
import type { Budgets } from "./budgets.ts";
import { Meter } from "./meter.ts";

/** Charges an instance's statements to the budgets and assertions around them, or turns them away. */
export class Turnstile {
  readonly #keeper: Bookkeeper;
  readonly #budgets: Budgets | undefined;

  constructor(keeper: Bookkeeper, budgets: Budgets | undefined) {
    this.#keeper = keeper;
    this.#budgets = budgets;
  }

  /** Whether a statement of this owner may be counted at all. Assertions run in traced scopes. */
  watches({ scope, inCallback }: Ambient): boolean {
    return scope !== undefined && !inCallback && (this.#budgets !== undefined || scope.traced);
  }

  /** An echo is a statement that another instance has already shown to the assertions. */
  admit(execution: Execution, flight: Flight, isEcho: boolean): Refusal | undefined {
    const { ambient, sharedWith } = flight;
    if (!this.watches(ambient) && !sharedWith?.length) return undefined;
    const owners = [ambient, ...(sharedWith ?? [])];

    if (this.#budgets?.refuses) {
      const stops = owners.map((owner) => this.#stopOf(owner));
      // A merged statement goes through while any owner has room: one request's budget must not fail another.
      if (stops.every((stop) => stop !== undefined)) {
        execution.callsite ??= flight.stack?.callsite;
        const charge = { execution, meters: [...new Set(stops.map((stop) => stop.meter))] };
        for (const meter of charge.meters) meter.refuse(charge);
        return new Refusal("QUERYD_BUDGET", `the statement was not sent, because ${stops[0]?.reason}`);
      }
    }
    flight.charge = { execution: execution.withoutValues(flight), meters: this.#metersOf(owners, isEcho) };
    for (const meter of flight.charge.meters) meter.add(flight.charge);
    return undefined;
  }

  /** For a statement that has run already, and so cannot be refused. */
  chargeUntimed(owner: Ambient): void {
    for (const meter of this.#metersOf([owner], false)) meter.add();
  }

  #stopOf(owner: Ambient): { meter: Meter; reason: string } | undefined {
    if (owner.inCallback) return undefined;
    for (let scope = owner.scope?.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
      const limits = this.#budgets?.limitsOf(scope);
      if (limits === undefined) continue;
      const meter = this.#meterIn(scope);
      const limit = limits.reachedBy(meter);
      if (limit === undefined) continue;
      return { meter, reason: `${scope.name ?? scope.context.route ?? "this scope"} has used its budget of ${limit}` };
    }
    return undefined;
  }

  #metersOf(owners: readonly Ambient[], isEcho: boolean): Meter[] {
    const meters: Meter[] = [];
    for (const owner of owners) {
      if (!this.watches(owner)) continue;
      for (let scope = owner.scope?.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
        const meter = this.#budgets?.limitsOf(scope) ? this.#meterIn(scope) : isEcho ? undefined : scope.meter;
        // The owners of a merged statement may share an enclosing scope.
        if (meter !== undefined && !meters.includes(meter)) meters.push(meter);
      }
    }
    return meters;
  }

  #meterIn(scope: Scope): Meter {
    const ledger = scope.ledgerOf(this.#keeper);
    if (ledger.meter !== undefined) return ledger.meter;
    // Enclosing scopes need a ledger to hear of the finding, even if no statement ever settles.
    for (let outer = scope.parent?.nearestOpen(); outer; outer = outer.parent?.nearestOpen())
      outer.ledgerOf(this.#keeper);
    ledger.meter = new Meter();
    return ledger.meter;
  }
}
