// What is kept of parameters and rows until their scope ends: small copies, and never the application's own objects.
import { detach } from "../text/detach.ts";

export const MAX_VALUES = 200;
const MAX_STRING_LENGTH = 256;
const LONG_LIST_LENGTH = 64;
const BYTES_PER_VALUE = 8;

/** Stands in for a value too heavy to hold. It equals no other. */
class Opaque {
  static #count = 0;
  readonly #id = Opaque.#count++;
  /** Of a string. Two of different lengths surely differ. */
  readonly length: number | undefined;

  constructor(length?: number) {
    this.length = length;
  }

  toString(): string {
    return `\0${this.#id}`;
  }
}

/** A light copy of a run's parameters, safe from later changes. A bulk statement's are not kept. */
export function keepValues(params: readonly unknown[]): unknown[] | undefined {
  if (params.length > MAX_VALUES) return undefined;
  const kept = new Array(params.length);
  for (let index = 0; index < kept.length; index++) {
    const value = params[index];
    kept[index] = typeof value === "number" ? value : Array.isArray(value) ? keepList(value) : keepValue(value);
  }
  return kept;
}

// Opaque items, so that a long list still reads as a long list.
function keepList(list: readonly unknown[]): unknown[] {
  return list.length > MAX_VALUES
    ? new Array(LONG_LIST_LENGTH).fill(new Opaque())
    : list.map((item) => keepValue(item));
}

/** A light copy of a row's cells. A driver's strings are fresh; any other may be a slice that holds a larger one. */
export function keepCells(row: unknown, areStringsFresh: boolean): unknown[] {
  const cells = cellsOf(row);
  const kept = new Array(Math.min(cells.length, MAX_VALUES));
  for (let index = 0; index < kept.length; index++) kept[index] = keepValue(cells[index], areStringsFresh);
  return kept;
}

function keepValue(value: unknown, isFresh = false): unknown {
  if (typeof value === "string") {
    if (value.length > MAX_STRING_LENGTH) return new Opaque(value.length);
    return isFresh ? value : detach(value);
  }
  if (typeof value !== "object" || value === null) return typeof value === "function" ? new Opaque() : value;
  if (value instanceof Date) return new Date(value.getTime());
  const isKey = value instanceof Uint8Array && value.length <= MAX_STRING_LENGTH;
  return isKey ? `\0bytes ${String.fromCharCode(...value)}` : new Opaque();
}

/** About how much memory kept values take. */
export function bytesOf(kept: readonly unknown[] | undefined): number {
  if (kept === undefined) return 0;
  let bytes = kept.length * BYTES_PER_VALUE;
  for (let index = 0; index < kept.length; index++) {
    const value = kept[index];
    if (typeof value === "string") bytes += value.length;
    else if (typeof value === "object" && value !== null) bytes += Array.isArray(value) ? bytesOf(value) : 64;
  }
  return bytes;
}

/** Equal for equal kept values, however the driver types them: an id may go out as a string and come back as a number. */
export function keyOf(value: unknown): string {
  return value instanceof Date ? `\0date ${value.getTime()}` : String(value);
}

/** As `keyOf`, but two strings that were too long to keep are alike if their lengths are. */
export function likenessOf(value: unknown): string {
  return value instanceof Opaque && value.length !== undefined ? `\0long ${value.length}` : keyOf(value);
}

/** Whether a value was too heavy to keep. */
export function isOpaque(value: unknown): boolean {
  return value instanceof Opaque;
}

/** Whether it was an object or an array, and not merely a long string. */
export function isDocument(value: unknown): boolean {
  return value instanceof Opaque && value.length === undefined;
}

/** Whether a kept value is a date, which some ORMs send as text. */
export function isDate(value: unknown): boolean {
  return value instanceof Date || (typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value));
}

/** The cells of a row, which is an object or an array. */
export function cellsOf(row: unknown): readonly unknown[] {
  if (Array.isArray(row)) return row;
  return typeof row === "object" && row !== null ? Object.values(row) : [row];
}

/** False only where two kept rows surely differ. */
export function mayBeSameRow(cells: readonly unknown[] = [], others: readonly unknown[] = []): boolean {
  return cells.every((cell, index) => {
    const other = others[index];
    if (cell instanceof Date && other instanceof Date) return Object.is(cell.getTime(), other.getTime());
    return cell instanceof Opaque && other instanceof Opaque ? cell.length === other.length : Object.is(cell, other);
  });
}
