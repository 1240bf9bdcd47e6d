import { describe, expect, it } from "vitest";
import { usePostgres } from "./fixture.ts";

const SECRET = "zq7secret";

const { query, findingsOf, rowsRead, withFixes } = usePostgres(`
  CREATE TYPE "EndpointState" AS ENUM ('up', 'down');
  CREATE DOMAIN code AS varchar(20);
  CREATE DOMAIN short_code AS code;
  CREATE DOMAIN geo_rank AS int;
  CREATE TABLE items AS SELECT n AS id, n AS owner, n AS hashed, n AS filed, n % 3 AS grade, n * 7 AS serial,
      (CASE WHEN n % 4000 = 0 THEN 'down' ELSE 'up' END)::"EndpointState" AS state,
      ('c' || n)::short_code AS code, n::geo_rank AS rank, md5(n::text) AS name, md5(n::text) AS login,
      timestamp '2026-01-01' + n * interval '1 hour' AS seen, ARRAY[n] AS tags, jsonb_build_object('k', n) AS meta
    FROM generate_series(1, 20000) n;
  ALTER TABLE items ADD PRIMARY KEY (id), ADD UNIQUE (login), ADD UNIQUE (serial);
  CREATE INDEX ON items (owner) WHERE grade = 1;
  CREATE INDEX ON items USING hash (hashed);
  CREATE INDEX by_filed ON items (filed DESC NULLS LAST);
  CREATE INDEX by_grade ON items (grade, seen);
  CREATE INDEX by_path ON items ((meta ->> 'k'));
  CREATE TABLE items_rank_idx ();

  CREATE TABLE logs AS SELECT n AS id, md5(n::text) AS tag, CASE WHEN n % 500 > 0 THEN md5(n::text)
      ELSE (SELECT string_agg(md5(n || '.' || k), '') FROM generate_series(1, 200) k) END AS body
    FROM generate_series(1, 12000) n;

  CREATE TABLE shops AS SELECT generate_series(1, 100) AS id;
  CREATE TABLE aisles AS SELECT n AS id, 1 + n % 100 AS shop FROM generate_series(1, 200) n;
  CREATE TABLE goods AS SELECT 1 + n % 200 AS aisle, 1 + n % 100 AS seller FROM generate_series(1, 12000) n;
  ALTER TABLE shops ADD PRIMARY KEY (id);
  ALTER TABLE aisles ADD PRIMARY KEY (id), ADD FOREIGN KEY (shop) REFERENCES shops ON DELETE CASCADE;
  ALTER TABLE goods ADD FOREIGN KEY (aisle) REFERENCES aisles ON DELETE CASCADE,
    ADD FOREIGN KEY (seller) REFERENCES shops ON DELETE SET NULL;
  CREATE INDEX ON goods (seller) WHERE seller IS NOT NULL;
  ANALYZE`);

// biome-ignore format: a table
const PROVEN: [name: string, text: string, params: unknown[], sql: RegExp][] = [
  ["a column whose default name a partial index has", "SELECT id FROM items WHERE owner = $1", [5], /"items_owner_\w+_idx"/],
  ["a domain, whose default name a table has", "SELECT id FROM items WHERE rank = $1", [5], /"items_rank_\w+_idx"/],
  ["a domain over a domain", "SELECT id FROM items WHERE code = $1", [SECRET], /\("code"\)$/],
  ["an enum with 'point' in its name", "SELECT id FROM items WHERE state = $1", ["down"], /\("state"\)$/],
  ["long text", "SELECT id FROM logs WHERE body = $1", [SECRET], /USING hash \("body"\)$/],
  ["short text beside long", "SELECT id FROM logs WHERE tag = $1", [SECRET], /"logs" \("tag"\)$/],
  ["an order beside a hash index", "SELECT id FROM items ORDER BY hashed LIMIT 5", [], /\("hashed"\)$/],
  ["a range beside a hash index", "SELECT id FROM items WHERE hashed < $1", [5], /\("hashed"\)$/],
  ["an order beside an index with its nulls elsewhere", "SELECT id FROM items ORDER BY filed DESC LIMIT 5", [], /\("filed"\)$/],
  ["nulls last", "SELECT id FROM items ORDER BY serial DESC NULLS LAST LIMIT 5", [], /"serial" DESC NULLS LAST/],
  ["nulls where they go anyway", "SELECT id FROM items ORDER BY seen DESC NULLS FIRST LIMIT 5", [], /\("seen"\)$/],
  ["mixed directions beside a plain index", "SELECT id FROM items ORDER BY grade, seen DESC LIMIT 5", [], /"grade", "seen" DESC/],
  ["a bare max", "SELECT min(rank), max(rank) AS top FROM items", [], /\("rank"\)$/],
  ["a leading wildcard", "SELECT id FROM items WHERE name LIKE $1", [`%${SECRET}%`], /^CREATE EXTENSION.*;\n.* gin_trgm_ops/],
  ["ILIKE past a unique index", "SELECT id FROM items WHERE login ILIKE $1", [SECRET], /USING gin \("login" gin_trgm_ops/],
  ["a search of two columns", "SELECT id FROM items WHERE name ILIKE $1 OR lower(login) LIKE $1", [`%${SECRET}%`], /"name" gin.*;\n.*lower\("login"\) gin/],
  ["a prefix", "SELECT id FROM items WHERE name LIKE $1 || '%'", [SECRET], /"name" text_pattern_ops/],
  ["an array", "SELECT id FROM items WHERE tags @> $1", [[5]], /USING gin \("tags"\)$/],
  ["JSON containment", "SELECT id FROM items WHERE meta @> $1", [{ [SECRET]: 1 }], /USING gin \("meta"\)$/],
  ["an OR with one side indexed", "SELECT id FROM items WHERE login = $1 OR name = $1", [SECRET], /^CREATE INDEX CONCURRENTLY [^;]*\("name"\)$/],
  ["an OR with neither", "SELECT id FROM items WHERE rank = $1 OR name = $2", [5, SECRET], /"rank"\);\n.*"name"/],
];

it.each(PROVEN)("advises an index for %s that runs as printed, and spares the read", async (_, text, params, sql) => {
  const findings = await findingsOf(text, params);
  expect(findings).toMatchObject([{ severity: "warning", fix: { sql: expect.stringMatching(sql) } }]);
  expect(JSON.stringify(findings)).not.toContain(SECRET);
  const before = await rowsRead(text, params);
  await withFixes(findings, async () => {
    expect(await rowsRead(text, params)).toBeLessThan(before / 100);
    expect(await findingsOf(text, params)).toEqual([]);
  });
});

describe("a condition that must be rewritten", () => {
  // biome-ignore format: a table
  it.each([
    ["serial::text = $1", SECRET, "a cast of items.serial to text cannot use the index items_serial_key", "serial = 35"],
    ["serial = $1::numeric", 35, "a cast of items.serial to numeric", "serial = 35"],
    ["trim(login) = $1", SECRET, "trim() over items.login cannot use the index items_login_key", "login = 'x'"],
    ["serial + 1 = $1", 36, "an expression over items.serial", "serial = 36 - 1"],
    ["meta #>> ARRAY[$1] = '5'", SECRET, "a JSON path into items.meta cannot use the index by_path", "meta ->> 'k' = '5'"],
  ])("is named, with no SQL: %s", async (condition, value, message, rewritten) => {
    const findings = await findingsOf(`SELECT id FROM items WHERE ${condition}`, [value]);
    expect(findings).toMatchObject([{ signal: "unindexable_filter", message: expect.stringContaining(message) }]);
    expect(findings[0]?.fix.sql).toBeUndefined();
    expect(JSON.stringify(findings)).not.toContain(SECRET);
    expect(await rowsRead(`SELECT id FROM items WHERE ${rewritten}`)).toBeLessThan(5);
  });
});

it.each([
  "SELECT count(*) FROM items WHERE name LIKE '%a%'",
  "SELECT count(*) FROM items WHERE name NOT LIKE '%abc%'",
  "SELECT count(*) FROM items WHERE grade = 1 OR rank > 5",
  "SELECT count(*) FROM items WHERE rank % 2 = 0",
  "SELECT id FROM items WHERE id = 5 AND name ILIKE '%abc%'",
  "SELECT id FROM items ORDER BY filed NULLS FIRST LIMIT 5",
  "SELECT id FROM items ORDER BY grade DESC, seen DESC LIMIT 5",
  "SELECT max(rank), count(*) FROM items",
  "SELECT id FROM logs ORDER BY body LIMIT 5",
  "DELETE FROM shops WHERE id = 0",
])("has nothing to say of %s", async (text) => {
  expect(await findingsOf(text)).toEqual([]);
});

it("names an OR across two tables once, and gives no index that would do nothing", async () => {
  const text = "SELECT i.id FROM items i JOIN logs l ON l.id = i.id WHERE i.login = $1 OR l.tag = $1";
  expect(await findingsOf(text, [SECRET])).toMatchObject([
    { signal: "unindexable_filter", fix: { summary: expect.stringContaining("UNION") } },
  ]);
});

it("names a cast in a join that keeps it from an index", async () => {
  const text = "SELECT i.id FROM shops s JOIN items i ON i.serial::text = s.id::text || '0' WHERE s.id = 7";
  expect(await findingsOf(text)).toMatchObject([
    { message: expect.stringContaining("a cast of items.serial to text") },
  ]);
});

it("follows a DELETE through its cascades to the foreign key that has no index", async () => {
  const findings = await findingsOf("DELETE FROM shops WHERE id = $1", [1]);
  expect(findings.map(({ message }) => message)).toEqual([
    "Missing index on goods (aisle): about 12,000 rows are read to follow its foreign key, for each row deleted from aisles",
  ]);
  const scanned = "SELECT pg_stat_get_xact_tuples_returned('goods'::regclass)::int";
  const rowsScanned = async (shop: number) => {
    await query(`DO $$ DECLARE n int := (${scanned}); BEGIN
      DELETE FROM shops WHERE id = ${shop};
      CREATE TABLE scanned_${shop} AS SELECT (${scanned}) - n AS rows; END $$`);
    return (await query(`SELECT rows FROM scanned_${shop}`))[0]?.rows;
  };
  expect(await rowsScanned(2)).toBeGreaterThan(20_000);
  await withFixes(findings, async () => expect(await rowsScanned(3)).toBeLessThan(1000));
});
