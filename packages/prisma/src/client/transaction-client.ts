import type { PromiseFactory, RootClient } from "./root-client.ts";

// A transaction's client is a proxy with a promise factory of its own. An assignment replaces that factory, but also
// falls through to the unproxied client, which all transactions share. So Prisma, when it asks `parent` for that
// client under a private symbol, gets a stand-in that keeps the assignment to itself.
export function withPromiseFactory(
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
