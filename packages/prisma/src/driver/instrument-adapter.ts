import { isEnabled, overlay, type Queryd, type QuerydOptions, resolveQueryd } from "@queryd/core";
import type { AdapterFactory, DriverAdapter } from "./driver-adapter.ts";
import { observeAdapter } from "./observe-adapter.ts";
import { ObservedPrisma } from "./observed-prisma.ts";

const INSTRUMENTED = Symbol.for("queryd.prisma.adapter");

interface Instrumentation {
  original: AdapterFactory;
  owner: ObservedPrisma;
}

/**
 * Records the statements of a Prisma driver adapter, without touching the client. The adapter itself is not changed.
 *
 * ```ts
 * const prisma = new PrismaClient({ adapter: instrumentAdapter(new PrismaPg({ connectionString }), queryd) });
 * ```
 *
 * An adapter is told neither the model nor the caller, and Prisma sends the batches of one tick in the scope of the
 * first. Add the extension for those: with both, a statement is still recorded once.
 */
export function instrumentAdapter<Adapter extends { readonly provider: string; connect(): Promise<unknown> }>(
  adapter: Adapter,
  optionsOrQueryd?: QuerydOptions | Queryd,
): Adapter {
  if (typeof adapter?.connect !== "function" || typeof adapter.provider !== "string") {
    // The value is not shown: a connection string or pool passed by mistake holds a password.
    throw new TypeError("queryd: instrumentAdapter needs a Prisma driver adapter, such as new PrismaPg(options)");
  }
  const queryd = resolveQueryd(optionsOrQueryd);
  if (!isEnabled(queryd)) return adapter;

  const earlier = instrumentationOf(adapter);
  const original = earlier?.original ?? (adapter as unknown as AdapterFactory);
  const owner = new ObservedPrisma(original, earlier?.owner);
  owner.add(queryd);
  return overlay(original, {
    [INSTRUMENTED]: { original, owner } satisfies Instrumentation,
    connect: (): Promise<DriverAdapter> => observeAdapter(() => original.connect(), owner),
  }) as unknown as Adapter;
}

export function instrumentationOf(adapter: object): Instrumentation | undefined {
  return (adapter as { [INSTRUMENTED]?: Instrumentation })[INSTRUMENTED];
}
