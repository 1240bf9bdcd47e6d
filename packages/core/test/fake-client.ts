import { createQueryd, wrapQueryFn } from "queryd";
import { observeClient } from "../src/instance/attach.ts";
import { SQL } from "../src/sql/language/language.ts";

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * An instance over a client with no database: `query(sql, params, { ms, rows, error })` does what its third argument
 * says. `ran(sql, ms)` records a statement of an exact duration without waiting for it.
 */
export function fakeClient(options = {}) {
  const queryd = createQueryd({ sinks: [], ...options });
  const query = wrapQueryFn(async (_sql, _params, { ms, rows = [], error } = {}) => {
    if (ms !== undefined) await sleep(ms);
    if (error) throw error;
    return rows;
  }, queryd);

  const client = observeClient({}, queryd, { source: "sql", language: SQL.postgres, layer: "wrapper" });
  function ran(sql, ms, { rowCount, params, rows, error } = {}) {
    const execution = client.prepare(sql, params).start();
    execution.pause();
    execution.startedAt = execution.live.pausedAt - ms;
    if (error) execution.fail(error);
    else execution.succeed(rowCount ?? rows?.length, rows);
  }
  return { queryd, query, ran, client };
}
