import { commonProblemOf, type Snapshot, type SnapshotFinding } from "@queryd/core";

/** These belong to a route. Their line is only an example, which differs from run to run. */
const ROUTE_SIGNALS = new Set(["budget_exceeded", "fan_out"]);

/** What two findings of one problem must share to be paired, from the surest evidence to the weakest. */
const LIKENESSES: ((finding: SnapshotFinding) => unknown[])[] = [
  ({ callsite, route, calledFrom }) => [callsite?.file, callsite?.function, route, callsite?.line, calledFrom],
  ({ callsite, route }) => [callsite?.file, callsite?.function, route],
  ({ callsite }) => [callsite?.file, callsite?.function],
  ({ callsite, route }) => [callsite?.file, route],
  ({ callsite }) => [callsite?.file],
  ({ callsite }) => [callsite?.function],
  () => [],
];

export interface GrownRoute {
  route: string;
  before: number;
  now: number;
}

/** Pairs each finding with one of the same problem in the baseline, wherever it has moved, and gives those left over. */
export function compareFindings(
  current: readonly SnapshotFinding[],
  baseline: readonly SnapshotFinding[],
): { added: SnapshotFinding[]; knownCount: number; goneCount: number } {
  const problems = new Map([...current, ...baseline].map((finding) => [finding, commonProblemOf(finding)]));
  const distinctNow = distinct(current);
  const added = new Set(distinctNow);
  const gone = new Set(distinct(baseline));
  for (const likeness of LIKENESSES) {
    const keyOf = (finding: SnapshotFinding): string => JSON.stringify([problems.get(finding), ...likeness(finding)]);
    const candidates = new Map<string, SnapshotFinding[]>();
    for (const finding of gone) {
      const key = keyOf(finding);
      if (!candidates.get(key)?.push(finding)) candidates.set(key, [finding]);
    }
    for (const finding of added) {
      const match = candidates.get(keyOf(finding))?.pop();
      if (match === undefined) continue;
      gone.delete(match);
      added.delete(finding);
    }
  }
  return { added: [...added], knownCount: distinctNow.length - added.size, goneCount: gone.size };
}

/** A process that did not learn a problem's line has not found it on a second one. */
function distinct(findings: readonly SnapshotFinding[]): SnapshotFinding[] {
  const hasOwnLine = ({ callsite, signal }: SnapshotFinding): boolean => !!callsite && !ROUTE_SIGNALS.has(signal);
  const seen = new Set(findings.filter(hasOwnLine).map(commonProblemOf));
  return findings.filter((finding) => {
    const { callsite, calledFrom } = finding;
    // An older snapshot has a finding for each tenant's schema.
    const place = hasOwnLine(finding) ? ` at ${callsite?.file}:${callsite?.line} ${calledFrom}` : "";
    const key = commonProblemOf(finding) + place;
    const isFirst = !seen.has(key);
    seen.add(key);
    return isFirst;
  });
}

export function compareRoutes(current: Snapshot, baseline: Snapshot): { grown: GrownRoute[]; unknownCount: number } {
  const limits = mostQueriesByRoute(baseline);
  const grown: GrownRoute[] = [];
  let unknownCount = 0;
  for (const [route, now] of mostQueriesByRoute(current)) {
    const before = limits.get(route);
    if (before === undefined) unknownCount++;
    else if (now > before) grown.push({ route, before, now });
  }
  return { grown, unknownCount };
}

function mostQueriesByRoute({ routes }: Snapshot): Map<string, number> {
  // The overflow row has requests, but no most.
  const measured = routes.filter((row) => row.requestCount > 0 && row.maxQueriesPerRequest > 0);
  return new Map(measured.map(({ route, maxQueriesPerRequest }) => [route, maxQueriesPerRequest]));
}
