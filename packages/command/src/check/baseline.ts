import {
  type Baseline,
  comesFromPlan,
  commonProblemOf,
  dependsOnSpeed,
  type Finding,
  type Place,
  type Snapshot,
  type SnapshotFinding,
} from "@queryd/core";

/** These belong to a route. Their line is only an example, which differs from run to run. */
const ROUTE_SIGNALS = new Set(["budget_exceeded", "fan_out"]);

export function placeOf(finding: SnapshotFinding): Place {
  const { signal, callsite, calledFrom, route } = finding;
  const problem = commonProblemOf(finding);
  if (ROUTE_SIGNALS.has(signal)) return { problem };
  return { problem, file: callsite?.file, line: callsite?.line, function: callsite?.function, calledFrom, route };
}

/** A snapshot that is given as the baseline. */
export function baselineIn(snapshot: Snapshot): Baseline {
  return baselineWith(snapshot, ({ plan }) => plan === undefined);
}

/** A baseline to commit. It has nothing that follows the machine's speed or the order of the tests. */
export function steadyBaselineOf(snapshot: Snapshot): Baseline {
  const { explainThresholdMs, statements } = snapshot;
  const explains = explainThresholdMs !== undefined || statements.some(({ plan }) => plan !== undefined);
  // Above a threshold of 0, whether a statement has a plan is itself a matter of timing.
  const isUnexplained = ({ plan }: Statement): boolean => explains && (!plan || (explainThresholdMs ?? 0) > 0);
  const { findings, routes, unexplained } = baselineWith(snapshot, isUnexplained);
  return {
    findings: distinct(sorted(findings.map(({ route: _route, ...place }) => place))),
    routes: sorted(routes),
    unexplained: sorted(unexplained),
  };
}

/** Gives a test for the findings that the baseline may lack only because its machine had another speed. */
export function restsOnTiming({ unexplained }: Pick<Baseline, "unexplained">): (finding: Finding) => boolean {
  // Only a slow statement is explained, so one with no plan may have had the fault already.
  const fingerprints = new Set(unexplained);
  return (finding) =>
    dependsOnSpeed(finding) || (comesFromPlan(finding) && fingerprints.has(finding.fingerprint ?? ""));
}

/** A process that did not learn a problem's line has not found it on a second one. */
export function distinct<Row extends Place>(places: readonly Row[]): Row[] {
  const seen = new Set(places.filter(({ file }) => file !== undefined).map(({ problem }) => problem));
  return places.filter(({ problem, file, line, calledFrom }) => {
    // An older snapshot has a finding for each tenant's schema.
    const key = file === undefined ? problem : `${problem} at ${file}:${line} ${calledFrom}`;
    const isFirst = !seen.has(key);
    seen.add(key);
    return isFirst;
  });
}

export function routeLimitsOf({ routes }: Snapshot): Baseline["routes"] {
  // The overflow row has requests, but no most.
  const measured = routes.filter((row) => row.requestCount > 0 && row.maxQueriesPerRequest > 0);
  return measured.map(({ route, maxQueriesPerRequest }) => ({ route, maxQueries: maxQueriesPerRequest }));
}

type Statement = Snapshot["statements"][number];

function baselineWith(snapshot: Snapshot, isUnexplained: (statement: Statement) => boolean): Baseline {
  const unexplained = snapshot.statements.filter(isUnexplained).map(({ fingerprint }) => fingerprint);
  const isNoise = restsOnTiming({ unexplained });
  const findings = snapshot.findings.filter((finding) => !isNoise(finding)).map(placeOf);
  return { findings, routes: routeLimitsOf(snapshot), unexplained };
}

// Not localeCompare, whose order depends on the machine.
function sorted<Row>(rows: readonly Row[]): Row[] {
  const byText = new Map(rows.map((row) => [JSON.stringify(row), row]));
  return [...byText.keys()].sort().map((text) => byText.get(text) as Row);
}
