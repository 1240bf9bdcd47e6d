import pg from "pg";
import { onTestFinished } from "vitest";
import { finishTree } from "../../../packages/core/src/features/explain/finish-tree.ts";
import { postgresPlanner } from "../../../packages/core/src/features/explain/planners/postgres/postgres-planner.ts";
import type { PlanRequest } from "../../../packages/core/src/plans/planner.ts";
import type { Session } from "../../../packages/core/src/plans/session.ts";
import { nodesOf } from "../../../packages/core/src/records/query-plan.ts";
import { statementOf } from "../../../packages/core/src/sql/language/language.ts";

export { postgresPlanner as planner };

export const SCHEMA = `
  CREATE TABLE users (id int PRIMARY KEY, email text, team int, tags text[], profile jsonb);
  INSERT INTO users SELECT n, 'u' || n, n % 50, '{a}', '{}' FROM generate_series(1, 20000) n;
  CREATE INDEX users_lower ON users (lower(email), team) INCLUDE (tags);
  CREATE INDEX users_partial ON users (email) WHERE team = 1;
  CREATE TABLE events (id int, kind text) PARTITION BY LIST (kind);
  CREATE TABLE events_a PARTITION OF events FOR VALUES IN ('a', 'MARKER');
  CREATE TABLE events_b PARTITION OF events DEFAULT;
  INSERT INTO events SELECT n, CASE WHEN n % 2 = 0 THEN 'a' ELSE 'b' END FROM generate_series(1, 10000) n;
  ANALYZE users, events`;

/** A connection in a transaction, as an adapter would lend it. It is closed when the test ends. */
export async function openSession(url: string): Promise<Session> {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("BEGIN");
  return {
    query: async (sql, values) => [await client.query(sql, values && [...values.params])].flat().at(-1)?.rows ?? [],
  };
}

type Options = { params?: unknown[]; analyze?: boolean; timeoutMs?: number };

export function requestFor(
  text: string,
  { params = [], analyze = false, timeoutMs = 20_000 }: Options = {},
): PlanRequest {
  return { statement: statementOf(text, "postgres"), text, values: { params, types: undefined }, analyze, timeoutMs };
}

export async function explain(session: Session, text: string, options?: Options) {
  const { root, analyzed } = await postgresPlanner.explain(session, requestFor(text, options));
  return { analyzed, nodes: nodesOf(finishTree(root)) };
}
