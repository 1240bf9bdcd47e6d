import { HIGH_SEED, stepHigh } from "../../../statement/hash.ts";

/** Characters, bytes and cells that one digest may read. */
const MAX_UNITS = 20_000;
const MAX_DEPTH = 8;

let state = 0;
let unitsLeft = 0;

/** A 32-bit hash, so that values can be compared later without being kept. What is too large has none. */
export function digestOf(value: unknown, seed = HIGH_SEED): number | undefined {
  state = seed;
  unitsLeft = MAX_UNITS;
  return mix(value, 0) ? state : undefined;
}

function mix(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return mixText(String(value));
  if (value instanceof Date) return mixText(String(value.getTime()));
  const items = Array.isArray(value) || value instanceof Uint8Array ? value : Object.values(value);
  if (depth === MAX_DEPTH || !spend(items.length)) return false;
  for (const item of items) if (!mix(item, depth + 1)) return false;
  return true;
}

function mixText(text: string): boolean {
  if (!spend(text.length)) return false;
  for (let index = 0; index < text.length; index++) state = stepHigh(state, text.charCodeAt(index));
  return true;
}

// The length is hashed too, so that ["ab", "c"] differs from ["a", "bc"].
function spend(length: number): boolean {
  state = stepHigh(state, ~length);
  unitsLeft -= length;
  return unitsLeft >= 0;
}
