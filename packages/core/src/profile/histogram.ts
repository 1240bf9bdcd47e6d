import { midpointOf } from "../snapshot/buckets.ts";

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

  /** The duration of the `rank`th shortest value, counting from 1. */
  valueAt(rank: number): number {
    let seen = 0;
    const index = this.#counts.findIndex((count) => {
      seen += count;
      return seen >= rank;
    });
    return midpointOf(this.#firstBucket + index);
  }

  #widenTo(bucket: number): void {
    const old = this.#counts;
    const oldFirst = old.length > 0 ? this.#firstBucket : bucket;
    this.#firstBucket = Math.min(oldFirst, bucket - SLACK);
    this.#counts = new Float64Array(Math.max(oldFirst + old.length, bucket + SLACK) - this.#firstBucket);
    this.#counts.set(old, oldFirst - this.#firstBucket);
  }
}
