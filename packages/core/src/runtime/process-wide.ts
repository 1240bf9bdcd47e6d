/** One value for the whole process, shared by the ESM and CJS copies of queryd and by a hot reload. */
export function processWide<T>(name: string, create: () => T): T {
  const registry = globalThis as Record<symbol, T | undefined>;
  const key = Symbol.for(`queryd.${name}`);
  registry[key] ??= create();
  return registry[key];
}

/** Whether some copy of queryd has made that value. */
export function isProcessWide(name: string): boolean {
  return Symbol.for(`queryd.${name}`) in globalThis;
}
