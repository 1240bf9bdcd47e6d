import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import { createDebugPlugin, withDebug } from "queryd/kysely";

const dialect = new PostgresDialect({ pool: new pg.Pool({ connectionString: process.env.DATABASE_URL }) });
const shared = globalThis as { delivered?: string[] };
shared.delivered ??= [];
const { delivered } = shared;

const plugin = createDebugPlugin({ name: "plugin", onQuery: ({ route }) => delivered.push(String(route)) });
const withPlugin = new Kysely<{ posts: { id: number } }>({ dialect, plugins: [plugin] });
const unnamed = withDebug(new Kysely({ dialect }), { slowQueryThresholdMs: 60_000 });

/** Runs a statement through each hook, and tells what this copy of the module can see. */
export async function runOtherHooks(): Promise<object> {
  await withPlugin.selectFrom("posts").select("id").limit(1).execute();
  await sql`select 1`.execute(unnamed);
  return { delivered, plugin: plugin.getMetrics(), unnamed: unnamed.getMetrics() };
}
