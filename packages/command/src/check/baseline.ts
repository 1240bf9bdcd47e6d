import type { Snapshot } from "@queryd/core";
import { restsOnTiming } from "./timing.ts";

const OF_ONE_RUN = new Set(["requestId", "userId", "firstSeen", "lastSeen"]);

/** A snapshot to commit: sorted, and without the times and requests that would change it on every run. */
export function baselineOf(snapshot: Snapshot): Snapshot {
  const isNoise = restsOnTiming(snapshot);
  const baseline: Snapshot = {
    ...snapshot,
    instanceCount: 1,
    statements: sorted(snapshot.statements, ({ fingerprint }) => fingerprint),
    routes: sorted(snapshot.routes, ({ route }) => route),
    findings: sorted(
      snapshot.findings.filter((finding) => !isNoise(finding)),
      ({ problem, callsite, calledFrom }) => `${problem} ${callsite?.file} ${callsite?.line} ${calledFrom}`,
    ),
    scopes: [],
  };
  return JSON.parse(JSON.stringify(baseline, timeless)) as Snapshot;
}

function timeless(key: string, value: unknown): unknown {
  if (OF_ONE_RUN.has(key)) return undefined;
  if (key === "histogram") return [];
  return key.endsWith("Ms") || key === "timestamp" || key === "slowCount" ? 0 : value;
}

// Not localeCompare, whose order depends on the machine.
function sorted<Row>(rows: readonly Row[], keyOf: (row: Row) => string): Row[] {
  return rows.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}
