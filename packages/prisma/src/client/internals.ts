// The one file that touches private fields of a Prisma client. Each hook checks for what it needs, and returns
// false, having changed nothing, if this version of Prisma lacks it.
import { replaceMethod, type StackMark } from "@queryd/core";
import type { Arguments } from "../arguments/entries.ts";
import type { AdapterFactory } from "../driver/driver-adapter.ts";

type Method = (this: object, ...args: unknown[]) => unknown;
type PromiseFactory = (run: (transaction: unknown) => unknown, modelOperation?: unknown) => unknown;
type Span = string | { name: string; attributes?: Record<string, unknown> };

const STACK = Symbol.for("queryd.prisma.stack");
const RAW_METHODS = ["$queryRaw", "$queryRawUnsafe", "$queryRawTyped", "$executeRaw", "$executeRawUnsafe"] as const;

interface Request {
  modelName?: string;
  action: string;
  clientMethod: string;
  args?: Arguments;
  transaction?: { kind: string };
  /** Made anew for each call, and handed on through every query extension. */
  callsite?: { [STACK]?: StackMark };
}

export interface RootClient extends Partial<Record<(typeof RAW_METHODS)[number] | "$transaction", Method>> {
  _engineConfig?: { adapter?: AdapterFactory; inlineSchema?: unknown };
  _extensions?: { isEmpty?(): boolean };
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

export interface SpanHooks {
  /** Prisma leaves out its span for each statement unless this is true. */
  wantsStatements(): boolean;
  /** `run` calls the adapter's `connect` before it returns. */
  connect(run: () => unknown): unknown;
  startTransaction(run: () => Promise<unknown>): Promise<unknown>;
  statement(sql: string, run: () => Promise<unknown>): Promise<unknown>;
}

/** Steps inside the spans that Prisma opens for tracing. A tracer, if there is one, still gets every span. */
export function hookSpans(root: RootClient, hooks: SpanHooks): boolean {
  const helper = root._tracingHelper;
  if (typeof helper?.runInChildSpan !== "function" || typeof helper.isEnabled !== "function") return false;

  replaceMethod(helper, "isEnabled", (isEnabled) => (): boolean => hooks.wantsStatements() || isEnabled.call(helper));
  replaceMethod(helper, "runInChildSpan", (runInChildSpan) => (span, run): unknown => {
    const proceed = (): Promise<unknown> => runInChildSpan.call(helper, span, run) as Promise<unknown>;
    if (span === "connect") return hooks.connect(proceed);
    if (!hooks.wantsStatements()) return proceed();
    if (span === "start_transaction") return hooks.startTransaction(proceed);
    const sql = typeof span === "object" && span.name === "db_query" && span.attributes?.["db.query.text"];
    return typeof sql === "string" ? hooks.statement(sql, proceed) : proceed();
  });
  return true;
}

export interface Operation {
  model: string | undefined;
  operation: string;
  args: Arguments | undefined;
  stack: StackMark | undefined;
  isInBatchTransaction: boolean;
}

export interface DispatchHooks<Caller> {
  /** Runs in the caller's async context, which is gone by the time of the other hooks. */
  enqueue(operation: Operation): Caller;
  dispatch(caller: Caller, run: () => unknown): unknown;
  dispatchBatch(callers: Caller[], run: () => unknown): unknown;
  /** Called as a batch is handed to the engine. The result hears which member runs, or that no single one does. */
  followBatch(): (index: number | undefined) => void;
}

/** Follows each call through the dataloader, which dispatches all batches of a tick from one `nextTick`. */
export function hookDispatch<Caller>(root: RootClient, hooks: DispatchHooks<Caller>): boolean {
  const dataloader = root._requestHandler?.dataloader;
  const loaders = dataloader?.options;
  if (!dataloader?.request || !loaders?.singleLoader || !loaders.batchLoader) return false;

  const callers = new WeakMap<Request, Caller>();
  replaceMethod(dataloader, "request", (enqueue) => (request): unknown => {
    const caller = hooks.enqueue({
      model: request.modelName,
      operation: request.modelName ? request.action : request.clientMethod,
      args: request.args,
      stack: request.callsite?.[STACK],
      isInBatchTransaction: request.transaction?.kind === "batch",
    });
    callers.set(request, caller);
    return enqueue.call(dataloader, request);
  });
  // A request that was queued before these hooks were in place has no caller.
  replaceMethod(loaders, "singleLoader", (load) => (request): unknown => {
    const caller = callers.get(request);
    return caller ? hooks.dispatch(caller, () => load(request)) : load(request);
  });
  replaceMethod(loaders, "batchLoader", (load) => (requests): unknown => {
    const members = requests.flatMap((request) => callers.get(request) ?? []);
    return members.length === requests.length ? hooks.dispatchBatch(members, () => load(requests)) : load(requests);
  });

  const engine = root._engine ?? {};
  replaceMethod(engine, "requestBatch", (requestBatch) => (queries, options): unknown => {
    return requestBatch.call(engine, reportingProgress(queries, hooks.followBatch()), options);
  });
  return true;
}

// The engine tells nobody which member of a batch it is running. But it looks that one up several times in a row
// just before, and otherwise only walks the whole list, as it does last before a merged statement.
function reportingProgress(queries: unknown[], report: (index: number | undefined) => void): unknown[] {
  let lastIndex: number | undefined;
  return new Proxy(queries, {
    get(target, key): unknown {
      const index = typeof key === "string" ? Number(key) : Number.NaN;
      if (Number.isInteger(index)) {
        report(index === lastIndex ? index : undefined);
        lastIndex = index;
      }
      return Reflect.get(target, key);
    },
  });
}

/**
 * Marks the stack as each PrismaPromise is made, for `Operation.stack`. That is the only moment when the user's line
 * is on it: the promise does nothing until it is awaited, and by then the line may be `Promise.all` or none.
 */
export function hookCallers(root: RootClient, mark: (kind: unknown, above: Method) => StackMark | undefined): boolean {
  if (!root._createPrismaPromise || !root._request) return false;
  let rawStack: StackMark | undefined;
  let startingStack: StackMark | undefined;

  // The factory also makes a promise for each query extension, and those look just like a raw call's.
  for (const name of RAW_METHODS) {
    replaceMethod(root, name, (method) => {
      return function raw(...args): unknown {
        rawStack = mark(name, raw);
        try {
          return method.apply(this, args);
        } finally {
          rawStack = undefined;
        }
      };
    });
  }

  const marking = (createPromise: PromiseFactory): PromiseFactory =>
    function create(run, modelOperation): unknown {
      const stack = modelOperation
        ? mark(`${Reflect.get(modelOperation, "model")}.${Reflect.get(modelOperation, "action")}`, create as Method)
        : rawStack;
      if (!stack) return createPromise(run, modelOperation);
      return createPromise((transaction) => {
        startingStack = stack;
        try {
          return run(transaction);
        } finally {
          startingStack = undefined;
        }
      }, modelOperation);
    };
  replaceMethod(root, "_createPrismaPromise", marking);

  replaceMethod(root, "_request", (start) => {
    return function (this: object, request): unknown {
      if (startingStack && request.callsite) request.callsite[STACK] = startingStack;
      startingStack = undefined;
      return start.call(this, request);
    };
  });

  replaceMethod(root, "_createItxClient", (createClient) => {
    return function (this: object, ...args): RootClient {
      return withPromiseFactory(this, (parent) => createClient.apply(parent, args), marking);
    };
  });
  return true;
}

// A transaction's client is a proxy with a promise factory of its own. An assignment replaces that factory, but also
// falls through to the unproxied client, which all transactions share. So Prisma, when it asks `parent` for that
// client under a private symbol, gets a stand-in that keeps the assignment to itself.
function withPromiseFactory(
  parent: object,
  createClient: (parent: object) => RootClient,
  replace: (original: PromiseFactory) => PromiseFactory,
): RootClient {
  let standIn: RootClient | undefined;
  let factory: unknown;
  const standInTraps: ProxyHandler<RootClient> = {
    get: (shared, key) => (key === "_createPrismaPromise" && factory) || Reflect.get(shared, key),
    set(shared, key, value): boolean {
      if (key !== "_createPrismaPromise") return Reflect.set(shared, key, value);
      factory = value;
      return true;
    },
  };

  const client = createClient(
    new Proxy(parent, {
      get(target, key): unknown {
        const value: RootClient | undefined = Reflect.get(target, key);
        if (typeof key !== "symbol" || !value?._createItxClient) return value;
        standIn ??= new Proxy(value, standInTraps);
        return standIn;
      },
    }),
  );
  if (standIn && client._createPrismaPromise) client._createPrismaPromise = replace(client._createPrismaPromise);
  return client;
}
