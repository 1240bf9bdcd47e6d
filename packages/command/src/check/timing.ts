import { comesFromPlan, dependsOnSpeed, type Finding, type Snapshot } from "@queryd/core";

/** Gives a test for the findings that the baseline may lack only because its machine had another speed. */
export function restsOnTiming(baseline: Snapshot): (finding: Finding) => boolean {
  // Only a slow statement is explained, so one with no plan may have had the fault already.
  const unexplained = new Set(baseline.statements.filter(({ plan }) => !plan).map(({ fingerprint }) => fingerprint));
  return (finding) => dependsOnSpeed(finding) || (comesFromPlan(finding) && unexplained.has(finding.fingerprint ?? ""));
}
