// The report's page draws from this too, so nothing here may import from Node.
import type { QueryRecord } from "../records/query-record.ts";
import type { ScopeReport } from "../records/scope-report.ts";
import { coveredMs, gapsIn, merge, offsetOf, type Span } from "./spans.ts";

/** A step or a statement, or all the runs of one that repeats. Its spans lie within the scope. */
export interface TimelineRow extends Span {
  kind: "step" | "statement";
  /** A step's name, or a statement's SQL. */
  label: string;
  /** 1 for a statement, or a loop, under the row of its step. */
  depth: 0 | 1;
  /** One for each run. More than one is a folded loop. */
  bars: Span[];
  /** Waits for a connection, each ending where its bar starts. */
  waits: Span[];
  /** The time that its bars cover, with overlaps counted once. */
  durationMs: number;
  poolWaitMs: number;
  /** Empty for a step. */
  queries: QueryRecord[];
  errorCount: number;
  /** A step that outlived the scope. */
  isUnfinished: boolean;
}

/** What took the most time. A step is judged without the statements and the steps within it. */
export interface Bottleneck {
  kind: TimelineRow["kind"] | "pool" | "unaccounted";
  durationMs: number;
  /** One of `rows`, for a step or a statement. */
  row?: TimelineRow;
}

/** Every duration here is time on the clock: overlaps count once. */
export interface Timeline {
  durationMs: number;
  /** In the order they began, with a step's statements after it. */
  rows: TimelineRow[];
  databaseMs: number;
  poolWaitMs: number;
  /** Where no statement, wait or step ran. Where the report dropped some, only up to the last that it kept. */
  gaps: Span[];
  unaccountedMs: number;
  /** Absent when there are no rows. */
  bottleneck?: Bottleneck;
}

type Query = ScopeReport["queries"][number];
type Place = (startMs: number, durationMs: number) => Span;

const MIN_RUNS_TO_FOLD = 3;
const LOOP_SIGNALS = new Set(["n_plus_one", "write_loop", "retry_loop"]);

export function layOutTimeline(report: ScopeReport): Timeline {
  const within = (ms: number): number => Math.min(Math.max(ms, 0), report.durationMs);
  const place: Place = (startMs, durationMs) => ({ startMs: within(startMs), endMs: within(startMs + durationMs) });
  const steps = stepRows(report, place);
  const statements = statementRows(report, place);
  const bars = statements.flatMap((row) => row.bars);
  const waits = statements.flatMap((row) => row.waits);
  const stepBars = steps.flatMap((row) => row.bars);

  // What came after the last that was kept is unknown, which is not the same as idle.
  const knownMs = Math.min(
    report.dropped.queries > 0 ? endOf(bars) : report.durationMs,
    report.dropped.steps > 0 ? endOf(stepBars) : report.durationMs,
  );
  const database = merge([...bars, ...waits]);
  const gaps = gapsIn({ startMs: 0, endMs: knownMs }, [...database, ...stepBars]);
  const timeline: Timeline = {
    durationMs: report.durationMs,
    rows: arrange(steps, statements),
    databaseMs: coveredMs(bars),
    poolWaitMs: coveredMs(waits),
    gaps,
    unaccountedMs: coveredMs(gaps),
  };
  if (timeline.rows.length === 0) return timeline;

  const busy = [...database, { startMs: knownMs, endMs: report.durationMs }];
  const suspects: Bottleneck[] = [
    ...statements.map((row) => ({ kind: row.kind, durationMs: row.durationMs, row })),
    ...steps.map((row) => ({ kind: row.kind, durationMs: ownMs(row, steps, busy), row })),
    { kind: "pool", durationMs: timeline.poolWaitMs },
    { kind: "unaccounted", durationMs: timeline.unaccountedMs },
  ];
  return { ...timeline, bottleneck: suspects.reduce((a, b) => (b.durationMs > a.durationMs ? b : a)) };
}

function stepRows(report: ScopeReport, place: Place): TimelineRow[] {
  return fold(report.steps, ({ name }) => name).map((steps) => {
    const bars = steps.map((step) => place(offsetOf(step, report), step.durationMs ?? Number.POSITIVE_INFINITY));
    const isUnfinished = steps.some(({ durationMs }) => durationMs === undefined);
    return { ...rowOf("step", steps[0].name, bars, []), isUnfinished };
  });
}

function statementRows(report: ScopeReport, place: Place): TimelineRow[] {
  // A loop that was found is one row even if each of its turns names a step of its own.
  const loops = new Set(
    report.findings.filter(({ signal }) => LOOP_SIGNALS.has(signal)).map((loop) => loop.fingerprint),
  );
  const keyOf = ({ fingerprint, dbName, step }: Query): string =>
    JSON.stringify([fingerprint, dbName, loops.has(fingerprint) || step]);

  return fold(report.queries, keyOf).map((queries) => {
    const bars = queries.map((query) => place(offsetOf(query, report), query.durationMs));
    const waits = queries.flatMap(({ poolWaitMs, ...query }) =>
      poolWaitMs ? [place(offsetOf(query, report) - poolWaitMs, poolWaitMs)] : [],
    );
    const errorCount = queries.filter(({ error }) => error !== undefined).length;
    return { ...rowOf("statement", queries[0].sql, bars, waits), queries, errorCount };
  });
}

/** Groups by key, not by adjacency: the statements of one loop's body take turns. */
function fold<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return [...groups.values()].flatMap((group) =>
    group.length >= MIN_RUNS_TO_FOLD ? [group] : group.map((item): [T] => [item]),
  );
}

function rowOf(kind: TimelineRow["kind"], label: string, bars: Span[], waits: Span[]): TimelineRow {
  return {
    kind,
    label,
    depth: 0,
    startMs: [...bars, ...waits].reduce((first, { startMs }) => Math.min(first, startMs), Number.POSITIVE_INFINITY),
    endMs: endOf(bars),
    bars,
    waits,
    durationMs: coveredMs(bars),
    poolWaitMs: coveredMs(waits),
    queries: [],
    errorCount: 0,
    isUnfinished: false,
  };
}

function endOf(spans: readonly Span[]): number {
  return spans.reduce((last, { endMs }) => Math.max(last, endMs), 0);
}

function arrange(steps: readonly TimelineRow[], statements: readonly TimelineRow[]): TimelineRow[] {
  const byStart = (a: TimelineRow, b: TimelineRow): number => a.startMs - b.startMs;
  const children = new Map(steps.map((step): [TimelineRow, TimelineRow[]] => [step, []]));
  const outermost = [...steps];
  for (const row of statements) {
    const parent = stepAround(row, steps);
    if (parent !== undefined) row.depth = 1;
    ((parent && children.get(parent)) ?? outermost).push(row);
  }
  return outermost.sort(byStart).flatMap((row) => [row, ...(children.get(row)?.sort(byStart) ?? [])]);
}

function stepAround(row: TimelineRow, steps: readonly TimelineRow[]): TimelineRow | undefined {
  const name = row.queries[0]?.step;
  if (name === undefined || row.queries.some(({ step }) => step !== name)) return undefined;
  const running = steps.filter((step) => step.label === name && step.startMs <= row.endMs && row.startMs <= step.endMs);
  return running.at(-1);
}

function ownMs(row: TimelineRow, steps: readonly TimelineRow[], busy: readonly Span[]): number {
  const overlaps = ({ startMs, endMs }: Span): boolean => startMs < row.endMs && row.startMs < endMs;
  const others = steps.filter((step) => step !== row && overlaps(step)).flatMap((step) => step.bars);
  const inner = others.filter((other) => row.bars.some((bar) => contains(bar, other)));
  const taken = [...busy.filter(overlaps), ...inner];
  return coveredMs([...taken, ...row.bars]) - coveredMs(taken);
}

function contains(outer: Span, inner: Span): boolean {
  const isSame = outer.startMs === inner.startMs && outer.endMs === inner.endMs;
  return !isSame && outer.startMs <= inner.startMs && inner.endMs <= outer.endMs;
}
