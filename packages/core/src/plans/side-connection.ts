import type { BaseAdapter } from "../capture/adapter.ts";

/** The parameters of a statement, as its adapter saw them. */
export interface Values {
  readonly params: readonly unknown[];
  /** Whatever else the adapter needs to send them with their types intact: `LiveData.paramTypes`. */
  readonly types: unknown;
}

/** A connection that queryd has to itself for the moment. */
export interface Session {
  /** Gives the rows as objects. A JSON cell may come as text or parsed. */
  query(sql: string, values?: Values): Promise<Record<string, unknown>[]>;
  /** The same, on a connection that is opened for this one statement. Without it, libsql gives no plans. */
  queryApart?(sql: string, values?: Values): Promise<Record<string, unknown>[]>;
}

/** An adapter's way for queryd to run statements of its own on the same database. */
export interface SideConnection {
  /**
   * `"busy"`: callers are waiting for a connection, or the only one is in use or in a transaction.
   * `"last"`: borrowing would leave the application none. `"spare"`: neither, as far as the adapter can tell.
   */
  load(): "busy" | "last" | "spare";
  /** Lends a connection that is in none of the application's transactions, inside one of its own that is rolled back. */
  borrow<Result>(work: (session: Session) => Promise<Result>): Promise<Result>;
}

export interface PlanAdapter extends BaseAdapter {
  /** A way to run EXPLAIN, if the adapter has one at this moment. */
  sideConnection?(): SideConnection | undefined;
  /** Why it has none, and the remedy. */
  readonly noSideConnection?: string;
}
