import { isThenable } from "../runtime/thenable.ts";
import { clip } from "../text/clip.ts";
import { refuse } from "../validate/checks.ts";

const MAX_ITEMS = 100;
const MAX_LENGTH = 1000;
const MAX_KEY_LENGTH = 100;
const MAX_DEPTH = 4;
const MAX_VALUES = 1000;
/** Characters and bytes, over all of one statement's parameters. */
const MAX_TOTAL_LENGTH = 16_000;

/** What a record shows of the parameters. It throws if the application's `redact` does, or gives anything but an array. */
export function captureParams(
  params: readonly unknown[],
  redact: true | ((params: readonly unknown[]) => unknown),
  onRejection: (error: unknown) => void,
): readonly unknown[] {
  const shown = redact === true ? params : redact([...params]);
  if (isThenable(shown)) shown.then(undefined, onRejection);
  if (Array.isArray(shown)) return copyOf(shown);
  return refuse(isThenable(shown) ? "a promise" : typeof shown, "the result of options.captureParams", "an array");
}

/** Cut to size: a record must not change later, nor keep a large input alive. */
function copyOf(params: readonly unknown[]): readonly unknown[] {
  let valuesLeft = MAX_VALUES;
  let lengthLeft = MAX_TOTAL_LENGTH;

  function spend<Kept extends { length: number }>(kept: Kept): Kept {
    lengthLeft -= kept.length;
    return kept;
  }

  function copy(value: unknown, depth: number): unknown {
    if (valuesLeft-- <= 0 || lengthLeft <= 0 || typeof value === "function") return "…";
    if (typeof value === "string") return spend(clip(value, MAX_LENGTH));
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return new Date(value);
    if (value instanceof Uint8Array) return spend(Uint8Array.prototype.slice.call(value, 0, MAX_LENGTH));
    if (depth === MAX_DEPTH) return "…";
    if (Array.isArray(value)) {
      const items = value.slice(0, MAX_ITEMS).map((item) => copy(item, depth + 1));
      return value.length > MAX_ITEMS ? [...items, "…"] : items;
    }
    // Decimals and their like are only readable through toJSON.
    if ("toJSON" in value && typeof value.toJSON === "function") return copy(value.toJSON(), depth + 1);
    const entries = Object.entries(value).slice(0, MAX_ITEMS);
    return Object.fromEntries(entries.map(([key, item]) => [spend(clip(key, MAX_KEY_LENGTH)), copy(item, depth + 1)]));
  }

  return Object.freeze(copy(params, 0) as unknown[]);
}
