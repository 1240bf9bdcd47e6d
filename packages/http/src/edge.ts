// What a bundler gets for the edge runtime, which has too little of Node.js for queryd. Next.js builds instrumentation.ts
// for it, and an edge route may import the module that sets up the database: both must build, and run as without queryd.
import type { Queryd, QuerydOptions, QueryRecord, Sink } from "@queryd/core";

type Given = QuerydOptions | Queryd | undefined;

interface Profiled {
  readonly queryd: Queryd;
  getMetrics(): QueryRecord[];
}

const BLIND = "The edge runtime is not supported: statements there are not recorded, and no guard or budget applies.";

function nothing(): undefined {}
const none = (): never[] => [];
const runSecond = <T>(_first: unknown, fn: () => T): T => fn();
const emptySink = (): Sink => ({});

function refuse(): never {
  throw new Error(`queryd: ${BLIND}`);
}

const inert: Queryd = {
  getMetrics: none,
  getSlowestQueries: none,
  getSlowQueries: none,
  getFindings: none,
  clearMetrics: nothing,
  getSummary: refuse,
  snapshot: refuse,
  subscribe: () => nothing,
  flush: async () => true,
};

let hasWarned = false;

export function createQueryd(given?: Given): Queryd {
  const { enabled, sinks } = (given ?? {}) as QuerydOptions;
  if (hasWarned || given === inert || enabled === false || sinks?.length === 0) return inert;
  hasWarned = true;
  console.warn(`[queryd] ${BLIND} Use the Node.js runtime for the routes that you want to see.`);
  return inert;
}

function unhooked<Client>(client: Client, given?: Given): Client {
  createQueryd(given);
  return client;
}

function profiled<Target extends object>(target: Target, given?: Given): Target & Profiled {
  return Object.assign(target, { queryd: createQueryd(given), getMetrics: none });
}

export function createQuerydExtension(given?: Given): (client: { $extends(extension: object): unknown }) => unknown {
  return (client) => client.$extends({ name: "queryd", client: { $queryd: createQueryd(given), $getMetrics: none } });
}

export const querydExtension: ReturnType<typeof createQuerydExtension> = createQuerydExtension();

const passThrough = {
  transformQuery: ({ node }: { node: unknown }): unknown => node,
  transformResult: async ({ result }: { result: unknown }): Promise<unknown> => result,
};

export const createDebugPlugin = (given?: Given): Profiled => profiled({ ...passThrough }, given);

export const debugPlugin: Profiled & typeof passThrough = {
  ...passThrough,
  transformQuery: ({ node }) => unhooked(node),
  queryd: inert,
  getMetrics: none,
};

export const withRequestContext = <Handler>(handler: Handler): Handler => handler;

export {
  emptySink as loggerSink,
  emptySink as otelSink,
  emptySink as sentrySink,
  nothing as getDbContext,
  nothing as register,
  nothing as setRoute,
  profiled as instrumentDialect,
  profiled as withDebug,
  runSecond as allowUnsafe,
  runSecond as runWithDbContext,
  runSecond as step,
  unhooked as instrumentAdapter,
  unhooked as instrumentPg,
  unhooked as instrumentPostgres,
  unhooked as wrapQueryFn,
  unhooked as wrapTaggedTemplate,
};
