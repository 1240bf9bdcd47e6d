import { DIALECTS, type Dialect } from "../records/dialect.ts";

/** `where` names the argument or option as the user wrote it, such as `"analyzeSQL: dialect"`. */
function assertDialect(value: unknown, where: string): asserts value is Dialect {
  if (DIALECTS.includes(value as Dialect)) return;
  throw new TypeError(`${where} must be "postgres", "mysql" or "sqlite", but got ${describe(value)}`);
}

/** Checks the arguments that every public SQL function takes. */
export function assertSQLArguments(functionName: string, text: unknown, dialect: unknown): void {
  if (typeof text !== "string") {
    throw new TypeError(`${functionName}: the SQL text must be a string, but got ${describe(text)}`);
  }
  assertDialect(dialect, `${functionName}: dialect`);
}

function describe(value: unknown): string {
  // Anything longer than a dialect's name may be SQL passed in the wrong place, values and all.
  if (typeof value === "string") return value.length <= 16 ? JSON.stringify(value) : "a long string";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}
