import { isObject } from "../validate/checks.ts";

/** Gives a copy of a value that has the shape, and throws a `Misfit` for any other. */
export type Reader<Value> = (value: unknown) => Value;

/** Its path is gathered as it is thrown upwards, so that a sound file pays for none. */
export class Misfit extends Error {
  path = "";
}

export function misfit(value: unknown, allowed: string): never {
  throw new Misfit(value === undefined ? "is missing" : `must be ${allowed}, but is ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return value.length > 40 ? "a long string" : JSON.stringify(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return isObject(value) ? "an object" : String(value);
}

function within(error: unknown, step: string): unknown {
  if (error instanceof Misfit) error.path = step + error.path;
  return error;
}

export const text: Reader<string> = (value) => (typeof value === "string" ? value : misfit(value, "a string"));
export const flag: Reader<boolean> = (value) => (typeof value === "boolean" ? value : misfit(value, "true or false"));

export function numberWithin(min: number, max: number, allowed: string): Reader<number> {
  return (value) => (typeof value === "number" && value >= min && value <= max ? value : misfit(value, allowed));
}

export function wholeNumberWithin(min: number, max: number, allowed: string): Reader<number> {
  const inRange = numberWithin(min, max, allowed);
  return (value) => (Number.isInteger(value) ? inRange(value) : misfit(value, allowed));
}

export function choice<const Choice extends string>(...choices: readonly Choice[]): Reader<Choice> {
  const allowed = `one of ${choices.join(", ")}`;
  return (value) => (choices.includes(value as Choice) ? (value as Choice) : misfit(value, allowed));
}

/** Some JSON tools write `null` for what is absent. */
export function optional<Value>(read: Reader<Value>): Reader<Value | undefined> {
  return (value) => (value === undefined || value === null ? undefined : read(value));
}

export function list<Item>(read: Reader<Item>, maxLength: number): Reader<Item[]> {
  return (value) => {
    if (!Array.isArray(value)) return misfit(value, "a list");
    if (value.length > maxLength) return misfit(value, `a list of at most ${maxLength}`);
    const items: Item[] = [];
    try {
      for (const item of value) items.push(read(item));
    } catch (error) {
      throw within(error, `[${items.length}]`);
    }
    return items;
  };
}

export type Fields<Value> = { [Key in keyof Required<Value>]: Reader<Value[Key]> };

/** Unknown fields are left behind: nothing has checked them, so no later code should meet them. */
export function record<Value>(fields: Fields<Value>): Reader<Value> {
  const entries = Object.entries<Reader<unknown>>(fields);
  return (value) => {
    if (!isObject(value)) return misfit(value, "an object");
    const copy: Record<string, unknown> = {};
    for (const [key, read] of entries) {
      try {
        const field = read(value[key]);
        if (field !== undefined) copy[key] = field;
      } catch (error) {
        throw within(error, `.${key}`);
      }
    }
    return copy as Value;
  };
}
