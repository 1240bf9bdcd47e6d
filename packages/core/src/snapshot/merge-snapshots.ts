import {
  KEPT_SCOPES,
  type Measured,
  SNAPSHOT_FORMAT,
  SNAPSHOT_VERSION,
  type Snapshot,
  type SnapshotFinding,
  type SnapshotRoute,
  type SnapshotStatement,
} from "../records/snapshot.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { groupBy } from "../runtime/group-by.ts";
import { commonProblemOf } from "../statement/family.ts";
import { maxOf, mergeFigures, sumOf } from "./merge-figures.ts";
import { mergeRouteShares } from "./merge-route-shares.ts";

const MAX_SCOPES = KEPT_SCOPES.recent + KEPT_SCOPES.slowest + KEPT_SCOPES.faulty;
const SEVERITY_RANK = { info: 0, warning: 1, critical: 2 } as const;

type Group<Item> = [Item, ...Item[]];

/**
 * One snapshot for several instances, with exact counts and percentiles within 2%. Their order makes no difference.
 * Give each instance once: two snapshots of one instance overlap, and would be counted twice.
 *
 * @example
 * const html = renderReport(mergeSnapshots([web.snapshot(), jobs.snapshot()]));
 */
export function mergeSnapshots(snapshots: readonly Snapshot[]): Snapshot {
  const all = <Item>(itemsOf: (snapshot: Snapshot) => readonly Item[]): Item[] => snapshots.flatMap(itemsOf);
  const dropped = (name: keyof Snapshot["dropped"]): number => sumOf(snapshots, (part) => part.dropped[name]);
  const statements = all((part) => part.statements);
  const routes = all((part) => part.routes);
  const thresholds = snapshots.flatMap((part) => part.explainThresholdMs ?? []);
  return {
    format: SNAPSHOT_FORMAT,
    version: SNAPSHOT_VERSION,
    timestamp: maxOf(snapshots, (part) => part.timestamp),
    instanceCount: sumOf(snapshots, (part) => part.instanceCount),
    ...(thresholds.length > 0 && { explainThresholdMs: maxOf(thresholds, (ms) => ms) }),
    totals: mergeFigures(snapshots.map((part) => part.totals)),
    statements: byTotalTime(groupsInOrder(statements, (row) => row.fingerprint).map(mergeStatement)),
    routes: byTotalTime(groupsInOrder(routes, (row) => row.route).map(mergeRoute)),
    findings: mergeFindings(all((part) => part.findings)),
    scopes: chooseScopes(all((part) => part.scopes)),
    coverage: {
      sources: [...new Set(all((part) => part.coverage.sources))].sort(),
      untimed: sumOf(snapshots, (part) => part.coverage.untimed),
      gaps: [...new Set(all((part) => part.coverage.gaps))].sort(),
    },
    dropped: {
      records: dropped("records"),
      sampledOut: dropped("sampledOut"),
      statements: dropped("statements"),
      routes: dropped("routes"),
      findings: dropped("findings"),
      sinkCalls: dropped("sinkCalls"),
      connections: dropped("connections"),
    },
  };
}

function mergeStatement(rows: Group<SnapshotStatement>): SnapshotStatement {
  if (rows.length === 1) return rows[0];
  const [latest] = rows.sort(highestFirst((row) => row.lastSeen ?? 0));
  const plans = rows.flatMap((row) => row.plan ?? []).sort(highestFirst((plan) => plan.timestamp));
  const callsite = rows.find((row) => row.callsite !== undefined)?.callsite;
  return withoutUndefined({ ...latest, callsite, plan: plans[0], ...mergeFigures(rows) });
}

function mergeRoute(rows: Group<SnapshotRoute>): SnapshotRoute {
  return {
    route: rows[0].route,
    requestCount: sumOf(rows, (row) => row.requestCount),
    maxQueriesPerRequest: maxOf(rows, (row) => row.maxQueriesPerRequest),
    ...mergeFigures(rows),
  };
}

function mergeFindings(findings: SnapshotFinding[]): SnapshotFinding[] {
  return groupsInOrder(findings, (finding) => JSON.stringify([commonProblemOf(finding), finding.calledFrom]))
    .flatMap(splitByLine)
    .map((group) => ({
      ...worstOf(group),
      occurrences: sumOf(group, (finding) => finding.occurrences ?? 1),
      lostMs: sumOf(group, lostMsOf),
    }))
    .sort(highestFirst(lostMsOf));
}

/** As within one instance, a finding with no line is not a second problem, and a route's problem is one on any line. */
function splitByLine(findings: Group<SnapshotFinding>): Group<SnapshotFinding>[] {
  const isPlaced = ({ callsite, fingerprint = "", problem }: SnapshotFinding): boolean =>
    callsite !== undefined && problem.endsWith(fingerprint);
  const [first, ...others] = groupsInOrder(
    findings.filter(isPlaced),
    ({ callsite }) => `${callsite?.file}:${callsite?.line}`,
  );
  return first ? [[...first, ...findings.filter((finding) => !isPlaced(finding))], ...others] : [findings];
}

function worstOf(group: Group<SnapshotFinding>): SnapshotFinding {
  const byCost = highestFirst(lostMsOf);
  const [worst] = group.sort((a, b) => SEVERITY_RANK[b.severity] - SEVERITY_RANK[a.severity] || byCost(a, b));
  const placed = group.find((finding) => finding.callsite);
  return withoutUndefined({
    ...worst,
    callsite: placed?.callsite,
    callers: placed?.callers,
    ...mergeRouteShares(group),
  });
}

function lostMsOf(finding: SnapshotFinding): number {
  return finding.lostMs ?? finding.durationMs;
}

function chooseScopes(scopes: Snapshot["scopes"]): Snapshot["scopes"] {
  const newest = scopes.sort(highestFirst((scope) => scope.timestamp));
  const kept = new Set([
    ...newest.toSorted((a, b) => b.durationMs - a.durationMs).slice(0, KEPT_SCOPES.slowest),
    ...newest.filter((scope) => scope.findings.length > 0).slice(0, KEPT_SCOPES.faulty),
  ]);
  for (const scope of newest) if (kept.size < MAX_SCOPES) kept.add(scope);
  return newest.filter((scope) => kept.has(scope)).slice(0, MAX_SCOPES);
}

function byTotalTime<Row extends Measured>(rows: Row[]): Row[] {
  return rows.sort((a, b) => b.totalDurationMs - a.totalDurationMs);
}

/** In the order of their keys, which a later stable sort keeps among equals. */
function groupsInOrder<Item>(items: readonly Item[], keyOf: (item: Item) => string): Group<Item>[] {
  return groupBy(items, keyOf).sort(([a], [b]) => compareText(keyOf(a), keyOf(b)));
}

/** Equals are ordered by their content, so that the order of the inputs never shows. */
function highestFirst<Item>(measure: (item: Item) => number): (a: Item, b: Item) => number {
  return (a, b) => measure(b) - measure(a) || compareText(JSON.stringify(a), JSON.stringify(b));
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
