import type { StackMark } from "../../callsite/stack-mark.ts";
import type { BlindSpot } from "./blind-spot.ts";

const SOME = 3;
const MANY = 5;

const GAP =
  "Some statements have no source line, because none of your code was on the stack when they were sent. Write " +
  "`return await` where a function returns a query, and use the client's promises instead of its callbacks.";

/** Statements whose first run had a stack, with no line on it. A bundle with no map has a gap of its own. */
export class MissingLines implements BlindSpot {
  readonly topic = "lines";
  #placedCount = 0;
  #unplacedCount = 0;

  /** True when there is reason to look at it again. */
  add({ isSkipped, callsite, obstacle }: StackMark): boolean {
    if (isSkipped || obstacle !== undefined) return false;
    if (callsite !== undefined) this.#placedCount++;
    else this.#unplacedCount++;
    return callsite === undefined && this.#unplacedCount === MANY;
  }

  gap(): string | undefined {
    return this.#unplacedCount >= SOME || this.#unplacedCount > this.#placedCount ? GAP : undefined;
  }

  isWorthSaying(): boolean {
    return this.#unplacedCount >= MANY && this.#unplacedCount >= this.#placedCount;
  }
}
