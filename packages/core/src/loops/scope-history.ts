import type { Execution } from "../capture/execution.ts";
import type { LiveData } from "../capture/live-data.ts";
import { connectionOf } from "../connections/connection.ts";
import type { ScopeContext } from "../scope/context.ts";
import { MAX_OUTLINED_LENGTH, type Outline } from "../statement/outline.ts";
import type { Statement } from "../statement/statement.ts";
import type { Binding } from "../statement/term.ts";
import { detach } from "../text/detach.ts";
import { bytesOf, keepCells, keepValues, keyOf, MAX_VALUES, mayBeSameRow } from "./values.ts";

const MAX_GROUPS = 500;
const BUCKETS = 32;
const MAX_RUNS = 2000;
const MAX_RUNS_OF_GROUP = 200;
const MAX_REPORTED = 10_000;
const MAX_RESULTS = 12;
const MAX_RESULT_ROWS = 200;
const MAX_RUN_BYTES = 4_000_000;
const MAX_RESULT_BYTES = 200_000;
export const MAX_KEPT_TEXT_LENGTH = 500_000;

let callCount = 0;

/** The runs of one fingerprint within one history. */
export class RunGroup {
  readonly history: ScopeHistory;
  readonly statement: Statement;
  /** The next in its bucket. */
  readonly next: RunGroup | undefined;
  begunCount = 0;
  keptCount = 0;
  /** Runs past the caps, which are only counted. */
  surplusCount = 0;
  surplusMs = 0;
  /** The group of the same fingerprint in `history.whole`. */
  outer: RunGroup | undefined = undefined;
  latest: Run | undefined;
  /** The cells of the latest run's first row. */
  latestRow: readonly unknown[] | undefined;
  /** The names of those cells, once a run has links. */
  columns: readonly string[] | undefined;
  /** Of its latest long text. The statement cache holds no such text, so each run would have it read again. */
  longOutline: { readonly text: string; readonly outline: Outline | undefined } | undefined;

  constructor(history: ScopeHistory, statement: Statement, next: RunGroup | undefined) {
    this.history = history;
    this.statement = statement;
    this.next = next;
  }
}

/** A settled run, with what is needed to tell at the scope's end whether it was part of a loop. */
export interface Run {
  readonly execution: Execution;
  readonly group: RunGroup;
  readonly text: string;
  readonly params: readonly unknown[] | undefined;
  /** The ORM's account of its values, where the parameters could not be seen. */
  readonly bindings: readonly Binding[] | undefined;
  /** The inner scope that ran it, where the history is that of a whole request. */
  readonly part: ScopeContext | undefined;
  sketch: unknown;
  /** Noted only of a repeat, and only where its connection is known. */
  inTransaction?: boolean | undefined;
  /** Shared by the statements of one ORM call. */
  readonly callId: number | undefined;
  /** The cells of the one row that the run before returned which hold a new value of this run. */
  links: readonly number[] | undefined;
  /** Its result differs from that of the run before. */
  resultChanged: boolean;
}

/** Rows that a loop may yet go through. */
export interface Result {
  readonly run: Run;
  readonly rows: readonly (readonly unknown[])[];
  readonly columns: readonly string[];
}

/** Keeps the runs of one scope, within caps, until it ends. All judgement is left until then. */
export class ScopeHistory {
  readonly runs: Run[] = [];
  readonly results: Result[] = [];
  hasRepeats = false;
  groupCount = 0;
  #runBytes = 0;
  /** A small hash table: a Map, made and grown for each scope, would be the dearest thing that a statement does. */
  readonly #buckets = new Array<RunGroup | undefined>(BUCKETS);

  /** For a part of a request: the history that keeps its runs too, so that a loop across the parts shows. */
  whole: { readonly history: ScopeHistory; readonly part: ScopeContext } | undefined = undefined;
  /** Runs that a part has reported. */
  reported: Set<Execution> | undefined = undefined;

  /** Without those of its parts. */
  get ownRuns(): Run[] {
    return this.runs.filter(({ part }) => part === undefined);
  }

  /** Notes that a statement is about to run. */
  begin(statement: Statement): RunGroup | undefined {
    const bucket = statement.hash & (BUCKETS - 1);
    let group = this.#buckets[bucket];
    while (group !== undefined && !haveSameFingerprint(group.statement, statement)) group = group.next;
    if (group === undefined) {
      if (this.groupCount === MAX_GROUPS) return undefined;
      group = new RunGroup(this, statement, this.#buckets[bucket]);
      this.#buckets[bucket] = group;
      this.groupCount++;
    }
    group.begunCount++;
    if (this.whole !== undefined) group.outer = this.whole.history.begin(statement);
    return group;
  }

  /** Whether a run that has just begun repeats an earlier one and will be kept, so that its line matters. */
  isRepeat(group: RunGroup): boolean {
    if (group.begunCount > 1 && group.begunCount <= MAX_RUNS_OF_GROUP && this.#hasRoom) return true;
    return group.outer?.history.isRepeat(group.outer) === true;
  }

  /** Keeps the wholes that this is a part of from reporting a run again. */
  noteReported({ execution }: Run): void {
    for (let outer = this.whole?.history; outer; outer = outer.whole?.history) {
      outer.reported ??= new Set();
      if (outer.reported.size < MAX_REPORTED) outer.reported.add(execution);
    }
  }

  get #hasRoom(): boolean {
    return this.runs.length < MAX_RUNS && this.#runBytes < MAX_RUN_BYTES;
  }

  add(group: RunGroup, execution: Execution, live: LiveData, part?: ScopeContext): void {
    group.outer?.history.add(group.outer, execution, live, this.whole?.part);
    const { text, rows, origin } = live;
    if (text.length > MAX_OUTLINED_LENGTH && isBulk(execution, live)) return;
    if (group.keptCount === MAX_RUNS_OF_GROUP || !this.#hasRoom) {
      group.surplusCount++;
      group.surplusMs += execution.durationMs;
      return;
    }
    const isFromDriver = live.timer.depth > 0;
    const row = rows?.length ? keepCells(rows[0], isFromDriver) : undefined;
    const params = live.params && keepValues(live.params);
    const bindings = live.params ? undefined : origin?.bindings?.().map(withKeptValues);
    if (origin !== undefined) origin.callId ??= ++callCount;
    const run: Run = {
      execution,
      group,
      text: execution.statement.text ?? this.#copyOf(text, group.latest, execution),
      params,
      bindings,
      part,
      sketch: undefined,
      callId: origin?.callId,
      links: undefined,
      resultChanged: false,
    };
    if (group.latest === undefined) this.#runBytes += bytesOf(row);
    else this.#compare(run, group.latest, row, live);
    this.runs.push(run);
    this.#runBytes += bytesOf(params ?? valuesOf(run));
    group.keptCount++;
    group.latest = run;
    group.latestRow = row;
    if (rows !== undefined && rows.length > 1) this.#keepResult(resultOf(run, rows, live.columns, isFromDriver));
  }

  #copyOf(text: string, previous: Run | undefined, { statement }: Execution): string {
    if (previous?.execution.statement === statement || previous?.text === text) return previous.text;
    this.#runBytes += text.length;
    return detach(text);
  }

  #compare(run: Run, previous: Run, row: RunGroup["latestRow"], live: LiveData): void {
    const { origin, rows, columns } = live;
    const { latestRow } = run.group;
    const { rowCount } = previous.execution;
    this.hasRepeats = true;
    run.sketch = origin?.sketch?.();
    run.inTransaction = live.carrier && connectionOf(live)?.transaction !== undefined;
    if (rowCount === 1) run.links = linksOf(valuesOf(run), valuesOf(previous), latestRow);
    if (run.links !== undefined && rows?.length) run.group.columns ??= columnsOf(rows, columns);
    run.resultChanged = rowCount !== run.execution.rowCount || !mayBeSameRow(latestRow, row);
  }

  // A group keeps its first and its latest result, so that a loop's own results do not push out the one that feeds it.
  #keepResult(newest: Result): void {
    const { results } = this;
    const { run } = newest;
    const isOfGroup = (result: Result): boolean => result.run.group === run.group;
    const latest = run.group.keptCount > 2 ? results.findLastIndex(isOfGroup) : -1;
    if (latest !== -1 && latest !== results.findIndex(isOfGroup)) results.splice(latest, 1);
    else if (results.length === MAX_RESULTS) results.shift();
    results.push(newest);
  }
}

function resultOf(run: Run, rows: readonly unknown[], names: LiveData["columns"], isFromDriver: boolean): Result {
  const kept: unknown[][] = [];
  for (let bytes = 0; kept.length < Math.min(rows.length, MAX_RESULT_ROWS) && bytes < MAX_RESULT_BYTES; ) {
    const cells = keepCells(rows[kept.length], isFromDriver);
    bytes += bytesOf(cells);
    kept.push(cells);
  }
  return { run, rows: kept, columns: columnsOf(rows, names) };
}

function columnsOf([first]: readonly unknown[], names: LiveData["columns"]): readonly string[] {
  return names ?? (typeof first === "object" && first !== null ? Object.keys(first) : []);
}

/** A long text is worth keeping if it is a wide statement or holds a large value, but not if it holds many rows. */
function isBulk({ statement, rowCount = 0 }: Execution, { text, params }: LiveData): boolean {
  const hasManyRows = statement.kind === "insert" && rowCount > 1;
  return text.length > MAX_KEPT_TEXT_LENGTH || hasManyRows || (params?.length ?? 0) > MAX_VALUES;
}

function haveSameFingerprint(a: Statement, b: Statement): boolean {
  return a.hash === b.hash && a.fingerprint === b.fingerprint;
}

function withKeptValues(binding: Binding): Binding {
  return { ...binding, values: keepValues([binding.values])?.flat() ?? [] };
}

export function valuesOf({ params, bindings }: Run): Run["params"] {
  return params ?? bindings?.flatMap(({ values }) => values);
}

function linksOf(
  params: Run["params"],
  previousParams: Run["params"],
  previousRow: RunGroup["latestRow"],
): Run["links"] {
  const fresh = params?.map(keyOf).filter((key, index) => key !== keyOf(previousParams?.[index]));
  if (!fresh?.length || previousRow === undefined) return undefined;
  let links: number[] | undefined;
  for (let index = 0; index < previousRow.length; index++) {
    if (fresh.includes(keyOf(previousRow[index]))) links = [...(links ?? []), index];
  }
  return links;
}
