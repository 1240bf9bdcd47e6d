import type { Execution } from "../capture/execution.ts";
import { Histogram } from "../snapshot/histogram.ts";

/** Running figures for a set of executions. */
export class Tally {
  count = 0;
  totalMs = 0;
  minMs = Number.POSITIVE_INFINITY;
  maxMs = 0;
  rowCount = 0;
  errorCount = 0;
  slowCount = 0;
  firstAt = Number.POSITIVE_INFINITY;
  lastAt = 0;
  /** Set once the table that held this tally has let it go. */
  retired = false;
  readonly #histogram = new Histogram();

  add(execution: Execution, bucket: number): void {
    const { durationMs, startedAt } = execution;
    this.count++;
    this.totalMs += durationMs;
    if (durationMs < this.minMs) this.minMs = durationMs;
    if (durationMs > this.maxMs) this.maxMs = durationMs;
    if (startedAt < this.firstAt) this.firstAt = startedAt;
    if (startedAt > this.lastAt) this.lastAt = startedAt;
    this.rowCount += execution.rowCount ?? 0;
    if (execution.error !== undefined) this.errorCount++;
    if (execution.slow) this.slowCount++;
    this.#histogram.add(bucket, 1);
  }

  merge(other: Tally): void {
    this.count += other.count;
    this.totalMs += other.totalMs;
    this.minMs = Math.min(this.minMs, other.minMs);
    this.maxMs = Math.max(this.maxMs, other.maxMs);
    this.firstAt = Math.min(this.firstAt, other.firstAt);
    this.lastAt = Math.max(this.lastAt, other.lastAt);
    this.rowCount += other.rowCount;
    this.errorCount += other.errorCount;
    this.slowCount += other.slowCount;
    this.#histogram.merge(other.#histogram);
  }

  buckets(): [number, number][] {
    return this.#histogram.buckets();
  }

  percentileMs(percent: number): number {
    return this.#histogram.percentileMs(percent, this.minMs, this.maxMs);
  }
}
