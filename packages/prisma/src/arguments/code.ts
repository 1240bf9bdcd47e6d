import type { Model } from "../schema/model.ts";

/** An object literal. A string is source, and a key that begins with `...` is a spread. */
export interface Literal {
  readonly [key: string]: Literal | string | undefined;
}

export function printLiteral(literal: Literal): string {
  const entries = Object.entries(literal).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (key === value || key.startsWith("...")) return key;
    return `${key}: ${typeof value === "string" ? value : printLiteral(value)}`;
  });
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

export function printCall({ name }: Model, operation: string, args: Literal): string {
  return `prisma.${name.charAt(0).toLowerCase()}${name.slice(1)}.${operation}(${printLiteral(args)})`;
}

/** `{ orderBy, take }` */
export function variables(names: readonly string[]): Literal {
  return Object.fromEntries(names.map((name) => [name, name]));
}

/** "a, b and c" */
export function inWords(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
