import { callersOf, locationOf } from "../callsite/location.ts";
import { routesOf } from "../print/print-routes.ts";
import type { Dialect } from "../records/dialect.ts";
import type { Finding, Severity } from "../records/finding.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { clip } from "../text/clip.ts";
import { duration, plural } from "../text/figures.ts";

const MAX_SQL_LENGTH = 4000;
const LEVELS = { critical: "error", warning: "warn", info: "info" } as const satisfies Record<Severity, string>;

/** One log line, before it is put in any logger's form. */
export interface LogEntry {
  level: "info" | "warn" | "error";
  message: string;
  fields: Record<string, string | number | undefined>;
  dialect?: Dialect;
}

export function queryEntry(query: QueryRecord, isSlow: boolean): LogEntry {
  const { error, callsite } = query;
  const [level, event, title] = error
    ? (["error", "query_error", "Query failed"] as const)
    : isSlow
      ? (["warn", "slow_query", "Slow query"] as const)
      : (["info", "query", "Query"] as const);
  return {
    level,
    message: `${title}: ${error ? error.message : duration(query.durationMs)}`,
    dialect: query.dialect,
    fields: {
      event,
      requestId: query.requestId,
      route: query.route,
      step: query.step,
      fingerprint: query.fingerprint,
      durationMs: rounded(query.durationMs),
      poolWaitMs: query.poolWaitMs && rounded(query.poolWaitMs),
      rowCount: query.rowCount,
      errorCode: error && (error.code ?? error.name),
      dbName: query.dbName,
      callsite: callsite && locationOf(callsite),
      dependency: callsite?.dependency,
      callers: callersOf(query),
      sql: clip(query.sql, MAX_SQL_LENGTH),
    },
  };
}

/** `run` is the one run that the finding is about, if there is one. */
export function findingEntry(finding: Finding, run: QueryRecord | undefined): LogEntry {
  const { callsite, fix, sql } = finding;
  return {
    level: LEVELS[finding.severity],
    message: finding.message,
    fields: {
      event: "finding",
      signal: finding.signal,
      requestId: finding.requestId,
      route: finding.route,
      routes: routesOf(finding),
      step: finding.step,
      fingerprint: finding.fingerprint,
      durationMs: rounded(finding.durationMs),
      rowCount: run?.rowCount,
      count: finding.count,
      occurrences: finding.occurrences,
      dbName: finding.dbName,
      callsite: callsite && locationOf(callsite),
      dependency: callsite?.dependency,
      callers: callersOf(finding),
      fix: fix.summary,
      fixCode: fix.code ?? fix.sql,
      sql: sql && clip(sql, MAX_SQL_LENGTH),
    },
  };
}

export function scopeEntry(report: ScopeReport): LogEntry {
  const { name, route, totalQueries, totalDurationMs } = report;
  return {
    level: "info",
    message: `${name ?? route ?? "Scope"}: ${plural(totalQueries, "query", "queries")} in ${duration(totalDurationMs)}`,
    fields: {
      event: "scope",
      scope: name,
      requestId: report.requestId,
      route,
      durationMs: rounded(report.durationMs),
      totalQueries,
      totalDurationMs: rounded(totalDurationMs),
      findings: report.findings.length,
    },
  };
}

function rounded(ms: number): number {
  return Math.round(ms * 100) / 100;
}
