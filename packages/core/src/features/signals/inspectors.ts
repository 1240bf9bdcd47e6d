import type { Inspector } from "./signal.ts";
import type { Named } from "./signal-set.ts";

/** The inspectors of one statement. Most care only for large results, and a small one passes them in one step. */
export class Inspectors {
  readonly #all: readonly Named<Inspector>[];
  readonly #ofAnyResult: readonly Named<Inspector>[];
  readonly #fewestRows: number;

  constructor(all: readonly Named<Inspector>[]) {
    this.#all = all;
    this.#ofAnyResult = all.filter(({ look }) => look.minRows === undefined);
    this.#fewestRows = Math.min(...all.map(({ look }) => look.minRows ?? Number.POSITIVE_INFINITY));
  }

  of(rowCount: number): readonly Named<Inspector>[] {
    if (rowCount < this.#fewestRows) return this.#ofAnyResult;
    return this.#all.filter(({ look }) => rowCount >= (look.minRows ?? 0));
  }
}
