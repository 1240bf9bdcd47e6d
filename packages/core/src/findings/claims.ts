import type { Finding } from "../records/finding.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { groupBy } from "../runtime/group-by.ts";
import type { Occurrence } from "./occurrence.ts";
import { RouteShares } from "./route-shares.ts";

/** A finding, which may still be changed, and its latest occurrence. */
export interface Claim {
  readonly latest: Occurrence;
  readonly finding: Finding;
  shares: RouteShares;
}

/**
 * Several signals may see the same runs of a statement. This folds a slow query into the finding that names its cause,
 * and leaves each finding only the time that no other has claimed.
 */
export function settleClaims(claims: readonly Claim[]): Claim[] {
  const folded = new Set<Claim>();
  const ofStatements = claims.filter(({ latest }) => latest.key.fingerprint !== undefined);
  for (const [...rivals] of groupBy(ofStatements, ({ latest }) => latest.family ?? "")) {
    if (rivals.length === 1) continue;
    rivals.sort((a, b) => rankOf(a) - rankOf(b));
    for (const claim of foldSymptoms(rivals)) folded.add(claim);
    shareTime(rivals.filter((claim) => !folded.has(claim)));
  }
  return claims.filter((claim) => !folded.has(claim));
}

function foldSymptoms(rivals: readonly Claim[]): Claim[] {
  const symptoms = rivals.filter(({ latest }) => latest.observation.isSymptom);
  const byCause = groupBy(symptoms, (symptom) => String(rivals.findIndex((cause) => explains(cause, symptom))));
  return byCause.flatMap((group) => {
    const claim = rivals.find((rival) => explains(rival, group[0]));
    if (claim === undefined) return [];
    const cause = claim.finding;
    const findings = group.map(({ finding }) => finding);
    const fuller = sumOf(findings, "occurrences") >= (cause.occurrences ?? 1) ? group : [claim];
    const fullerMs = sumOf(
      fuller.map(({ finding }) => finding),
      "lostMs",
    );
    // A plan is taken of one run in many, so it is the slow runs that tell how much its fault has cost.
    cause.occurrences = Math.max(cause.occurrences ?? 1, sumOf(findings, "occurrences"));
    cause.lostMs = Math.max(cause.lostMs ?? 0, sumOf(findings, "lostMs"));
    reshare(
      claim,
      RouteShares.sum(fuller.map(({ shares }) => shares)).times(fullerMs > 0 ? cause.lostMs / fullerMs : 1),
    );
    if (findings.some(({ severity }) => severity === "critical")) cause.severity = "critical";
    return group;
  });
}

function explains(cause: Claim, symptom: Claim): boolean {
  const { explains: reach, severity } = cause.latest.observation;
  return severity !== "info" && (reach === "statement" || (reach === "run" && shareLine(cause, symptom)));
}

function shareTime(ranked: readonly Claim[]): void {
  for (const [index, claim] of ranked.entries()) {
    const { cumulative } = claim.latest.observation;
    if (!cumulative && !claimsWholeRuns(claim)) continue;
    const earlier = ranked
      .slice(0, index)
      .filter((other) => cumulative || (shareLine(claim, other) && (isRepetition(other) || claimsWholeRuns(other))));
    const findings = earlier.map(({ finding }) => finding);
    claim.finding.lostMs = Math.max(0, (claim.finding.lostMs ?? 0) - sumOf(findings, "lostMs"));
    reshare(claim, claim.shares.less(RouteShares.sum(earlier.map(({ shares }) => shares)), claim.finding.lostMs));
  }
}

function reshare(claim: Claim, shares: RouteShares): void {
  claim.shares = shares;
  const { finding } = claim;
  const described = shares.describe();
  if (described === undefined) return;
  delete finding.requestId;
  delete finding.otherRoutes;
  Object.assign(finding, withoutUndefined(described));
}

/** Needless runs come first, since their fix spares them whole. Running totals hold all the rest, and come last. */
function rankOf(claim: Claim): number {
  const { explains, isSymptom, cumulative, severity } = claim.latest.observation;
  if (cumulative) return 6;
  if (isRepetition(claim)) return 0;
  if (severity === "info") return 5;
  if (explains !== undefined) return explains === "statement" ? 1 : 2;
  return isSymptom ? 4 : 3;
}

function isRepetition({ finding }: Claim): boolean {
  return finding.count > 1;
}

/** A failed run, and one that mostly waited, is claimed by one signal alone. */
function claimsWholeRuns(claim: Claim): boolean {
  const { lostMs, execution } = claim.latest.observation;
  return lostMs === undefined && execution !== undefined && execution.error === undefined && !isRepetition(claim);
}

function shareLine({ latest: a }: Claim, { latest: b }: Claim): boolean {
  return !a.isPlaced || !b.isPlaced || (a.callsite?.line === b.callsite?.line && a.callsite?.file === b.callsite?.file);
}

function sumOf(findings: readonly Finding[], field: "lostMs" | "occurrences"): number {
  return findings.reduce((sum, finding) => sum + (finding[field] ?? 0), 0);
}
