import type { Finding, RouteShare } from "../records/finding.ts";
import { duration, plural } from "../text/figures.ts";

/** `GET /feed (30 times, 41 ms lost), GET /me (1 time, 2 ms lost)`, for a problem that more than one route has had. */
export function routesOf({ routes = [], otherRoutes }: Finding, maxNamed = 3): string | undefined {
  const rest = [...routes.slice(maxNamed), ...(otherRoutes ? [otherRoutes] : [])];
  if (routes.length + rest.length < 2) return undefined;
  const shares = routes.slice(0, maxNamed);
  if (rest.length > 0) shares.push(rest.reduce<RouteShare>(add, { route: "other routes", occurrences: 0, lostMs: 0 }));
  return shares
    .map(({ route, occurrences, lostMs }) => `${route} (${plural(occurrences, "time")}, ${duration(lostMs)} lost)`)
    .join(", ");
}

function add(sum: RouteShare, { occurrences, lostMs }: Omit<RouteShare, "route">): RouteShare {
  return { route: sum.route, occurrences: sum.occurrences + occurrences, lostMs: sum.lostMs + lostMs };
}
