/** Drops the fields that are `undefined`: what queryd does not know is absent. */
export function withoutUndefined<T extends object>(fields: T): T {
  const known: Partial<T> = {};
  for (const key in fields) if (fields[key] !== undefined) known[key] = fields[key];
  return known as T;
}
