import { describe, expect, it } from "vitest";
import { each, type Fixture, observe, only, type Row, type Shop } from "./fixture/apply-fix.ts";
import type { PrismaClient } from "./fixture/blog.ts";

interface Case<Client> {
  loop(prisma: Client): Promise<unknown[]>;
  code: string;
  given?: string;
  /** Finds what the loop gave in what the fix gives. */
  pick?(rows: Row[]): unknown[];
}

const ids = [3, 4, 5, 6, 7, 8];
const givenIds = `const ids = [${ids}]`;
const field = (name: string) => (rows: Row[]) => rows.map((row) => row[name]);

const BLOG: Record<string, Case<PrismaClient>> = {
  "includes a to-one relation through its mapped key": {
    loop: async (db) => each(await db.post.findMany(), (post) => db.user.findUnique({ where: { id: post.authorId } })),
    code: "prisma.post.findMany({ include: { author: true } })",
    pick: field("author"),
  },
  "includes a list, with the loop's own include": {
    loop: async (db) =>
      each(await db.user.findMany(), ({ id }) =>
        db.post.findMany({ where: { authorId: id }, include: { tags: true } }),
      ),
    code: "prisma.user.findMany({ include: { posts: { include: { tags: true } } } })",
    pick: field("posts"),
  },
  "includes a one-to-one relation from the side without the key": {
    loop: async (db) =>
      each(await db.user.findMany(), ({ id }) =>
        db.profile.findUnique({ where: { userId: id }, select: { bio: true } }),
      ),
    code: "prisma.user.findMany({ include: { profile: { select: { bio: true } } } })",
    pick: field("profile"),
  },
  "includes an implicit many-to-many relation": {
    loop: async (db) =>
      each(await db.post.findMany(), ({ id }) => db.tag.findMany({ where: { posts: { some: { id } } } })),
    code: "prisma.post.findMany({ include: { tags: true } })",
    pick: field("tags"),
  },
  "includes what a fluent call reads": {
    loop: async (db) => each(await db.user.findMany(), ({ id }) => db.user.findUnique({ where: { id } }).posts()),
    code: "prisma.user.findMany({ include: { posts: true } })",
    pick: field("posts"),
  },
  "keeps the filter and order of a list": {
    loop: async (db) =>
      each(await db.user.findMany(), ({ id }) =>
        db.post.findMany({ where: { authorId: id, title: { contains: "1" } }, orderBy: { id: "desc" } }),
      ),
    code: "prisma.user.findMany({ include: { posts: { where: filter, orderBy } } })",
    given: `const filter = { title: { contains: "1" } }, orderBy = { id: "desc" } as const`,
    pick: field("posts"),
  },
  "nests the include where the rows were themselves included": {
    async loop(db) {
      const users = await db.user.findMany({ include: { posts: true } });
      const posts = users.flatMap((user) => user.posts);
      return each(posts, ({ id }) => db.comment.findMany({ where: { postId: id } }));
    },
    code: "prisma.user.findMany({ include: { posts: { include: { comments: true } } } })",
    pick: (users) => field("comments")(field("posts")(users).flat()),
  },
  "counts with groupBy": {
    loop: async (db) => each(await db.user.findMany(), ({ id }) => db.post.count({ where: { authorId: id } })),
    code: 'prisma.post.groupBy({ by: ["authorId"], where: { authorId: { in: ids } }, _count: { _all: true } })',
    given: "const ids = (await prisma.user.findMany()).map(({ id }) => id)",
    pick: (groups) => groups.sort((a, b) => a.authorId - b.authorId).map(({ _count }) => _count._all),
  },
  "uses in where no query fed the loop, and selects the key": {
    loop: (db) => each(ids, (id) => db.user.findFirst({ where: { id, name: { not: "" } }, select: { name: true } })),
    code: "prisma.user.findMany({ where: { id: { in: ids }, AND: filter }, select: { id: true, name: true } })",
    given: `${givenIds}, filter = { name: { not: "" } }`,
    pick: (users) => users.map(({ name }) => ({ name })),
  },
  "groups the aggregates that no query fed": {
    loop: (db) => each(ids, (authorId) => db.post.aggregate({ where: { authorId }, _max: { id: true } })),
    code: 'prisma.post.groupBy({ by: ["authorId"], where: { authorId: { in: ids } }, _max: { id: true } })',
    given: givenIds,
    pick: (groups) => groups.sort((a, b) => a.authorId - b.authorId).map(({ _max }) => ({ _max })),
  },
};

const places = [1, 2, 3, 4, 5].map((n) => ({ site: n, sku: `sku${n}` }));

const SHOP: Record<string, Case<Shop>> = {
  "picks the to-one relation whose key the loop used": {
    loop: async (db) =>
      each(await db.order.findMany(), ({ sellerId }) => db.member.findUnique({ where: { id: sellerId } })),
    code: "prisma.order.findMany({ include: { seller: true } })",
    pick: field("seller"),
  },
  "picks the list whose key the loop used": {
    loop: async (db) => each(await db.member.findMany(), ({ id }) => db.order.findMany({ where: { sellerId: id } })),
    code: "prisma.member.findMany({ include: { sold: true } })",
    pick: field("sold"),
  },
  "follows a model's relation to itself": {
    loop: async (db) => each(await db.member.findMany(), ({ id }) => db.member.findMany({ where: { mentorId: id } })),
    code: "prisma.member.findMany({ include: { mentees: true } })",
    pick: field("mentees"),
  },
  "includes through a compound key": {
    loop: async (db) =>
      each(await db.move.findMany(), ({ site, sku }) => db.stock.findUnique({ where: { place: { site, sku } } })),
    code: "prisma.move.findMany({ include: { stock: true } })",
    pick: field("stock"),
  },
  "lists compound keys under OR": {
    loop: (db) => each(places, (place) => db.stock.findUnique({ where: { place } })),
    code: "prisma.stock.findMany({ where: { OR: keys } })",
    given: `const keys = ${JSON.stringify(places)}`,
  },
};

function itFixes<Client>(fixture: Fixture, cases: Record<string, Case<Client>>) {
  it.each(Object.entries(cases))("%s", async (_name, { loop, code, given, pick = (rows) => rows }) => {
    const { request, apply } = await observe<Client>(fixture);
    const before = await request(loop);
    const finding = only(before.findings, "n_plus_one");
    expect(finding.fix.code).toBe(code);

    const after = await apply(finding, given);
    expect(pick(after.result)).toEqual(before.result);
    expect(after.statementCount).toBeLessThan(4);

    const connected = await observe<Client>(fixture, true);
    expect(only((await connected.request(loop)).findings, "n_plus_one").fix).toEqual(finding.fix);
  });
}

describe("the fix for a Prisma N+1, on a new or an already connected client,", () => {
  itFixes("postgres", BLOG);
  itFixes("shop", SHOP);

  it.each([false, true])("is recursive SQL for a walk up a tree (connected: %s)", async (connected) => {
    const { request } = await observe<Shop>("shop", connected);
    const { findings } = await request(async (db) => {
      for (let id: number | null = 9; id; ) ({ mentorId: id } = await db.member.findUniqueOrThrow({ where: { id } }));
    });
    expect(only(findings, "n_plus_one").fix).toEqual({ summary: expect.stringContaining("WITH RECURSIVE") });
  });

  it("is in SQL terms for a raw query", async () => {
    const { request } = await observe("postgres");
    const { findings } = await request((db) => each(ids, (id) => db.$queryRaw`SELECT * FROM users WHERE id = ${id}`));
    expect(only(findings, "n_plus_one").fix).toEqual({ summary: expect.stringContaining("WHERE id IN") });
  });

  it("holds no value from a nested filter", async () => {
    const { request } = await observe("postgres");
    const include = { posts: { where: { title: "marker" } } };
    const { findings } = await request((db) => each(ids, (id) => db.user.findUnique({ where: { id }, include })));
    expect(only(findings, "n_plus_one").fix.code).toBe("prisma.user.findMany({ where: { id: { in: ids } }, include })");
    expect(JSON.stringify(findings)).not.toContain("marker");
  });
});

describe("the fix for a heavy Prisma read", () => {
  it("limits an unbounded one with take", async () => {
    const { request, apply } = await observe("postgres", false, { signals: { unbounded_query: { threshold: 30 } } });
    const { findings, result } = await request((db) => db.post.findMany());
    const finding = only(findings, "unbounded_query");
    expect(finding.fix.code).toBe('prisma.post.findMany({ orderBy: { id: "asc" }, take: 100 })');
    expect((await apply(finding)).result).toEqual(result);
  });

  it("names fields with select, and is not asked of a call that has select or omit", async () => {
    const { request, apply } = await observe("postgres", false, { signals: { overfetching: { threshold: 3 } } });
    await request((db) => db.user.findMany({ omit: { avatar: true } }));
    const narrow = await request((db) => db.post.findMany({ select: { id: true, title: true, views: true } }));
    expect(narrow.findings).toEqual([]);

    const finding = only((await request((db) => db.user.findMany())).findings, "overfetching");
    expect(finding.fix.summary).toContain("leave out avatar and settings with omit");
    expect((await apply(finding)).result[0]).toEqual({ id: 1, email: "user1@example.com", name: "User 1" });
  });

  it("turns a large skip into a filter on the last row, here by a compound key", async () => {
    const { request, apply } = await observe<Shop>("shop", false, { signals: { large_offset: { threshold: 30 } } });
    const orderBy = [{ site: "asc" as const }, { sku: "asc" as const }];
    const { findings, result } = await request((db) => db.stock.findMany({ orderBy, skip: 30, take: 4 }));
    const after = await apply(only(findings, "large_offset"), 'const last = { site: 5, sku: "sku6" }, take = 4');
    expect(after.result).toEqual(result);
  });
});
