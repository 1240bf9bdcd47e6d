import { analyzeSQL, comesFromPlan, type Finding, familyOf, schemasIn } from "@queryd/core";

/** These are about a whole request, whichever statement was the last straw. */
const ROUTE_SIGNALS = new Set(["fan_out", "budget_exceeded"]);
/** A statement can fail in several ways. These messages end with the code that tells which. */
const FAILURE_SIGNALS = new Set(["query_error", "write_contention"]);
const TENANT_SCHEMA = /\d|tenant/i;
const ERROR_CODE = /(?<=\()[^()]*(?=\)$)/;

/** The fingerprint by which Sentry groups. It has no path or line in it, so an issue outlives a release. */
export function issueOf(finding: Finding): string[] {
  const { signal, route, dbName, message } = finding;
  const subject = ROUTE_SIGNALS.has(signal) ? route : (statementOf(finding) ?? route);
  const code = FAILURE_SIGNALS.has(signal) ? ERROR_CODE.exec(message)?.[0] : undefined;
  // A plan says why a statement is slow, so its findings belong in that issue.
  const parts = ["queryd", comesFromPlan(finding) ? "slow_query" : signal, subject, dbName, code];
  // Sentry expands `{{ name }}` in a fingerprint.
  return parts.flatMap((part) => (part ? [part.replaceAll("{{", "{ {")] : []));
}

// A fixed schema, such as `public`, stays in the fingerprint, so that its issues keep their history.
function statementOf(finding: Finding): string | undefined {
  const isTenants = schemasIn(finding.sql ?? "").some((schema) => TENANT_SCHEMA.test(schema));
  const family = isTenants ? familyOf(finding) : finding.fingerprint;
  return family === undefined || family === finding.fingerprint ? family : analyzeSQL(family, "sqlite").fingerprint;
}
