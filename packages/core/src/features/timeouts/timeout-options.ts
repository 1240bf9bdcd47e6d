import { anObject, type Check, expecting, fields, isObject } from "../../validate/checks.ts";

/** A table's limit overrules a kind's, and a kind's the overall one. `Infinity` is no limit. */
export interface TimeoutLimits {
  overall?: number | undefined;
  /** Transaction control has none. */
  kinds?:
    | { [Kind in "select" | "insert" | "update" | "delete" | "merge" | "ddl" | "other"]?: number | undefined }
    | undefined;
  /** Such as `{ events: 30_000, "audit.log": 500 }`. Of several in one statement, the longest counts. */
  tables?: Readonly<Record<string, number | undefined>> | undefined;
}

/** A longer delay would overflow, and fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

const aLimit = expecting(
  `a number of milliseconds from 1 to ${MAX_TIMER_MS}, or Infinity`,
  (value) => typeof value === "number" && value >= 1 && (value <= MAX_TIMER_MS || value === Number.POSITIVE_INFINITY),
);

const aTableName = expecting("a table's name, without quotes or wildcards", (name) => /^[^"`*]+$/.test(String(name)));

const someLimits = fields({
  overall: aLimit,
  kinds: fields({
    select: aLimit,
    insert: aLimit,
    update: aLimit,
    delete: aLimit,
    merge: aLimit,
    ddl: aLimit,
    other: aLimit,
  }),
  tables(value, name): void {
    anObject(value, name);
    for (const [table, limit] of Object.entries(value as object)) {
      aTableName(table, `each key of ${name}`);
      if (limit !== undefined) aLimit(limit, `${name}.${table}`);
    }
  },
});

export const aTimeout: Check = (value, name) => (isObject(value) ? someLimits : aLimit)(value, name);
