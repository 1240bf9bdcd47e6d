import type { Statement } from "../statement/statement.ts";
import type { Client } from "./client.ts";
import type { Execution } from "./execution.ts";
import type { LiveData } from "./live-data.ts";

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

  add(client: Client): void {
    this.#deepest = Math.max(this.#deepest, client.depth);
  }

  offer(execution: Execution, timer: Client): void {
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

  /** `lower` is the statement as a client has just seen it, which is then the one to time it. */
  takeOver(statement: Statement, lower: LiveData): Execution | undefined {
    if (this.#offerCount === 0) return undefined;
    const { timer: client, asyncContext } = lower;
    for (const offer of this.#offers.get(statement.fingerprint) ?? []) {
      const execution = offer.deref();
      const live = execution?.live;
      if (execution === undefined || live === undefined) continue;
      if (live.timer.depth >= client.depth || live.asyncContext !== asyncContext) continue;
      if (live.timer.adapter.isSending?.(execution) === false) continue;
      // `1=1` has the fingerprint of `1=0`.
      if (client.recorder.observers.objectTo(statement, lower)) return undefined;
      this.withdraw(execution);
      live.timer = client;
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
