import { expect, it } from "vitest";
import { describeEachDatabase, openBlog } from "./fixture/blog.ts";

describeEachDatabase("The cause of a long list", (kind) => {
  it("is the relation that loaded it, where a many-to-many one leads to the same model", async () => {
    const { prisma, queryd } = await openBlog(kind, { signals: { large_result: { threshold: 2000 } } });
    const ids = Array.from({ length: 300 }, (_, index) => 100 + index);
    await prisma.post.createMany({ data: ids.map((id) => ({ id, title: "More", authorId: 1 })) });
    await prisma.tag.update({ where: { id: 2 }, data: { posts: { connect: ids.map((id) => ({ id })) } } });

    const withPosts = { include: { posts: true } };
    await prisma.post.findUnique({ where: { id: 1 }, include: { author: withPosts, tags: withPosts } });

    const causes = queryd
      .getFindings()
      .flatMap(({ message }) => /includes every row of (\S+)/.exec(message)?.[1] ?? []);
    expect(causes.sort()).toEqual(["author.posts", "tags.posts"]);
  });
});

it("names the table that a many-to-many _count groups, which no model stands for", async () => {
  const { prisma, queryd } = await openBlog("postgres", { slowQueryThresholdMs: 0 });
  await prisma.post.findMany({ take: 2, include: { _count: { select: { tags: true } } } });
  await queryd.flush();
  expect(queryd.getFindings().find(({ signal }) => signal === "slow_query")).toMatchObject({
    message: expect.stringContaining("every row of _PostToTag for the _count of tags"),
    fix: { summary: expect.stringMatching(/_PostToTag, .* \$queryRaw/) },
  });
});
