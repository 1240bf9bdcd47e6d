import type { Dialect } from "../../records/dialect.ts";
import {
  areSame,
  derive,
  listIn,
  MAX_WORKED_LENGTH,
  OF_ROW,
  OF_STATEMENT,
  Reach,
  Unknown,
  type Value,
} from "./value.ts";

const MAX_BRANCHES_COMPARED = 64;

/** SQL's three truth values, or one that only the server knows. */
export type Truth = boolean | null | Unknown;

/**
 * `pets.clinic_id = c.id AND c.city = 'a' OR c.city = 'b'`: one branch lets every row through. Inside an AND, such an OR
 * is more likely a wildcard in a table of rules, and counts as a filter.
 */
const LOOSE = new Unknown(Reach.Row);

/** Whether a filter of this value lets every row through, or else none, whatever the rows hold. */
export function isNoFilter(value: Value): boolean {
  const truth = truthOf(value);
  return truth === true || truth === LOOSE || (truth instanceof Unknown && truth.reach !== Reach.Row);
}

export function truthOf(value: Value): Truth {
  if (typeof value === "number") return value !== 0;
  if (value === null || typeof value === "boolean" || value instanceof Unknown) return value;
  // Any other string, or an array, may be a client's fragment of SQL.
  if (typeof value !== "string" || value.length > MAX_WORKED_LENGTH) return OF_ROW;
  if (/^(?:t|true|y|yes|on|[1-9]\d*)$/i.test(value)) return true;
  return /^(?:f|false|n|no|off|0)$/i.test(value) ? false : OF_ROW;
}

export function not(value: Value): Truth {
  const truth = truthOf(value);
  if (!(truth instanceof Unknown)) return truth === null ? null : !truth;
  return new Unknown(truth.reach, truth.key && opposite(truth.key), truth.equality);
}

function opposite(key: string): string {
  return key.startsWith("!") ? key.slice(1) : `!${key}`;
}

export function and(values: readonly Value[]): Truth {
  const truths = values.map(truthOf).filter((truth) => truth !== true);
  if (truths.includes(false)) return false;
  if (truths.length <= 1 || truths.every((truth) => truth === null)) return truths.length === 0 || (truths[0] ?? null);
  return truths.includes(null) ? OF_ROW : derive("AND", truths);
}

export function or(values: readonly Value[], dialect: Dialect): Truth {
  const truths = values.map(truthOf);
  const open = truths.filter((truth) => truth instanceof Unknown);
  if (truths.includes(true) || coverEveryRow(open.slice(0, MAX_BRANCHES_COMPARED), dialect)) return true;
  if (open.length <= 1) return open[0] ?? (truths.includes(null) ? null : false);
  if (open.every(({ reach }) => reach !== Reach.Row)) return derive("OR", open);
  return open.some((truth) => truth === LOOSE || truth.reach === Reach.Joined) ? LOOSE : OF_ROW;
}

/** `a IS NULL OR a IS NOT NULL`, and `a <> 1 OR a <> 2`. */
function coverEveryRow(branches: readonly Unknown[], dialect: Dialect): boolean {
  const keys = new Set<string>();
  const excluded = new Map<string, Value>();
  for (const { key, equality } of branches) {
    if (key === undefined) continue;
    if (keys.has(opposite(key))) return true;
    keys.add(key);
    if (equality === undefined || !key.startsWith("!")) continue;
    const other = excluded.get(equality.column);
    if (other !== undefined && equal(other, equality.value, dialect) === false) return true;
    excluded.set(equality.column, equality.value);
  }
  return false;
}

export function isNull(value: Value): Truth {
  if (!(value instanceof Unknown)) return value === null;
  // `filter.kind IS NULL OR kind = filter.kind` is how a joined table makes a test optional.
  return value.reach === Reach.Joined ? OF_STATEMENT : derive("NULL", [value]);
}

/** A column counts as equal to itself, although a row with a null in it is left out. */
export function equal(left: Value, right: Value, dialect: Dialect): Truth {
  if (left === null || right === null) return null;
  if (left instanceof Unknown && right instanceof Unknown) return areSame(left, right) || derive("=", [left, right]);
  if (right instanceof Unknown) return equal(right, left, dialect);
  if (left instanceof Unknown) {
    const { reach, key } = derive("=", [left, right]);
    return new Unknown(reach, key, left.key === undefined ? undefined : { column: left.key, value: right });
  }
  if (Array.isArray(left) || Array.isArray(right)) {
    const [one, other] = [listIn(left)?.length, listIn(right)?.length];
    return one === 0 || other === 0 ? one === other : OF_STATEMENT;
  }
  if (typeof left === "string" && typeof right === "string") {
    const isAlike = dialect === "mysql" && left.length === right.length && left.length < MAX_WORKED_LENGTH;
    return left === right || (isAlike && left.toLowerCase() === right.toLowerCase());
  }
  return numberIn(left, dialect) === numberIn(right, dialect);
}

export function less(left: Value, right: Value, dialect: Dialect): Truth {
  if (left === null || right === null) return null;
  if (areSame(left, right) || (left === right && !(left instanceof Unknown))) return false;
  const difference = numberIn(left, dialect) - numberIn(right, dialect);
  // The order of strings is the server's to say.
  const isUnknown = Number.isNaN(difference) || (typeof left === "string" && typeof right === "string");
  return isUnknown ? derive("<", [left, right]) : difference < 0;
}

/** What a value is beside a number. MySQL takes any text for one, and SQLite none. */
export function numberIn(value: Value, dialect: Dialect): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  if (typeof value !== "string" || value.length > MAX_WORKED_LENGTH || dialect === "sqlite") return Number.NaN;
  if (dialect === "mysql") return Number.parseFloat(value) || 0;
  const truth = /^[a-z]/i.test(value) ? truthOf(value) : undefined;
  return typeof truth === "boolean" ? Number(truth) : Number(value || Number.NaN);
}
