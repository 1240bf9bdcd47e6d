// The private fields of a Prisma client that this folder touches. Each hook checks for what it needs, and returns
// false, having changed nothing, if this version of Prisma lacks it.
import { replaceMethod } from "@queryd/core";
import type { Arguments } from "../arguments/entries.ts";
import type { AdapterFactory } from "../driver/driver-adapter.ts";

export const RAW_METHODS = [
  "$queryRaw",
  "$queryRawUnsafe",
  "$queryRawTyped",
  "$executeRaw",
  "$executeRawUnsafe",
] as const;

type Method = (this: object, ...args: unknown[]) => unknown;
export type PromiseFactory = (run: (transaction: unknown) => unknown, spec?: ModelCallSpec) => unknown;
export type Span = string | { name: string; attributes?: Record<string, unknown> };

export interface ModelCallSpec {
  model: string;
  action: string;
  args: unknown;
}

export interface Request {
  modelName?: string;
  action: string;
  clientMethod: string;
  args?: Arguments;
  transaction?: { kind: string };
  /** Made anew for each call, and handed on through every query extension. */
  callsite?: object;
}

/** The latest extension of a client, which leads to those before it. */
export interface ExtensionNode {
  readonly extension?: {
    readonly client?: Record<string, unknown>;
    readonly query?: { $allOperations?(call: { __internalParams?: Request }): unknown };
  };
  readonly previous?: ExtensionNode;
}

export interface RootClient extends Partial<Record<(typeof RAW_METHODS)[number] | "$transaction", Method>> {
  _engineConfig?: { adapter?: AdapterFactory; inlineSchema?: unknown };
  $extends?: Method;
  _extensions?: { isEmpty?(): boolean; head?: ExtensionNode };
  _engine?: { requestBatch?(queries: unknown[], options: unknown): unknown };
  _tracingHelper?: { isEnabled?(): boolean; runInChildSpan?(span: Span, run: () => unknown): unknown };
  _requestHandler?: {
    dataloader?: {
      request?(request: Request): unknown;
      options?: { singleLoader?(request: Request): unknown; batchLoader?(requests: Request[]): unknown };
    };
  };
  _request?(request: Request): unknown;
  _createPrismaPromise?: PromiseFactory;
  _createItxClient?(...args: unknown[]): RootClient;
}

/** The object that a client, its extended clients and its transactions all inherit from. */
export function rootOf(client: object): RootClient {
  return (client as { _originalClient?: RootClient })._originalClient ?? client;
}

export function adapterOf(root: RootClient): AdapterFactory | undefined {
  return root._engineConfig?.adapter;
}

/** The text of the client's schema, with all its files in one. */
export function schemaSourceOf(root: RootClient): string {
  const source = root._engineConfig?.inlineSchema;
  return typeof source === "string" ? source : "";
}

/**
 * Prisma takes a slower path for every query and row of a client with any extension, even one that only adds members
 * to the client. The next `$extends` makes a new list, which answers for itself.
 */
export function keepFastPath(base: object, extended: object): void {
  const [before, list] = [base, extended].map((client) => (client as RootClient)._extensions);
  if (list && before?.isEmpty?.() === true) replaceMethod(list, "isEmpty", () => (): boolean => true);
}
