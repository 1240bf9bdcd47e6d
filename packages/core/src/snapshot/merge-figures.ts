import type { Measured } from "../records/snapshot.ts";
import { Histogram } from "./histogram.ts";

/** Adds the smallest first: a sum of floats depends on its order, and a merge must not. */
export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  const amounts = items.map(amountOf).sort((a, b) => a - b);
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

export function maxOf<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((max, item) => Math.max(max, amountOf(item)), 0);
}

/** The figures that one instance would have had, had it seen all the statements. */
export function mergeFigures(parts: readonly Measured[]): Measured {
  const ran = parts.filter((part) => part.totalQueries > 0);
  const totalQueries = sumOf(ran, (part) => part.totalQueries);
  const totalDurationMs = sumOf(ran, (part) => part.totalDurationMs);
  const maxDurationMs = maxOf(ran, (part) => part.maxDurationMs);
  const minDurationMs = ran.reduce((min, part) => Math.min(min, part.minDurationMs), maxDurationMs);
  const times = ran.flatMap(({ firstSeen, lastSeen }) => [firstSeen, lastSeen]).filter((time) => time !== undefined);

  const histogram = new Histogram();
  for (const part of ran) for (const [bucket, count] of part.histogram) histogram.add(bucket, count);
  const percentileMs = (percent: number): number => histogram.percentileMs(percent, minDurationMs, maxDurationMs);

  return {
    totalQueries,
    totalDurationMs,
    averageDurationMs: totalQueries > 0 ? totalDurationMs / totalQueries : 0,
    minDurationMs,
    maxDurationMs,
    p50Ms: percentileMs(50),
    p95Ms: percentileMs(95),
    p99Ms: percentileMs(99),
    rowCount: sumOf(ran, (part) => part.rowCount),
    errorCount: sumOf(ran, (part) => part.errorCount),
    slowCount: sumOf(ran, (part) => part.slowCount),
    ...(times.length > 0 && { firstSeen: times.reduce((a, b) => Math.min(a, b)), lastSeen: maxOf(times, Number) }),
    histogram: histogram.buckets(),
  };
}
