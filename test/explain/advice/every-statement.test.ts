import { Kysely, SqliteDialect, sql } from "kysely";
import pg from "pg";
import { createQueryd, type QuerydOptions } from "queryd";
import { instrumentDialect } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { strictQueryd } from "../../kysely/fixture.ts";
import { nodeSqlite } from "../kysely/node-sqlite.ts";
import { usePostgres } from "./fixture.ts";

const OPTIONS = { explain: { everyStatement: true, timeoutMs: 20_000 }, slowQueryThresholdMs: 60_000 };
const SCHEMA = `
  CREATE TABLE teams (id integer PRIMARY KEY, slug varchar(40) UNIQUE, name varchar(40), open boolean);
  CREATE TABLE players (id integer PRIMARY KEY, team int REFERENCES teams (id) ON DELETE CASCADE, score int, left_at int);
  INSERT INTO teams VALUES (1, 'a', 'A', true), (2, 'b', 'B', false);
  INSERT INTO players VALUES (1, 1, 10, NULL), (2, 2, 20, NULL);`;
const JOINED = "SELECT p.score FROM teams t JOIN players p ON p.team = t.id";

// biome-ignore format: a table
const CASES: [text: string, indexes: string[]][] = [
  ["SELECT id FROM teams WHERE name = 'A'", ["teams (name)"]],
  ["UPDATE players SET left_at = NULL WHERE score > 10", ["players (score)"]],
  ["SELECT id FROM players ORDER BY score DESC LIMIT 5", ["players (score)"]],
  ["SELECT id FROM players WHERE team = 1 ORDER BY score LIMIT 5", ["players (team, score)"]],
  ["SELECT max(score) FROM players", ["players (score)"]],
  [`${JOINED} WHERE t.slug = 'a'`, ["players (team)"]],
  [`${JOINED} WHERE t.name = 'A'`, ["players (team)", "teams (name)"]],
  ["SELECT (SELECT sum(score) FROM players p WHERE p.team = t.id) FROM teams t", ["players (team)"]],
  ["DELETE FROM teams WHERE id = 9", ["players (team)"]],
  ["SELECT * FROM teams", []],
  ["SELECT * FROM teams ORDER BY name", []],
  ["SELECT * FROM teams ORDER BY id DESC LIMIT 5", []],
  ["SELECT team, count(*) FROM players GROUP BY team", []],
  ["SELECT * FROM teams WHERE slug = 'a' AND name = 'A'", []],
  ["SELECT * FROM teams WHERE open = true", []],
  ["SELECT * FROM players WHERE left_at IS NULL", []],
  [JOINED, []],
  [`${JOINED} WHERE p.id = 1 AND t.name = 'A'`, []],
];

const indexesIn = (findings: { severity: string; message: string }[]) =>
  findings.map(({ severity, message }) => (severity === "info" && /on (.*?):/.exec(message)?.[1]) || message).sort();

describe("on a small PostgreSQL database", () => {
  const { findingsOf, withFixes, url } = usePostgres(`${SCHEMA} ANALYZE`);

  it.each(CASES)("for %s, mentions %j, and nothing once they exist", async (text, indexes) => {
    const findings = await findingsOf(text, [], OPTIONS);
    expect(indexesIn(findings)).toEqual(indexes);
    if (indexes.length === 0) return;
    await withFixes(findings, async () => expect(await findingsOf(text, [], OPTIONS)).toEqual([]));
  });

  it("mentions the trigram index of a search, and nothing once it exists", async () => {
    const text = "SELECT id FROM teams WHERE name ILIKE '%abc%'";
    const findings = await findingsOf(text, [], OPTIONS);
    expect(findings).toMatchObject([{ signal: "unindexable_filter", severity: "info", lostMs: 0 }]);
    await withFixes(findings, async () => expect(await findingsOf(text, [], OPTIONS)).toEqual([]));
  });

  it("leaves the catalogue's own tables alone", async () => {
    expect(await findingsOf("SELECT relname FROM pg_class WHERE relnatts = 99", [], OPTIONS)).toEqual([]);
  });

  async function plansOf(explain: QuerydOptions["explain"], texts: string[]) {
    const planned: string[] = [];
    const queryd = strictQueryd({ ...OPTIONS, explain, onPlan: (plan) => void planned.push(plan.sql) });
    const pool = instrumentPg(new pg.Pool({ connectionString: url() }), queryd);
    onTestFinished(() => pool.end());
    for (const text of texts) {
      await pool.query(text);
      await queryd.flush(20_000);
    }
    return planned;
  }
  const THREE = ["SELECT id FROM teams", "SELECT slug FROM teams", "SELECT name FROM teams"];

  it("plans each statement once, within the rate, and none when it is off", async () => {
    expect(await plansOf({ everyStatement: true, cooldownMs: 0 }, [...THREE, ...THREE])).toEqual(THREE);
    expect(await plansOf({ everyStatement: true, maxPerMinute: 2 }, THREE)).toHaveLength(2);
    expect(await plansOf(true, THREE)).toEqual([]);
  });

  it("still plans a slow run of a statement that it has planned", async () => {
    const runs = ["SELECT pg_sleep(0)", "SELECT pg_sleep(1)"];
    expect(await plansOf({ everyStatement: true, thresholdMs: 1000 }, runs)).toHaveLength(2);
  });
});

it.each(CASES)("on a small SQLite database, for %s, mentions %j", async (text, indexes) => {
  const database = nodeSqlite(":memory:");
  const queryd = strictQueryd(OPTIONS);
  const db = new Kysely({ dialect: instrumentDialect(new SqliteDialect({ database }), queryd) });
  onTestFinished(() => db.destroy());
  for (const statement of SCHEMA.split(";").slice(0, -1)) await sql.raw(statement).execute(db);
  await sql.raw(text).execute(db);
  await queryd.flush(20_000);
  expect(queryd.getSummary().plans?.taken).toBe(1);
  expect(indexesIn(queryd.getFindings())).toEqual(indexes);
});

it("refuses anything but a boolean", () => {
  expect(() => createQueryd({ explain: { everyStatement: 1 as never } })).toThrow("options.explain.everyStatement");
});
