import { midpointOf } from "./buckets.ts";

const SLACK = 16;

/** Counts durations in logarithmic buckets, holding only the range that it has seen. Merging loses nothing. */
export class Histogram {
  #counts = new Float64Array(0);
  #firstBucket = 0;

  add(bucket: number, count: number): void {
    if (bucket < this.#firstBucket || bucket >= this.#firstBucket + this.#counts.length) this.#widenTo(bucket);
    (this.#counts[bucket - this.#firstBucket] as number) += count;
  }

  merge(other: Histogram): void {
    other.#counts.forEach((count, index) => {
      if (count > 0) this.add(other.#firstBucket + index, count);
    });
  }

  /** `[bucket, count]` for each bucket that is not empty, in order. */
  buckets(): [number, number][] {
    return [...this.#counts].flatMap((count, index): [number, number][] =>
      count > 0 ? [[this.#firstBucket + index, count]] : [],
    );
  }

  /** The nearest-rank percentile, within 2%, of durations that ran from `minMs` to `maxMs`. */
  percentileMs(percent: number, minMs: number, maxMs: number): number {
    let rank = Math.ceil((this.#counts.reduce((sum, count) => sum + count, 0) * percent) / 100);
    if (rank === 0) return Math.min(minMs, maxMs);
    const index = this.#counts.findIndex((count) => {
      rank -= count;
      return rank <= 0;
    });
    return Math.min(Math.max(midpointOf(this.#firstBucket + index), minMs), maxMs);
  }

  #widenTo(bucket: number): void {
    const old = this.#counts;
    const oldFirst = old.length > 0 ? this.#firstBucket : bucket;
    this.#firstBucket = Math.min(oldFirst, bucket - SLACK);
    this.#counts = new Float64Array(Math.max(oldFirst + old.length, bucket + SLACK) - this.#firstBucket);
    this.#counts.set(old, oldFirst - this.#firstBucket);
  }
}
