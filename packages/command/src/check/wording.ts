import { callersOf, type Finding, inert, locationOf, plural, routesOf } from "@queryd/core";
import type { GrownRoute } from "./compare.ts";

export function describeGrowth({ route, before, now }: GrownRoute, quote: (text: string) => string = inert): string {
  return `Route ${quote(route)} runs up to ${plural(now, "statement")} a request; in the baseline it ran ${before}`;
}

/** Where a finding was seen, as pairs such as `["from", "src/feed.ts:30"]`. */
export function whereaboutsOf(finding: Finding): [word: string, place: string][] {
  const { callsite, route } = finding;
  const shares = routesOf(finding, Number.POSITIVE_INFINITY);
  const pairs: [string, string | undefined][] = [
    ["at", callsite && locationOf(callsite)],
    ["in the dependency", callsite?.dependency],
    ["from", callersOf(finding)],
    shares === undefined ? ["in", route] : ["on", shares],
  ];
  return pairs.filter((pair): pair is [string, string] => Boolean(pair[1]));
}
