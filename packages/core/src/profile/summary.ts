import type { Execution } from "../capture/execution.ts";
import { toRecord } from "../capture/record.ts";
import type { Recorder } from "../capture/recorder.ts";
import { printablePlan } from "../print/print-plan.ts";
import { printSummary } from "../print/print-summary.ts";
import type { QueryRecord } from "../records/query-record.ts";
import type { Figures, StatementSummary, Summary } from "../records/summary.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { toEpochMs } from "../runtime/clock.ts";
import { printsAs } from "../text/printable.ts";
import type { StatementTally } from "./profiler.ts";
import type { Tally } from "./tally.ts";

export function summarise({ profiler, coverage, sinks, settings, detector, explainer, watchdog }: Recorder): Summary {
  const { statements, routes } = profiler;
  const statementRows = statements.rows().map(summariseStatement);
  const routeRows = routes
    .rows()
    .map((row) => ({ route: row.route, requestCount: row.requestCount, ...figuresOf(row) }));
  if (statements.overflow.count > 0) {
    const figures = figuresOf(statements.overflow);
    statementRows.push({ sql: "(other statements)", fingerprint: "overflow", kind: "other", tables: [], ...figures });
  }
  if (routes.overflow.count > 0) {
    const requestCount = routeRows.reduce((rest, row) => rest - row.requestCount, profiler.requestCount);
    routeRows.push({ route: "(other routes)", requestCount, ...figuresOf(routes.overflow) });
  }

  const summary: Summary = withoutUndefined({
    dbName: settings.dbName,
    ...figuresOf(profiler.overall()),
    slowestQuery: profiler.slowest && withoutParams(profiler.slowest),
    fastestQuery: profiler.fastest && withoutParams(profiler.fastest),
    statements: statementRows.sort(byTotalTime),
    routes: routeRows.sort(byTotalTime),
    plans: explainer && structuredClone(explainer.counts),
    connections: watchdog.counts(),
    coverage: { sources: coverage.sources(), untimed: profiler.untimedCount, gaps: coverage.gaps() },
    dropped: {
      records: profiler.recent.dropped,
      sampledOut: profiler.sampledOutCount,
      statements: statements.overflow.count,
      routes: routes.overflow.count,
      findings: detector.log.droppedCount,
      sinkCalls: sinks.droppedCount,
      connections: profiler.abandonedConnectionCount,
    },
  });
  return printsAs(summary, printSummary);
}

function summariseStatement(tally: StatementTally): StatementSummary {
  const { sql, fingerprint, kind, tables } = tally.statement;
  const plan = tally.plan && printablePlan(tally.plan);
  return withoutUndefined({ sql, fingerprint, kind, tables, callsite: tally.callsite, plan, ...figuresOf(tally) });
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
