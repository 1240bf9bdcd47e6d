import type { Execution, Flight } from "../capture/execution.ts";
import type { Recorder } from "../capture/recorder.ts";
import { now } from "../runtime/clock.ts";
import type { Ambient } from "../scope/ambient.ts";
import type { Ledger } from "../scope/ledger.ts";
import { ScopeView } from "./scope-view.ts";
import { Stretch } from "./stretch.ts";
import { Watch } from "./watch.ts";

// At about 5 µs each, the stacks of repeated statements take 1% of a core at most.
const STACKS_PER_MS = 2;
const STACK_BURST = 5000;

/** Gives each statement to the watch of its scope, and has the signals examine each watch when it closes. */
export class Lookout {
  readonly #recorder: Recorder;
  #stretch: Stretch | undefined;
  #stacksLeft = STACK_BURST;
  #refilledAt = now();

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  watchOf({ scope, inCallback }: Ambient): Watch | undefined {
    const recorder = this.#recorder;
    if (inCallback || !recorder.detector.watchesScopes) return undefined;
    if (scope === undefined) return this.#stretch?.touch();
    const open = scope.nearestOpen();
    if (open === undefined || !(open.traced || open.lot < recorder.settings.sampleRate)) return undefined;
    const ledger = open.ledgerOf(recorder);
    ledger.watch ??= new Watch();
    return ledger.watch;
  }

  /** Statements outside any scope are waiting to be examined. */
  get hasOpenStretch(): boolean {
    return this.#stretch !== undefined;
  }

  /** Whether there is time to take one more stack. */
  maySpendOnStack(): boolean {
    const time = now();
    this.#stacksLeft = Math.min(STACK_BURST, this.#stacksLeft + (time - this.#refilledAt) * STACKS_PER_MS);
    this.#refilledAt = time;
    if (this.#stacksLeft < 1) return false;
    this.#stacksLeft--;
    return true;
  }

  add(execution: Execution, flight: Flight): void {
    const { watch, shape, ambient } = flight;
    if (watch !== undefined) {
      if (shape !== undefined) watch.add(shape, execution, flight);
    } else if (ambient.scope === undefined && (flight.rows?.length ?? 0) > 1) {
      this.#openStretch(execution, flight);
    }
  }

  closeScope(ledger: Ledger): void {
    const { watch } = ledger;
    ledger.watch = undefined;
    if (watch !== undefined) this.#recorder.detector.examine(new ScopeView(watch, ledger), ledger.scope);
  }

  /** Examines what has run outside any scope so far. */
  closeStretch(): void {
    this.#stretch?.close();
  }

  // Outside a scope only a loop over rows is reported, so nothing is watched until some are fetched.
  #openStretch(execution: Execution, flight: Flight): void {
    const { detector, sinks } = this.#recorder;
    if (flight.ambient.inCallback || !detector.watchesScopes) return;
    this.#stretch ??= new Stretch((watch) => {
      this.#stretch = undefined;
      try {
        detector.examine(new ScopeView(watch, undefined), undefined);
      } catch (error) {
        sinks.reportError(error);
      }
    });
    const watch = this.#stretch.touch();
    const shape = watch.begin(execution.statement);
    if (shape !== undefined) watch.add(shape, execution, flight);
  }
}
