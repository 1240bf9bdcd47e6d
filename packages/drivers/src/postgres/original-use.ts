import type { Bypass } from "@queryd/core";

const GAP =
  "postgres.js has connected, but no statement came through the `sql` that instrumentPostgres returned. Use that one: " +
  "the one that it was given is not recorded.";

/** The original `sql` is a closure, and cannot be watched. But the first connection fills in the server's parameters. */
export function useOfOriginal(parameters: object): Bypass | undefined {
  const wasUsed = (): boolean => Object.keys(parameters).length > 0;
  return wasUsed() ? undefined : { gap: GAP, wasUsed };
}
