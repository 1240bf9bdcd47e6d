import type { ColumnFacts, IndexFacts, TableFacts } from "../../../plans/planner.ts";
import type { Dialect } from "../../../records/dialect.ts";
import type { IndexAdvice, IndexKey } from "../../../records/index-advice.ts";
import { isSameName } from "../../../sql/tree/phrase.ts";
import { parse } from "../../../sql/tree/tree.ts";
import { type Reference, toReference } from "./operand.ts";

// Only a type's own name counts: an enum may be called anything, and MySQL lists an enum's values in its type.
export const TEXT_TYPE = /^(?:\w+\.)?(?:n?(?:var)?char|(?:\w+ )?character|(?:tiny|medium|long|ci)?text)\b/i;
const UNORDERED_TYPE =
  /^(?:\w+\.)?(?:jsonb?|xml|(?:ts)?vector|halfvec|geometry|geography|(?:multi)?(?:point|polygon|linestring)|line|lseg|box|path|circle)(?:\(|$)|\[\]$/i;
/** Each function with the types over which it is immutable. The date of a `timestamptz` depends on the session. */
const IMMUTABLE = new Map([
  ["lower", TEXT_TYPE],
  ["upper", TEXT_TYPE],
  ["md5", TEXT_TYPE],
  ["length", TEXT_TYPE],
  ["abs", /int|numeric|decimal|real|double/i],
  ["date", /^(?:timestamp without time zone|datetime|text)/i],
]);

export function columnOf({ columns }: TableFacts, name: string): ColumnFacts | undefined {
  return columns.find((column) => column.name === name) ?? columns.find((column) => isSameName(column.name, name));
}

/** The key that an index would need to serve a reference, if an index can. */
export function toKey({ column: name, fn, cast }: Reference, table: TableFacts): IndexKey | undefined {
  const column = columnOf(table, name);
  if (column === undefined || UNORDERED_TYPE.test(column.type)) return undefined;
  // A cast changes nothing if it is from varchar to text, or from a domain to the type behind it.
  const isVarchar = cast === "TEXT" && column.type === "character varying";
  if (cast !== undefined && !isVarchar && !isSameName(cast, column.type)) return undefined;
  if (fn === undefined) return { column: column.name };
  return IMMUTABLE.get(fn)?.test(column.type) ? { column: column.name, fn } : undefined;
}

export function isSameKey(a: IndexKey | undefined, b: IndexKey | undefined): boolean {
  return a !== undefined && isSameName(a.column, b?.column) && a.fn === b?.fn;
}

export function withoutRepeats(keys: readonly IndexKey[]): IndexKey[] {
  return keys.filter((key, index) => keys.findIndex((other) => isSameKey(key, other)) === index);
}

/** The keys of an index in the catalogue. An expression that cannot be read is `undefined`. */
export function keysOf(index: IndexFacts, table: TableFacts, dialect: Dialect): (IndexKey | undefined)[] {
  return index.keys.map((text, at) => {
    const key = columnOf(table, text) ? { column: text } : toReference(parse(text, dialect));
    return key && { ...key, ...index.options?.[at] };
  });
}

export function printIndex({ table, keys }: IndexAdvice): string {
  return `${table} (${keys.map(printKey).join(", ")})`;
}

export function printKey({ column, fn, descending, nulls }: IndexKey): string {
  return `${fn ? `${fn}(${column})` : column}${descending ? " DESC" : ""}${nulls ? ` NULLS ${nulls.toUpperCase()}` : ""}`;
}
