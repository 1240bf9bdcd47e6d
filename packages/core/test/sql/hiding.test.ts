import { analyzeSQL, type Dialect } from "queryd";
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../../src/records/dialect.ts";
import { statementOf } from "../../src/sql/language/language.ts";

const { raw } = String;
const sqlOf = (text: string, dialect?: Dialect) => analyzeSQL(text, dialect).sql;

const EVERYWHERE = [
  "'a'",
  "''",
  "'it''s'",
  "'-- /* \" `'",
  "x'1F'",
  "12",
  "-1.5e-3",
  "+.5",
  "5.",
  "0xFF",
  "TRUE",
  "NULL",
];
const LITERALS: Record<Dialect, string[]> = {
  postgres: [
    ...[raw`E'a\'b'`, raw`e'\\'`, raw`'C:\'`, "$$a'b$$", "$tag$ $$ $ta $tag$", "$é1$a$é1$", "N'a'", "B'01'"],
    ...[
      "U&'d!0061' UESCAPE '!'",
      "'a'\n'b'",
      "'a' -- it's\n 'b'",
      "E'a'\n'b\\'c'",
      "1_000",
      "0o17",
      "0b1_0",
      "1_0.0_1e1_0",
    ],
  ],
  mysql: [
    ...[raw`'a\'b'`, raw`'a\\'`, '"a"', raw`"a\"b"`, '"a""b"', "'a' \"b\" 'c'", "n'a'", "b'01'", "0b01"],
    ...["_utf8mb4'a'", "_latin1 'a'", "_binary x'1F'", "_utf8 0x41", "$$a'b$$"],
  ],
  sqlite: [raw`'C:\'`, "X'53'", "1_000", '"alice"'],
};
const COMMENTS: Record<Dialect, string[]> = {
  postgres: ["/* a /* nested */ it's */", "-- it's\r", "--a\n", "/*+ SeqScan(t) */"],
  mysql: ["# it's\n", "-- it's\r more\n", "/*! STRAIGHT_JOIN */", "/*M!100100 'a' */", "/*+ BKA(t) */", "/* a /* b */"],
  sqlite: ["--it's\n", "/* it's */", "/* a /* b */"],
};
const ENDING_IN_ESCAPE: Record<Dialect, string[]> = {
  postgres: ["--escape\r"],
  mysql: ["#escape\n", "@escape", ":escape"],
  sqlite: ["@escape", ":escape"],
};

describe.each(DIALECTS)("in %s, the normalised text", (dialect) => {
  it.each([...EVERYWHERE, ...LITERALS[dialect]])("has one mark for the literal %j", (literal) => {
    expect(sqlOf(`select a from t where b = ${literal} and c = 'd'`, dialect)).toBe(
      "SELECT a FROM t WHERE b = ? AND c = ?",
    );
  });

  it.each(COMMENTS[dialect])("has nothing for the comment %j", (comment) => {
    expect(sqlOf(`select a ${comment} from t where b = 'c'`, dialect)).toBe("SELECT a FROM t WHERE b = ?");
  });

  it.each(["'secret", '"secret', "`secret", "/* secret", raw`'it\'s secret`, "x'secret"])(
    "hides %j to the end",
    (rest) => {
      expect(JSON.stringify(analyzeSQL(`SELECT ${rest} FROM secret`, dialect))).not.toContain("secret");
    },
  );

  it("keeps the structure after ESCAPE '\\', and hides the literal that follows", () => {
    expect(sqlOf(raw`SELECT a FROM t WHERE a LIKE 'a%' ESCAPE '\' AND b = 'secret' -- it's`, dialect)).toBe(
      "SELECT a FROM t WHERE a LIKE ? ESCAPE ? AND b = ?",
    );
  });

  it.each(["-- an ESCAPE\n", "col1escape", "a$escape", "$escape", ...ENDING_IN_ESCAPE[dialect]])(
    "does not take %j for the start of an ESCAPE clause",
    (before) => {
      expect(JSON.stringify(analyzeSQL(raw`SELECT ${before} '\', secret' FROM t`, dialect))).not.toContain("secret");
    },
  );

  it.each([
    raw`SELECT 'a\' secret ', 'b' -- '`,
    raw`SELECT 'a\', 'secret' -- '`,
    raw`SELECT 'a\', 'secret'`,
    raw`SELECT 'say \'secret\' twice', 'secret'`,
    "SELECT 1 /* a /* b */ secret */",
    "SELECT 1 --secret",
  ])("hides what any mode of the server would take for a value in %j", (text) => {
    expect(JSON.stringify(analyzeSQL(text, dialect))).not.toContain("secret");
  });

  it("hides JSON that is full of backslashes", () => {
    const json = JSON.stringify({ a: JSON.stringify({ b: 'c:\\"secret"\\' }) });
    expect(sqlOf(`UPDATE t SET a = '${json}' WHERE id = 1`, dialect)).toBe("UPDATE t SET a = ? WHERE id = ?");
  });
});

describe("the normalised text", () => {
  it.each<[Dialect, string, string]>([
    ["postgres", "create role bob password 'secret'", "CREATE role bob password ?"],
    ["postgres", 'alter user bob with password "secret"', "ALTER user bob WITH password ?"],
    ["mysql", "CREATE USER 'bob'@'%' IDENTIFIED BY 'secret'", "CREATE USER ? @ ? IDENTIFIED BY ?"],
    ["mysql", "CREATE USER bob IDENTIFIED BY secret", "CREATE USER bob IDENTIFIED BY ?"],
    ["mysql", "CREATE USER bob IDENTIFIED BY session", "CREATE USER bob IDENTIFIED BY ?"],
    ["mysql", "ALTER USER bob IDENTIFIED WITH p BY secret", "ALTER USER bob IDENTIFIED WITH p BY ?"],
    ["mysql", "GRANT ALL ON t TO bob IDENTIFIED BY PASSWORD 'a'", "GRANT ALL ON t TO bob IDENTIFIED BY PASSWORD ?"],
    ["sqlite", "pragma key = secret", "PRAGMA key = ?"],
    ["sqlite", "pragma main.rekey([secret])", "PRAGMA main.rekey(?)"],
    ["sqlite", "pragma journal_mode = wal", "PRAGMA journal_mode = wal"],
    ["sqlite", 'pragma key = "secret"', "PRAGMA key = ?"],
    ["postgres", "do $$ begin perform 'secret'; end $$", "DO ?"],
    ["postgres", "select $a$ secret $b$", "SELECT ?"],
    ["mysql", "SELECT 1 /*! , 'a */ secret' */", "SELECT ?"],
  ])("hides passwords and bodies: in %s, %j", (dialect, text, expected) => {
    expect(sqlOf(text, dialect)).toBe(expected);
  });

  it.each<[Dialect, string, string]>([
    [
      "postgres",
      "select  count( * )from Users u\nwhere u . name like $1",
      "SELECT count(*) FROM Users u WHERE u.name LIKE ?",
    ],
    ["postgres", "select name, key, value, t.order from t", "SELECT name, key, value, t.order FROM t"],
    ["postgres", "select -a, a-1, a[1:n], a::int[], b#>>'{a}'", "SELECT -a, a - ?, a[?:n], a::int[], b #>> ?"],
    ["postgres", 'select größe from "表" where a is not true', 'SELECT größe FROM "表" WHERE a IS NOT TRUE'],
    [
      "postgres",
      "insert into s.t(a,b)values(1,now())on conflict(a)do nothing;",
      "INSERT INTO s.t (a, b) VALUES (?, now()) ON CONFLICT (a) DO NOTHING",
    ],
    [
      "postgres",
      "select 1 where (a,b) in ((1,2),(3,4)) or c = any(array[1,2])",
      "SELECT ? WHERE (a, b) IN ((?)) OR c = ANY(ARRAY[?])",
    ],
    ["postgres", "select 1 where a in (select 1, 1)", "SELECT ? WHERE a IN (SELECT ?, ?)"],
    [
      "postgres",
      "create table t (a int null, b int not null default 0)",
      "CREATE TABLE t (a int NULL, b int NOT NULL DEFAULT ?)",
    ],
    ["postgres", "begin;;commit", "BEGIN; COMMIT"],
    ["mysql", "select 5--1, @a, @@b.c, u.2fa from 2fa_codes u", "SELECT ? - ?, @a, @@b.c, u.2fa FROM 2fa_codes u"],
    [
      "mysql",
      "insert t values(1),(2) on duplicate key update a=values(a),b=values(a)",
      "INSERT t VALUES (?) ON DUPLICATE KEY UPDATE a = VALUES (a), b = VALUES (a)",
    ],
    ["sqlite", "select [it's], `b` from t where a in (?1, :b, @c, $d)", "SELECT [it's], `b` FROM t WHERE a IN (?)"],
  ])("reads well: in %s, %j", (dialect, text, expected) => {
    expect(sqlOf(text, dialect)).toBe(expected);
  });

  it.each([
    ['SELECT "a" FROM "t" WHERE "a" = "b" AND "c" IN ("d")', 'SELECT "a" FROM "t" WHERE "a" = "b" AND "c" IN ("d")'],
    ['SELECT a FROM t WHERE a = "my t"."b"', 'SELECT a FROM t WHERE a = "my t"."b"'],
    ['SELECT "a" FROM "t" WHERE "a" = "bob@example.com"', 'SELECT "a" FROM "t" WHERE "a" = ?'],
    ['INSERT INTO t VALUES ("a", "b")', "INSERT INTO t VALUES (?)"],
    ['DELETE FROM t WHERE a BETWEEN "a" AND "b" OR b LIKE "c"', "DELETE FROM t WHERE a BETWEEN ? AND ? OR b LIKE ?"],
  ])("tells SQLite's double-quoted strings from its names in %j", (text, expected) => {
    expect(sqlOf(text, "sqlite")).toBe(expected);
  });
});

describe("hasLiterals", () => {
  it.each([
    ["SELECT a FROM t1 WHERE a = $1 AND b = TRUE AND c IS NULL -- 'a'", false],
    ["SELECT 'a'", true],
    ["SELECT a FROM t LIMIT 1", true],
    ["INSERT INTO t VALUES ($1), ($2), ($3)", false],
    ["INSERT INTO t VALUES ($1), ($2), ('a')", true],
  ])("of %j is %s", (text, expected) => {
    expect(statementOf(text, "postgres").hasLiterals).toBe(expected);
  });
});
