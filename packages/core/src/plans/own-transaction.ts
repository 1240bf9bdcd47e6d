import type { Dialect } from "../records/dialect.ts";
import type { ReservedConnection, Session } from "./session.ts";

/** Runs `work` in a transaction that is rolled back, and releases the connection. */
export async function useAndRollBack<Result>(
  connection: ReservedConnection,
  dialect: Dialect,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const rollBack = (): Promise<unknown> => connection.rollBack?.() ?? connection.query("ROLLBACK");
  let isSound = true;
  try {
    // SQLite's plans run nothing, so they need no transaction.
    if (dialect === "sqlite") return await work(connection);
    isSound = false;
    // Our ROLLBACK would undo a transaction that was begun out of sight.
    if (connection.isInTransaction?.() ?? (await isInTransaction(connection, dialect))) {
      isSound = true;
      throw new Error("queryd: the connection is in a transaction");
    }
    await (connection.begin?.() ?? connection.query("BEGIN"));
    try {
      return await work(connection);
    } finally {
      // The plan's own time limit can cancel the first try.
      await rollBack().catch(rollBack);
      isSound = true;
    }
  } finally {
    await connection.release(isSound);
  }
}

async function isInTransaction(session: Session, dialect: Dialect): Promise<boolean> {
  if (dialect === "mysql") {
    // Inside a transaction, MySQL refuses this statement.
    await session.query("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    return false;
  }
  // A local setting reaches the next statement only inside a transaction.
  await session.query("SELECT set_config('queryd.mark', 'on', true)");
  const [row] = await session.query("SELECT current_setting('queryd.mark', true) AS mark");
  return row?.mark === "on";
}
