import type { Dialect, IndexAdvice, IndexKey } from "@queryd/core";
import { Kysely, sql } from "kysely";
import { describe, expect, it, onTestFinished } from "vitest";
import { createIndex } from "../../packages/kysely/src/fixes/create-index.ts";
import { fixWriter } from "../../packages/kysely/src/fixes/word-fix.ts";
import { CONNECTION_HOOKS, type DriverName, describeDrivers, hookUp, openDialect } from "../kysely/fixture.ts";
import { describeEngines, openEngine } from "./kysely/fixture.ts";
import { explainingQueryd } from "./prisma/fixture.ts";

const runAsPrinted = (code: string | undefined, db: unknown) => new Function("db", "sql", `return ${code}`)(db, sql);

function fixFor(keys: IndexKey[], rest: Partial<IndexAdvice> = {}, dialect: Dialect = "postgres") {
  return createIndex(
    { schema: undefined, table: "notes", name: "advised", keys, ...rest },
    { summary: "Add." },
    dialect,
  );
}

/** Runs the code on a new table, and gives the statement that the database accepted. */
async function statementOf(driver: DriverName, code: string | undefined) {
  const sent: string[] = [];
  const db = new Kysely({ dialect: await openDialect(driver), log: ({ query }) => void sent.push(query.sql) });
  await sql`DROP TABLE IF EXISTS notes`.execute(db);
  await sql`CREATE TABLE notes (owner_id INT, ${sql.id("made at")} INT, body TEXT)`.execute(db);
  await runAsPrinted(code, db);
  return sent.at(-1)?.replace(/["`]/g, "");
}

// 27,000 rows.
const GROW = sql`
  INSERT INTO posts (author_id, title, views)
  SELECT a.id, 'Post', a.id + 30 * b.id + 900 * c.id FROM posts a, posts b, posts c`;

describeEngines(
  (engine) => {
    it.each(CONNECTION_HOOKS)("finds a missing index through %s, and its code mends the query", async (hook) => {
      const dialect = await openEngine(engine);
      const plain = hookUp(dialect, "none", undefined as never);
      await GROW.execute(plain);
      await sql.raw(engine === "mysql2" ? "ANALYZE TABLE posts" : "ANALYZE posts").execute(plain);
      const { queryd, plansSoFar } = explainingQueryd({ cooldownMs: 0 });
      const db = hookUp(dialect, hook, queryd);
      async function plan() {
        await db.selectFrom("posts").selectAll().where("views", "=", 5000).execute();
        return JSON.stringify((await plansSoFar()).map(({ root }) => root));
      }

      expect(await plan()).not.toContain("posts_views_idx");
      const findings = queryd.getFindings().filter(({ signal }) => signal === "missing_index");
      expect(findings).toMatchObject([{ callsite: { file: expect.stringContaining("kysely-index-fix.test.ts") } }]);
      await runAsPrinted(findings[0]?.fix.code, db);
      expect(await plan()).toContain("posts_views_idx");
    });
  },
  ["pg", "mysql2", "sqlite"],
);

describeDrivers(
  (driver) => {
    it("creates the index as printed, with its order and any column name", async () => {
      const fix = fixFor([
        { column: "owner_id", descending: true },
        { column: "made at", descending: true },
      ]);
      expect(await statementOf(driver, fix?.code)).toBe("create index advised on notes (owner_id desc, made at desc)");
    });
  },
  ["pg", "mysql2", "libsql"],
);

describe("a missing index in Kysely's terms", () => {
  it.each(["pg", "libsql"] as const)("creates an expression index as printed, on %s", async (driver) => {
    const fix = fixFor([{ column: "body", fn: "lower" }]);
    expect(await statementOf(driver, fix?.code)).toBe("create index advised on notes ((lower(body)))");
  });

  it("creates a hash index, and one with its nulls last, as printed", async () => {
    const hashed = fixFor([{ column: "body" }], { method: "hash" });
    expect(await statementOf("pg", hashed?.code)).toBe("create index advised on notes using hash (body)");
    const ordered = fixFor([{ column: "owner_id", descending: true, nulls: "last" }]);
    expect(await statementOf("pg", ordered?.code)).toBe("create index advised on notes (owner_id desc nulls last)");
  });

  it("names no SQLite schema, which Kysely would misplace", () => {
    expect(fixFor([{ column: "id" }], { schema: "main" }, "sqlite")?.code).not.toContain("main");
    expect(fixFor([{ column: "id" }], { schema: "attached" }, "sqlite")).toBeUndefined();
  });

  it("leaves the core's fix for a table name that Kysely would split", () => {
    expect(fixFor([{ column: "id" }], { table: "a.b" })).toBeUndefined();
  });

  it("creates the index in the table's schema, and warns that it blocks writes", async () => {
    const db = new Kysely({ dialect: await openDialect("pg") });
    onTestFinished(async () => void (await sql`DROP SCHEMA audit CASCADE`.execute(db)));
    await sql`CREATE SCHEMA audit; CREATE TABLE audit.events (actor_id INT)`.execute(db);

    const fix = fixWriter("postgres")({
      signal: "missing_index",
      execution: { statement: { dialect: "postgres" } },
      index: { schema: "audit", table: "events", name: "advised", keys: [{ column: "actor_id" }] },
      fix: { summary: "Add.", sql: "CREATE INDEX CONCURRENTLY advised ON audit.events (actor_id)" },
    } as never);
    expect(fix?.sql).toContain("CONCURRENTLY");
    expect(fix?.summary).toContain("blocks writes");
    await runAsPrinted(fix?.code, db);
    const { rows } = await sql`SELECT indexdef FROM pg_indexes WHERE schemaname = 'audit'`.execute(db);
    expect(rows).toEqual([{ indexdef: expect.stringContaining("ON audit.events USING btree (actor_id)") }]);
  });
});
