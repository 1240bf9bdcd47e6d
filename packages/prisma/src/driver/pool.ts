import { databaseNameIn, replaceMethod } from "@queryd/core";
import type { DriverAdapter } from "./driver-adapter.ts";

const NEXT_CHECKOUT = Symbol.for("queryd.prisma.checkout");

type CheckOut = (this: unknown, ...args: unknown[]) => unknown;
type Pool = {
  options?: { max?: number };
  connect?: CheckOut;
  getConnection?: CheckOut;
  [NEXT_CHECKOUT]?: { listener: CheckoutListener | undefined };
};

interface CheckoutListener {
  checkedOut(connection: object): void;
}

export interface PoolWatch {
  /** False if the pool's own `query` takes its connection privately, so that only transactions can be watched. */
  readonly seesQueries: boolean;
  /** The most connections that it will open, if it says. */
  readonly capacity: number | undefined;
  readonly database: string | undefined;
  /** Runs `request.ask`, which asks the pool for a connection before it returns, and tells when that arrives. */
  watch<Result>(request: CheckoutListener & { ask(): Result }): Result;
}

const POOLS: Record<string, { checkout: "connect" | "getConnection"; seesQueries: boolean } | undefined> = {
  "@prisma/adapter-pg": { checkout: "connect", seesQueries: true },
  "@prisma/adapter-mariadb": { checkout: "getConnection", seesQueries: false },
};

/** Hooks the pool under a driver adapter, once. Checkouts that the application makes itself pass straight through. */
export function watchPool(adapter: DriverAdapter): PoolWatch | undefined {
  const known = POOLS[adapter.adapterName];
  const pool = known && (adapter.underlyingDriver?.() as Pool | undefined);
  if (!known || typeof pool?.[known.checkout] !== "function" || !Object.isExtensible(pool)) return undefined;

  const next = pool[NEXT_CHECKOUT] ?? hookCheckout(pool, known.checkout);
  return {
    seesQueries: known.seesQueries,
    capacity: pool.options?.max,
    database: databaseNameIn(pool.options),
    watch<Result>(request: CheckoutListener & { ask(): Result }): Result {
      next.listener = request;
      try {
        return request.ask();
      } finally {
        next.listener = undefined;
      }
    },
  };
}

function hookCheckout(pool: Pool, method: "connect" | "getConnection"): { listener: CheckoutListener | undefined } {
  const next: { listener: CheckoutListener | undefined } = { listener: undefined };
  Object.defineProperty(pool, NEXT_CHECKOUT, { value: next });
  replaceMethod(pool, method, (checkout) => {
    return function (this: unknown, ...args: unknown[]): unknown {
      const { listener } = next;
      if (!listener) return checkout.apply(this, args);
      next.listener = undefined;

      const [callback] = args;
      if (typeof callback === "function") {
        return checkout.call(this, (error: unknown, connection: object, release: unknown): unknown => {
          if (!error) listener.checkedOut(connection);
          return callback(error, connection, release);
        });
      }
      return (checkout.apply(this, args) as Promise<object>).then((connection) => {
        listener.checkedOut(connection);
        return connection;
      });
    };
  });
  return next;
}
