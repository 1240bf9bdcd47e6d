import Sqlite from "libsql";
import { expect, it, onTestFinished } from "vitest";
import { sqlitePlanner } from "../../../packages/core/src/features/explain/planners/sqlite/sqlite-planner.ts";
import { openBlog } from "../../prisma/fixture/blog.ts";
import { requestFor } from "./fixture.ts";

function openLibsql() {
  const database = new Sqlite(":memory:");
  onTestFinished(() => void database.close());
  database.exec("CREATE TABLE t (a)");
  return database;
}

it("cannot commit on libsql after the EXPLAIN of a write, which is why plans are taken apart", () => {
  const database = openLibsql();
  const statement = database.prepare("EXPLAIN QUERY PLAN UPDATE t SET a = 1");
  statement.all();
  expect(() => database.exec("BEGIN; INSERT INTO t VALUES (1); COMMIT")).toThrow("statements in progress");
  // Used again, so that it was not collected before now.
  expect(statement.all()).toHaveLength(1);
});

it("sends no EXPLAIN on the application's libsql connection", async () => {
  const database = openLibsql();
  const session = { query: async (sql: string) => database.prepare(sql).all() as never };
  const plan = sqlitePlanner.explain(session, requestFor("sqlite", "UPDATE t SET a = 1"));
  await expect(plan).rejects.toThrow("needs a connection of its own");
});

it("leaves Prisma able to commit, and the file unlocked, after the plan of a write", async () => {
  const plans: unknown[] = [];
  const explain = { thresholdMs: 0, maxPerMinute: 1 };
  const { prisma, database } = await openBlog("sqlite", { explain, onPlan: (plan) => void plans.push(plan) });
  await prisma.$executeRaw`UPDATE posts SET views = 1 WHERE views = 2`;
  await expect.poll(() => plans, { timeout: 10_000 }).toHaveLength(1);
  await prisma.$transaction([prisma.tag.create({ data: { label: "kept" } })]);
  await database.query("UPDATE tags SET label = 'seen' WHERE label = 'kept'");
  expect(await prisma.tag.count({ where: { label: "seen" } })).toBe(1);
});
