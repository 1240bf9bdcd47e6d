import { duration, type Finding, plural } from "@queryd/core/browser";
import type { VNode } from "preact";
import { linkTo } from "../state/address.ts";

const MAX_NAMED = 5;

/** Not all of its occurrences were on its costliest route. */
export function isShared({ routes, occurrences = 1 }: Finding): boolean {
  return routes?.[0] !== undefined && routes[0].occurrences < occurrences;
}

/** A finding as far as it concerns one route, if it does. An older snapshot names one route for the whole of it. */
export function onRoute(finding: Finding, route: string): Finding | undefined {
  const { routes, otherRoutes: _others, requestId, ...rest } = finding;
  if (routes === undefined) return finding.route === route ? finding : undefined;
  const share = routes.find((each) => each.route === route);
  return share && { ...rest, ...share, ...(finding.route === route && requestId !== undefined && { requestId }) };
}

export function RouteShares({ finding: { routes = [], otherRoutes } }: { finding: Finding }): VNode {
  const rest = [...routes.slice(MAX_NAMED), ...(otherRoutes ? [otherRoutes] : [])];
  const sumOf = (field: "occurrences" | "lostMs"): number => rest.reduce((sum, share) => sum + share[field], 0);
  return (
    <ul class="trail shares" aria-label="Time lost on each route">
      {routes.slice(0, MAX_NAMED).map(({ route, occurrences, lostMs }) => (
        <li key={route}>
          <a href={linkTo("routes", route)}>{route}</a> {costOf(occurrences, lostMs)}
        </li>
      ))}
      {rest.length > 0 && <li>other routes {costOf(sumOf("occurrences"), sumOf("lostMs"))}</li>}
    </ul>
  );
}

function costOf(occurrences: number, lostMs: number): string {
  return `${duration(lostMs)}, ${occurrences === 1 ? "once" : plural(occurrences, "time")}`;
}
