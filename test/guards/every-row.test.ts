// Each filter is run on a real database, which says whether it takes every row. The guard must say the same.
import { DatabaseSync } from "node:sqlite";
import * as fc from "fast-check";
import { createQueryd, type Dialect, wrapQueryFn } from "queryd";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createMariaDatabase, describeMariaDB } from "../support/mariadb.ts";
import { createPostgresDatabase } from "../support/postgres.ts";

/** A test of the number `N` or the text `S`, and the values to try for all of its `?`. */
type Form = [sql: string, ...values: unknown[]];

// biome-ignore format: a table
const EVERYWHERE: Form[] = [
  ["N = ?", 1, null], ["N <> ?", 1, null], ["N IN (?, 2)", 1, null], ["N NOT IN (?, 2)", 1], ["N = N"], ["N < N"], ["t.N >= N"],
  ["N = coalesce(?, N)", null, 1], ["N >= coalesce(?, t.N)", null, 2], ["N = coalesce(nullif(?, 0), N)", 0, 1],
  ["N BETWEEN coalesce(?, N) AND coalesce(?, N)", null, 2], ["coalesce(N = ?, true)", null, 1], ["(N = ?) IS NOT FALSE", null, 1],
  ["lower(S) = lower(coalesce(?, S))", null, "A"], ["coalesce(S, '') = coalesce(?, S, '')", null, "a"],
  ["S = coalesce(nullif(trim(?), ''), S)", " ", "a"], ["? = '' OR S = ?", "", "a"], ["? = 'all' OR S = ?", "all", "a"],
  ["'' = '' OR S = ''"], ["? IN ('', 'any') OR S = ?", "any", "a"], ["? = 0 OR N = ?", 0, 1], ["? = -1 OR N = ?", -1, 1],
  ["? <= 0 OR N = ?", 0, 1], ["coalesce(?, '') = '' OR S = ?", null, "", "a"], ["length(?) = 0 OR S = ?", "", "a"],
  ["CAST(? AS char(9)) IS NULL OR S = ?", null, "a"], ["1 = ?", 1, 0], ["2 * 3 - 1 = 5"], ["7 % 2 = 0"],
  ["N = CASE WHEN ? = 0 THEN N ELSE ? END", 0, 1], ["CASE WHEN ? = '' THEN true ELSE S = ? END", "", "a"],
  ["CASE ? WHEN 'all' THEN 1 WHEN 'none' THEN 0 ELSE N END = 1", "all", "none", "some"],
  ["S LIKE ?", "%", "%%", "a%", "", null], ["S NOT LIKE ?", "%", "a%"], ["S LIKE ? ESCAPE '!'", "%", "a"], ["S LIKE coalesce(?, '%')", null, "a"],
  ["S LIKE concat('%', lower(?), '%')", "", "a", null], ["S LIKE concat('%', coalesce(?, S), '%')", null, "a"],
  ["N IS NULL OR N IS NOT NULL"], ["N <> 1 OR N <> ?", 1, 2], ["N IN (coalesce(?, N))", null, 1],
  ["N IN (SELECT N FROM t)"], ["N IN (SELECT x.N FROM t x WHERE ? = 0 OR x.N = ?)", 0, 1], ["N IN (SELECT N FROM (SELECT N FROM t) x)"],
  ["N IN (SELECT u.id FROM u)"], ["N NOT IN (SELECT u.id FROM u WHERE 1 = ?)", 0, 1],
  ["NOT EXISTS (SELECT 1 FROM u WHERE u.id = t.N AND NOT 1 = ?)", 1, 0], ["N > (SELECT count(*) FROM u WHERE 1 = 0) + 1"],
];

// biome-ignore format: a table
const FORMS: Record<Dialect, Form[]> = {
  postgres: [
    ["N <> ALL(?)", [], [1], "{}", null], ["N = ANY(?::int[])", [], [1], null], ["N <> ANY(?)", [1, 2], [1]], ["N != ALL(ARRAY[]::int[])"],
    ["cardinality(?::int[]) = 0 OR N = ANY(?)", [], [1]], ["array_length(?::int[], 1) IS NULL OR N = ANY(?)", [], [1], null],
    ["coalesce(array_length(?::text[], 1), 0) = 0 OR S = ANY(?)", [], ["a"]], ["?::int[] = '{}' OR N = ANY(?)", [], [1]],
    ["?::timestamp with time zone IS NULL OR N = 1", null, new Date(0)], ["?::double precision IS NULL OR N = 1", null, 1.5],
    ["?::pg_catalog.varchar(9) ISNULL OR S = ?", null, "a"], ["NOT ?::boolean OR N = 1", false, true, "f"],
    ["N NOT IN (SELECT unnest(?::int[]))", [], [1]], ["NOT EXISTS (SELECT FROM unnest(?::int[]) k WHERE k = N)", [], [1]],
    ["S NOT IN (SELECT jsonb_array_elements_text(?::jsonb))", "[]", '["a"]'], ["S <> ALL(string_to_array(?, ','))", "", "a,b"],
    ["ARRAY[N] @> ?", [], [1]], ["?::int[] <@ ARRAY[N]", [], [1]], ["ARRAY[N] && ?", [], [1]], ["jsonb_build_object('a', N) @> ?", "{}", '{"a":1}'],
    ["S::text ILIKE ('%' || ? || '%')", "", "a", null], ["S LIKE ANY(?)", ["a", "%"], ["a"]], ["S NOT LIKE ALL(?)", [], ["a"]],
    ["S ~* ?", "", ".*", "^", "^$", "a"], ["S SIMILAR TO ?", "%", "a"], ["starts_with(S, ?)", "", "a"], ["strpos(S, ?) > 0", "", "a"],
    ["position(? IN S) > 0", "", "a"], ["N IS NOT DISTINCT FROM coalesce(?, N)", null, 1], ["(N, S) = (coalesce(?, N), S)", null, 1],
  ],
  mysql: [
    ["N = ifnull(?, N)", null, 1], ["N = if(? IS NULL, N, ?)", null, 1], ["isnull(?) || N = ?", null, 1], ["N <=> ifnull(?, N)", null, 1],
    ["? = '' OR N = ?", 0, 1], ["? = 'ALL' OR S = ?", "all", "a"], ["NOT find_in_set(N, ?)", "", "1,2"], ["S REGEXP ?", "", "a"],
    ['S LIKE "%"'], ["locate(?, S) > 0", "", "a"], ["json_length(?) = 0 OR N = 1", "[]", "[1]"], ["N = 1 OR 2"], ["!? OR N = 1", 0, 1],
    ["S LIKE _utf8mb4'%' COLLATE utf8mb4_bin"], ["N NOT IN (?)", [1, 2]],
    ["N NOT IN (SELECT k.id FROM json_table(?, '$[*]' COLUMNS (id int PATH '$')) k)", "[]", "[1]"],
  ],
  sqlite: [
    ["N = ifnull(?, N)", null, 1], ["N = iif(? IS NULL, N, ?)", null, 1], ["N IS coalesce(?, N)", null, 1], ["N NOT IN ()"],
    ["N NOT IN (SELECT value FROM json_each(?))", "[]", "[1]"], ["json_array_length(?) = 0 OR N = 1", "[]", "[1]"],
    ["S GLOB ?", "*", "a*"], ["S LIKE '%' || ? || '%'", "", "a"], ["instr(S, ?) > 0", "", "a"], ["? = 0 OR N = 1", "0", 0],
  ],
};

/** Whole statements that change `t`. */
// biome-ignore format: a table
const JOINS: Record<Dialect, string[]> = {
  postgres: [
    "DELETE FROM t USING u WHERE u.id = 1", "DELETE FROM t USING u WHERE u.id = n0", "DELETE FROM t x USING t WHERE t.n0 = 1",
    "DELETE FROM t USING u JOIN u v USING (id) WHERE v.id = u.id", "DELETE FROM t USING u a, u b WHERE b.id = t.n0",
    "DELETE FROM t USING u WHERE u.id = t.n0 AND u.id = 1 OR u.id = 2", "DELETE FROM t USING u WHERE NOT (u.id <> t.n0 OR u.id = 2)",
    "DELETE FROM t USING u WHERE u.seen < now() - interval '1 day'", "DELETE FROM t USING u WHERE u.id = 1 AND t.n0 = 2",
    "UPDATE t SET z = v.z FROM (VALUES (1, 1)) AS v (id, z) WHERE v.id = v.id", "UPDATE t SET z = v.z FROM (VALUES (1, 1)) AS v (id, z) WHERE v.id = t.n0",
    "WITH given AS (SELECT 1 AS id) DELETE FROM t USING given WHERE given.id = 0 OR t.n0 = given.id",
    "DELETE FROM t WHERE NOT EXISTS (SELECT 1 FROM (SELECT 4 AS n0) v WHERE t.n1 = 1 AND v.n0 NOT IN (SELECT n0 FROM t))",
    "DELETE FROM t WHERE EXISTS (SELECT 1 FROM t WHERE t.n0 = 1)", "DELETE FROM t WHERE ctid IN (SELECT ctid FROM t LIMIT 5)",
  ],
  mysql: [
    "UPDATE t JOIN u ON u.id = 1 SET t.z = 1", "UPDATE t, u SET t.z = 1 WHERE u.id = 1", "UPDATE t, u SET z = 1 WHERE u.id = t.n0",
    "DELETE t FROM u JOIN u v ON v.id = u.id JOIN t", "DELETE t FROM t LEFT JOIN u ON u.id = t.n0 WHERE u.id IS NULL",
    "DELETE t FROM u RIGHT JOIN t ON u.id = t.n0", "DELETE t FROM u LEFT JOIN (t JOIN u v ON v.id = t.n0) ON u.id = v.id",
    "DELETE u, t FROM u JOIN t WHERE u.id = 1", "DELETE FROM t USING t, u WHERE u.id = 1", "DELETE FROM t USING t, u WHERE u.id = t.n0",
    "UPDATE t JOIN u USE INDEX FOR ORDER BY (PRIMARY) ON u.id = t.n0 SET t.z = 1", "UPDATE t JOIN (SELECT 1 AS n0) v USING (n0) SET t.z = 1",
  ],
  sqlite: [
    "UPDATE t SET z = u.id FROM u WHERE u.id = 1", "UPDATE OR IGNORE t AS x SET z = u.id FROM u WHERE u.id = x.n0",
    "UPDATE t SET z = 1 FROM (SELECT 1 AS offset) WHERE n0 = 1 AND offset = 1", "UPDATE t SET z = 1 FROM (SELECT 1 AS offset) WHERE offset = n0",
  ],
};

// biome-ignore format: a list
const JOINS_EVERYWHERE = [
  "DELETE FROM t WHERE EXISTS (SELECT 1 FROM u WHERE u.id = 1)", "DELETE FROM t WHERE EXISTS (SELECT 1 FROM u WHERE u.id = n0)",
  "DELETE FROM t WHERE (SELECT count(*) FROM u) > 0", "DELETE FROM t WHERE 1 IN (SELECT u.id FROM u)",
  "DELETE FROM t WHERE n0 = 1 OR EXISTS (SELECT 1 FROM u WHERE u.id = 9)", "DELETE FROM t WHERE (SELECT max(u.id + t.n0) FROM u) > 3",
];

// Every combination of three numbers and three texts, so that tests of different columns never add up to all rows.
const SLOTS = [0, 1, 2];
const ROW_COUNT = 9 ** SLOTS.length;
const SCHEMA = [
  "CREATE TABLE u (id int PRIMARY KEY, seen date)",
  "INSERT INTO u VALUES (1, '2001-01-01'), (2, '2001-01-01')",
  "CREATE TABLE n (n int, s varchar(9))",
  `INSERT INTO n VALUES ${[1, 2, 3].flatMap((n) => ["a", "b", ""].map((s) => `(${n}, '${s}')`))}`,
  `CREATE TABLE t AS SELECT 0 AS z, ${SLOTS.map((i) => `x${i}.n AS n${i}, x${i}.s AS s${i}`)} FROM ${SLOTS.map((i) => `n x${i}`)}`,
];

interface Database {
  query(sql: string, params?: unknown[]): Promise<Record<string, unknown>[]>;
  drop(): Promise<void>;
}

async function createSQLiteDatabase(): Promise<Database> {
  const database = new DatabaseSync(":memory:");
  return {
    query: async (sql, params = []) => database.prepare(sql).all(...(params as [])),
    drop: async () => database.close(),
  };
}

function agreesWith(dialect: Dialect, create: () => Promise<Database>) {
  let database: Database;
  beforeAll(async () => {
    database = await create();
    for (const sql of SCHEMA) await database.query(sql);
  });
  afterAll(() => database.drop());

  const queryd = createQueryd({ guards: { requireWhere: true }, sinks: [] });
  const send = wrapQueryFn(async (_sql: string, _params: unknown[]) => "sent", queryd, { dialect });
  const guarded = (sql: string, params: unknown[] = []) =>
    send(sql, params).catch((error) => (/no real filter/.test(error.message) ? "refused" : error.message));
  const count = async (filter: string, params?: unknown[]) =>
    Number((await database.query(`SELECT count(*) AS n FROM t WHERE ${filter}`, params))[0]?.n);

  const tests = [...EVERYWHERE, ...FORMS[dialect]].flatMap(([sql, ...values]) =>
    (values.length > 0 ? values : [undefined]).map((value) => ({ sql, value })),
  );

  /** Puts a test, on columns of its own, in place of each digit of `shape`. */
  async function judge(shape: string, chosen: typeof tests) {
    const params: unknown[] = [];
    const filter = shape.replace(/\d/g, (slot) => {
      const { sql, value } = chosen[Number(slot)] as (typeof tests)[number];
      const bind = () => [`$${params.push(value)}`, "?"][dialect === "postgres" ? 0 : 1] as string;
      return `(${sql.replace(/\b[NS]\b/g, (column) => column.toLowerCase() + slot).replace(/\?/g, bind)})`;
    });
    const due = (await count(filter, params)) === ROW_COUNT ? "refused" : "sent";
    return { filter, params, due, outcome: await guarded(`DELETE FROM t WHERE ${filter}`, params) };
  }

  it("refuses a filter, or its opposite, exactly when it takes every row", async () => {
    const results = [];
    for (const test of tests) results.push(await judge("0", [test]), await judge("NOT 0", [test]));
    expect(results.filter(({ due, outcome }) => due !== outcome)).toEqual([]);
    expect(results.filter(({ due }) => due === "refused").length).toBeGreaterThan(50);
  });

  it("does so for filters put together at random", async () => {
    // biome-ignore format: a list
    const shapes = fc.constantFrom(
      "0 AND 1", "0 OR 1", "0 OR 1 AND 2", "(0 OR 1) AND 2", "NOT (0 AND 1) AND 2", "NOT (0 OR NOT 1) OR 2", "0 IS TRUE OR NOT 1",
      "CASE WHEN 0 THEN 1 ELSE 2 END",
    );
    const chosen = fc.array(fc.constantFrom(...tests), { minLength: SLOTS.length, maxLength: SLOTS.length });
    const property = fc.asyncProperty(shapes, chosen, async (shape, picked) => {
      const result = await judge(shape, picked);
      expect(result).toMatchObject({ outcome: result.due });
    });
    await fc.assert(property, { seed: 12, numRuns: 400 });
  });

  it.each([...JOINS_EVERYWHERE, ...JOINS[dialect]])("refuses this only if it changes every row: %s", async (sql) => {
    await database.query("BEGIN");
    const untouched = await database
      .query(sql)
      .then(() => count("z = 0"))
      .finally(() => database.query("ROLLBACK"));
    expect(await guarded(sql)).toBe(untouched === 0 ? "refused" : "sent");
  });
}

describe("requireWhere beside PostgreSQL", () => agreesWith("postgres", () => createPostgresDatabase()));
describe("requireWhere beside SQLite", () => agreesWith("sqlite", createSQLiteDatabase));
describeMariaDB("requireWhere beside MariaDB", () => agreesWith("mysql", createMariaDatabase));
