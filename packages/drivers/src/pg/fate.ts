import type { EventEmitter } from "node:events";
import type { Fate, LateAnswer } from "@queryd/core";

interface PgClient {
  /** pg-native has none. */
  readonly connection?: EventEmitter & { readonly stream?: { readonly destroyed?: boolean } };
  readonly _activeQuery?: unknown;
  /** The older name, which newer versions warn about. */
  readonly activeQuery?: unknown;
}

/** Follows the statement that a pg client has at the server, once `query_timeout` has made pg deaf to its answer. */
export function fateOnPgClient(client: object): Fate {
  const pg = client as PgClient;
  const { connection } = pg;
  if (connection?.stream?.destroyed) return "lost";
  if (!connection || !("_activeQuery" in pg ? pg._activeQuery : pg.activeQuery)) return "running";

  return new Promise<LateAnswer>((resolve) => {
    let hasFailed = false;
    const onError = (): void => {
      hasFailed = true;
    };
    const onReady = (): void => settle("succeeded");
    const onEnd = (): void => settle("lost");
    const settle = (answer: LateAnswer): void => {
      connection.off("errorMessage", onError).off("readyForQuery", onReady).off("end", onEnd);
      resolve(hasFailed ? "failed" : answer);
    };
    connection.on("errorMessage", onError).on("readyForQuery", onReady).on("end", onEnd);
  });
}
