import type { Ambient } from "../scope/ambient.ts";
import type { Statement } from "../statement/statement.ts";
import type { Execution } from "./execution.ts";
import type { Probe } from "./probe.ts";

/** How near the wire an adapter sits. */
export const LAYER_DEPTH = { wrapper: 0, orm: 1, driver: 2 } as const;
export type Layer = keyof typeof LAYER_DEPTH;

const MAX_OFFERS = 10_000;

/**
 * Keeps a statement from being recorded twice when it passes through two adapters, such as an ORM and its driver.
 * The upper one offers its execution; the lower one takes it over, and times it better.
 * While all of an instance's adapters are of one layer, nothing is ever offered.
 */
export class Layers {
  #deepest = 0;
  #offerCount = 0;
  /** Weak, since an adapter may start a statement that is never sent. While it can be, the adapter holds it. */
  readonly #offers = new Map<string, WeakRef<Execution>[]>();

  add(probe: Probe): void {
    this.#deepest = Math.max(this.#deepest, probe.depth);
  }

  offer(execution: Execution, timer: Probe): void {
    if (timer.depth >= this.#deepest) return;
    if (this.#offerCount >= MAX_OFFERS) {
      // Only executions that will never settle pile up this far.
      this.#offers.clear();
      this.#offerCount = 0;
    }
    const { fingerprint } = execution.statement;
    const offers = this.#offers.get(fingerprint) ?? [];
    offers.push(new WeakRef(execution));
    this.#offers.set(fingerprint, offers);
    this.#offerCount++;
  }

  takeOver(probe: Probe, statement: Statement, ambient: Ambient): Execution | undefined {
    if (this.#offerCount === 0) return undefined;
    for (const offer of this.#offers.get(statement.fingerprint) ?? []) {
      const execution = offer.deref();
      const flight = execution?.flight;
      if (execution === undefined || flight === undefined) continue;
      if (flight.timer.depth >= probe.depth || flight.ambient !== ambient) continue;
      if (flight.timer.adapter.isSending?.(execution) === false) continue;
      this.withdraw(execution);
      flight.timer = probe;
      return execution;
    }
    return undefined;
  }

  withdraw(execution: Execution): void {
    if (this.#offerCount === 0) return;
    const { fingerprint } = execution.statement;
    const offers = this.#offers.get(fingerprint);
    if (offers === undefined) return;
    const others = offers.filter((offer) => (offer.deref() ?? execution) !== execution);
    this.#offerCount -= offers.length - others.length;
    if (others.length > 0) this.#offers.set(fingerprint, others);
    else this.#offers.delete(fingerprint);
  }
}
