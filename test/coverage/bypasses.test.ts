import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createPostgresDatabase, type PostgresDatabase } from "../support/postgres.ts";
import { NOTHING, run } from "./program.ts";

let database: PostgresDatabase;
beforeAll(async () => {
  database = await createPostgresDatabase();
  await database.query("CREATE TABLE pets (id int)");
});
afterAll(() => database.drop());

describe("the original of a withDebug copy", () => {
  const runKysely = (body, pool = "pool") =>
    run(`const { Kysely, PostgresDialect } = await import("kysely"), { withDebug } = await import("queryd/kysely");
      const pool = new (await import("pg")).Pool({ connectionString: "${database.url}" });
      const original = new Kysely({ dialect: new PostgresDialect({ pool: ${pool} }) }), copy = withDebug(original, queryd);
      const pets = (db) => db.selectFrom("pets").selectAll().execute();
      await runWithDbContext({}, async () => { ${body} });
      await copy.destroy();`);
  const gaps = [expect.stringContaining("Use the copy")];

  it("is told of when it alone is used", async () => {
    expect(await runKysely("await pets(original);")).toEqual({ gaps, messages: gaps });
  });

  it("beside the copy, has a gap at once and a message after many queries", async () => {
    expect(await runKysely("await pets(copy); await pets(original);")).toEqual({ gaps, messages: [] });
    expect(await runKysely("await pets(copy); await times(20, () => pets(original));")).toEqual({
      gaps,
      messages: gaps,
    });
  });

  it("may change the schema", async () => {
    const body = 'await original.schema.createTable("vets").addColumn("id", "integer").execute(); await pets(copy);';
    expect(await runKysely(body)).toEqual(NOTHING);
  });

  it("fails as it would without queryd, with the application's line", async () => {
    const body = `const missing = async (db) => await db.selectFrom("nowhere").selectAll().execute();
      const { code, stack } = await missing(original).catch((error) => error);
      if (code !== "42P01" || !stack.includes("at async missing")) throw new Error(stack);`;
    expect((await runKysely(body)).gaps).toEqual(gaps);
  });

  it("is no gap over an instrumented pool", async () => {
    const pool = '(await import("queryd/pg")).instrumentPg(pool, queryd)';
    expect(await runKysely("await times(20, () => pets(original));", pool)).toEqual(NOTHING);
  });
});

describe.each(["postgres", "postgres4"])("the original of a wrapper of %s", (name) => {
  const runPostgres = (body) =>
    run(`const original = (await import("${name}")).default("${database.url}");
      const wrapper = (await import("queryd/postgres")).instrumentPostgres(original, queryd);
      ${body}
      await original.end();`);

  it("is told of when it alone is used", async () => {
    const gaps = [expect.stringContaining("instrumentPostgres returned")];
    expect(await runPostgres("await original`select * from pets`;")).toEqual({ gaps, messages: gaps });
  });

  it("may be used before the wrapper, or not at all", async () => {
    expect(await runPostgres("await original`select 1`; await wrapper`select * from pets`;")).toEqual(NOTHING);
    expect(await runPostgres("")).toEqual(NOTHING);
  });
});

it("lists a hook that has seen no statement while requests were served", async () => {
  const body = 'await visit((await import("node:http")).createServer((_request, response) => response.end()), 25);';
  expect(await run(body)).toEqual({ gaps: [expect.stringContaining("no statement has reached")], messages: [] });
});
