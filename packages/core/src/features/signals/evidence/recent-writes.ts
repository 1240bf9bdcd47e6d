import type { Execution } from "../../../capture/execution.ts";
import type { LiveData } from "../../../capture/live-data.ts";
import type { Scope } from "../../../scope/scope.ts";
import type { Outline } from "../../../statement/outline.ts";
import type { Statement } from "../../../statement/statement.ts";
import { digestOf } from "./digest.ts";

const SLOT_COUNT = 1024;

export interface RowWrite {
  /** A digest of the table and the filter's values. */
  readonly row: number;
  readonly execution: Execution;
  readonly scope: Scope | undefined;
}

/** The latest write to each of some rows. A row takes the slot of whichever other shares it. */
export class RecentWrites {
  readonly #slots = new Map<number, RowWrite>();

  add(execution: Execution, live: LiveData): undefined {
    const row = rowOf(execution, live);
    if (row !== undefined) this.#slots.set(row & (SLOT_COUNT - 1), { row, execution, scope: live.asyncContext.scope });
  }

  /** The write before this one to the same row of the same database. */
  before(execution: Execution, live: LiveData): RowWrite | undefined {
    if (!locksByKey(execution.statement, execution.outline(live.text))) return undefined;
    const row = rowOf(execution, live);
    const write = row === undefined ? undefined : this.#slots.get(row & (SLOT_COUNT - 1));
    return write?.row === row && write?.execution.client === execution.client ? write : undefined;
  }
}

/** An UPDATE, DELETE or SELECT FOR UPDATE that names its row, and has no list of keys. */
export function locksByKey({ kind, locks }: Statement, outline: Outline | undefined): boolean {
  if (outline === undefined || !(kind === "update" || kind === "delete" || locks)) return false;
  const filters = outline.terms.filter(({ role, column }) => role === "filter" && column !== undefined);
  return filters.some(({ operator }) => operator === "=") && filters.every(({ operator }) => operator !== "in");
}

function rowOf(execution: Execution, { text, params }: LiveData): number | undefined {
  const { statement, rowCount } = execution;
  if (rowCount !== 1 || params === undefined) return undefined;
  let row = digestOf(statement.tables[0]);
  for (const { role, operator, column, slots } of execution.outline(text)?.terms ?? []) {
    const slot = slots[0];
    if (role !== "filter" || operator !== "=" || column === undefined || slot === undefined) continue;
    const value = typeof slot === "number" ? params[slot] : text.slice(slot.start, slot.end);
    row = value === undefined ? undefined : digestOf(value, row);
    if (row === undefined) return undefined;
  }
  return row;
}
