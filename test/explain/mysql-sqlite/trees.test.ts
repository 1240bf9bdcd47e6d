import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nodesOf } from "../../../packages/core/src/records/query-plan.ts";
import { describeMariaDB } from "../../support/mariadb.ts";
import { isMySQL } from "../../support/mysql-flavour.ts";
import { MARKER, outline, useMariaDB, useSQLite } from "./fixture.ts";

// biome-ignore format: a table
const SHAPES = [
  ["a filter", "SELECT * FROM users WHERE team = 1", "scan users"],
  ["a key", "SELECT * FROM users AS u WHERE id = 1", "lookup users"],
  ["an index", "SELECT * FROM posts p WHERE topic = 1", "lookup posts"],
  ["a sort", "SELECT * FROM users ORDER BY email LIMIT 3", "sort(scan users)"],
  ["a join with no index", "SELECT * FROM users u LEFT JOIN posts p ON p.author = u.id", "join(scan users, scan posts)"],
  ["a comma join", "SELECT * FROM posts p, users u WHERE u.id = p.author", "join(scan posts, lookup users)"],
  ["swapped names", "SELECT * FROM posts users JOIN users posts ON posts.id = users.author", "join(scan posts, lookup users)"],
  ["a subquery", "SELECT bio, (SELECT max(title) FROM posts p WHERE author = u.id) FROM users u", "scan users, scan posts"],
  ["a union", "SELECT bio FROM users UNION SELECT title FROM posts WHERE topic = 1", "scan users, lookup posts"],
  ["an alias of two tables", "SELECT bio FROM users x UNION SELECT title FROM posts x", "scan, scan"],
  ["an UPDATE", "UPDATE users SET bio = 'x' WHERE team = 1", "scan users"],
  ["a DELETE", "DELETE FROM posts WHERE topic = 1", "lookup posts"],
];

function sharedTests({ explain }: Pick<ReturnType<typeof useSQLite>, "explain">) {
  it.each(SHAPES)("gives the tree of %s", async (_, text, shape) => {
    expect(outline((await explain(text)).root)).toBe(shape);
  });

  it("does not take a CTE for a table", async () => {
    const { root } = await explain(
      "WITH c AS (SELECT team, count(*) n FROM users GROUP BY team) SELECT * FROM c WHERE n > 1",
    );
    expect(nodesOf(root).flatMap(({ table }) => table ?? [])).toEqual(["users"]);
  });

  it.each([
    `SELECT * FROM users WHERE email = '${MARKER}' OR team = 987654`,
    `SELECT * FROM users ORDER BY email = '${MARKER}'`,
    `SELECT team FROM users GROUP BY team HAVING max(email) > '${MARKER}'`,
    `SELECT * FROM (SELECT '${MARKER}', 987654, team FROM users LIMIT 9) d ORDER BY 1, 2, 3`,
    `SELECT concat('${MARKER}', email) FROM users UNION SELECT title FROM posts ORDER BY 1`,
    `SELECT '${MARKER}' FROM users UNION SELECT title FROM posts ORDER BY 1`,
    `SELECT * FROM (SELECT '${MARKER}' FROM users UNION SELECT title FROM posts) d ORDER BY 1`,
    `SELECT * FROM (SELECT team + 987654 FROM users LIMIT 9) d ORDER BY 1`,
    "SELECT 'marker' FROM users UNION SELECT title FROM posts ORDER BY 1",
    "SELECT * FROM (SELECT 987654, 'marker' FROM users LIMIT 9) d JOIN (SELECT 'marker' FROM posts LIMIT 9) e ORDER BY 3, 2, 1",
    "SELECT * FROM users u JOIN posts p ON p.title = u.email WHERE u.id = 3",
    "SELECT * FROM posts WHERE title = (SELECT email FROM users WHERE id = 3)",
    `UPDATE users SET bio = '${MARKER}' WHERE email LIKE '%${MARKER}'`,
  ])("holds no value of %s", async (text) => {
    for (const analyze of [false, text.startsWith("SELECT")])
      expect(JSON.stringify(await explain(text, { analyze }))).not.toMatch(/marker|[^.\d]987654/);
  });
}

describeMariaDB("a plan on MariaDB", () => {
  const { explain, query } = useMariaDB();
  sharedTests({ explain });

  it("names the table, its alias and the condition", async () => {
    const { root } = await explain("SELECT * FROM users u WHERE email = ?", { params: [MARKER] });
    expect(root.children).toEqual([
      {
        operation: "Table scan",
        kind: "scan",
        table: "users",
        alias: "u",
        ...(isMySQL
          ? { condition: expect.stringMatching(/`u`\.`email` = \?\)$/), estimatedRows: 200, cost: expect.any(Number) }
          : { condition: "u.email = ?", estimatedRows: 2000 }),
        children: [],
      },
    ]);
  });

  it("has actual rows and times when analyzed, which only MariaDB does", async () => {
    const { root, analyzed } = await explain("SELECT * FROM users WHERE team = 1", { analyze: true });
    expect(analyzed).toBe(!isMySQL);
    if (analyzed) expect(root.children).toMatchObject([{ actualRows: 40, loops: 1, durationMs: expect.any(Number) }]);
  });

  it("survives and hides any value, in a parameter or in a row that the planner reads", async () => {
    const piece = fc.constantFrom(
      "'",
      '"',
      "\\",
      "\n",
      "\r",
      "\0",
      "`",
      "/*",
      "é",
      " marker ",
      '", "key": "',
      "x".repeat(60),
    );
    const value = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
    const text = "SELECT * FROM users u, posts p WHERE u.id = 1 AND p.title IN (u.email, u.bio, ?, ' marker ')";
    const property = fc.asyncProperty(value, value, async (stored, sent) => {
      await query("UPDATE users SET email = LEFT(?, 191), bio = ? WHERE id = 1", [stored, `${sent} marker`]);
      const { root } = await explain(text, { params: [sent] });
      expect(outline(root)).toBe("join(lookup users, scan posts)");
      expect(JSON.stringify(root)).not.toMatch(/marker|xxx/);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe("a plan on SQLite", () => {
  const { explain } = useSQLite(`CREATE TABLE "odd name" (x)`);
  sharedTests({ explain });

  it.each([
    [
      "SELECT * FROM main.posts WHERE topic = 1 AND id > 2",
      { schema: "main", table: "posts", index: "by_topic", condition: "topic = ? AND id > ?" },
    ],
    [
      "SELECT * FROM users u WHERE id = 1",
      { table: "users", alias: "u", index: "PRIMARY KEY", condition: "rowid = ?" },
    ],
    [`SELECT * FROM "odd name"`, { table: "odd name", kind: "scan" }],
  ])("names the parts of %s", async (text, node) => {
    expect((await explain(text)).root.children).toMatchObject([node]);
  });
});
