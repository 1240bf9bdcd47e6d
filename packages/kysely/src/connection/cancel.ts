import type { EventEmitter } from "node:events";
import { Socket } from "node:net";
import {
  Deadline,
  type Dialect as DialectName,
  nextTurn,
  noteNoTimeouts,
  type ObservedClient,
  runAsOwn,
  type Sending,
  sleep,
  watchingNewEmitters,
} from "@queryd/core";
import type { ConnectionProvider, DatabaseConnection, DialectAdapter } from "kysely";
import { sendFindingWire, shieldPg } from "../drivers/pg.ts";
import { isPostgresJs, keepingCancelAnswer, sendShowingQuery } from "../drivers/postgres-js.ts";

const NO_CONTROL_CONNECTION =
  "`guards.timeoutMs` had to cancel through Kysely's pool, and cannot while that is exhausted. Give MysqlDialect a `controlConnection`.";

/** For a driver that sends its request without waiting for the answer. */
const BLIND_WAIT_MS = 1000;

/** What keeps a database's statements from being cancelled, as far as that shows before it connects, or `false`. */
export function kyselyObstacle(dialect: DialectName | undefined, adapter: DialectAdapter): string | false {
  if (dialect === undefined) return "this Kysely dialect";
  if (dialect === "sqlite") return "Kysely on SQLite";
  if (!("supportsMultipleConnections" in adapter)) return "Kysely before 0.29";
  return adapter.supportsMultipleConnections === false && "a Kysely dialect with one connection, such as PGlite's";
}

export interface Canceller {
  readonly observed: ObservedClient;
  /** The pool, for a driver that has no other way to the server. */
  readonly provider: ConnectionProvider;
}

/** Sends a statement under its time limit, if it has one. */
export function sendLimited<Result>(
  connection: DatabaseConnection,
  { provider: pool, observed }: Canceller,
  sending: Sending | undefined,
  send: () => Promise<Result>,
): Promise<Result> {
  const deadline = Deadline.of(sending);
  if (!deadline) return send();
  if (!connection.cancelQuery) {
    noteNoTimeouts(observed, "this Kysely driver, which has no `cancelQuery`");
    return send();
  }

  async function cancel(over: AbortSignal): Promise<void> {
    let mayArrive = true;
    over.addEventListener("abort", shieldPg(connection));
    over.addEventListener("abort", () => {
      const closeOwn = (): void => close(connection);
      if (over.reason === "unanswered" && mayArrive) void sent.then(closeOwn, closeOwn);
    });
    let isTooQuick = true;
    void nextTurn().then(() => {
      isTooQuick = false;
    });
    await connection.collectSessionInfo?.();
    await askDriver(connection, pool, over, (consumer) => {
      isTooQuick = false;
      observed.warnOnce(NO_CONTROL_CONNECTION);
      mayArrive = false;
      return borrow(pool, sent, async (control) => {
        if (over.aborted) return;
        mayArrive = true;
        // Without an answer it would never go back to the pool.
        over.addEventListener("abort", () => over.reason === "unanswered" && close(control));
        return consumer(control);
      });
    });
    if (isTooQuick) await sleep(BLIND_WAIT_MS);
  }

  // On an idle connection MySQL's `killSession` only closes it. PostgreSQL's does nothing then.
  function close(target: DatabaseConnection): void {
    if (sending?.statement.dialect === "mysql") target.killSession?.(async () => {}).catch(() => {});
  }

  const sent = isPostgresJs(connection) ? sendShowingQuery(pool, send) : sendFindingWire(connection, send);
  deadline.start((over) => runAsOwn(() => cancel(over)));
  return deadline.follow(sent);
}

/** Kysely opens its control connection with no error listener, and waits on it without a limit. */
async function askDriver(
  connection: DatabaseConnection,
  pool: ConnectionProvider,
  over: AbortSignal,
  throughPool: (consumer: (control: DatabaseConnection) => Promise<void>) => Promise<void>,
): Promise<void> {
  const opened: EventEmitter[] = [];
  let isPooled = false;
  const ask = (): Promise<void> | undefined =>
    connection.cancelQuery?.((consumer) => {
      isPooled = true;
      return throughPool(consumer);
    });
  const answer = keepingCancelAnswer(pool, () => watchingNewEmitters(ask, (emitter) => opened.push(emitter)));
  // What the pool opens is the application's.
  if (isPooled) return answer;

  for (const emitter of opened) emitter.on("error", () => {});
  const hangUp = (): void => {
    for (const emitter of opened) if (emitter instanceof Socket) emitter.destroy();
  };
  over.addEventListener("abort", hangUp);
  try {
    await answer;
  } finally {
    over.removeEventListener("abort", hangUp);
  }
}

/** Stops waiting when the statement ends: the connection that it waits for may be the statement's own. */
function borrow(
  pool: ConnectionProvider,
  sent: Promise<unknown>,
  consumer: (connection: DatabaseConnection) => Promise<void>,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let state: "waiting" | "cancelling" | "needless" = "waiting";
    const withdraw = (): void => {
      if (state !== "waiting") return;
      state = "needless";
      resolve();
    };
    sent.then(withdraw, withdraw);
    pool
      .provideConnection(async (connection) => {
        if (state === "needless") return;
        state = "cancelling";
        await consumer(connection);
      })
      .then(resolve, reject);
  });
}
