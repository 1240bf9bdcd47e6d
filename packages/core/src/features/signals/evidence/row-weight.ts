import { cellsOf } from "../../../loops/values.ts";

const SCALAR_BYTES = 8;
const MAX_DEPTH = 4;
const MAX_ITEMS = 8;

/** About how many bytes a typical row holds: the median of the first, the middle and the last. */
export function typicalRowBytes(rows: readonly unknown[]): number {
  const sample = [rows[0], rows[rows.length >> 1], rows.at(-1)];
  return sample.map((row) => bytesOfAll(cellsOf(row), 0)).sort((a, b) => a - b)[1] as number;
}

function bytesOfAll(values: readonly unknown[], depth: number): number {
  return values.reduce((sum: number, value) => sum + bytesOf(value, depth), 0);
}

function bytesOf(value: unknown, depth: number): number {
  if (typeof value === "string") return value.length;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  if (typeof value !== "object" || value === null || depth === MAX_DEPTH) return SCALAR_BYTES;
  // A JSON document is judged by its first few items at each level.
  const items = cellsOf(value);
  const sample = items.slice(0, MAX_ITEMS);
  return sample.length === 0 ? SCALAR_BYTES : (bytesOfAll(sample, depth + 1) * items.length) / sample.length;
}
