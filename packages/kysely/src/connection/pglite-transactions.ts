import type { ObservedClient } from "@queryd/core";
import type { DatabaseConnection } from "kysely";
import { type Method, pgliteCommands, pgliteKeys } from "../drivers/kysely-internals.ts";
import type { ConnectionHook } from "./connection-hook.ts";

const PGLITE_GAP =
  "withDebug cannot see BEGIN, COMMIT or ROLLBACK on this version of PGliteDialect. Use instrumentDialect.";

export function hookPGliteTransactions(
  connection: DatabaseConnection,
  hook: ConnectionHook,
  observed: ObservedClient,
): void {
  const [firstKey] = pgliteKeys(connection);
  if (firstKey === undefined || Object.hasOwn(connection, firstKey)) return;
  const commands = pgliteCommands(connection);
  if (!commands) observed.noteGap(PGLITE_GAP);
  const methods = connection as unknown as Record<symbol, Method>;
  for (const [sql, { key, method }] of Object.entries(commands ?? {})) {
    methods[key] = (...args): Promise<void> => hook.control(sql, () => method.apply(connection, args));
  }
}
