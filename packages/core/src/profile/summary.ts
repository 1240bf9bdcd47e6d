import { readMapsNow } from "../callsite/map-file.ts";
import type { Execution } from "../capture/execution.ts";
import type { Recorder } from "../capture/recorder.ts";
import { toRecord } from "../capture/to-record.ts";
import { printablePlan } from "../print/print-plan.ts";
import { printSummary } from "../print/print-summary.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { Figures, StatementSummary, Summary } from "../records/summary.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { toEpochMs } from "../runtime/clock.ts";
import { printsAs } from "../text/printable.ts";
import type { Profile, StatementTally } from "./profile.ts";
import type { Tally } from "./tally.ts";

export function summarise(
  { settings, coverage, observers }: Recorder,
  profile: Profile,
  routes = profile.routes.current(),
): Summary {
  readMapsNow();
  const { statements } = profile;
  const statementRows = statements.rows().map(summariseStatement);
  const routeRows = routes
    .rows()
    .map((row) => ({ route: row.route, requestCount: row.requestCount, ...figuresOf(row) }));
  if (statements.overflow.count > 0) {
    const figures = figuresOf(statements.overflow);
    statementRows.push({ sql: "(other statements)", fingerprint: "overflow", kind: "other", tables: [], ...figures });
  }
  if (routes.overflow.count > 0) {
    const requestCount = routeRows.reduce((rest, row) => rest - row.requestCount, profile.routes.requestCount);
    routeRows.push({ route: "(other routes)", requestCount, ...figuresOf(routes.overflow) });
  }

  const summary: Summary = {
    dbName: settings.dbName,
    ...figuresOf(profile.overall()),
    slowestQuery: profile.slowest && withoutParams(profile.slowest),
    fastestQuery: profile.fastest && withoutParams(profile.fastest),
    statements: statementRows.sort(byTotalTime),
    routes: routeRows.sort(byTotalTime),
    plans: undefined,
    connections: { inUse: 0, inTransaction: 0, waiting: 0 },
    coverage: { sources: coverage.sources(), untimed: profile.untimedCount, gaps: coverage.gaps() },
    dropped: {
      records: profile.recent.dropped,
      sampledOut: profile.sampledOutCount,
      statements: statements.overflow.count,
      routes: routes.overflow.count,
      findings: 0,
      sinkCalls: 0,
      connections: 0,
    },
  };
  observers.ask("summarise", summary);
  return printsAs(withoutUndefined(summary), printSummary);
}

function summariseStatement(tally: StatementTally): StatementSummary {
  const { sql, fingerprint, kind, tables } = tally.statement;
  const plan = tally.plan && printablePlan(tally.plan);
  return withoutUndefined({
    sql,
    fingerprint,
    kind,
    tables,
    callsite: tally.mark?.callsite,
    plan,
    ...figuresOf(tally),
  });
}

export function figuresOf(tally: Tally): Figures {
  const ran = tally.count > 0;
  return {
    totalQueries: tally.count,
    totalDurationMs: tally.totalMs,
    averageDurationMs: ran ? tally.totalMs / tally.count : 0,
    minDurationMs: ran ? tally.minMs : 0,
    maxDurationMs: tally.maxMs,
    p50Ms: tally.percentileMs(50),
    p95Ms: tally.percentileMs(95),
    p99Ms: tally.percentileMs(99),
    rowCount: tally.rowCount,
    errorCount: tally.errorCount,
    slowCount: tally.slowCount,
    ...(ran && { firstSeen: toEpochMs(tally.firstAt), lastSeen: toEpochMs(tally.lastAt) }),
  };
}

// A BigInt or a cycle among captured parameters would break JSON.stringify.
function withoutParams(execution: Execution): QueryRecord {
  const { params: _params, ...record } = toRecord(execution);
  return record;
}

function byTotalTime(a: Figures, b: Figures): number {
  return b.totalDurationMs - a.totalDurationMs;
}
