import pg from "pg";
import type { Finding, QuerydOptions } from "queryd";
import { instrumentPg } from "queryd/pg";
import { afterAll, beforeAll } from "vitest";
import { strictQueryd } from "../../kysely/fixture.ts";
import { createPostgresDatabase, type PostgresDatabase } from "../../support/postgres.ts";

export const EVERY_RUN = { explain: { thresholdMs: 0, timeoutMs: 20_000 }, slowQueryThresholdMs: 60_000 };

interface RawNode {
  Plans?: RawNode[];
  [field: string]: unknown;
}

function rowsReadBy(node: RawNode): number {
  const figure = (name: string) => Number(node[name] ?? 0);
  const rows = figure("Actual Rows") + figure("Rows Removed by Filter") + figure("Rows Removed by Index Recheck");
  const own = node["Relation Name"] ? rows * figure("Actual Loops") : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + rowsReadBy(child), own);
}

/** A seeded PostgreSQL database for the enclosing `describe`. */
export function usePostgres(schema: string) {
  let database: PostgresDatabase;
  beforeAll(async () => {
    database = await createPostgresDatabase();
    await database.query(schema);
  });
  afterAll(() => database.drop());
  const query = (text: string, params?: unknown[]) => database.query(text, params);

  async function findingsOf(text: string, params: unknown[] = [], options: QuerydOptions = EVERY_RUN) {
    const queryd = strictQueryd(options);
    const pool = new pg.Pool({ connectionString: database.url });
    try {
      await instrumentPg(pool, queryd).query(text, params);
      await queryd.flush(20_000);
    } finally {
      await pool.end();
    }
    if (options.explain && queryd.getSummary().plans?.taken !== 1) throw new Error(`No plan for ${text}`);
    return queryd.getFindings();
  }

  /** How many stored rows the server goes through. */
  async function rowsRead(text: string, params: unknown[] = []): Promise<number> {
    const [row] = await query(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, params);
    return rowsReadBy((row as { "QUERY PLAN": [{ Plan: RawNode }] })["QUERY PLAN"][0].Plan);
  }

  /** Runs the findings' SQL as printed, then `check`, and drops the indexes that it made. */
  async function withFixes(findings: readonly Finding[], check: () => Promise<void>): Promise<void> {
    const names = async () =>
      (await query("SELECT indexrelid::regclass::text AS name FROM pg_index")).map((row) => row.name);
    const before = await names();
    try {
      for (const { fix } of findings) await query(String(fix.sql));
      await check();
    } finally {
      for (const name of await names()) if (!before.includes(name)) await query(`DROP INDEX ${name}`);
    }
  }
  return { query, findingsOf, rowsRead, withFixes, url: () => database.url };
}
