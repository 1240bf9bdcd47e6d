import type { TableFacts } from "../../../plans/planner.ts";
import type { IndexKey } from "../../../records/index-advice.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import { HIGH_SEED, stepHigh } from "../../../statement/hash.ts";

/** Postgres cuts a name at 63 bytes; MySQL refuses one over 64 characters. */
const MAX_BYTES = 63;

/** The name that Postgres and Prisma would choose. One that is too long or taken ends in a hash of the keys. */
export function indexName(table: TableFacts, keys: readonly IndexKey[]): string {
  const words = keys.flatMap(({ fn, column }) => (fn ? [fn, column] : [column]));
  const stem = [table.name, ...words].join("_");
  const taken = [...table.indexes.map((index) => index.name), ...(table.takenNames ?? [])];
  const isTaken = (name: string): boolean => taken.some((other) => isSameName(other, name));
  let name = `${stem}_idx`;
  let hash = Buffer.from(JSON.stringify([table.name, keys])).reduce(stepHigh, HIGH_SEED);
  // The plain name does not tell directions or operator classes apart.
  let isAmbiguous = keys.some(({ descending, nulls, operatorClass }) => descending || nulls || operatorClass);
  while (isAmbiguous || isTaken(name) || Buffer.byteLength(name) > MAX_BYTES) {
    const ending = `_${(hash >>> 0).toString(36)}_idx`;
    name = cut(stem, MAX_BYTES - ending.length) + ending;
    hash = stepHigh(hash, 1);
    isAmbiguous = false;
  }
  return name;
}

function cut(text: string, maxBytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(maxBytes)).read);
}
