import {
  defaultQueryd,
  isEnabled,
  type Queryd,
  type QuerydOptions,
  type QueryRecord,
  resolveQueryd,
} from "@queryd/core";
import { observePrismaClient } from "./client/observe-client.ts";
import { keepFastPath } from "./client/root-client.ts";

type Nothing = Record<never, never>;

/** An argument for `$extends` that adds `$queryd` and `$getMetrics()`, and leaves the client's other types alone. */
// Spelled out, not imported from Prisma, so that it fits every generated client and loads without one.
export type QuerydExtension = (client: { $extends: unknown }) => {
  $extends: {
    extArgs: {
      result: Nothing;
      model: Nothing;
      query: Nothing;
      client: { $queryd: () => Queryd; $getMetrics: () => () => QueryRecord[] };
    };
  };
};

/**
 * Records every statement of a Prisma client on the default instance, which it shares with Kysely's `debugPlugin`.
 *
 * ```ts
 * const prisma = new PrismaClient({ adapter }).$extends(querydExtension);
 * console.log(prisma.$queryd.getSummary());
 * ```
 */
export const querydExtension: QuerydExtension = (client) => extend(client, defaultQueryd());

/**
 * Like {@link querydExtension}, with options or an instance of your own.
 *
 * ```ts
 * const prisma = new PrismaClient({ adapter }).$extends(createQuerydExtension({ slowQueryThresholdMs: 50 }));
 * ```
 *
 * Extend the client before it connects: on an open connection, parameters and pool wait cannot be seen.
 */
export function createQuerydExtension(optionsOrQueryd?: QuerydOptions | Queryd): QuerydExtension {
  const queryd = resolveQueryd(optionsOrQueryd);
  return (client) => extend(client, queryd);
}

function extend(client: { $extends: unknown }, queryd: Queryd): ReturnType<QuerydExtension> {
  if (typeof client?.$extends !== "function") {
    throw new TypeError(
      "queryd: write prisma.$extends(querydExtension). To give it options, use createQuerydExtension(options).",
    );
  }
  if (isEnabled(queryd)) observePrismaClient(client, queryd);
  const extended = client.$extends({
    name: "queryd",
    client: { $queryd: queryd, $getMetrics: (): QueryRecord[] => queryd.getMetrics() },
  });
  keepFastPath(client, extended);
  return extended;
}
