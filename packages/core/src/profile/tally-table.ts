import { Tally } from "./tally.ts";

// A newcomer must cost this many times the cheapest row to take its place, or near equals would swap for ever.
const WINNING_MARGIN = 2;

/**
 * A tally for each key, up to a cap. Further keys share the overflow tally, so totals stay exact,
 * and one of them that turns out costly takes the place of the cheapest row.
 */
export class TallyTable<Row extends Tally> {
  readonly overflow = new Tally();
  readonly #capacity: number;
  readonly #rows = new Map<string, Row>();
  /** Time spent so far by keys that have no row. */
  #contendersMs = new Map<string, number>();
  /** No row's total is below this. */
  #cheapestMs = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get hasRoom(): boolean {
    return this.#rows.size < this.#capacity;
  }

  get freeCount(): number {
    return this.#capacity - this.#rows.size;
  }

  get(key: string): Row | undefined {
    return this.#rows.get(key);
  }

  rows(): Row[] {
    return [...this.#rows.values()];
  }

  copy(copyRow: (row: Row) => Row): TallyTable<Row> {
    const copy = new TallyTable<Row>(this.#capacity);
    for (const [key, row] of this.#rows) copy.#rows.set(key, copyRow(row));
    copy.overflow.merge(this.overflow);
    copy.#contendersMs = new Map(this.#contendersMs);
    return copy;
  }

  /** Offers a place to a key that has no row and has just cost `durationMs`. Gives the row if it won one. */
  admit(key: string, durationMs: number, create: () => Row): Row | undefined {
    if (!this.hasRoom && !this.#contend(key, durationMs)) return undefined;
    const row = create();
    this.#rows.set(key, row);
    return row;
  }

  #contend(key: string, durationMs: number): boolean {
    const spentMs = (this.#contendersMs.get(key) ?? 0) + durationMs;
    if (spentMs > this.#cheapestMs * WINNING_MARGIN && this.#evictBelow(spentMs / WINNING_MARGIN)) {
      this.#contendersMs.delete(key);
      return true;
    }
    this.#contendersMs.set(key, spentMs);
    if (this.#contendersMs.size > this.#capacity) {
      const costliestFirst = [...this.#contendersMs].sort((a, b) => b[1] - a[1]);
      this.#contendersMs = new Map(costliestFirst.slice(0, this.#capacity / 2));
    }
    return false;
  }

  #evictBelow(limitMs: number): boolean {
    let cheapest: [string, Row] | undefined;
    for (const entry of this.#rows) if (!cheapest || entry[1].totalMs < cheapest[1].totalMs) cheapest = entry;
    if (!cheapest) return false;
    const [key, row] = cheapest;
    this.#cheapestMs = row.totalMs;
    if (row.totalMs >= limitMs) return false;
    this.#rows.delete(key);
    this.overflow.merge(row);
    row.retired = true;
    return true;
  }
}
