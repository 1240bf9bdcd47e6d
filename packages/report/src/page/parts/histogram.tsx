import { duration, type Measured, plural } from "@queryd/core/browser";
import type { VNode } from "preact";
import { percent } from "./words.ts";

/** Bucket `n` of a snapshot's histogram ends at this to the power of `n`, in milliseconds. */
const GROWTH = 1.04;
const MAX_BARS = 48;
const TICKS = [0, 0.25, 0.5, 0.75, 1];

/** Latency on a logarithmic axis, with the median and p95 marked. */
export function Histogram({ figures }: { figures: Measured }): VNode | null {
  const { histogram, p50Ms, p95Ms, minDurationMs, maxDurationMs } = figures;
  const lowest = histogram[0]?.[0];
  const highest = histogram.at(-1)?.[0];
  if (lowest === undefined || highest === undefined) return null;

  const bucketsPerBar = Math.ceil((highest - lowest + 1) / MAX_BARS);
  const bucketCount = bucketsPerBar * MAX_BARS;
  const first = Math.ceil((lowest + highest + 1 - bucketCount) / 2);
  const msAt = (fraction: number): number => GROWTH ** (first - 1 + fraction * bucketCount);
  const placeOf = (ms: number): string =>
    percent(Math.max(0, Math.log(ms) / Math.log(GROWTH) - first + 1), bucketCount);
  const bars = new Array<number>(MAX_BARS).fill(0);
  for (const [bucket, runs] of histogram) (bars[Math.floor((bucket - first) / bucketsPerBar)] as number) += runs;
  const tallest = Math.max(...bars);
  const description = `Latency from ${duration(minDurationMs)} to ${duration(maxDurationMs)}, p50 ${duration(p50Ms)}, p95 ${duration(p95Ms)}`;

  return (
    <div class="histogram panel" role="img" aria-label={description}>
      <div class="histogram-bars">
        {bars.map((runs, index) => (
          <span
            key={index}
            class="histogram-bar"
            title={`${duration(msAt(index / MAX_BARS))} to ${duration(msAt((index + 1) / MAX_BARS))}: ${plural(runs, "call")}`}
          >
            {runs > 0 && <span class="histogram-fill" style={{ height: percent(runs, tallest) }} />}
          </span>
        ))}
        <span class="mark before" style={{ left: placeOf(p50Ms) }} data-label="p50" />
        <span class="mark" style={{ left: placeOf(p95Ms) }} data-label="p95" />
      </div>
      <div class="axis">
        {TICKS.map((tick) => (
          <span key={tick} style={{ left: percent(tick, 1) }}>
            {duration(msAt(tick))}
          </span>
        ))}
      </div>
    </div>
  );
}
