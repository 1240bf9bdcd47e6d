import { callersOf, locationOf } from "../callsite/location.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { withoutUndefined } from "../runtime/absent.ts";
import { abbreviateSQL } from "../text/abbreviate-sql.ts";
import { expecting, isObject } from "../validate/checks.ts";
import { offsetOf } from "./spans.ts";
import { titleOf } from "./title.ts";

/** An event of Chrome's Trace Event Format: a bar (`"X"`), or the name of a track (`"M"`). */
export interface TraceEvent {
  name: string;
  ph: "X" | "M";
  cat?: "scope" | "step" | "statement" | "pool";
  /** Microseconds from the scope's start. */
  ts: number;
  /** Microseconds. */
  dur?: number;
  pid: number;
  tid: number;
  args: Record<string, string | number | boolean | undefined>;
}

/** As JSON, this is a file that trace viewers open. */
export interface TraceFile {
  traceEvents: TraceEvent[];
  displayTimeUnit: "ms";
}

type Bar = Required<Pick<TraceEvent, "name" | "cat" | "ts" | "dur" | "args">>;

const NAME_WIDTH = 100;
const PID = 1;

const aReport = expecting(
  "a scope's report, such as the `report` that trace gives",
  (value) => isObject(value) && Array.isArray(value.queries) && Array.isArray(value.steps),
);

/**
 * A scope's timeline as Chrome trace events, with a bar for every run of a loop. It holds no parameter.
 *
 * @example
 * await writeFile("trace.json", JSON.stringify(toTraceEvents(report)));
 */
export function toTraceEvents(report: ScopeReport): TraceFile {
  aReport(report, "the argument of toTraceEvents");
  const { requestId, route, timestamp, totalQueries, dropped } = report;
  const args = {
    requestId,
    route,
    timestamp,
    totalQueries,
    droppedQueries: dropped.queries,
    droppedSteps: dropped.steps,
  };
  const tracks = [
    ...tracksOf("Scope", [[{ name: titleOf(report), cat: "scope", ...between(0, report.durationMs), args }]]),
    ...tracksOf(
      "Steps",
      report.steps.map((step) => [stepBar(step, report)]),
    ),
    ...tracksOf(
      "Statements",
      report.queries.map((query) => statementBars(query, report)),
    ),
  ];
  const traceEvents = tracks.flatMap(({ name, bars }, index): TraceEvent[] => {
    const place = { pid: PID, tid: index + 1 };
    return [
      { name: "thread_name", ph: "M", ts: 0, ...place, args: { name } },
      ...bars.map((bar): TraceEvent => ({ ...bar, ph: "X", ...place, args: withoutUndefined(bar.args) })),
    ];
  });
  traceEvents.unshift({ name: "process_name", ph: "M", ts: 0, pid: PID, tid: 1, args: { name: "queryd" } });
  return { traceEvents, displayTimeUnit: "ms" };
}

function stepBar(step: ScopeReport["steps"][number], report: ScopeReport): Bar {
  const startMs = offsetOf(step, report);
  const isUnfinished = step.durationMs === undefined;
  const endMs = isUnfinished ? report.durationMs : startMs + (step.durationMs ?? 0);
  return { name: step.name, cat: "step", ...between(startMs, endMs), args: { unfinished: isUnfinished || undefined } };
}

function statementBars(query: ScopeReport["queries"][number], report: ScopeReport): Bar[] {
  const { sql, fingerprint, rowCount, dbName, step, callsite, error, poolWaitMs } = query;
  const startMs = offsetOf(query, report);
  const args = {
    sql,
    fingerprint,
    rowCount,
    dbName,
    step,
    at: callsite && locationOf(callsite),
    dependency: callsite?.dependency,
    from: callersOf(query),
    error: error?.message,
  };
  const name = abbreviateSQL(sql, NAME_WIDTH);
  const bar: Bar = { name, cat: "statement", ...between(startMs, startMs + query.durationMs), args };
  if (!poolWaitMs) return [bar];
  return [{ name: "pool wait", cat: "pool", ...between(startMs - poolWaitMs, startMs), args: {} }, bar];
}

/** Rounds the ends and not the length, so that bars that touch never come to overlap. */
function between(startMs: number, endMs: number): { ts: number; dur: number } {
  const ts = Math.max(Math.round(startMs * 1000), 0);
  return { ts, dur: Math.max(Math.round(endMs * 1000) - ts, 0) };
}

/** A viewer cannot draw bars that partly overlap on one track, so each run takes the first track that is free. */
function tracksOf(name: string, runs: Bar[][]): { name: string; bars: Bar[] }[] {
  const startOf = (run: Bar[]): number => run[0]?.ts ?? 0;
  const tracks: Bar[][] = [];
  for (const run of runs.sort((a, b) => startOf(a) - startOf(b))) {
    const free = tracks.find((bars) => {
      const { ts, dur } = bars.at(-1) as Bar;
      return ts + dur <= startOf(run);
    });
    if (free === undefined) tracks.push(run);
    else free.push(...run);
  }
  return tracks.map((bars, index) => ({ name: index === 0 ? name : `${name} ${index + 1}`, bars }));
}
