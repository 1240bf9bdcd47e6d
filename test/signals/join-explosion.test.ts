import pg from "pg";
import { instrumentPg } from "queryd/pg";
import { expect, it } from "vitest";
import { usePostgres } from "../explain/advice/fixture.ts";
import { strictQueryd } from "../kysely/fixture.ts";

const { findingsOf, url } = usePostgres(`
  CREATE TABLE films AS SELECT generate_series(1, 100) AS id;
  CREATE TABLE posters AS SELECT id AS film_id, md5(id::text) AS url FROM films;
  CREATE TABLE roles AS SELECT n AS id, 1 + n % 100 AS film_id, n % 2 AS is_lead FROM generate_series(1, 1500) n;
  CREATE TABLE reviews AS SELECT n AS id, 1 + n % 100 AS film_id, '{}'::jsonb AS body FROM generate_series(1, 1200) n;
  CREATE TABLE votes AS SELECT n AS id, 1 + n % 1200 AS review_id FROM generate_series(1, 6000) n;
  CREATE TABLE tags AS SELECT id AS film_id, abs(hashint4(id * 100 + n)) % 90 AS tag FROM films, generate_series(1, 20) n`);

const joined = (...tables: string[]) =>
  `FROM films f ${tables.map((table) => `LEFT JOIN ${table} ON ${table}.film_id = f.id`).join(" ")}`;
const TWO_LISTS = `SELECT f.id, roles.id AS role, reviews.id AS review, body ${joined("roles", "reviews")}`;
const CALM = { slowQueryThresholdMs: 60_000 };

it.each([
  [TWO_LISTS, "18,000 rows came back for films, one for each combination of roles and reviews"],
  [`${TWO_LISTS} WHERE f.id IN (SELECT id FROM films LIMIT 8)`, "1,440 rows"],
  [`${TWO_LISTS} ORDER BY md5(roles.id || '.' || reviews.id)`, "18,000 rows"],
  [
    `SELECT roles.id AS a, reviews.id AS b, tag ${joined("roles", "reviews", "tags")} WHERE f.id = 1`,
    "reviews and tags",
  ],
])("blames the joins, and advises no LIMIT, for %s", async (text, message) => {
  expect(await findingsOf(text, [], CALM)).toMatchObject([
    { signal: "join_explosion", message: expect.stringContaining(message) },
  ]);
});

it.each([
  ["a list beside a row of its own", `SELECT f.id, url, roles.id AS role ${joined("posters", "roles")}`],
  ["a many-to-many list", `SELECT f.id, url, tag ${joined("posters", "tags")}`],
  ["a list with no key selected", `SELECT f.id % 20 AS shelf, is_lead ${joined("posters", "roles")}`],
  ["a list of lists", `SELECT f.id, v.id AS vote ${joined("reviews")} JOIN votes v ON v.review_id = reviews.id`],
])("leaves %s to unbounded_query", async (_, text) => {
  expect(await findingsOf(text, [], CALM)).toMatchObject([{ signal: "unbounded_query" }]);
});

it("is the same problem to a baseline that knows it as an unbounded query", async () => {
  const problems = [];
  for (const signals of [{}, { join_explosion: false }] as const) {
    const queryd = strictQueryd({ ...CALM, signals });
    const pool = instrumentPg(new pg.Pool({ connectionString: url() }), queryd);
    await pool.query(TWO_LISTS).finally(() => pool.end());
    problems.push(...queryd.snapshot().findings);
  }
  expect(problems.map(({ signal }) => signal)).toEqual(["join_explosion", "unbounded_query"]);
  expect(problems[0]?.problem).toBe(problems[1]?.problem);
});
