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

/** One of the application's connections, out of its pool. Optional methods are for a driver with a way of its own. */
export interface ReservedConnection extends Session {
  /** Whether it is in a transaction of the application's. By default the server is asked. */
  isInTransaction?(): boolean;
  begin?(): Promise<unknown>;
  rollBack?(): Promise<unknown>;
  /** It is not sound if queryd's transaction failed to begin or to end. */
  release(isSound: boolean): Promise<void> | void;
}
