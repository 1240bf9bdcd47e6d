// The parts of pg that queryd uses. They are written out so that it loads no copy of pg, and needs no @types/pg.
import type { EventEmitter } from "node:events";

export type Callback = (this: unknown, error: unknown, ...results: unknown[]) => unknown;
export type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface QueryConfig {
  readonly text?: unknown;
  readonly values?: unknown;
  readonly name?: string;
  readonly callback?: unknown;
  readonly submit?: unknown;
}

export interface Result {
  readonly rowCount?: number | null;
  readonly rows: Record<string, unknown>[];
  readonly fields?: readonly { readonly name: string }[];
}

export interface Client extends EventEmitter {
  readonly host?: string;
  readonly port?: number;
  readonly database?: string;
  /** Statements are sent without waiting for those ahead. */
  readonly pipeline?: boolean;
  /** pg-native has none. */
  readonly connection?: EventEmitter & { readonly parsedStatements?: Record<string, string | undefined> };
  query: Method;
  getTransactionStatus?(): string | null;
}

export interface PoolClient extends Client {
  release(destroy?: boolean): void;
}

export interface Pool extends EventEmitter {
  readonly options: { readonly max: number; onConnect?: (client: Client) => unknown };
  readonly totalCount: number;
  readonly idleCount: number;
  readonly waitingCount: number;
  readonly ending?: boolean;
  query: Method;
  connect: Method;
}

/** A cursor, a stream or any other object that speaks to the server itself. */
export function isSubmittable(config: unknown): boolean {
  return typeof (config as QueryConfig | undefined)?.submit === "function";
}

export function textOf(config: unknown): string | undefined {
  const text = typeof config === "string" ? config : (config as QueryConfig | undefined)?.text;
  return typeof text === "string" ? text : undefined;
}

export function paramsOf(config: unknown, values: unknown): readonly unknown[] | undefined {
  const params = Array.isArray(values) ? values : (config as QueryConfig).values;
  return Array.isArray(params) ? params : undefined;
}

/** Puts a method on the object itself, where neither logging nor spreading it shows it. */
export function override(target: object, name: string | symbol, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}
