import type { Finding, RouteShare } from "../records/finding.ts";
import { duration, plural } from "../text/figures.ts";

/** `GET /feed (30 times, 41 ms lost), GET /me (1 time, 2 ms lost)`, unless one route has had every occurrence. */
export function routesOf(
  { routes = [], otherRoutes, occurrences: total = 1 }: Finding,
  maxNamed = 3,
): string | undefined {
  const rest = [...routes.slice(maxNamed), ...(otherRoutes ? [otherRoutes] : [])];
  if (routes[0] === undefined || routes[0].occurrences >= total) return undefined;
  const shares = routes.slice(0, maxNamed);
  if (rest.length > 0) shares.push(rest.reduce<RouteShare>(add, { route: "other routes", occurrences: 0, lostMs: 0 }));
  return shares
    .map(({ route, occurrences, lostMs }) => `${route} (${plural(occurrences, "time")}, ${duration(lostMs)} lost)`)
    .join(", ");
}

function add(sum: RouteShare, { occurrences, lostMs }: Omit<RouteShare, "route">): RouteShare {
  return { route: sum.route, occurrences: sum.occurrences + occurrences, lostMs: sum.lostMs + lostMs };
}
