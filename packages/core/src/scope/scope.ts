import type { Meter } from "../features/budgets/meter.ts";
import type { DbContext } from "../records/db-context.ts";
import { now } from "../runtime/clock.ts";
import { inheritContext, type ScopeContext } from "./context.ts";
import { LateContext } from "./late-binding.ts";
import { type Bookkeeper, Ledger } from "./ledger.ts";

export interface StepSpan {
  readonly name: string;
  readonly startedAt: number;
  endedAt: number | undefined;
}

const MAX_STEPS = 1000;
const MAX_DEPTH = 100;

function contextOf(own: DbContext, outer: ScopeContext | undefined): ScopeContext {
  if (own instanceof LateContext) return own;
  if (outer?.request === undefined) return inheritContext(own, outer);
  return new LateContext(outer.request, inheritContext(own, outer.given));
}

/** One request, job or test. It belongs to no instance: each instance that sees a statement in it keeps a ledger here. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly depth: number;
  readonly context: ScopeContext;
  /** Only a `trace` has a name. */
  readonly name: string | undefined;
  /** Someone waits for this scope's report, or an enclosing one's, so nothing in it is sampled or skipped. */
  readonly traced: boolean;
  /** Compared with each instance's `sampleRate`. Inner scopes inherit it, so a request is kept or dropped whole. */
  readonly lot: number;
  readonly startedAt: number = now();
  readonly ledgers: Ledger[] = [];
  readonly steps: StepSpan[] = [];
  droppedSteps = 0;
  /** Only an assertion's scope has one, which every instance charges. */
  meter: Meter | undefined;
  endedAt: number | undefined;
  #isClosed = false;

  constructor(context: DbContext, enclosing: Scope | undefined, name?: string) {
    // Ended scopes are skipped, or a job that schedules its successor would build an endless chain.
    const open = enclosing?.nearestOpen();
    // So would one that awaits its successor, and each statement would be counted all the way up it.
    const isTooDeep = open !== undefined && open.depth >= MAX_DEPTH && open.name === undefined && !open.meter;
    this.parent = isTooDeep ? open.parent?.nearestOpen() : open;
    this.depth = (this.parent?.depth ?? 0) + 1;
    this.context = contextOf(context, enclosing?.context);
    this.name = name;
    this.traced = name !== undefined || this.parent?.traced === true;
    this.lot = this.parent?.lot ?? Math.random();
  }

  nearestOpen(): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope?.endedAt !== undefined) scope = scope.parent;
    return scope;
  }

  existingLedgerOf(keeper: Bookkeeper): Ledger | undefined {
    for (const ledger of this.ledgers) if (ledger.keeper === keeper) return ledger;
    return undefined;
  }

  ledgerOf(keeper: Bookkeeper): Ledger {
    const existing = this.existingLedgerOf(keeper);
    if (existing !== undefined) return existing;
    const ledger = new Ledger(keeper, this);
    this.ledgers.push(ledger);
    return ledger;
  }

  addStep(step: StepSpan): void {
    for (let scope = this.nearestOpen(); scope; scope = scope.parent?.nearestOpen()) {
      if (scope.steps.length < MAX_STEPS) scope.steps.push(step);
      else scope.droppedSteps++;
    }
  }

  /** `read` has the last look at its ledgers, before they are emptied. */
  end(read?: (ledgers: readonly Ledger[]) => void): void {
    if (this.endedAt !== undefined) return;
    this.endedAt = now();
    for (const ledger of this.ledgers) ledger.keeper.close(ledger);
    read?.(this.ledgers);
    for (const ledger of this.ledgers) ledger.empty();
    this.#isClosed = true;
  }

  /** It has ended and been judged, so a finding can no longer reach its report. */
  get isClosed(): boolean {
    return this.#isClosed;
  }
}
