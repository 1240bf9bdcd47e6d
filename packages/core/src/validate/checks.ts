import { inspect } from "node:util";
import { clip } from "../text/clip.ts";

/** Throws a TypeError that names the option, its value and what is allowed. */
export type Check = (value: unknown, name: string) => void;

export function refuse(value: unknown, name: string, allowed: string): never {
  const shown = clip(inspect(value, { depth: 0, breakLength: Number.POSITIVE_INFINITY }), 100);
  throw new TypeError(`queryd: ${name} must be ${allowed}, but is ${shown}`);
}

export function expecting(allowed: string, accepts: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!accepts(value)) refuse(value, name, allowed);
  };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const anObject: Check = expecting("an object", isObject);
export const aFunction: Check = expecting("a function", (value) => typeof value === "function");
export const aString: Check = expecting("a string", (value) => typeof value === "string");
export const aBoolean: Check = expecting("true or false", (value) => typeof value === "boolean");

export function aNumber(min: number, max = Number.POSITIVE_INFINITY): Check {
  const range = Number.isFinite(max) ? `from ${min} to ${max}` : `of ${min} or more`;
  return expecting(`a number ${range}`, (value) => typeof value === "number" && value >= min && value <= max);
}

export function aWholeNumber(min: number, max: number): Check {
  return expecting(
    `a whole number from ${min} to ${max}`,
    (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
  );
}

/** Another library's object, told by a method of its own: `instanceof` fails between two copies of a library. */
export function withMethod(method: string, allowed: string): Check {
  return expecting(allowed, (value) => typeof Object(value)[method] === "function");
}

export function oneOf(...choices: readonly string[]): Check {
  const allowed = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  return expecting(allowed, (value) => choices.includes(value as string));
}

export function anArrayOf(check: Check): Check {
  return (value, name) => {
    if (!Array.isArray(value)) refuse(value, name, "an array");
    for (const [index, item] of value.entries()) check(item, `${name}[${index}]`);
  };
}

/** An object of optional fields. An unknown field is refused: a misspelt option would otherwise do nothing, silently. */
export function fields(checks: Record<string, Check>): Check {
  const names = Object.keys(checks);
  const known = names.length > 0 ? `the known names are ${names.join(", ")}` : "there are no settings here";
  return (value, name) => {
    anObject(value, name);
    for (const [key, field] of Object.entries(value as object)) {
      if (field === undefined) continue;
      const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
      if (!check) refuse(field, `${name}.${key}`, `left out (${known})`);
      check(field, `${name}.${key}`);
    }
  };
}
