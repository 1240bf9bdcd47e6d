const OPAQUE = "(code)";

/** Options as text. Callbacks, sinks and other objects are new in each copy of a module, so only their places show. */
export function outlineOf(value: unknown, isNested = false): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (value === null || (typeof value !== "object" && typeof value !== "function")) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => outlineOf(item, true))}]`;
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain || (isNested && entries.some(([, field]) => typeof field === "function"))) return OPAQUE;
  return `{${entries.map(([key, field]) => `${key}:${outlineOf(field, true)}`).sort()}}`;
}

/** Whether all options with this outline are equal. Two callbacks that look alike may hold different things. */
export function isWhole(outline: string): boolean {
  return !outline.includes(OPAQUE);
}
