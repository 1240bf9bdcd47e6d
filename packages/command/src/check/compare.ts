import type { Baseline, Place, Snapshot, SnapshotFinding } from "@queryd/core";
import { distinct, placeOf, routeLimitsOf } from "./baseline.ts";

/** What two findings of one problem must share to be paired, from the surest evidence to the weakest. */
const LIKENESSES: (keyof Place)[][] = [
  ["file", "function", "line", "calledFrom"],
  ["file", "function", "route"],
  ["file", "function"],
  ["file", "route"],
  ["file"],
  ["function"],
  [],
];

export interface GrownRoute {
  route: string;
  before: number;
  now: number;
}

/** Pairs each finding with one of the same problem in the baseline, wherever it has moved, and gives those left over. */
export function compareFindings(
  current: readonly SnapshotFinding[],
  baseline: Baseline,
): { added: SnapshotFinding[]; knownCount: number; goneCount: number } {
  const distinctNow = distinct(current.map((finding) => ({ ...placeOf(finding), finding })));
  const added = new Set(distinctNow);
  const gone = new Set(distinct(baseline.findings));
  for (const likeness of LIKENESSES) {
    const keyOf = (place: Place): string => JSON.stringify([place.problem, ...likeness.map((field) => place[field])]);
    const candidates = new Map<string, Place[]>();
    for (const place of gone) {
      const key = keyOf(place);
      if (!candidates.get(key)?.push(place)) candidates.set(key, [place]);
    }
    for (const place of added) {
      const match = candidates.get(keyOf(place))?.pop();
      if (match === undefined) continue;
      gone.delete(match);
      added.delete(place);
    }
  }
  const knownCount = distinctNow.length - added.size;
  return { added: [...added].map(({ finding }) => finding), knownCount, goneCount: gone.size };
}

export function compareRoutes(current: Snapshot, baseline: Baseline): { grown: GrownRoute[]; unknownCount: number } {
  const limits = new Map(baseline.routes.map(({ route, maxQueries }) => [route, maxQueries]));
  const grown: GrownRoute[] = [];
  let unknownCount = 0;
  for (const { route, maxQueries: now } of routeLimitsOf(current)) {
    const before = limits.get(route);
    if (before === undefined) unknownCount++;
    else if (now > before) grown.push({ route, before, now });
  }
  return { grown, unknownCount };
}
