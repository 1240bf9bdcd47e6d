import type { DbContext } from "../records/db-context.ts";
import type { QueryRecord } from "../records/query-record.ts";
import { toEpochMs } from "../runtime/clock.ts";
import type { Execution } from "./execution.ts";

/** Records are built only when someone reads them. Each reader gets its own. */
export function toRecord(execution: Execution, context: DbContext | undefined = execution.context): QueryRecord {
  const { statement, client } = execution;
  const { dbName } = client.recorder.settings;
  const record: QueryRecord = {
    sql: statement.sql,
    fingerprint: statement.fingerprint,
    kind: statement.kind,
    tables: statement.tables,
    durationMs: execution.durationMs,
    timestamp: toEpochMs(execution.startedAt),
    source: client.adapter.source,
    dialect: statement.dialect,
  };
  if (execution.poolWaitMs !== undefined) record.poolWaitMs = execution.poolWaitMs;
  if (execution.rowCount !== undefined) record.rowCount = execution.rowCount;
  if (execution.error !== undefined) record.error = execution.error;
  if (dbName !== undefined) record.dbName = dbName;
  if (execution.model !== undefined) record.model = execution.model;
  if (execution.operation !== undefined) record.operation = execution.operation;
  if (context?.requestId !== undefined) record.requestId = context.requestId;
  if (context?.userId !== undefined) record.userId = context.userId;
  if (context?.route !== undefined) record.route = context.route;
  if (execution.step !== undefined) record.step = execution.step;
  if (execution.callsite !== undefined) record.callsite = execution.callsite;
  if (execution.slow && execution.mark?.callers.length) record.callers = [...execution.mark.callers];
  if (execution.capturedParams !== undefined) record.params = execution.capturedParams;
  return record;
}
