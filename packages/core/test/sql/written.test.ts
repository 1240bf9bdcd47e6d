import { expect, it } from "vitest";
import type { Dialect } from "../../src/records/dialect.ts";
import { statementOf } from "../../src/sql/language/language.ts";

it.each<[Dialect, string, string]>([
  ["postgres", "INSERT INTO a SELECT * FROM b", "a"],
  ["postgres", "UPDATE ONLY s.a x SET c = 1, d.e = 2 FROM b, c WHERE x.id = b.id", "s.a"],
  ["postgres", "DELETE FROM a x USING b, c", "a"],
  ["postgres", "MERGE INTO a USING b ON true WHEN MATCHED THEN DELETE", "a"],
  ["postgres", "WITH x AS (DELETE FROM a RETURNING *), y AS (UPDATE b SET c = 1) INSERT INTO c TABLE x", "a b c"],
  ["postgres", "WITH a AS (SELECT 1 FROM b) DELETE FROM a", "a"],
  ["postgres", "CREATE TABLE a AS SELECT * FROM b, c", "a"],
  ["postgres", "SELECT * INTO a FROM b", "a"],
  ["postgres", "CREATE TABLE a (LIKE b, c int REFERENCES c) INHERITS (d, e)", "a"],
  ["postgres", "CREATE TABLE a PARTITION OF b DEFAULT", "a"],
  ["postgres", "ALTER TABLE a RENAME TO b", "a b"],
  ["postgres", "TRUNCATE a, ONLY b", "a b"],
  ["postgres", "LOCK a, b; COPY c TO stdout; EXPLAIN DELETE FROM d; COPY e FROM stdin", "e"],
  ["postgres", "CALL p()", ""],
  ["mysql", "UPDATE a x JOIN b AS y ON f(x.id, y.id) SET y.c = g(1, x.c) WHERE x.d", "b"],
  ["mysql", "UPDATE LOW_PRIORITY a b, b a, c SET a.x = 1, c.x = 2", "b c"],
  ["mysql", "UPDATE (a USE INDEX (i) JOIN (SELECT * FROM c, d) z USING (id)), b SET a.x = b.x", "a"],
  ["mysql", "UPDATE s.a JOIN t.a USING (id) SET t.a.x = 1", "t.a"],
  ["mysql", "UPDATE a JOIN b USING (id) SET x = 1", "a b"],
  ["mysql", "WITH z AS (SELECT * FROM b) UPDATE a JOIN z USING (id) SET x = 1", "a"],
  ["mysql", "DELETE QUICK y, c.* FROM a x JOIN b PARTITION (p) y USING (id) JOIN c", "b c"],
  ["mysql", "DELETE FROM y USING a x JOIN b y USING (id)", "b"],
  ["mysql", "DELETE QUICK IGNORE FROM a WHERE id IN (SELECT id FROM b)", "a"],
  ["mysql", "RENAME TABLE a TO b, c TO d", "a b c d"],
  ["mysql", "CREATE TABLE a LIKE b", "a"],
  ["mysql", "LOAD DATA INFILE 'f' INTO TABLE a", "a"],
  ["mysql", "/*!40000 DELETE FROM a */", "a"],
  ["sqlite", "UPDATE OR IGNORE a INDEXED BY i SET x = 1 FROM b", "a"],
  ["sqlite", "CREATE TRIGGER t AFTER INSERT ON a BEGIN SELECT 1; DELETE FROM b; END; DELETE FROM c", "a c"],
])("in %s, %s writes [%s]", (dialect, sql, tables) => {
  expect(statementOf(sql, dialect).written.join(" ")).toBe(tables);
});
