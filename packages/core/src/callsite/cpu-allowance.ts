import { now } from "../runtime/clock.ts";

const SHARE_OF_CORE = 0.01;
const BURST_MS = 100;
/** Once used up, it stays shut until this much is back, so that work too frequent for it gets none and not a trickle. */
const REOPEN_MS = 20;

/** Time that may go on stacks: 1% of a core, after a burst. */
export class CpuAllowance {
  #leftMs = BURST_MS;
  #refilledAt = now();
  #isShut = false;

  /** Whether there is time for work of this cost. */
  spend(costMs: number): boolean {
    this.#refill();
    if (this.#leftMs < costMs) return false;
    this.#leftMs -= costMs;
    return true;
  }

  /** Whether there is time for all such work, at the rate at which it is asked for. What is refused counts too. */
  coversAll(costMs: number): boolean {
    if (!this.spend(costMs)) this.#isShut = true;
    else if (this.#leftMs >= REOPEN_MS) this.#isShut = false;
    return !this.#isShut;
  }

  #refill(): void {
    const time = now();
    this.#leftMs = Math.min(BURST_MS, this.#leftMs + (time - this.#refilledAt) * SHARE_OF_CORE);
    this.#refilledAt = time;
  }
}
