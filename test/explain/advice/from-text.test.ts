import { DatabaseSync } from "node:sqlite";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { mysqlPlanner } from "../../../packages/core/src/features/explain/planners/mysql/mysql-planner.ts";
import { sqlitePlanner } from "../../../packages/core/src/features/explain/planners/sqlite/sqlite-planner.ts";
import { advise } from "../../../packages/core/src/features/signals/advice/advise.ts";
import { printKey } from "../../../packages/core/src/features/signals/advice/keys.ts";
import type { Session } from "../../../packages/core/src/plans/session.ts";
import { nodesOf } from "../../../packages/core/src/records/query-plan.ts";
import { describeMariaDB } from "../../support/mariadb.ts";
import { MARKER, requestFor, useMariaDB } from "../mysql-sqlite/fixture.ts";

type Row = [text: string, params: unknown[], index?: string];

// biome-ignore format: a table
const ON_BOTH: Row[] = [
  ["SELECT * FROM users u WHERE (u.email = ? AND 1=1) LIMIT ? OFFSET ?", [`7${MARKER}`, 50, 0], "users (email)"],
  ["SELECT * FROM users WHERE team BETWEEN ? AND ? AND ? = email", [1, 9, `7${MARKER}`], "users (email, team)"],
  ["SELECT * FROM users WHERE team IN (?, ?)", [70, 71], "users (team)"],
  ["SELECT * FROM users WHERE team = ? ORDER BY email DESC LIMIT 5", [7], "users (team, email)"],
  ["SELECT id, team AS email FROM users ORDER BY email LIMIT 5", [], "users (team)"],
  ["WITH first AS (SELECT * FROM users ORDER BY email LIMIT 5) SELECT * FROM first", [], "users (email)"],
  ["SELECT (SELECT max(email) FROM users WHERE team = p.topic) FROM posts p WHERE p.id < 3", [], "users (team)"],
  ["SELECT u.email FROM posts p JOIN users u ON u.team = p.author WHERE p.id IN (?, ?)", [70, 71], "users (team)"],
  ["SELECT * FROM users WHERE team > ?", [1]],
  ["SELECT * FROM users WHERE team > ? LIMIT 5", [1]],
  ["SELECT count(*) FROM users WHERE team > ?", [1]],
  ["SELECT * FROM users WHERE email LIKE ?", ["%777m%"]],
  ["SELECT * FROM users WHERE team > ? AND email LIKE ?", [1, "%777m%"]],
  ["SELECT * FROM users WHERE team = ? OR email = ?", [70, "none"]],
  ["SELECT * FROM users WHERE team = ? AND bio = ? OR email = ?", [70, "", "none"]],
  ["SELECT * FROM users WHERE NOT team < ?", [70]],
  ["SELECT * FROM users WHERE team + 1 = ?", [70]],
  ["SELECT * FROM users WHERE team = id + 5000", []],
  ["SELECT * FROM users ORDER BY id DESC LIMIT 5", []],
  ["SELECT * FROM users ORDER BY email LIMIT 1900, 5", []],
  ["SELECT team, count(*) AS email FROM users GROUP BY team ORDER BY email LIMIT 5", []],
  ["SELECT email FROM users UNION SELECT email FROM users u ORDER BY email LIMIT 5", []],
  ["SELECT u.id FROM users u LEFT JOIN posts p ON p.id = u.id AND u.team = 70 WHERE u.email LIKE '%777m%'", []],
];

// biome-ignore format: a table
const ON_SQLITE: Row[] = [
  ["SELECT * FROM `main`.`users` WHERE `main`.`users`.`email` = ? LIMIT ? OFFSET ?", ["none", -1, 0], "users (email)"],
  ["SELECT * FROM users WHERE lower(email) = lower(?)", ["None"], "users (lower(email))"],
  ["SELECT * FROM users ORDER BY team DESC, email LIMIT 5", [], "users (team DESC, email)"],
  ["SELECT * FROM users ORDER BY team NULLS LAST LIMIT 5", [], "users (team)"],
  ["SELECT * FROM users ORDER BY team, email NULLS LAST LIMIT 5", []],
  ["SELECT max(email) FROM users", [], "users (email)"],
  ["DELETE FROM users WHERE team = ? RETURNING id", [70], "users (team)"],
  ["UPDATE users SET bio = ? WHERE team = ? RETURNING id", ["", 70], "users (team)"],
  ["SELECT * FROM users WHERE email LIKE ?", ["777m%"]],
  ["SELECT * FROM users WHERE email = ? COLLATE NOCASE", ["none"]],
];

// biome-ignore format: a table
const ON_MARIADB: Row[] = [
  ["SELECT * FROM users WHERE email LIKE ?", ["777m%"], "users (email)"],
  ["SELECT * FROM users WHERE email LIKE CONCAT(?, '%')", ["777m"], "users (email)"],
  ["SELECT * FROM users WHERE email LIKE CONCAT('%', ?)", ["777m"]],
  ["SELECT * FROM users WHERE email = ?", [777]],
];

function adviceTests(dialect: "mysql" | "sqlite", session: Session, rows: Row[]) {
  const planner = dialect === "mysql" ? mysqlPlanner : sqlitePlanner;
  const cases = rows.map(([text, params, index]) => ({ text, params, index, expected: index ?? "nothing" }));

  it.each(cases)("advises $expected for $text", async ({ text, params, index }) => {
    const request = requestFor(dialect, text, { params });
    const execution = { rowCount: (await session.query(text, request.values)).length };
    const { root } = await planner.explain(session, request);
    const advice = await advise({ plan: { root, dialect }, execution, request, planner, session } as never, 1000);

    expect(advice.map(({ index }) => `${index.table} (${index.keys.map(printKey).join(", ")})`).join()).toBe(
      index ?? "",
    );
    expect(JSON.stringify(advice)).not.toMatch(/marker|777m/);
    for (const { sql, index } of advice) {
      await session.query(sql);
      const after = await planner.explain(session, request);
      await session.query(`DROP INDEX ${index.name}${dialect === "mysql" ? ` ON ${index.table}` : ""}`);
      expect(nodesOf(after.root).map((node) => node.index)).toContain(index.name);
    }
  });
}

describe("advice from a statement's text on SQLite", () => {
  const database = new DatabaseSync(":memory:");
  afterAll(() => database.close());
  database.exec(`
    CREATE TABLE users (id INTEGER PRIMARY KEY, email TEXT, team INT, bio TEXT);
    CREATE TABLE posts (id INTEGER PRIMARY KEY, author INT, topic INT);
    WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s WHERE n < 2000)
    INSERT INTO users SELECT n, n || '${MARKER}', n % 50, '' FROM s`);
  const session: Session = {
    query: async (sql, values) => database.prepare(sql).all(...((values?.params ?? []) as never[])),
  };
  adviceTests("sqlite", session, [...ON_BOTH, ...ON_SQLITE]);
  describe("beside an index in other directions, and a partial one that has the name", () => {
    beforeAll(() => {
      database.exec(
        "CREATE INDEX plain ON users (team, email); CREATE INDEX users_bio_idx ON users (bio) WHERE id = 1",
      );
    });
    adviceTests("sqlite", session, [
      ["SELECT * FROM users ORDER BY team, email DESC LIMIT 5", [], "users (team, email DESC)"],
      ["SELECT * FROM users ORDER BY team DESC, email DESC LIMIT 5", []],
      ["SELECT * FROM users WHERE bio = ?", ["none"], "users (bio)"],
    ]);
  });
});

describeMariaDB("advice from a statement's text on MariaDB", () => {
  adviceTests("mysql", useMariaDB().session, [...ON_BOTH, ...ON_MARIADB]);
});

describeMariaDB("advice beside other indexes and an enum on MariaDB", () => {
  const { session } = useMariaDB(`
    ALTER TABLE users ADD KEY plain (team, email), ADD state ENUM('idle', 'appointed') DEFAULT 'idle';
    ANALYZE TABLE users`);
  adviceTests("mysql", session, [
    ["SELECT * FROM users ORDER BY team, email DESC LIMIT 5", [], "users (team, email DESC)"],
    ["SELECT * FROM users WHERE state = ?", ["appointed"], "users (state)"],
  ]);
});
