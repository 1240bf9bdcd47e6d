import type { DriverAdapter } from "./driver-adapter.ts";

interface PgPool {
  readonly options: { readonly max: number };
  readonly totalCount: number;
  readonly idleCount: number;
  readonly waitingCount: number;
}

interface MariaPool {
  idleConnections(): number;
  taskQueueSize(): number;
  totalConnections(): number;
}

/** A way to count the connections that nobody uses or waits for, if the adapter's pool keeps counters. */
export function freeConnectionCounter(adapter: DriverAdapter): (() => number) | undefined {
  const pool = adapter.underlyingDriver?.();
  if (isPgPool(pool)) return () => (pool.waitingCount > 0 ? 0 : pool.options.max - pool.totalCount + pool.idleCount);
  // This pool hides its limit, but opens its connections ahead of need.
  if (isMariaPool(pool)) return () => (pool.taskQueueSize() > 0 ? 0 : pool.idleConnections());
  return undefined;
}

export function hasOneConnection(adapter: DriverAdapter): boolean {
  const pool = adapter.underlyingDriver?.();
  if (isMariaPool(pool)) return pool.totalConnections() <= 1;
  return adapter.provider === "sqlite" || adapter.client?.isInTransaction !== undefined;
}

function isPgPool(pool: unknown): pool is PgPool {
  const { waitingCount, options } = (pool ?? {}) as Partial<PgPool>;
  return typeof waitingCount === "number" && typeof options?.max === "number";
}

function isMariaPool(pool: unknown): pool is MariaPool {
  const { idleConnections, taskQueueSize } = (pool ?? {}) as Partial<MariaPool>;
  return typeof idleConnections === "function" && typeof taskQueueSize === "function";
}
