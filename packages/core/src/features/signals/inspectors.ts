import type { Statement } from "../../statement/statement.ts";
import type { Inspector } from "./signal.ts";
import type { Named } from "./signal-set.ts";

const MAX_REST_RUNS = 2 ** 20;

/** The inspectors of one statement. Most care only for large results or are resting, and a run passes those in one step. */
export class Inspectors {
  readonly #all: readonly Named<Inspector>[];
  readonly #ofAnyResult: readonly Named<Inspector>[];
  readonly #fewestRows: number;
  #latest: Statement | undefined;
  #restRuns = 0;

  constructor(all: readonly Named<Inspector>[]) {
    this.#all = all;
    this.#ofAnyResult = all.filter(({ look }) => look.minRows === undefined);
    this.#fewestRows = Math.min(...all.map(({ look }) => look.minRows ?? Number.POSITIVE_INFINITY));
  }

  /** Those that must see this run, if any. */
  of(statement: Statement, rowCount: number): readonly Named<Inspector>[] | undefined {
    if (rowCount >= this.#fewestRows) return this.#all.filter(({ look }) => rowCount >= (look.minRows ?? 0));
    if (statement === this.#latest && this.#restRuns-- > 0) return undefined;
    this.#latest = statement;
    return this.#ofAnyResult;
  }

  /** They have seen a run, and may have asked for a rest. */
  rest(): void {
    let restRuns = MAX_REST_RUNS;
    for (const { look } of this.#ofAnyResult) restRuns = Math.min(restRuns, look.restRuns ?? 0);
    this.#restRuns = restRuns;
  }
}
