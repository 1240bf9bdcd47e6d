// A kind stands for a line before any stack is taken: the calls of one line share it, and those of others seldom do.
import type { Language } from "@queryd/core";
import type { Arguments } from "../arguments/entries.ts";
import type { ModelCallSpec } from "./root-client.ts";

/** Such as `where`, a field and an operator. Any deeper, keys may belong to a JSON value. */
const KEY_DEPTH = 3;
const FNV_PRIME = 0x01000193;

/** A hash of the model, the operation and the keys of the arguments, in any order. */
export function kindOfModelCall({ model, action, args }: ModelCallSpec): number {
  try {
    const hash = hashText(action, hashText(model, 0));
    // Small integers are the cheapest keys of a Map.
    return (isLiteral(args) ? hashKeys(args, KEY_DEPTH, hash) : hash) >> 1;
  } catch {
    // A getter has thrown. Prisma will meet it too, and reject the call.
    return 0;
  }
}

/** A template is one object for each place in the source. Any other text may have values in it. */
export function kindOfRawCall(query: unknown, language: Language): unknown {
  if (Array.isArray(query) && Object.isFrozen(query)) return query;
  try {
    const text = typeof query === "string" ? query : (query as { sql?: unknown } | undefined)?.sql;
    return typeof text === "string" ? language.describe(text, undefined).fingerprint : "raw";
  } catch {
    return "raw";
  }
}

function hashKeys(object: Arguments, depth: number, seed: number): number {
  let sum = seed;
  for (const key in object) {
    const hash = hashText(key, seed);
    const value = depth > 1 ? object[key] : undefined;
    sum = (sum + (isLiteral(value) ? hashKeys(value, holdsRow(key) ? 1 : depth - 1, hash) : hash)) | 0;
  }
  return sum;
}

function isLiteral(value: unknown): value is Arguments {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** The fields of a row may hold JSON. */
function holdsRow(key: string): boolean {
  return key === "data" || key === "create" || key === "update";
}

function hashText(text: string, seed: number): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
  return hash ^ (hash >>> 15);
}
