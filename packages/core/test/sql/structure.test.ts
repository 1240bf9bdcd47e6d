import { analyzeSQL, type Dialect } from "queryd";
import { describe, expect, it } from "vitest";
import { statementOf } from "../../src/sql/language/language.ts";

/** The text, its kind with "!" if it writes, and its tables. */
type Case = [string, string, string];

const CASES: Record<Dialect, Case[]> = {
  postgres: [
    ["", "other", ""],
    ['SELECT 1 FROM "public"."User" u, s.b JOIN c USING (id), d', "select", "public.User s.b c d"],
    ['SELECT 1 FROM "a""b", U&"d\\0061ta", users, USERS', "select", 'a"b data users'],
    ["SELECT extract(year FROM a), b IS NOT DISTINCT FROM c, 1 AS from FROM t FOR UPDATE OF x, y", "select", "t"],
    ["SELECT 1 FROM (a JOIN (b CROSS JOIN ONLY c) ON x), LATERAL (SELECT 1 FROM d) e, f", "select", "a b c d f"],
    ["SELECT 1 FROM unnest(a) WITH ORDINALITY AS u (x, n), ROWS FROM (f(), g()), t", "select", "t"],
    ["SELECT 1 FROM a JOIN b ON x = ARRAY[y, z] ORDER BY c, d", "select", "a b"],
    ["(SELECT 1 FROM a) UNION (TABLE b) ORDER BY replace(c, d, e)", "select", "a b"],
    ["VALUES (1)", "select", ""],
    ["SECURITY LABEL ON TABLE t IS 'a'", "ddl!", "t"],
    ["WITH a AS (SELECT 1 FROM a), b (x) AS NOT MATERIALIZED (TABLE a) SELECT 1 FROM b, s.b", "select", "a s.b"],
    ["WITH RECURSIVE a AS (SELECT 1 FROM a, b), b AS (TABLE t) TABLE a", "select", "t"],
    ["SELECT 1 FROM (WITH a AS (SELECT 1) TABLE a) x, a", "select", "a"],
    ["WITH gone AS (DELETE FROM a RETURNING b, c) SELECT 1 FROM gone", "select!", "a"],
    ["WITH a AS (SELECT 1) UPDATE a SET b = 1, c = 2 FROM d, e", "update!", "a d e"],
    ["DELETE FROM ONLY a USING b JOIN c USING (id), d RETURNING e, f", "delete!", "a b c d"],
    ["INSERT INTO a (update, delete) SELECT 1, 2 FROM b ON CONFLICT (c) DO UPDATE SET d = 1, e = 2", "insert!", "a b"],
    [
      "MERGE INTO a USING b ON c WHEN MATCHED THEN UPDATE SET d = 1, e = 2 WHEN NOT MATCHED THEN INSERT VALUES (1)",
      "merge!",
      "a b",
    ],
    ["SELECT 1 INTO TEMP TABLE a FROM b", "select!", "a b"],
    ["SELECT 1 INTO temp FROM b", "select!", "temp b"],
    ["SELECT update, 'DELETE FROM a' FROM t -- ; DROP TABLE b", "select", "t"],
    ["SELECT 1 FROM a; DELETE FROM b", "select!", "a b"],
    ["SELECT 'a\\'; DELETE FROM t; SELECT 'b", "select!", ""],
    ["EXPLAIN UPDATE t SET a = 1", "other", "t"],
    ["EXPLAIN (ANALYZE, BUFFERS) UPDATE t SET a = 1", "other!", "t"],
    ["EXPLAIN ANALYZE SELECT 1 FROM t", "other", "t"],
    ["PREPARE p (int) AS DELETE FROM t", "other", "t"],
    ["EXECUTE p (1)", "other!", ""],
    ["CALL p()", "other!", ""],
    ["COPY t (a) FROM stdin", "other!", "t"],
    ["COPY t TO stdout", "other", "t"],
    ["COPY (DELETE FROM t RETURNING a) TO stdout", "other!", "t"],
    ["FETCH 10 FROM c", "other", ""],
    ["VACUUM FULL a, b", "other", "a b"],
    ["REFRESH MATERIALIZED VIEW CONCURRENTLY v", "other!", "v"],
    [
      "CREATE TABLE IF NOT EXISTS a (LIKE b, c int REFERENCES d (id) CHECK (e LIKE f)) INHERITS (g, h)",
      "ddl!",
      "a b d g h",
    ],
    ["CREATE TABLE a PARTITION OF b FOR VALUES FROM (x) TO (y)", "ddl!", "a b"],
    ["CREATE OR REPLACE VIEW v AS SELECT 1 FROM t", "ddl!", "v t"],
    ["CREATE UNIQUE INDEX CONCURRENTLY i ON ONLY t USING btree (a, b)", "ddl!", "t"],
    ["ALTER TABLE a RENAME TO b", "ddl!", "a b"],
    ["ALTER INDEX i RENAME TO j", "ddl!", ""],
    ["DROP TABLE IF EXISTS a, b CASCADE", "ddl!", "a b"],
    ["DROP INDEX i, j", "ddl!", ""],
    ["TRUNCATE a, ONLY b", "ddl!", "a b"],
    ["REVOKE SELECT, UPDATE ON t FROM bob", "ddl!", "t"],
    ["GRANT USAGE ON SCHEMA s TO bob", "ddl!", ""],
    ["SET TRANSACTION ISOLATION LEVEL SERIALIZABLE", "transaction", ""],
    ["ROLLBACK TO SAVEPOINT a", "transaction", ""],
    ["SET search_path TO a, b", "other", ""],
  ],
  mysql: [
    ["SELECT STRAIGHT_JOIN a FROM `d`.`t` USE INDEX FOR ORDER BY (i, j), u STRAIGHT_JOIN v", "select", "d.t u v"],
    ["SELECT insert(a, 1, 2, b), (replace(a, b, c)) FROM DUAL", "select", ""],
    ["SELECT a INTO @a FROM t", "select", "t"],
    ["SELECT a, b FROM t INTO x, y", "select", "t"],
    ["SELECT a FROM t INTO OUTFILE 'f'", "select!", "t"],
    ["INSERT LOW_PRIORITY IGNORE a SELECT 1 FROM b ON DUPLICATE KEY UPDATE c = 1, d = 2", "insert!", "a b"],
    ["REPLACE INTO a SET b = 1, c = 2", "insert!", "a"],
    ["UPDATE IGNORE a, b JOIN c ON d SET e = 1, f = 2", "update!", "a b c"],
    ["DELETE x, y FROM a x JOIN b y USING (id)", "delete!", "a b"],
    ["DELETE FROM x, y.* USING a x JOIN b y USING (id)", "delete!", "a b"],
    ["DELETE FROM s.a WHERE b", "delete!", "s.a"],
    ["SET PASSWORD FOR u = 'a'", "ddl!", ""],
    ["SET DEFAULT ROLE r TO u", "ddl!", ""],
    ["/*!40000 DELETE FROM t */", "delete!", "t"],
    ["SELECT 1 /* ; DELETE FROM t */", "select", ""],
    ["ANALYZE FORMAT=JSON DELETE FROM t", "other!", "t"],
    ["SET STATEMENT max_statement_time = 1 FOR UPDATE t SET a = 1", "other!", "t"],
    ["LOAD DATA INFILE 'f' INTO TABLE t", "other!", "t"],
    ["LOCK TABLES a READ, b WRITE", "other", "a b"],
    ["RENAME TABLE a TO b, c TO d", "ddl!", "a b c d"],
    ["CREATE TABLE a LIKE b", "ddl!", "a b"],
    ["START TRANSACTION READ ONLY", "transaction", ""],
  ],
  sqlite: [
    ["INSERT OR REPLACE INTO [my table] VALUES (1)", "insert!", "my table"],
    ["UPDATE OR IGNORE `main`.`t` SET a = 1", "update!", "main.t"],
    ["WITH n (i) AS (SELECT 1 UNION SELECT i + 1 FROM n) SELECT i FROM n, json_each(a), t", "select", "t"],
    ["EXPLAIN QUERY PLAN DELETE FROM t", "other", "t"],
    ["WITH c AS (SELECT 1) SELECT a IN b, a IN c, a IN (d), a IN json_each(e) FROM t", "select", "b t"],
    ["PRAGMA table_info(t)", "other", ""],
    ["BEGIN IMMEDIATE", "transaction", ""],
  ],
};

describe.each(Object.keys(CASES) as Dialect[])("in %s", (dialect) => {
  it.each(CASES[dialect])("%j is %s, on %j", (text, expectedKind, expectedTables) => {
    const { kind, writes, tables } = analyzeSQL(text, dialect);
    expect([writes ? `${kind}!` : kind, tables.join(" ")]).toEqual([expectedKind, expectedTables]);
  });
});

describe("a statement", () => {
  it.each<[Dialect, string, boolean]>([
    ["postgres", "SELECT 1 FROM t FOR NO KEY UPDATE SKIP LOCKED", true],
    ["postgres", "WITH a AS (SELECT 1 FROM t FOR KEY SHARE) TABLE a", true],
    ["postgres", "(SELECT 1 FROM t) FOR UPDATE", true],
    ["mysql", "SELECT 1 FROM t LOCK IN SHARE MODE", true],
    ["mysql", "SELECT 1 FROM t /*! FOR UPDATE */", true],
    ["postgres", "SELECT substring(a FROM 1 FOR key), 'FOR UPDATE' FROM t", false],
    ["postgres", "CREATE POLICY p ON t FOR UPDATE USING (a)", false],
  ])("knows its locking clause: in %s, %j is %s", (dialect, text, locks) => {
    expect(statementOf(text, dialect)).toMatchObject({ locks, writes: text.startsWith("CREATE") });
  });

  it.each([
    ["SELECT 1; SELECT 2", true],
    ["; SELECT ';'; ; -- ; SELECT 2", false],
  ])("knows whether it has company: %j is %s", (text, multiple) => {
    expect(statementOf(text, "postgres").multiple).toBe(multiple);
  });
});
