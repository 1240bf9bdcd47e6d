import { replaceMethod } from "@queryd/core";
import type { Connection } from "./driver-adapter.ts";

const NEXT_CHECKOUT = Symbol.for("queryd.prisma.checkout");

type Checkout = (this: unknown, ...args: unknown[]) => unknown;
type CheckoutListener = (connection: object) => void;
type Pool = {
  options?: { max?: number };
  connect?: Checkout;
  getConnection?: Checkout;
  [NEXT_CHECKOUT]?: { listener?: CheckoutListener };
};

export interface PoolWatch {
  /** False if the pool's own `query` takes its connection privately, so that only transactions can be watched. */
  readonly seesQueries: boolean;
  /** The most connections that it will open, if it says. */
  readonly capacity: number | undefined;
  /** Runs `work`, which asks the pool for a connection before it returns, and tells `listener` when that arrives. */
  watch<Result>(work: () => Result, listener: CheckoutListener): Result;
}

const POOLS: Record<string, { checkout: "connect" | "getConnection"; seesQueries: boolean } | undefined> = {
  "@prisma/adapter-pg": { checkout: "connect", seesQueries: true },
  "@prisma/adapter-mariadb": { checkout: "getConnection", seesQueries: false },
};

/** Hooks the pool under a driver adapter, once. Checkouts that the application makes itself pass straight through. */
export function watchPool(connection: Connection): PoolWatch | undefined {
  const known = POOLS[connection.adapterName];
  const pool = known && (connection.underlyingDriver?.() as Pool | undefined);
  if (!known || typeof pool?.[known.checkout] !== "function" || !Object.isExtensible(pool)) return undefined;

  const next = pool[NEXT_CHECKOUT] ?? hookCheckout(pool, known.checkout);
  return {
    seesQueries: known.seesQueries,
    capacity: pool.options?.max,
    watch<Result>(work: () => Result, listener: CheckoutListener): Result {
      next.listener = listener;
      try {
        return work();
      } finally {
        next.listener = undefined;
      }
    },
  };
}

function hookCheckout(pool: Pool, method: "connect" | "getConnection"): { listener?: CheckoutListener } {
  const next: { listener?: CheckoutListener } = {};
  Object.defineProperty(pool, NEXT_CHECKOUT, { value: next });
  replaceMethod(pool, method, (checkout) => {
    return function (this: unknown, ...args: unknown[]): unknown {
      const { listener } = next;
      if (!listener) return checkout.apply(this, args);
      next.listener = undefined;

      const [callback] = args;
      if (typeof callback === "function") {
        return checkout.call(this, (error: unknown, connection: object, release: unknown): unknown => {
          if (!error) listener(connection);
          return callback(error, connection, release);
        });
      }
      return (checkout.apply(this, args) as Promise<object>).then((connection) => {
        listener(connection);
        return connection;
      });
    };
  });
  return next;
}
