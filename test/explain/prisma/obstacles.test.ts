import { createQuerydExtension } from "queryd/prisma";
import { expect, it } from "vitest";
import { createBlog, describeEachDatabase, type PrismaClient } from "../../prisma/fixture/blog.ts";
import type { DatabaseKind } from "../../prisma/fixture/tables.ts";
import { explainingQueryd } from "./fixture.ts";

const SECRET = "zq7secret";

type Run = (prisma: PrismaClient) => PromiseLike<unknown>;

async function open(kind: DatabaseKind, isLarge: boolean) {
  const { createClient, database } = await createBlog(kind);
  const number = "a.id * 1600 + b.id * 40 + c.id";
  const email = kind === "mariadb" ? `CONCAT(${number}, '@example.com')` : `(${number}) || '@example.com'`;
  if (isLarge) {
    await database.query(`
      INSERT INTO users (email, display_name, settings, created_at)
      SELECT ${email}, 'Name', '{}', u.created_at FROM posts a, posts b, posts c, users u WHERE a.id <= 10 AND u.id = 1;
      ${kind === "mariadb" ? "ANALYZE TABLE" : "ANALYZE"} users`);
  }
  async function findingsOf(run: Run) {
    const { queryd, plansSoFar } = explainingQueryd({ everyStatement: !isLarge });
    await run(createClient().$extends(createQuerydExtension(queryd)) as never);
    expect(await plansSoFar()).not.toEqual([]);
    const findings = queryd.getFindings().filter(({ signal }) => /index/.test(signal));
    expect(JSON.stringify(findings)).not.toContain(SECRET);
    return findings;
  }
  return { database, findingsOf };
}

describeEachDatabase("a filter that no plain index serves", (kind) => {
  it("is named in Prisma's words, with no value", async () => {
    const { findingsOf } = await open(kind, true);
    const path = (kind === "postgres" ? [SECRET] : `$.${SECRET}`) as never;
    const cases: [Run, string][] = [
      [
        (prisma) => prisma.user.findMany({ where: { email: { contains: SECRET } } }),
        "`contains` or `endsWith` on User.email",
      ],
      [
        (prisma) => prisma.user.findMany({ where: { settings: { path, equals: SECRET } } }),
        "`path` filter on User.settings",
      ],
      [
        (prisma) => prisma.user.findMany({ where: { OR: [{ email: SECRET }, { createdAt: new Date(0) }] } }),
        "`OR` is over User.email, User.createdAt",
      ],
    ];
    if (kind === "postgres") {
      cases.push(
        [
          (prisma) => prisma.user.findFirst({ where: { email: { equals: SECRET, mode: "insensitive" } } }),
          '`mode: "insensitive"` on User.email',
        ],
        [(prisma) => prisma.user.findMany({ where: { name: { startsWith: SECRET } } }), "`startsWith` on User.name"],
        [(prisma) => prisma.user.aggregate({ _max: { email: true } }), 'orderBy: { email: "desc" }'],
      );
    }
    for (const [run, words] of cases) {
      expect
        .soft(await findingsOf(run), words)
        .toMatchObject([{ signal: "unindexable_filter", fix: { summary: expect.stringContaining(words) } }]);
    }
  });

  it("is quiet once the other side of an OR has its index", async () => {
    const { database, findingsOf } = await open(kind, true);
    const run: Run = (prisma) =>
      prisma.user.findMany({ where: { OR: [{ email: SECRET }, { createdAt: new Date(0) }] } });
    await database.query(String((await findingsOf(run))[0]?.fix.sql));
    expect(await findingsOf(run)).toEqual([]);
  });
});

describeEachDatabase("everyStatement", (kind) => {
  it("gives a line for the schema while the table is small, and none for reads by key", async () => {
    const { findingsOf } = await open(kind, false);
    expect(await findingsOf((prisma) => prisma.post.findMany({ where: { views: 7 }, take: 5 }))).toMatchObject([
      { severity: "info", fix: { code: "@@index([views])" } },
    ]);
    const byKeys: Run = async (prisma) => {
      await prisma.user.findUnique({ where: { email: "user1@example.com" }, include: { profile: true } });
      await prisma.post.findMany({ take: 5, include: { author: true, tags: true } });
      await prisma.post.findMany({ cursor: { id: 5 }, take: 5 });
      await prisma.post.update({ where: { id: 1 }, data: { views: 1 } });
      await prisma.post.count();
    };
    expect(await findingsOf(byKeys)).toEqual([]);
  });
});
