import { runWithDbContext } from "queryd";
import { expect, it } from "vitest";
import { describeEachDatabase, openBlog } from "../prisma/fixture/blog.ts";
import { findingsOf, times } from "./one-signal.ts";

const request = (run) => runWithDbContext({ route: "GET /users" }, run);

describeEachDatabase("signals through the Prisma extension", (kind) => {
  it("reports findMany with no take and a deep skip, and not a page or its include", async () => {
    const signals = { unbounded_query: { threshold: 15 }, large_offset: { threshold: 15 } };
    const { prisma, queryd } = await openBlog(kind, { signals });
    await prisma.user.findMany({ take: 18, skip: 1, include: { posts: true } });
    expect([...findingsOf(queryd, "unbounded_query"), ...findingsOf(queryd, "large_offset")]).toEqual([]);
    await prisma.post.findMany();
    await prisma.comment.findMany({ take: 5, skip: 30 });
    expect(findingsOf(queryd, "unbounded_query")).toMatchObject([
      { message: expect.stringContaining("40 rows of Post") },
    ]);
    expect(findingsOf(queryd, "large_offset")).toMatchObject([{ message: expect.stringContaining("of Comment") }]);
  });

  it("reports wide rows only for a call with no select", async () => {
    const { prisma, queryd } = await openBlog(kind, { signals: { overfetching: { threshold: 3 } } });
    await prisma.user.findMany({ select: { id: true, email: true, name: true } });
    expect(findingsOf(queryd, "overfetching")).toEqual([]);
    await prisma.user.findMany();
    expect(findingsOf(queryd, "overfetching")).toMatchObject([
      { message: "Overfetching: 20 rows of User came back with all 6 columns" },
    ]);
  });

  it("takes updates that find no row for a write loop, though no write may be sent", async () => {
    const { prisma, queryd } = await openBlog(kind);
    await request(() => times(6, (n) => prisma.post.update({ where: { id: -n }, data: { views: n } }).catch(() => {})));
    expect(findingsOf(queryd, "write_loop")).toMatchObject([{ message: expect.stringContaining("update Post") }]);
    expect(findingsOf(queryd, "n_plus_one")).toEqual([]);
  });

  it("takes no foreign key to another model for a link in a chain", async () => {
    const { prisma, queryd } = await openBlog(kind);
    const ids = [9, 3, 7, 2, 8, 5];
    for (const [at, id] of ids.entries())
      await prisma.post.update({ where: { id }, data: { authorId: ids[at + 1] ?? 1 } });
    await request(() => times(6, (at) => prisma.post.findUnique({ where: { id: ids[at] } })));
    expect(findingsOf(queryd, "n_plus_one")).toMatchObject([{ message: expect.not.stringContaining("row before") }]);
  });

  it("knows a unique violation, and its retries", async () => {
    const { prisma, queryd } = await openBlog(kind);
    await request(() => times(3, () => prisma.tag.create({ data: { label: "news" } }).catch(() => {})));
    expect(findingsOf(queryd, "query_error")).toMatchObject([{ severity: "info", occurrences: 3 }]);
    expect(findingsOf(queryd, "retry_loop")).toMatchObject([{ count: 3 }]);
  });

  it("reports values joined into raw SQL, and a read that every request repeats", async () => {
    const { prisma, queryd } = await openBlog(kind, { signals: { cache_candidate: { threshold: 8 } } });
    await times(8, (id) => request(() => prisma.user.findUnique({ where: { id: id + 1 } })));
    expect([...findingsOf(queryd, "inline_literals"), ...findingsOf(queryd, "cache_candidate")]).toEqual([]);
    for (let id = 1; id <= 8; id++) await prisma.$queryRawUnsafe(`SELECT title FROM posts WHERE id = ${id}`);
    await times(8, () => request(() => prisma.tag.findMany()));
    expect(findingsOf(queryd, "inline_literals")).toHaveLength(1);
    expect(findingsOf(queryd, "cache_candidate")).toHaveLength(1);
  });
});
