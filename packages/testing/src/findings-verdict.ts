import { aBoolean, anArrayOf, aString, dependsOnSpeed, type Finding, fields, oneOf, plural } from "@queryd/core";
import type { BlindSpotOptions } from "./blind-spots.ts";
import { withEvidence } from "./evidence.ts";
import { runUnderTest, type Verdict } from "./verdict.ts";

/** Which findings fail a test. */
export interface FindingFilter extends BlindSpotOptions {
  /** The least severity that fails. Default: `"info"`, so any. */
  minSeverity?: Finding["severity"] | undefined;
  /** Signals to let pass, such as `["query_error"]`. */
  allow?: readonly string[] | undefined;
  /** Also fail on findings that depend on the machine's speed, such as `slow_query`. Default: false. */
  timing?: boolean | undefined;
}

const SEVERITIES: readonly Finding["severity"][] = ["info", "warning", "critical"];

const checkFilter = fields({
  minSeverity: oneOf(...SEVERITIES),
  allow: anArrayOf(aString),
  timing: aBoolean,
  allowUnseen: aBoolean,
});

export async function judgeFindings<T>(fn: () => T, filter: FindingFilter = {}): Promise<Verdict<Awaited<T>>> {
  checkFilter(filter, "options");
  const { minSeverity = "info", allow = [], timing = false } = filter;
  const fails = (finding: Finding): boolean =>
    SEVERITIES.indexOf(finding.severity) >= SEVERITIES.indexOf(minSeverity) &&
    !allow.includes(finding.signal) &&
    (timing || !dependsOnSpeed(finding));
  return await runUnderTest(fn, filter, ({ meter, findings }) => {
    const failing = findings.filter(fails);
    const pass = failing.length === 0;
    const headline = pass
      ? "expected a finding, but got none"
      : `expected no findings, but got ${plural(failing.length, "finding")}`;
    return { pass, message: () => withEvidence(headline, meter, failing) };
  });
}
