import { MAX_TEXT_LENGTH, Occurrence, toShortFix } from "../../findings/occurrence.ts";
import type { Callsite } from "../../records/callsite.ts";
import type { DbContext } from "../../records/db-context.ts";
import type { Finding } from "../../records/finding.ts";
import type { ScopeReport } from "../../records/scope-report.ts";
import { withoutUndefined } from "../../runtime/absent.ts";
import { isThenable } from "../../runtime/thenable.ts";
import { toLabel } from "../../scope/context.ts";
import { callSafely } from "../../sinks/sink-queue.ts";
import { clip } from "../../text/clip.ts";
import { aNumber, anArrayOf, anObject, aString, aWholeNumber, type Check, oneOf } from "../../validate/checks.ts";

/** Looks at each scope as it ends. It must not be async. */
export type CustomSignal = (report: ScopeReport) => readonly Finding[];

const MAX_SQL_LENGTH = 100_000;

// No wider than what the reader of a snapshot takes, with room for sums.
const anAmount = aNumber(0, 1e12);
const aPosition = aWholeNumber(0, Number.MAX_SAFE_INTEGER);

function ifGiven(check: Check): Check {
  return (value, name) => {
    if (value !== undefined && value !== null) check(value, name);
  };
}

/** Unlike `fields`, it lets unknown names be: a signal may return a finding that queryd gave it. */
function having(checks: Record<string, Check>): Check {
  return (value, name) => {
    anObject(value, name);
    for (const [key, check] of Object.entries(checks)) check(Reflect.get(value as object, key), `${name}.${key}`);
  };
}

const aFinding = having({
  signal: aString,
  severity: oneOf("critical", "warning", "info"),
  message: aString,
  fix: having({ summary: aString, code: ifGiven(aString), sql: ifGiven(aString) }),
  count: anAmount,
  durationMs: anAmount,
  lostMs: ifGiven(anAmount),
  sql: ifGiven(aString),
  fingerprint: ifGiven(aString),
  callsite: ifGiven(
    having({
      file: ifGiven(aString),
      line: ifGiven(aPosition),
      column: ifGiven(aPosition),
      function: ifGiven(aString),
    }),
  ),
});

/** What a custom signal found. One that throws, or gives anything but findings, is reported and has no other effect. */
export function runCustomSignal(
  signal: CustomSignal,
  report: ScopeReport,
  context: DbContext,
  onError: (error: unknown) => void,
): Occurrence[] {
  let occurrences: Occurrence[] = [];
  callSafely(() => {
    const findings: unknown = signal(report);
    if (isThenable(findings)) findings.then(undefined, onError);
    anArrayOf(aFinding)(findings, "the result of a custom signal");
    occurrences = (findings as Finding[]).map((finding) => toOccurrence(finding, context));
  }, onError);
  return occurrences;
}

/** Takes only what was checked, and copies it: the signal may change its objects later. */
function toOccurrence(finding: Finding, ofScope: DbContext): Occurrence {
  const { signal, severity, message, fix, count, durationMs, lostMs, sql, fingerprint, callsite } = finding;
  const { requestId = ofScope.requestId, route = ofScope.route } = finding;
  const observation = {
    severity,
    message: clip(message, MAX_TEXT_LENGTH),
    fix: toShortFix(fix),
    count,
    durationMs,
    lostMs: lostMs ?? durationMs,
    callsite: callsite ? toCallsite(callsite) : undefined,
  };
  // The scope's own follows a route that is learnt later.
  const isScopes = requestId === ofScope.requestId && route === ofScope.route;
  const context = isScopes ? ofScope : { requestId: toLabel(requestId), route: toLabel(route) };
  const statement = withoutUndefined({
    sql: sql ? clip(sql, MAX_SQL_LENGTH) : undefined,
    fingerprint: toLabel(fingerprint),
  });
  return new Occurrence(toLabel(signal) ?? "", observation, context, statement);
}

function toCallsite({ file, line, column, function: name }: Partial<Callsite>): Callsite | undefined {
  return file && line ? withoutUndefined({ file, line, column: column ?? 1, function: name ?? undefined }) : undefined;
}
