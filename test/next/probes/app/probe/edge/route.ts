import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from "kysely";
import { createQueryd, step } from "queryd";
import { debugPlugin, withDebug } from "queryd/kysely";

export const runtime = "edge";

const dialect = {
  createAdapter: () => new PostgresAdapter(),
  createDriver: () => new DummyDriver(),
  createIntrospector: (db: Kysely<unknown>) => new PostgresIntrospector(db),
  createQueryCompiler: () => new PostgresQueryCompiler(),
};
const db = withDebug(new Kysely({ dialect, plugins: [debugPlugin] }), createQueryd({ name: "app" }));

export async function GET(): Promise<Response> {
  return Response.json(await step("read", () => sql`select 1`.execute(db)));
}
