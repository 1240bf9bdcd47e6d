import * as fc from "fast-check";
import { createQueryd, type Dialect, type QuerydOptions, wrapQueryFn } from "queryd";
import { describe, expect, it } from "vitest";

/** The refusal's message, or "sent". */
async function outcome(guards: QuerydOptions["guards"], dialect: Dialect, sql: string, params?: unknown[]) {
  const faults: unknown[] = [];
  const queryd = createQueryd({ guards, sinks: [], onInternalError: (error) => void faults.push(error) });
  const send = wrapQueryFn(async (_sql: string, _params?: unknown[]) => "sent", queryd, { dialect });
  const answer = await send(sql, params).catch((error) => error.message as string);
  expect(faults).toEqual([]);
  return answer;
}

const filtered = (dialect: Dialect, sql: string, params?: unknown[]) =>
  outcome({ requireWhere: true }, dialect, sql, params);
const UNFILTERED = /requireWhere refused .* t with no real filter/;

// biome-ignore format: a list
const VOID = [
  "1=1", "true", "1", "NOT false", "(NOT 1=0)", "1=1 AND 1=1", "x = 1 OR 1=1", "id = id", 't."id" >= (t.ID)', "((1 = 1))",
  "(x = 1 OR true) AND 2 > 1", "NOT (x = 1 AND 1=0)", "'a' = 'a'", "1 <> 0", "1 + 1 = 2", "1 IN (2, 1)", "id NOT IN ()",
  "NULL IS NULL", "1 IS NOT NULL", "(1=1) IS TRUE", "id IS NOT DISTINCT FROM id", "EXISTS (SELECT 1)", "(SELECT true)",
  "1 BETWEEN 0 AND 2", "1=1 /* AND id = 1 */", "1=1 -- AND id = 1", "1=1 RETURNING id", "true ORDER BY id LIMIT 5",
  "id IN (SELECT id FROM t WHERE 1=1 LIMIT 5)", "id IN (SELECT s.* FROM (SELECT id FROM t WHERE 1=1 LIMIT 5) AS s)",
];
// biome-ignore format: a list
const REAL = [
  "id = 1", "1=0", "false", "NOT true", "(id = 1 AND 1=1)", "1=0 OR id = 1", "done", "NOT done", "a.id = b.id", "id <> id",
  "id BETWEEN 1 AND 2", "x = 1 OR id BETWEEN 0 AND 1", "CASE WHEN a OR true THEN b END", "x = 1 AND (y = 1 OR 1=1)",
  "id IS NOT NULL", "id IN ()", "1 IN (2, 3) OR id = 1", "id IN (SELECT id FROM u WHERE 1=1)", "note = '1=1 OR true'",
  "EXISTS (SELECT 1 FROM u WHERE u.id = t.id OR true)", "id IN (SELECT id FROM t WHERE done LIMIT 5)", "CURRENT OF c",
  "id IN (SELECT id FROM t WHERE 1=1 ORDER BY id LIMIT 1)", "id IN (SELECT parent FROM t WHERE 1=1)", "'?' = '?'",
];

describe("requireWhere", () => {
  it.each(VOID)("refuses WHERE %s", async (filter) => {
    expect(await filtered("postgres", `DELETE FROM t WHERE ${filter}`)).toMatch(UNFILTERED);
    expect(await filtered("sqlite", `update t set a = 1 where ${filter}`)).toMatch(UNFILTERED);
  });

  it.each(REAL)("passes WHERE %s", async (filter) => {
    for (const dialect of ["postgres", "mysql", "sqlite"] as const) {
      expect(await filtered(dialect, `UPDATE t SET a = 1 WHERE ${filter}`)).toBe("sent");
    }
  });

  it.each<[Dialect, string]>([
    ["postgres", "UPDATE t SET a = (SELECT b FROM u WHERE u.id = 1)"],
    ["postgres", "UPDATE t SET a = ' WHERE id = 1' -- WHERE id = 1"],
    ["postgres", "WITH gone AS (DELETE FROM t RETURNING id) SELECT * FROM gone WHERE id = 1"],
    ["postgres", "WITH x AS (DELETE FROM u WHERE id = 1) UPDATE t SET a = 1"],
    ["postgres", "BEGIN; DELETE FROM t; COMMIT"],
    ["postgres", "DELETE FROM t; SELECT 1 WHERE id = 1"],
    ["postgres", "EXPLAIN ANALYZE DELETE FROM t"],
    ["postgres", "DELETE FROM t USING u JOIN v ON u.id = v.id"],
    ["postgres", "UPDATE t SET a = 1 FROM u JOIN v ON u.id = v.id"],
    ["mysql", "DELETE FROM t LIMIT 10"],
    ["mysql", "DELETE FROM t # WHERE id = 1"],
    ["mysql", "DELETE FROM t WHERE id = 1 || 1"],
    ["mysql", "/*!40000 DELETE FROM t */"],
    ["mysql", "DELETE FROM t /*!99999 WHERE id = 1 */"],
    ["mysql", "DELETE FROM t WHERE id = 1 /*! OR 1=1 */"],
    ["mysql", "UPDATE t, u SET t.a = 1"],
    ["mysql", "UPDATE t JOIN u ON 1=1 SET t.a = 1"],
    ["mysql", "UPDATE t LEFT OUTER JOIN u ON u.id = t.id SET t.a = u.a"],
    ["mysql", "DELETE FROM t USING t CROSS JOIN (SELECT 1 FROM u JOIN v ON u.id = v.id) x"],
    ["sqlite", "CREATE TRIGGER x AFTER INSERT ON u BEGIN SELECT CASE WHEN 1 THEN 2 END; END; DELETE FROM t"],
  ])("refuses in %s: %s", async (dialect, sql) => {
    expect(await filtered(dialect, sql)).toMatch(UNFILTERED);
  });

  it.each<[Dialect, string]>([
    ["postgres", "INSERT INTO t VALUES (1) ON CONFLICT (id) DO UPDATE SET a = 1"],
    ["postgres", "MERGE INTO t USING u ON t.id = u.id WHEN MATCHED THEN DELETE"],
    ["postgres", "SELECT * FROM t FOR UPDATE; INSERT INTO u VALUES (1)"],
    ["postgres", "EXPLAIN DELETE FROM t; INSERT INTO u VALUES (1)"],
    ["postgres", "CREATE TABLE t (a int REFERENCES u ON DELETE CASCADE ON UPDATE SET NULL)"],
    ["mysql", "INSERT INTO t VALUES (1) ON DUPLICATE KEY UPDATE a = 1"],
    ["mysql", "UPDATE t JOIN u ON LEFT(u.id, 2) = t.id SET t.a = 1"],
    ["postgres", "DELETE FROM public.t WHERE EXISTS (SELECT 1 FROM archive.t WHERE archive.t.id = public.t.id)"],
    ["mysql", "UPDATE t, LATERAL (SELECT count(*) AS n FROM u WHERE u.id = t.id) x SET t.a = 1 WHERE x.n > 0"],
    ["mysql", "UPDATE u LEFT JOIN t USING (id) SET t.a = 1"],
    ["mysql", "DELETE x FROM (t x NATURAL JOIN u)"],
    ["mysql", "DELETE FROM t USING t JOIN u ON u.id = t.id"],
    ["mysql", String.raw`UPDATE t SET path = 'C:\' WHERE id = 1`],
    ["mysql", 'DELETE FROM t WHERE "id" <> 1'],
    ["mysql", "CREATE PROCEDURE p() BEGIN IF a THEN SELECT 1; END IF; DELETE FROM t; END"],
    ["sqlite", "CREATE TRIGGER x AFTER INSERT ON u BEGIN SELECT 1; UPDATE t SET n = n + 1; END"],
  ])("passes in %s: %s", async (dialect, sql) => {
    expect(await filtered(dialect, sql)).toBe("sent");
  });

  it.each<[Dialect, string, unknown[], unknown[]]>([
    ["postgres", "UPDATE t SET a = $1 WHERE $2", [0, true], [1, false]],
    ["postgres", "DELETE FROM t WHERE $1", [true], [{ fragment: "id = 1" }]],
    ["postgres", "DELETE FROM t WHERE $1::int IS NULL OR id = $1", [null], [1]],
    ["mysql", "UPDATE t SET a = ? WHERE ? = ?", [0, 1, 1], [1, 1, 0]],
    ["mysql", "UPDATE t SET ?? = 1 WHERE ?", ["a", 1], ["a", { id: 1 }]],
    ["sqlite", "DELETE FROM t WHERE :id IS NULL OR id = :id", [{ id: null }], [{ id: 1 }]],
    ["postgres", "DELETE FROM t WHERE data ? 'a' OR ? = ?", [1, 1], [1, 0]],
    ["postgres", "DELETE FROM t WHERE id <> ALL($1)", [[]], [{ fragment: "SELECT 1" }]],
    ["sqlite", "DELETE FROM t WHERE ?2 > ?1", [1, 2], [2, 1]],
  ])("judges each run of one %s text by its parameters: %s", async (dialect, sql, all, some) => {
    const options = { guards: { requireWhere: true }, sinks: [] };
    const send = wrapQueryFn(async (_sql: string, _params: unknown[]) => "sent", options, { dialect });
    expect(await send(sql, some)).toBe("sent");
    await expect(send(sql, all)).rejects.toThrow(UNFILTERED);
    expect(await send(sql, some)).toBe("sent");
  });

  it("agrees with Boolean logic on random filters that name no column", async () => {
    const leaf = fc.constantFrom<[string, boolean]>(["1=1", true], ["1=0", false], ["2 >= 1", true], ["false", false]);
    const { filter } = fc.letrec<{ filter: [string, boolean] }>((tie) => ({
      filter: fc.oneof(
        { maxDepth: 4 },
        leaf,
        tie("filter").map(([sql, is]): [string, boolean] => [`NOT (${sql})`, !is]),
        fc
          .tuple(tie("filter"), tie("filter"), tie("filter"))
          .map(([a, b, c]): [string, boolean] => [`(${a[0]} OR ${b[0]} AND ${c[0]})`, a[1] || (b[1] && c[1])]),
      ),
    }));
    const property = fc.asyncProperty(filter, async ([sql, isTrue]) => {
      expect((await filtered("postgres", `DELETE FROM t WHERE ${sql}`)) !== "sent").toBe(isTrue);
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });
});

describe("a text too long to keep", () => {
  const many = (count: number, item: (n: number) => string) => Array.from({ length: count }, (_, n) => item(n)).join();

  it("is judged to its end", async () => {
    const update = `UPDATE t SET ${many(20_000, (n) => `c${n} = ${n}`)}`;
    expect(await filtered("postgres", `${update} WHERE id = 1`)).toBe("sent");
    expect(await filtered("postgres", `${update} WHERE id = 1; DELETE FROM t`)).toMatch(UNFILTERED);
    const nested = `${"(".repeat(50_000)}1=1${")".repeat(50_000)}`;
    expect(await filtered("postgres", `DELETE FROM t WHERE ${nested}`)).toMatch(UNFILTERED);
  });

  it("is judged through 900 levels of nesting, and along a chain of any length", async () => {
    const nested = `${"NOT (a = 1 AND ".repeat(900)}b${")".repeat(900)}`;
    expect(await filtered("postgres", `DELETE FROM t WHERE ${nested}`)).toBe("sent");
    expect(await filtered("postgres", `DELETE FROM t WHERE ${"1 + ".repeat(50_000)}id = 1`)).toBe("sent");
  });

  it("is refused if its long list tests only a joined table", async () => {
    const list = many(1000, String);
    expect(await filtered("postgres", `DELETE FROM t USING u WHERE u.id IN (${list})`)).toMatch(UNFILTERED);
    expect(await filtered("postgres", `DELETE FROM t USING u WHERE t.id NOT IN (${list})`)).toBe("sent");
  });

  it("does not hide a protected table behind a thousand others", async () => {
    const sql = `TRUNCATE ${many(1000, (n) => `t${n}`)}, ledger`;
    expect(await outcome({ protectedTables: ["ledger"] }, "postgres", sql)).toMatch(/writes to ledger/);
  });
});

describe("protectedTables", () => {
  it.each([
    ["ledger", 'INSERT INTO public."Ledger" VALUES (1)', true],
    ["books.ledger", "DELETE FROM ledger WHERE id = 1", true],
    ["books.ledger", "DELETE FROM drafts.ledger WHERE id = 1", false],
    ["ledger", "INSERT INTO old_ledger SELECT * FROM ledger", false],
  ])("with %s, refuses %s: %s", async (table, sql, isRefused) => {
    expect((await outcome({ protectedTables: [table] }, "postgres", sql)) !== "sent").toBe(isRefused);
  });

  it.each([
    ["UPDATE 'ledger' SET a = 1", true],
    ["UPDATE OR IGNORE 'main'.'Ledger' SET a = '`'", true],
    ["INSERT INTO main.'ledger' VALUES ('it''s')", true],
    ["WITH 'x' AS (SELECT 1) DELETE FROM'ledger'WHERE a = 1", true],
    ["SELECT 1; DROP TABLE IF EXISTS 'ledger'", true],
    ["ALTER TABLE t RENAME TO 'ledger'", true],
    ["UPDATE t SET a = 'ledger' WHERE b IN ('ledger', '`; DELETE FROM ledger')", false],
    ["INSERT INTO 't' SELECT 'ledger' FROM 'ledger'", false],
  ])("knows that SQLite takes a string for a name, and refuses %s: %s", async (sql, isRefused) => {
    expect((await outcome({ protectedTables: ["ledger"] }, "sqlite", sql)) !== "sent").toBe(isRefused);
  });
});

describe("blockDDL", () => {
  it.each(["SELECT 1; DROP TABLE t", "BEGIN; TRUNCATE t", "SELECT * INTO t FROM u", "DROP SCHEMA s CASCADE"])(
    "refuses %s",
    async (sql) => expect(await outcome({ blockDDL: true }, "postgres", sql)).toMatch(/blockDDL refused/),
  );

  it("passes a write that only mentions DDL", async () => {
    expect(await outcome({ blockDDL: true }, "postgres", "UPDATE t SET a = '; DROP TABLE t'")).toBe("sent");
  });
});
