import type { Execution } from "../capture/execution.ts";
import type { Feeder } from "../findings/loop.ts";
import type { Result } from "./scope-history.ts";
import type { Series } from "./series.ts";
import { keyOf } from "./values.ts";

/** How many of a loop's keys are looked for in each earlier result. */
const SAMPLE_SIZE = 30;

export interface Provenance extends Feeder {
  readonly execution: Execution;
  /** How many keys in a row were found in the column, in the order of its rows. */
  readonly orderedCount: number;
  /** How often the feeding statement ran. */
  readonly runCount: number;
}

interface Match {
  readonly result: Result;
  readonly column: string;
  readonly orderedCount: number;
  readonly score: number;
}

/** Finds the earlier result, and its column, that holds the values of the series at `position`. */
export function findFeeder(series: Series, position: number, results: readonly Result[]): Provenance | undefined {
  const [best, ...others] = results
    .filter((result) => comesInTime(results.find(({ run }) => run.group === result.run.group) ?? result, series))
    .flatMap((result) => matchColumns(series, position, result))
    .reverse()
    .sort((a, b) => b.score - a.score);
  if (best === undefined) return undefined;
  const { execution, group } = best.result.run;
  const rivals = others.filter((match) => match.result === best.result && match.orderedCount === best.orderedCount);
  return {
    execution,
    callsite: execution.callsite,
    columns: [best, ...rivals].map(({ column }) => column),
    orderedCount: best.orderedCount,
    runCount: group.keptCount,
  };
}

/** Concurrent loops over the same parents overlap, and the last calls of one may share small ids with the other's rows. */
function comesInTime({ run: { execution } }: Result, { calls }: Series): boolean {
  const middle = calls[calls.length >> 1]?.lead.execution;
  return (
    middle !== undefined && middle.startedAt - (middle.poolWaitMs ?? 0) >= execution.startedAt + execution.durationMs
  );
}

function matchColumns(series: Series, position: number, result: Result): Match[] {
  const { execution, group } = result.run;
  const later = series.calls.filter(
    ({ lead }) => lead.execution.startedAt >= execution.startedAt + execution.durationMs,
  );
  // Only a result that is itself fetched in a loop can feed calls that began before it.
  if (group === series.calls[0].lead.group || (later.length < series.calls.length && group.keptCount === 1)) return [];
  const keys = later.slice(0, SAMPLE_SIZE).map(({ bindings }) => keyOf(bindings?.[position]?.values[0]));
  const needed = group.keptCount === 1 ? Math.min(keys.length, result.rows.length) : Math.min(3, result.rows.length);
  const keyColumn = series.terms[position]?.column;

  return result.columns.flatMap((column, index) => {
    const cells = result.rows.map((row) => keyOf(row[index]));
    const found = keys.slice(
      0,
      countWhile(keys, (key) => cells.includes(key)),
    );
    if (found.length < needed || new Set(found).size < 2) return [];
    let next = 0;
    const orderedCount = countWhile(keys, (key) => {
      next = cells.indexOf(key, next) + 1;
      return next > 0;
    });
    return { result, column, orderedCount, score: found.length + orderedCount + nameAffinity(column, keyColumn) };
  });
}

// Small ids coincide easily. A foreign key looks up an id, and an id or its namesake looks up a foreign key.
function nameAffinity(column: string, keyColumn: string | undefined): number {
  const isReference = (name: string | undefined): boolean => /.(?:_id|Id|ID)$/.test(name ?? "");
  if (keyColumn === "id") return isReference(column) ? 0.5 : 0;
  return column === keyColumn ? 0.5 : column === "id" && isReference(keyColumn) ? 0.25 : 0;
}

function countWhile<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  const index = items.findIndex((item) => !holds(item));
  return index === -1 ? items.length : index;
}
