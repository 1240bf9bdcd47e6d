import type { Execution } from "../../../capture/execution.ts";
import type { Call } from "../../../loops/call.ts";
import { type Run, valuesOf } from "../../../loops/scope-history.ts";
import type { ScopeView } from "../../../loops/scope-view.ts";
import { likenessOf } from "../../../loops/values.ts";
import { groupBy } from "../../../runtime/group-by.ts";
import type { Statement } from "../../../statement/statement.ts";

/** After this long, the application may well want a fresh answer. */
const FRESH_FOR_MS = 1000;
/** One write that matches no row is an accident, and the read after it is sound. So many reads are a loop. */
const MIN_READS_PAST_IDLE_WRITES = 5;
const SETTING = /^(?:SET |SELECT (?:pg_catalog\.)?set_config\()/i;

type Calls = [Call, ...Call[]];

/** Splits identical reads wherever the application had a reason to ask again. */
export function splitAtChanges(same: Calls, { executions, record, history }: ScopeView): Calls[] {
  const read = same[0].lead.execution;
  const barriers = executions.filter((execution) => mayChange(execution, read));
  const isWhole = executions.length === record?.queryCount;
  const knownUntil = isWhole ? Number.POSITIVE_INFINITY : (executions.at(-1)?.startedAt ?? 0);
  const wrapperOf = wrappersIn(history.runs);
  const isSteady = same.length >= MIN_READS_PAST_IDLE_WRITES && !same.slice(1).some(({ lead }) => lead.resultChanged);
  let previous = same[0];
  let part = 0;
  return groupBy(same, (call) => {
    const { startedAt } = call.lead.execution;
    const before = previous.lead.execution;
    const wrapper = wrapperOf(call);
    const isWrappedAlike = wrapper !== undefined && wrapper === wrapperOf(previous);
    const separates = (barrier: Execution): boolean =>
      barrier.startedAt < startedAt &&
      endOf(barrier) > before.startedAt &&
      !(isWrappedAlike && isWrapping(barrier.statement)) &&
      !(isSteady && matchedNoRow(barrier));
    if (startedAt - endOf(before) > FRESH_FOR_MS || startedAt > knownUntil || barriers.some(separates)) part++;
    previous = call;
    return part;
  });
}

// A read is often repeated on purpose once a transaction has begun or a lock is held.
function mayChange({ statement }: Execution, read: Execution): boolean {
  if (statement.kind === "transaction" || statement.kind === "other" || statement.locks) return true;
  // A select with no table calls a function, which may do anything.
  if (statement.tables.length === 0) return true;
  const names = read.statement.tables.map(withoutSchema);
  return statement.writes && statement.tables.some((table) => names.includes(withoutSchema(table)));
}

function matchedNoRow({ statement: { kind, multiple, written }, rowCount }: Execution): boolean {
  return rowCount === 0 && !multiple && written.length === 1 && kind !== "select" && kind !== "ddl" && kind !== "other";
}

/**
 * Row-level security wraps each call in a transaction that sets the tenant. This gives the settings that a call was
 * wrapped in, or nothing if its transaction went on to lock or write, and so may have needed a fresh answer.
 */
function wrappersIn(runs: readonly Run[]): (call: Call) => string | undefined {
  const settings = runs.map((run) => (isSetting(run.execution.statement) ? spell(run) : undefined));
  const made = settings.filter((setting) => setting !== undefined);
  if (made.length < 2) return () => undefined;
  // Concurrent calls interleave their wrappers, which does not matter where all are alike.
  const isUniform = new Set(made).size === 1;
  const statements = runs.map(({ execution }) => execution.statement);
  return (call) => {
    const start = runs.indexOf(call.runs[0] as Run);
    const next = statements.find((statement, index) => index > start && endsReading(statement));
    if (next !== undefined && !isWrapping(next)) return undefined;
    if (isUniform) return settings.indexOf(made[0]) < start ? made[0] : undefined;
    const outside = statements.findLastIndex((statement, index) => index < start && !isWrapping(statement));
    return (
      settings
        .slice(outside + 1, start)
        .filter(Boolean)
        .join() || undefined
    );
  };
}

const spell = (run: Run): string => JSON.stringify([run.text, valuesOf(run)?.map(likenessOf)]);
const isSetting = ({ sql, kind, tables, multiple }: Statement): boolean =>
  kind !== "transaction" && tables.length === 0 && !multiple && SETTING.test(sql);
const isWrapping = (statement: Statement): boolean => statement.kind === "transaction" || isSetting(statement);
const endsReading = (statement: Statement): boolean => statement.writes || statement.locks || isWrapping(statement);
const withoutSchema = (table: string): string => table.slice(table.lastIndexOf(".") + 1).toLowerCase();
const endOf = ({ startedAt, durationMs }: Execution): number => startedAt + durationMs;
