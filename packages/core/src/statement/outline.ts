import type { SlottedTerm } from "./term.ts";

/** What signals need to know of a statement beyond its fingerprint. It holds no value. */
export interface Outline {
  /** In the order of the text. */
  readonly terms: readonly SlottedTerm[];
  /** The outermost select list has `*` or `table.*`, over tables and not over a subquery or a CTE. */
  readonly selectsAll: boolean;
  /** The outermost query has LIMIT or FETCH. */
  readonly limited: boolean;
  /** The outermost query has GROUP BY, or an aggregate function that is not over a window. */
  readonly aggregates: boolean;
  readonly joinCount: number;
  readonly subqueryCount: number;
  /** It calls a function whose result changes between runs, such as `now()` or `random()`. */
  readonly volatile: boolean;
}

/** A longer text is outlined only where it may be part of a loop: reading it again for each run would cost too much. */
export const MAX_OUTLINED_LENGTH = 16_000;
