// What queryd relies on in postgres.js 3.4 and 4 beyond their documented API.
import { channel } from "node:diagnostics_channel";

export type Handler = (query: Query) => void;

/** A lazy promise that doubles as a fragment. The first `then` has it passed to its `handler`, a microtask later. */
export interface Query extends Promise<unknown> {
  handler: Handler;
  strings: readonly string[];
  readonly args: readonly unknown[];
  readonly tagged: boolean;
  /** Turns true when the statement is first in line on a connection. */
  active: boolean;
  /** The keys of its connection: one object for all the statements of that. */
  readonly state?: object | null;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  cursorFn?: (rows: readonly unknown[]) => unknown;
  readonly forEachFn?: unknown;
  readonly isRaw?: true | "values";
  readonly streaming?: boolean;
  readonly onlyDescribe?: boolean;
  readonly cancelled?: unknown;
  readonly options: { prepare?: boolean };
  /** Version 3: the stack that its errors end with, and whether it has been written into another query. */
  readonly origin?: string;
  fragment?: boolean;
  raw(): Promise<Result>;
  /** Version 4: the queries of a batch. */
  readonly parts?: readonly Query[];
  /** Version 4. */
  build?(): { text: string; values: unknown[]; oids: number[] };
}

export interface Result extends Array<unknown> {
  readonly count?: number | null;
  readonly columns?: readonly { name: string }[] | null;
}

/** The `sql` of a pool, a transaction or a reserved connection. Each has only some of the optional members. */
export interface Sql {
  (first: unknown, ...rest: unknown[]): unknown;
  unsafe(text: string, ...rest: unknown[]): Query;
  file(path: string, ...rest: unknown[]): Query;
  typed(value: unknown, type: number): unknown;
  notify(channel: string, payload: unknown): Promise<unknown>;
  batch?(queries: unknown): Query;
  begin?(...args: unknown[]): Promise<unknown>;
  savepoint?(...args: unknown[]): Promise<unknown>;
  prepare?(name: string): unknown;
  rollback?(): Promise<unknown>;
  release?(): void;
}

export interface Pool extends Sql {
  readonly options: {
    readonly max: number | string;
    readonly parameters: object;
    readonly fetch_types: boolean;
    onclose?: ((...args: unknown[]) => unknown) | undefined;
    readonly transform: { readonly column: { readonly from?: (name: string) => string } };
  };
  begin(...args: unknown[]): Promise<unknown>;
  reserve(): Promise<Sql>;
  end(options?: { timeout?: number | null }): Promise<void>;
}

export interface Built {
  readonly text: string;
  readonly values: readonly unknown[];
  readonly oids: readonly number[];
}

interface Helper {
  build(before: string, values: unknown[], oids: number[], options: unknown): string;
}

export function isVersion3(sql: Sql): boolean {
  return sql.batch === undefined;
}

/** The statement as it will be sent. For one that cannot be built there is none, and postgres.js will say why. */
export function build(query: Query, pool: Pool): Built | undefined {
  try {
    if (query.build) return query.build();
    // Version 3 builds only once it has a connection, but its VALUES helper writes any cell with the same code.
    const values: unknown[] = [];
    const oids: number[] = [];
    const row = (cells: readonly unknown[]): string =>
      (pool([cells]) as Helper).build("values ", values, oids, pool.options);
    if (query.tagged) return { text: row([query]).slice(1, -1), values, oids };
    if (query.args.length > 0) row(query.args);
    return { text: String(query.strings[0]), values, oids };
  } catch {
    return undefined;
  }
}

const mendedOrigins = new WeakSet<object>();

/** Version 3 keeps four frames for each template, for its errors. The wrapper's would push the application's out. */
export function mendOrigin(query: Query, wrapper: CallableFunction): void {
  // With `debug`, each query has a whole stack of its own.
  if (!query.tagged || Reflect.get(query.handler, "debug") || mendedOrigins.has(query.strings)) return;
  mendedOrigins.add(query.strings);
  const key = Object.getOwnPropertySymbols(query).find(({ description }) => description === "OriginError");
  const origin: unknown = key && Reflect.get(query, key);
  if (origin instanceof Error) Error.captureStackTrace(origin, wrapper);
}

/** Version 3 makes its BEGIN with the pool's own `unsafe`, before `begin` returns. */
export function catchingBegin<T>(pool: Pool, adopt: (query: Query) => Query, begin: () => T): T {
  const { unsafe } = pool;
  pool.unsafe = (...args): Query => adopt(unsafe(...args));
  try {
    return begin();
  } finally {
    pool.unsafe = unsafe;
  }
}

/** Version 4 shows no BEGIN, but cleans the transaction's mode with `replace` as soon as it has a connection. */
export function signallingMode(mode: unknown, onConnected: () => void): unknown {
  // Subscribers are handed the mode, and are owed a plain string.
  if (typeof mode !== "string" || channel("tracing:postgres:transaction:start").hasSubscribers) return mode;
  return Object.assign(Object(mode), {
    replace(pattern: RegExp, replacement: string): string {
      onConnected();
      return mode.replace(pattern, replacement);
    },
  });
}

/** Version 4's `begin` and `reserve` can be cancelled while they wait. */
export function keepCancellable<T>(original: Promise<unknown>, derived: Promise<T>): Promise<T> {
  const { cancel, signal } = original as { cancel?: unknown; signal?: (signal: unknown) => unknown };
  if (signal === undefined) return derived;
  return Object.assign(derived, {
    cancel,
    signal(abortSignal: unknown): Promise<T> {
      signal(abortSignal);
      return derived;
    },
  });
}

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null | undefined)?.code);
}

export function isConnectionLost(error: unknown): boolean {
  return /^(?:CONNECTION_|ECONNRESET|EPIPE|ETIMEDOUT|57P0)/.test(codeOf(error));
}

/** What postgres.js answers for a statement that it will not send. */
export function isDropped(error: unknown): boolean {
  return /^(?:57014|TRANSACTION_ROLLED_BACK|UNSAFE_TRANSACTION|NESTED_TRANSACTION_MODE|COPY_IN_PROGRESS)$/.test(
    codeOf(error),
  );
}
