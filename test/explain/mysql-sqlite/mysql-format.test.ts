import { expect, it } from "vitest";
import { mysqlPlanner } from "../../../packages/core/src/features/explain/planners/mysql/mysql-planner.ts";
import { MARKER, outline, requestFor } from "./fixture.ts";

// Written by hand in MySQL 8's documented format: these tests do not run against a MySQL server.
const users = {
  table_name: "u",
  access_type: "ALL",
  rows_examined_per_scan: 2000,
  filtered: "10.00",
  cost_info: { read_cost: "180.00", eval_cost: "20.00" },
  attached_condition: `(\`app\`.\`u\`.\`email\` = '${MARKER}')`,
};
const posts = { table_name: "posts", access_type: "ref", key: "by_author", rows_examined_per_scan: 2 };
const ordering_operation = { using_filesort: true, nested_loop: [{ table: users }, { table: posts }] };
const EXPLAIN = JSON.stringify(
  { query_block: { cost_info: { query_cost: "340.50" }, ordering_operation } },
  undefined,
  2,
);

async function explain(text: string, format?: string) {
  const sent: string[] = [];
  async function query(sql: string) {
    sent.push(sql);
    if (sql.startsWith("SHOW")) return format ? [{ Value: format }] : [];
    return sql.includes("VERSION()") ? [{ version: "8.4.0" }] : sql.startsWith("EXPLAIN") ? [{ EXPLAIN }] : [];
  }
  const plan = await mysqlPlanner.explain({ query }, requestFor("mysql", text, { analyze: true, timeoutMs: 50 }));
  return { ...plan, sent };
}

it("reads MySQL's format, and never analyzes there", async () => {
  const { root, analyzed } = await explain(
    "SELECT * FROM users u JOIN posts ON author = u.id WHERE email = ? ORDER BY title",
  );
  expect([outline(root), root.cost, analyzed]).toEqual(["sort(join(scan users, lookup posts))", 340.5, false]);
  expect(root.children[0]?.children[0]?.children[0]).toMatchObject({
    estimatedRows: 200,
    cost: 200,
    condition: "(`app`.`u`.`email` = ?)",
  });
});

it.each([
  ["SELECT 1", "SELECT /*+ LIMITS */ 1"],
  ["SELECT /*+ NO_ICP(t) */ 1", "SELECT /*+ LIMITS  NO_ICP(t) */ 1"],
  ["WITH c AS (SELECT 1) SELECT 2", "WITH c AS (SELECT 1) SELECT /*+ LIMITS */ 2"],
])("puts MySQL's limits in the hint of %s", async (text, hinted) => {
  const limits = "MAX_EXECUTION_TIME(50) SET_VAR(lock_wait_timeout = 1)";
  expect((await explain(text)).sent.at(-1)).toBe(`EXPLAIN FORMAT=JSON ${hinted.replace("LIMITS", limits)}`);
});

it("asks a server whose default is the second format for the first, and puts its setting back", async () => {
  expect((await explain("SELECT 1", "2")).sent.slice(-3)).toEqual([
    "SET SESSION explain_json_format_version = 1",
    expect.stringMatching(/^EXPLAIN/),
    "SET SESSION explain_json_format_version = 2",
  ]);
  expect((await explain("SELECT 1", "1")).sent.join()).not.toContain("SET SESSION");
});
