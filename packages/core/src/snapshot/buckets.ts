// Each bucket ends 4% above the last, so its midpoint is within 1.97% of every value in it.
const GROWTH = 1.04;
const BUCKETS_PER_LOG = 1 / Math.log(GROWTH);
// A day over ten nanoseconds is 760 buckets, which bounds a histogram at 6 kB.
const SHORTEST_MS = 1e-5;
const LONGEST_MS = 86_400_000;

/** Bucket `n` holds the durations above 1.04ⁿ⁻¹ ms, up to 1.04ⁿ ms. */
export function bucketOf(durationMs: number): number {
  return Math.ceil(Math.log(Math.min(Math.max(durationMs, SHORTEST_MS), LONGEST_MS)) * BUCKETS_PER_LOG) | 0;
}

export function midpointOf(bucket: number): number {
  return (2 * GROWTH ** bucket) / (GROWTH + 1);
}
