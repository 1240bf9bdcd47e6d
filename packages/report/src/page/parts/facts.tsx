import { count, duration, type Measured } from "@queryd/core/browser";
import type { VNode } from "preact";

type Fact = [name: string, value: string];

export function Facts({ facts }: { facts: readonly Fact[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function factsOf(figures: Measured): Fact[] {
  return [
    ["Calls", count(figures.totalQueries)],
    ["Database time", duration(figures.totalDurationMs)],
    ["p50", duration(figures.p50Ms)],
    ["p95", duration(figures.p95Ms)],
    ["p99", duration(figures.p99Ms)],
    ["Rows", count(figures.rowCount)],
    ["Slow", count(figures.slowCount)],
    ["Failed", count(figures.errorCount)],
  ];
}
