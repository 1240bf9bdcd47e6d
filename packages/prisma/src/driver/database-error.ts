import { processWide, replaceMethod } from "@queryd/core";
import type { DriverAdapter } from "./driver-adapter.ts";

/** The fields of a driver's error that say who raised it, and about what. */
interface DriverError {
  routine?: string;
  sqlState?: string;
  constraint?: string;
  table?: string;
  column?: string;
}

interface Cause {
  kind?: string;
  originalCode?: string;
  originalMessage?: string;
  state?: string;
  constraint?: { index?: string };
  table?: string;
}

interface AdapterError {
  name?: string;
  cause?: Cause;
  /** Where Prisma keeps the adapter's error once it has reworded it. */
  meta?: { driverAdapterError?: AdapterError };
}

/** The adapters drop the code of a socket's error, and give its kind instead. */
const SOCKET_CODES: Record<string, string | undefined> = { ConnectionClosed: "ECONNRESET", SocketTimeout: "ETIMEDOUT" };

const driverErrors = processWide("prisma.driverErrors", () => new WeakMap<object, DriverError>());

/** An adapter's `onError` throws its own error in place of the driver's, without what tells a RAISE from the server's own. */
export function keepDriverErrors(adapter: DriverAdapter): DriverAdapter {
  if (!hookOnError(adapter)) return adapter;
  replaceMethod(adapter, "startTransaction", (start) => async (isolationLevel) => {
    const transaction = await start.call(adapter, isolationLevel);
    hookOnError(transaction);
    return transaction;
  });
  return adapter;
}

function hookOnError(queryable: object): boolean {
  const target = queryable as { onError?: (error: unknown) => never };
  if (typeof target.onError !== "function" || !Object.isExtensible(target)) return false;
  replaceMethod(target, "onError", (onError) => (error) => {
    try {
      return onError.call(target, error);
    } catch (thrown) {
      if (thrown !== error && thrown instanceof Error) driverErrors.set(thrown, Object(error));
      throw thrown;
    }
  });
  return true;
}

/** The database's own code and message, which a DriverAdapterError keeps in its cause. Other errors are as they are. */
export function describeError(error: unknown): unknown {
  const thrown = error as AdapterError | null | undefined;
  const adapterError = thrown?.meta?.driverAdapterError ?? thrown;
  if (adapterError?.name !== "DriverAdapterError" || !adapterError.cause) return error;

  const { kind = "", originalCode, originalMessage } = adapterError.cause;
  const { routine, sqlState, constraint, table, column } =
    driverErrors.get(adapterError) ?? fieldsIn(adapterError.cause);
  const code = originalCode ?? SOCKET_CODES[kind];
  return {
    name: adapterError.name,
    code,
    message: originalMessage ?? kind,
    routine,
    sqlState,
    constraint,
    table,
    column,
  };
}

/** Only for PostgreSQL's unique violation are the names the server's. Others are cut out of a message, and may be values. */
function fieldsIn({ originalCode, state, constraint, table }: Cause): DriverError {
  return originalCode === "23505" ? { constraint: constraint?.index, table } : { sqlState: state };
}
