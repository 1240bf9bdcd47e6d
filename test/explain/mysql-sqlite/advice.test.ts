import { Kysely, MysqlDialect, SqliteDialect, sql } from "kysely";
import { createPool } from "mysql2";
import type { Queryd, QueryPlan } from "queryd";
import { instrumentDialect } from "queryd/kysely";
import { createQuerydExtension } from "queryd/prisma";
import { describe, expect, it, onTestFinished } from "vitest";
import { nodesOf } from "../../../packages/core/src/records/query-plan.ts";
import { strictQueryd } from "../../kysely/fixture.ts";
import { createBlog, type PrismaClient } from "../../prisma/fixture/blog.ts";
import { describeMariaDB } from "../../support/mariadb.ts";
import { nodeSqlite } from "../kysely/node-sqlite.ts";

type Kind = "mariadb" | "sqlite";
type Run = (prisma: PrismaClient) => PromiseLike<unknown>;

const GROW = `
  CREATE TABLE digits (d INT);
  INSERT INTO digits VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9);
  CREATE VIEW numbers AS SELECT 1000 + a.d + 10 * b.d + 100 * c.d + 1000 * e.d + 10000 * f.d AS n
    FROM digits a, digits b, digits c, digits e, digits f WHERE f.d < 2;
  INSERT INTO posts (id, title, views, author_id) SELECT n, 'Post', n, 1 FROM numbers;`;

const JOIN = "SELECT p.title FROM tags t JOIN posts p ON p.views = t.id WHERE t.label IN ('news', 'howto')";
const raw = (text: string): [string, Run] => [text, (prisma) => prisma.$queryRawUnsafe(text)];

// biome-ignore format: a table
const HELPED: [string, string, Run][] = [
  ["a filter", "SELECT * FROM posts p WHERE views = 5000", (prisma) => prisma.post.findMany({ where: { views: 5000 } })],
  ["a join key", ...raw(JOIN)],
  ["a sort under a limit", "SELECT * FROM posts ORDER BY views DESC LIMIT 5", (prisma) => prisma.post.findMany({ orderBy: { views: "desc" }, take: 5 })],
  ["an UPDATE", "UPDATE posts SET title = 'x' WHERE views = 5000", (prisma) => prisma.post.updateMany({ where: { views: 5000 }, data: { title: "x" } })],
];
// biome-ignore format: a table
const NOT_HELPED: [string, string, Run][] = [
  ["a small table", "SELECT * FROM users WHERE created_at < '2000-01-01'", (prisma) => prisma.user.findMany({ where: { createdAt: { lt: new Date(0) } } })],
  ["a leading wildcard", "SELECT * FROM posts WHERE title LIKE '%x'", (prisma) => prisma.post.findMany({ where: { title: { endsWith: "x" } } })],
  ["a covered column", "SELECT * FROM posts WHERE id > 20990", (prisma) => prisma.post.findMany({ where: { id: { gt: 20990 } } })],
  ["a filter that keeps most rows", "SELECT sum(length(title)) FROM posts WHERE views > 5", (prisma) => prisma.post.aggregate({ _max: { title: true }, where: { views: { gt: 5 } } })],
];

async function open(kind: Kind, orm: string) {
  const { database, createClient } = await createBlog(kind);
  await database.query(kind === "mariadb" ? `${GROW} ANALYZE TABLE posts` : GROW);

  function kysely(queryd: Queryd): Kysely<unknown> {
    const dialect =
      kind === "mariadb"
        ? new MysqlDialect({ pool: createPool(database.url) })
        : new SqliteDialect({ database: nodeSqlite(database.url) });
    const db = new Kysely({ dialect: instrumentDialect(dialect, queryd) });
    onTestFinished(() => db.destroy());
    return db;
  }

  /** Runs the statement under an instance of its own, and waits for its plan. */
  async function explain(text: string, run: Run) {
    const plans: QueryPlan[] = [];
    const queryd = strictQueryd({
      explain: { thresholdMs: 0, timeoutMs: 20_000 },
      onPlan: (plan) => void plans.push(plan),
    });
    if (orm === "Kysely") await sql.raw(text).execute(kysely(queryd));
    else await run(createClient().$extends(createQuerydExtension(queryd)) as never);
    await expect.poll(() => plans.length, { timeout: 10_000 }).toBe(1);
    return {
      indexesUsed: plans.flatMap(({ root }) => nodesOf(root)).flatMap(({ index }) => index ?? []),
      advice: queryd.getFindings().flatMap(({ signal, fix }) => (signal === "missing_index" ? String(fix.sql) : [])),
    };
  }
  return { database, explain };
}

function adviceTests(kind: Kind): void {
  describe.each(["Kysely", "Prisma"])("through %s", (orm) => {
    it.each(HELPED)("advises an index for %s, which runs as printed and is then used", async (_, text, run) => {
      const { database, explain } = await open(kind, orm);
      const { advice } = await explain(text, run);
      expect(advice).toEqual([expect.stringMatching(/^CREATE INDEX .*posts. \(.views./)]);
      await database.query(String(advice[0]));
      expect(await explain(text, run)).toEqual({
        advice: [],
        indexesUsed: expect.arrayContaining([expect.stringContaining("views")]),
      });
    });

    it.each(NOT_HELPED)("has no advice for %s", async (_, text, run) => {
      const { explain } = await open(kind, orm);
      expect((await explain(text, run)).advice).toEqual([]);
    });
  });
}

describeMariaDB("index advice on MariaDB", () => adviceTests("mariadb"));
describe("index advice on SQLite", () => adviceTests("sqlite"));
