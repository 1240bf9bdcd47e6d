import { inspect } from "node:util";
import Database from "libsql";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { createQueryd, wrapQueryFn } from "queryd";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createMariaDatabase, describeMariaDB } from "../support/mariadb.ts";
import { isMySQL } from "../support/mysql-flavour.ts";
import { createPostgresDatabase } from "../support/postgres.ts";

const MARKER = "marker@example.com";
// Made of quotes and of the words that messages use, to pose as the rest of one.
const IMPOSTOR = `the key" column "marker' for key 'marker`;

const SCHEMA = `
  CREATE TABLE users (
    id integer PRIMARY KEY, email varchar(60) NOT NULL, code varchar(3), age smallint,
    CONSTRAINT users_email_key UNIQUE (email), CONSTRAINT adult CHECK (age >= 18)
  );
  CREATE TABLE posts (id integer, author_id integer, CONSTRAINT by_user FOREIGN KEY (author_id) REFERENCES users (id));
  INSERT INTO users (id, email) VALUES (1, '${MARKER}'), (2, '${IMPOSTOR.replaceAll("'", "''")}');`;

/** The error of the record that a failing statement leaves, once it is clear that the caller's own is untouched. */
async function recordedError(run, dialect, sql, params) {
  const queryd = createQueryd({ sinks: [] });
  let original;
  let before;
  async function remember(...args) {
    try {
      return await run(...args);
    } catch (error) {
      [original, before] = [error, inspect(error)];
      throw error;
    }
  }
  const caught = await wrapQueryFn(remember, queryd, { dialect })(sql, params).catch((error) => error);
  expect(caught).toBe(original);
  expect(inspect(caught)).toBe(before);
  const [{ error }] = queryd.getMetrics();
  return `${error.code}: ${error.message}`;
}

describe.each(["pg", "postgres.js"])("PostgreSQL's errors through %s", (driver) => {
  let database;
  let client;
  beforeAll(async () => {
    database = await createPostgresDatabase();
    await database.query(`${SCHEMA} CREATE TYPE mood AS ENUM ('ok')`);
    client = driver === "pg" ? new pg.Pool({ connectionString: database.url }) : postgres(database.url);
  });
  afterAll(() => client.end().then(database.drop));
  const run = (sql, params) => (driver === "pg" ? client.query(sql, params) : client.unsafe(sql, params));

  it.each([
    [
      "insert into users (id, email) values (3, $1)",
      [MARKER],
      '23505: duplicate key value violates unique constraint "users_email_key" (table users)',
    ],
    [
      "insert into users (id, code) values (3, $1)",
      ["mar"],
      '23502: null value in column "email" of relation "users" violates not-null constraint',
    ],
    ["update users set age = $1", [7], '23514: new row for relation "users" violates check constraint "adult"'],
    [
      "insert into posts values (1, $1)",
      [987654],
      '23503: insert or update on table "posts" violates foreign key constraint "by_user"',
    ],
    ["update users set code = $1", [MARKER], "22001: value too long for type character varying(3)"],
    ["select $1::text::int", [MARKER], "22P02: invalid input syntax for type integer: ?"],
    ["select email::int from users where id = 2", [], "22P02: invalid input syntax for type integer: ?"],
    ["select email::uuid from users", [], "22P02: invalid input syntax for type uuid: ?"],
    ["select email::mood from users", [], "22P02: invalid input value for enum mood: ?"],
    ["select email::json from users", [], "22P02: invalid input syntax for type json"],
    ["select email::regclass from users", [], "3F000: schema ?"],
    ["select '987654987654'::int", [], "22003: value ?"],
    ["select '1987-13-45'::date", [], "22008: date/time field value out of range: ?"],
    [`select 1 '${MARKER}'`, [], "42601: syntax error at or near ?"],
    [`select '${MARKER}`, [], "42601: unterminated quoted string at or near ?"],
    ["select * from missing", [], '42P01: relation "missing" does not exist'],
    ["select u.missing from users u", [], "42703: column u.missing does not exist"],
    ["select 1 / 0", [], "22012: division by zero"],
    [
      "do $$ begin raise unique_violation using message = 'the user is locked'; end $$",
      [],
      "23505: raised by a function or trigger: ?",
    ],
  ])("%s", async (sql, params, expected) => {
    expect(await recordedError(run, "postgres", sql, params)).toBe(expected);
  });
});

describeMariaDB("MariaDB's errors", () => {
  let database;
  let connection;
  beforeAll(async () => {
    database = await createMariaDatabase();
    await database.query(SCHEMA);
    connection = await mysql.createConnection(database.config);
  });
  afterAll(() => connection.end().then(database.drop));
  const duplicate = `ER_DUP_ENTRY: Duplicate entry ? for key '${isMySQL ? "users." : ""}users_email_key'`;

  it.each([
    ["insert into users (id, email) values (3, ?)", [MARKER], duplicate],
    ["insert into users (id, email) select 3, email from users where id = 2", [], duplicate],
    ["insert into users (id) values (3)", [], "ER_NO_DEFAULT_FOR_FIELD: Field 'email' doesn't have a default value"],
    ["update users set email = null", [], "ER_BAD_NULL_ERROR: Column 'email' cannot be null"],
    [
      "update users set age = ?",
      [7],
      isMySQL ? ": Check constraint 'adult' is violated." : ": CONSTRAINT `adult` failed for `db`.`users`",
    ],
    [
      "insert into posts values (1, ?)",
      [987654],
      "ER_NO_REFERENCED_ROW_2: Cannot add or update a child row: a foreign key constraint fails " +
        "(`db`.`posts`, CONSTRAINT `by_user` FOREIGN KEY (`author_id`) REFERENCES `users` (`id`))",
    ],
    ["update users set code = ?", [MARKER], "ER_DATA_TOO_LONG: Data too long for column 'code' at row ?"],
    [
      "update users set age = ?",
      [MARKER],
      `ER_TRUNCATED_WRONG_VALUE_FOR_FIELD: Incorrect integer value: ? for column ${isMySQL ? "'age'" : "`db`.`users`.`age`"}`,
    ],
    [`select from "${MARKER}"`, [], "for the right syntax to use near ?"],
    ["select * from missing", [], "ER_NO_SUCH_TABLE: Table 'db.missing' doesn't exist"],
    ["select missing from users", [], "ER_BAD_FIELD_ERROR: Unknown column 'missing' in ?"],
    ["signal sqlstate '45000' set message_text = 'the user is locked'", [], ": raised by a function or trigger: ?"],
  ])("%s", async (sql, params, ending) => {
    const recorded = await recordedError((...args) => connection.query(...args), "mysql", sql, params);
    expect(recorded.replaceAll(database.config.database, "db").slice(-ending.length)).toBe(ending);
    expect(recorded).not.toMatch(/marker|987654/);
  });
});

describe("SQLite's errors", () => {
  const database = new Database(":memory:");
  database.exec(`${SCHEMA}
    CREATE TRIGGER keep BEFORE DELETE ON users BEGIN SELECT RAISE(ABORT, 'the user is locked'); END`);

  it.each([
    ["insert into users values (3, ?, null, null)", [MARKER], "UNIQUE: UNIQUE constraint failed: users.email"],
    ["insert into users (id) values (3)", [], "NOTNULL: NOT NULL constraint failed: users.email"],
    ["update users set age = ?", [7], "CHECK: CHECK constraint failed: adult"],
    ["insert into posts values (1, ?)", [987654], "FOREIGNKEY: FOREIGN KEY constraint failed"],
    ["update users set age = json_extract('{}', email)", [], "SQLITE_ERROR: bad JSON ?"],
    [`select 1 2 '${MARKER}'`, [], "SQLITE_ERROR: near ?"],
    [`select '${MARKER}`, [], "SQLITE_ERROR: unrecognized token: ?"],
    ["select missing from users", [], "SQLITE_ERROR: no such column: missing"],
    ["delete from users", [], "TRIGGER: raised by a function or trigger: ?"],
  ])("%s", async (sql, params, expected) => {
    const recorded = await recordedError((text, values) => database.prepare(text).run(values), "sqlite", sql, params);
    expect(recorded.replace("SQLITE_CONSTRAINT_", "")).toBe(expected);
  });
});

describe("other errors", () => {
  const cause = Object.assign(new Error("division by zero"), { code: "22012" });
  it.each([
    [new Error("Connection terminated unexpectedly"), "undefined: Connection terminated unexpectedly"],
    [new Error(`no user ${MARKER}`), "undefined: no user ?"],
    [new Error("invalid state locked"), "undefined: invalid state ?"],
    [new Error('table "window seat" is busy'), "undefined: table ?"],
    [new Error(`Failed query: select $1\nparams: ${MARKER}`, { cause }), "22012: division by zero"],
    [Object.assign(new Error("failed"), { code: MARKER }), "undefined: failed"],
    [MARKER, "undefined: ?"],
    // As Sequelize wraps a driver's error, and as node:sqlite reports a trigger's RAISE.
    [
      Object.assign(new Error("negative"), { original: { code: "P0001" } }),
      "P0001: raised by a function or trigger: ?",
    ],
    [
      Object.assign(new Error("negative"), { code: "ERR_SQLITE_ERROR", errcode: 1811 }),
      "ERR_SQLITE_ERROR: raised by a function or trigger: ?",
    ],
    [undefined, "undefined: "],
  ])("%s", async (error, expected) => {
    expect(await recordedError(() => Promise.reject(error), "postgres", "select $1", ["locked"])).toBe(expected);
  });
});
