import type { Dialect, Session } from "@queryd/core";
import { pgliteCommands } from "../drivers/kysely-internals.ts";
import type { Loan } from "./loan.ts";

/** Runs `work` in a transaction that is rolled back. The driver's own commands would reach the application's log. */
export async function inOwnTransaction<Result>(
  loan: Loan,
  dialect: Exclude<Dialect, "sqlite">,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const { connection } = loan;
  // PGlite's own transaction also keeps out other code that shares it.
  const pglite = pgliteCommands(connection);
  const send = (command: "begin" | "rollback"): Promise<unknown> =>
    pglite ? pglite[command].method.call(connection) : loan.query(command);
  try {
    // Our ROLLBACK would undo a transaction that was begun out of sight. Inside one, MySQL refuses this statement.
    if (dialect === "mysql") await loan.query("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    else if (await isInTransaction(loan)) throw new Error("queryd: the connection is in a transaction");
    await send("begin");
  } catch (error) {
    await loan.drain();
    throw error;
  }
  try {
    return await work(loan);
  } finally {
    // The plan's own time limit can cancel the first try.
    await send("rollback").catch(() => send("rollback"));
  }
}

/** A local setting reaches the next statement only inside a transaction. */
async function isInTransaction(session: Session): Promise<boolean> {
  await session.query("SELECT set_config('queryd.mark', 'on', true)");
  const [row] = await session.query("SELECT current_setting('queryd.mark', true) AS mark");
  return row?.mark === "on";
}
