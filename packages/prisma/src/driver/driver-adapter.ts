// The part of Prisma's public driver adapter interface that queryd uses. It is restated because the package that
// declares it, @prisma/driver-adapter-utils, is not one that users install.

export interface AdapterFactory {
  readonly provider: string;
  readonly adapterName: string;
  connect(): Promise<DriverAdapter>;
}

export interface Query {
  sql: string;
  args: unknown[];
  argTypes: unknown[];
}

export interface ResultSet {
  columnNames: string[];
  rows: unknown[][];
}

export interface Queryable {
  readonly provider: string;
  readonly adapterName: string;
  queryRaw(query: Query): Promise<ResultSet>;
  executeRaw(query: Query): Promise<number>;
}

/** What a factory's `connect` gives. It usually stands on a pool. */
export interface DriverAdapter extends Queryable {
  startTransaction(isolationLevel?: string): Promise<Transaction>;
  dispose(): Promise<void>;
  underlyingDriver?(): unknown;
  /** No part of the interface: where pglite-prisma-adapter keeps its PGlite. */
  readonly client?: { isInTransaction?(): boolean };
}

export interface Transaction extends Queryable {
  /** With phantom queries, `commit` and `rollback` send the statement. Without, Prisma has sent it just before. */
  readonly options: { usePhantomQuery: boolean };
  commit(): Promise<void>;
  rollback(): Promise<void>;
  createSavepoint?(name: string): Promise<void>;
  rollbackToSavepoint?(name: string): Promise<void>;
  releaseSavepoint?(name: string): Promise<void>;
}
