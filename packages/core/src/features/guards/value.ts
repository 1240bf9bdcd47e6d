/** What a value that is not known depends on. An operation has the least reach of its operands. */
export const Reach = {
  /** The row that is changed, as far as can be told. A condition of this reach is a real filter. */
  Row: 0,
  /** Nothing that differs from row to row. */
  Statement: 1,
  /** The rows of a joined table, and so it holds for every changed row as soon as it holds for one of those. */
  Joined: 2,
} as const;

export type Reach = (typeof Reach)[keyof typeof Reach];

/** A value that only the server knows. */
export class Unknown {
  readonly reach: Reach;
  /** Two with the same key are the same value. */
  readonly key: string | undefined;
  /** It is the result of `column = value`, or of the opposite if its key says so. */
  readonly equality: Equality | undefined;

  constructor(reach: Reach, key?: string, equality?: Equality) {
    this.reach = reach;
    this.key = key;
    this.equality = equality;
  }
}

interface Equality {
  readonly column: string;
  readonly value: Value;
}

export type Value = null | boolean | number | string | readonly unknown[] | Unknown;

export const OF_ROW: Unknown = new Unknown(Reach.Row);
export const OF_STATEMENT: Unknown = new Unknown(Reach.Statement);

/** Longer keys and strings are not worked out, which keeps the cost of an operation bounded. */
export const MAX_WORKED_LENGTH = 256;

/** An object may stand for any SQL: a fragment, or mysql2's `WHERE ?`. */
export function toValue(given: unknown): Value {
  if (given === undefined || given === null) return null;
  if (typeof given === "string" || typeof given === "number" || typeof given === "boolean") return given;
  if (typeof given === "bigint") return Number.isSafeInteger(Number(given)) ? Number(given) : String(given);
  if (given instanceof Date) return given.toJSON();
  return Array.isArray(given) || given instanceof Unknown ? given : OF_ROW;
}

/** The result of an operation that cannot be worked out. */
export function derive(operation: string, operands: readonly Value[]): Unknown {
  let reach: Reach | undefined;
  let key: string | undefined = `${operation}(`;
  for (const operand of operands) {
    if (operand instanceof Unknown && (reach === undefined || operand.reach < reach)) reach = operand.reach;
    const part: string | undefined = key && keyOf(operand);
    key = key && part && key.length + part.length < MAX_WORKED_LENGTH ? `${key}${part},` : undefined;
  }
  return new Unknown(reach ?? Reach.Statement, key && `${key})`);
}

function keyOf(value: Value): string | undefined {
  if (value instanceof Unknown) return value.key;
  if (typeof value === "string") return `'${value.length}'${value}`;
  return Array.isArray(value) ? undefined : String(value);
}

export function areSame(left: Value, right: Value): boolean {
  return left instanceof Unknown && right instanceof Unknown && left.key !== undefined && left.key === right.key;
}

/** The items of an array, or of the text of an empty one. */
export function listIn(value: Value): readonly unknown[] | undefined {
  if (value === "{}" || value === "[]") return [];
  return Array.isArray(value) ? value : undefined;
}
