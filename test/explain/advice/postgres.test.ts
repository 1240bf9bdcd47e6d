import pg from "pg";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { viaSQL } from "../../bench/advice/case.ts";
import { helped } from "../../bench/advice/helped.ts";
import { special } from "../../bench/advice/special.ts";
import { createStore } from "../../bench/advice/store.ts";
import { runTrial } from "../../bench/advice/trial.ts";
import { unhelped } from "../../bench/advice/unhelped.ts";
import { createHypoPGDatabase, describeHypoPG } from "../../support/hypopg.ts";
import { createPostgresDatabase, type PostgresDatabase } from "../../support/postgres.ts";

const ROW_COUNT = 20_000;

function useStore(createDatabase: () => Promise<PostgresDatabase>) {
  let database: PostgresDatabase;
  let pool: pg.Pool;
  beforeAll(async () => {
    database = await createDatabase();
    await database.query(createStore(ROW_COUNT));
    pool = new pg.Pool({ connectionString: database.url });
  });
  afterAll(async () => {
    await pool.end();
    await database.drop();
  });
  return (statement: (typeof helped)[number], threshold = 1000, signal = "missing_index") =>
    runTrial(pool, statement, { threshold, timedRuns: 0, signal });
}

const byCustomer = viaSQL("filter", "SELECT * FROM orders WHERE customer_id = 77");
const besideCostlyWork = viaSQL(
  "filter beside costly work",
  "SELECT (SELECT max(md5(name)) FROM customers), (SELECT max(md5(note)) FROM orders), total FROM orders o WHERE customer_id = 77",
);

describe("missing_index on PostgreSQL", () => {
  const trial = useStore(createPostgresDatabase);

  it.each(helped)("advises $index for: $name, and the planner then uses it", async (statement) => {
    expect(await trial(statement)).toMatchObject({
      advised: [statement.index],
      tried: false,
      used: true,
      advisedAfter: [],
    });
  });

  it.each(unhelped)("advises nothing for: $name", async (statement) => {
    expect((await trial(statement)).advised).toEqual([]);
  });

  it.each(special)("leaves to unindexable_filter, whose index the planner then uses: $name", async (statement) => {
    const expected = { advised: [statement.index], used: true, advisedAfter: [] };
    expect(await trial(statement, 1000, "unindexable_filter")).toMatchObject(expected);
  });

  it("advises nothing for a table under the threshold", async () => {
    expect((await trial(byCustomer, ROW_COUNT + 1)).advised).toEqual([]);
  });

  it("advises nothing for a prefix, which a plain b-tree serves only under the C collation", async () => {
    expect((await trial(viaSQL("prefix", "SELECT * FROM orders WHERE note LIKE 'abc%'"))).advised).toEqual([]);
  });

  it("advises an index for a queue, whose matches come last down the primary key", async () => {
    const queue = viaSQL("queue", "SELECT * FROM orders WHERE created_at > '2026-12-25' ORDER BY id LIMIT 1");
    expect((await trial(queue)).advised).toEqual(["orders (created_at)"]);
  });

  it("advises no sort index where a join drops most rows", async () => {
    const text = "SELECT o.id FROM orders o JOIN customers c ON c.id = o.customer_id AND c.name LIKE '%777%'";
    expect((await trial(viaSQL("join", `${text} ORDER BY o.created_at LIMIT 10`))).advised).not.toContain(
      "orders (created_at)",
    );
  });

  it("cannot tell that an index saves under half of the whole statement", async () => {
    expect((await trial(besideCostlyWork)).advised).toEqual(["orders (customer_id)"]);
  });
});

describeHypoPG("missing_index with HypoPG", () => {
  const trial = useStore(createHypoPGDatabase);

  it("tries the index first", async () => {
    expect(await trial(byCustomer)).toMatchObject({ advised: ["orders (customer_id)"], tried: true, used: true });
  });

  it("drops an index that saves under half", async () => {
    expect((await trial(besideCostlyWork)).advised).toEqual([]);
  });
});
