import { describe, expect, it } from "vitest";
import { abbreviateSQL } from "../src/text/abbreviate-sql.ts";

const WIDE = 500;

describe("SQL with room to spare", () => {
  it.each([
    ['SELECT "public"."Post"."id" FROM "public"."Post"', "SELECT Post.id FROM Post"],
    ["SELECT `größe` FROM `main`.`users`", "SELECT größe FROM users"],
    ['SELECT "A" FROM "audit"."_PostToTag"', "SELECT A FROM audit._PostToTag"],
  ])("loses needless quotes and the default schema: %s", (sql, shown) => {
    expect(abbreviateSQL(sql, WIDE)).toBe(shown);
  });

  it.each([
    'SELECT "first name", "a.b", "1", "NULL" FROM t',
    'SELECT "a""b""c", `a``b``c` FROM t',
    'SELECT "a b"+c+"d e" FROM t',
    "SELECT main.id FROM posts AS main JOIN users ON users.id = main.author_id",
  ])("keeps the quotes and qualifiers that it needs: %s", (sql) => {
    expect(abbreviateSQL(sql, WIDE)).toBe(sql);
  });
});

describe("SQL that is too wide", () => {
  it.each([
    ['SELECT * FROM "users" WHERE "users"."id" = ?', "SELECT * FROM users WHERE id = ?"],
    ["SELECT u.id FROM users AS u WHERE u.id = ? FOR UPDATE", "SELECT id FROM users AS u WHERE id = ? FOR UPDATE"],
    ["UPDATE audit.log SET n = audit.log.n + ?", "UPDATE audit.log SET n = n + ?"],
    ["INSERT INTO t (a) VALUES (?) RETURNING t.id", "INSERT INTO t (a) VALUES (?) RETURNING id"],
    ["SELECT t.a AS id FROM t ORDER BY t.id", "SELECT a AS id FROM t ORDER BY t.id"],
    ['SELECT "a t.b c", t.d FROM t', 'SELECT "a t.b c", d FROM t'],
  ])("loses the qualifier of its only table: %s", (sql, shown) => {
    expect(abbreviateSQL(sql, shown.length)).toBe(shown);
  });

  it.each([
    "SELECT * FROM posts JOIN users ON author_id = users.id",
    "SELECT * FROM users, posts WHERE author_id = users.id",
    "SELECT * FROM users u, users boss WHERE u.boss_id = boss.id",
    "SELECT * FROM users USE INDEX (a), posts WHERE author_id = users.id",
    "SELECT (SELECT count(*) FROM posts WHERE author_id = users.id) FROM users",
    "UPDATE users SET n = ? FROM posts WHERE author_id = users.id",
    "DELETE FROM users USING posts WHERE author_id = users.id",
    "INSERT INTO t (n) VALUES (?) ON CONFLICT (id) DO UPDATE SET n = t.n + excluded.n",
  ])("keeps every qualifier where there is a second table: %s", (sql) => {
    expect(abbreviateSQL(sql, sql.length - 1)).toBe(`${sql.slice(0, -2)}…`);
  });

  it.each([
    ["SELECT id, name, email, created_at FROM t WHERE id = ?", "SELECT … FROM t WHERE id = ?"],
    ["SELECT DISTINCT id, name, email, lower(city) FROM t", "SELECT DISTINCT … FROM t"],
    ["DELETE FROM t RETURNING id, name, email, created_at", "DELETE FROM t RETURNING …"],
    ["INSERT INTO t (id, name, email, created_at) VALUES (?)", "INSERT INTO t (…) VALUES (?)"],
  ])("loses its column lists before its last clauses: %s", (sql, shown) => {
    expect(abbreviateSQL(sql, shown.length)).toBe(shown);
  });

  it.each([
    "SELECT id, name, email, EXTRACT(year FROM created_at) FROM t",
    "SELECT id, name, email, city IS DISTINCT FROM town FROM t",
  ])("does not take an expression's FROM for the clause: %s", (sql) => {
    expect(abbreviateSQL(sql, sql.length - 1)).toBe(`${sql.slice(0, -2)}…`);
  });
});
