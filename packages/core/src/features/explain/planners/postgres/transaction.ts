import type { Session } from "../../../../plans/session.ts";

/** Whoever holds a lock that stops a plan is changing the schema, and we must not join the queue behind them. */
const LOCK_TIMEOUT_MS = 100;

/** Makes the transaction read-only and sets its time limits: `SET LOCAL`, in one round trip. */
export async function restrain(session: Session, timeoutMs: number): Promise<void> {
  await session.query(
    `SELECT set_config('transaction_read_only', 'on', true) AS read_only,
      set_config('statement_timeout', '${timeoutMs}', true) AS statement_timeout,
      set_config('lock_timeout', '${LOCK_TIMEOUT_MS}', true) AS lock_timeout`,
  );
}

/** Gives `undefined` if the work fails. Either way the transaction goes on, with the settings that it had. */
export async function attempt<Result>(session: Session, work: () => Promise<Result>): Promise<Result | undefined> {
  await session.query("SAVEPOINT queryd");
  const result = await work().catch(() => undefined);
  await session.query("ROLLBACK TO SAVEPOINT queryd");
  return result;
}

export function parseCell<Parsed>(cell: unknown): Parsed {
  return (typeof cell === "string" ? JSON.parse(cell) : cell) as Parsed;
}
