import { costliestRouteFirst, MAX_ROUTES_OF_FINDING, type RouteShare } from "../records/finding.ts";
import type { SnapshotFinding } from "../records/snapshot.ts";
import { groupBy } from "../runtime/group-by.ts";
import { sumOf } from "./merge-figures.ts";

type Cost = Omit<RouteShare, "route">;

interface MergedShares {
  requestId: string | undefined;
  route: string;
  routes: RouteShare[];
  otherRoutes: Cost | undefined;
}

/** The routes of one problem's findings, which come in a fixed order. Nothing, if none of them lists its routes. */
export function mergeRouteShares(findings: readonly SnapshotFinding[]): MergedShares | undefined {
  if (!findings.some(({ routes }) => routes?.length)) return undefined;
  const routes = groupBy(findings.flatMap(sharesOf), ({ route }) => route)
    .map((shares) => ({ route: shares[0].route, ...total(shares) }))
    .sort(costliestRouteFirst);
  const others = total([...routes.splice(MAX_ROUTES_OF_FINDING), ...findings.flatMap(unlistedOf)]);
  const { route } = routes[0] as RouteShare;
  const requestId = findings.find((finding) => finding.route === route && finding.requestId !== undefined)?.requestId;
  return { requestId, route, routes, otherRoutes: others.occurrences > 0 ? others : undefined };
}

/** An older snapshot names only the last route, which may not have had the other occurrences. */
function sharesOf(finding: SnapshotFinding): RouteShare[] {
  const { route, routes, occurrences = 1, problem } = finding;
  if (routes !== undefined || route === undefined) return routes ?? [];
  return occurrences === 1 || problem.endsWith(` ${route}`) ? [{ route, ...costOf(finding) }] : [];
}

function unlistedOf(finding: SnapshotFinding): Cost | [] {
  const isUnshared = finding.route !== undefined && sharesOf(finding).length === 0;
  return isUnshared ? costOf(finding) : (finding.otherRoutes ?? []);
}

function costOf({ occurrences = 1, durationMs, lostMs = durationMs }: SnapshotFinding): Cost {
  return { occurrences, lostMs };
}

function total(costs: readonly Cost[]): Cost {
  return { occurrences: sumOf(costs, (cost) => cost.occurrences), lostMs: sumOf(costs, (cost) => cost.lostMs) };
}
