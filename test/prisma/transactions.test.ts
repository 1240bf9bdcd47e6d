import { setTimeout as sleep } from "node:timers/promises";
import { runWithDbContext } from "queryd";
import { createQuerydExtension } from "queryd/prisma";
import { expect, it, onTestFinished, vi } from "vitest";
import { Execution } from "../../packages/core/src/capture/execution.ts";
import { describeEachDatabase, openBlog } from "./fixture/blog.ts";
import { outline } from "./fixture/outline.ts";

describeEachDatabase("Prisma transactions", (kind) => {
  it("gives each statement of a batch transaction its own model and operation", async () => {
    const { prisma } = await openBlog(kind);

    await prisma.$transaction([
      prisma.user.findFirst({ include: { profile: true } }),
      prisma.$executeRaw`UPDATE posts SET views = 1`,
      prisma.tag.count(),
    ]);

    expect(outline(prisma.$getMetrics())).toEqual([
      "$transaction BEGIN",
      "User.findFirst select users",
      "User.findFirst select profiles",
      "$executeRaw update posts",
      "Tag.count select tags",
      "$transaction COMMIT",
    ]);
  });

  it("tells apart the calls that an interactive transaction makes at once", async () => {
    const { prisma } = await openBlog(kind);

    await prisma.$transaction((tx) => Promise.all([tx.user.count(), tx.tag.findMany(), tx.comment.deleteMany()]));

    expect(outline(prisma.$getMetrics())).toEqual([
      "$transaction BEGIN",
      "User.count select users",
      "Tag.findMany select tags",
      "Comment.deleteMany delete Comment",
      "$transaction COMMIT",
    ]);
  });

  it("stores nothing when two creates in a transaction are followed by a throw, on a pool of one", async () => {
    const { database, createClient, queryd } = await openBlog(kind);
    const prisma = createClient({ adapter: database.adapter(1) }).$extends(createQuerydExtension(queryd));
    const reason = new Error("Changed my mind");

    const attempt = prisma.$transaction(async (tx) => {
      await tx.tag.create({ data: { label: "one" } });
      await tx.tag.create({ data: { label: "two" } });
      throw reason;
    });

    await expect(attempt).rejects.toBe(reason);
    expect(outline(queryd.getMetrics().filter((record) => record.kind !== "select"))).toEqual([
      "$transaction BEGIN",
      "Tag.create insert tags",
      "Tag.create insert tags",
      "$transaction ROLLBACK",
    ]);
    expect(await prisma.tag.count()).toBe(3);
  });

  it("keeps concurrent transactions, and the client outside them, each on its own connection", async () => {
    const { prisma } = await openBlog(kind);
    const create = (label: string, fails: boolean) =>
      prisma.$transaction(async (tx) => {
        await sleep(5);
        await tx.tag.create({ data: { label } });
        await tx.$executeRaw`INSERT INTO tags (label) VALUES (${`raw ${label}`})`;
        if (fails) throw new Error("Undo");
      });

    await Promise.allSettled([create("kept", false), create("undone", true)]);

    const added = await prisma.tag.findMany({ where: { id: { gt: 3 } }, orderBy: { label: "asc" } });
    expect(added.map(({ label }) => label)).toEqual(["kept", "raw kept"]);
  });

  it.each(["BEGIN", "DELETE", "COMMIT"])(
    "stores nothing and frees the connection if the core refuses %s",
    async (word) => {
      const { database, createClient, queryd } = await openBlog(kind);
      const prisma = createClient({ adapter: database.adapter(1) }).$extends(createQuerydExtension(queryd));
      const executions = Execution.prototype;
      const { start } = executions;
      const refusing = vi.spyOn(executions, "start").mockImplementation(function (this: Execution) {
        if (this.statement.sql.startsWith(word)) throw new Error("Refused");
        return start.call(this);
      });
      onTestFinished(() => refusing.mockRestore());

      await expect(prisma.$transaction((tx) => tx.comment.deleteMany())).rejects.toThrow("Refused");

      expect(await prisma.comment.count()).toBe(40);
    },
  );

  it("records the savepoints of nested transactions", async () => {
    const { prisma } = await openBlog(kind);

    await prisma.$transaction(async (tx) => {
      await tx.$transaction((inner) => inner.profile.deleteMany({ where: { id: 1 } }));
      const undone = tx.$transaction(async (inner) => {
        await inner.profile.deleteMany();
        throw new Error("Undo");
      });
      await expect(undone).rejects.toThrow("Undo");
      expect(await tx.profile.count()).toBe(19);
    });

    const control = prisma.$getMetrics().filter((record) => record.kind === "transaction");
    expect(control.map(({ sql }) => sql.replace(/ (prisma_sp_\S+|\?)$/, ""))).toEqual([
      kind === "sqlite" ? "BEGIN DEFERRED" : "BEGIN",
      "SAVEPOINT",
      "RELEASE SAVEPOINT",
      "SAVEPOINT",
      kind === "postgres" ? "ROLLBACK TO SAVEPOINT" : "ROLLBACK TO",
      "RELEASE SAVEPOINT",
      "COMMIT",
    ]);
    expect(control.filter((record) => "rowCount" in record)).toEqual([]);
  });

  it("records an isolation level where the adapter sends one, in the order it does", async () => {
    const { prisma } = await openBlog(kind);

    await prisma.$transaction(async () => {}, { isolationLevel: "Serializable" });

    const level = "SET TRANSACTION ISOLATION LEVEL SERIALIZABLE";
    expect(prisma.$getMetrics().map(({ sql }) => sql)).toEqual(
      {
        postgres: ["BEGIN", level, "COMMIT"],
        mariadb: [level, "BEGIN", "COMMIT"],
        sqlite: ["BEGIN DEFERRED", "COMMIT"],
      }[kind],
    );
  });

  it("gives the ROLLBACK of a timed-out transaction to the request that opened it", async () => {
    const { prisma } = await openBlog(kind);
    const rolledBack = () => expect(outline(prisma.$getMetrics())).toContain("$transaction ROLLBACK");

    const attempt = runWithDbContext({ requestId: "r1" }, () =>
      prisma.$transaction(() => vi.waitFor(rolledBack, 10_000), { timeout: 20 }),
    );

    await expect(attempt).rejects.toMatchObject({ code: "P2028" });
    expect(prisma.$getMetrics().map(({ requestId }) => requestId)).toEqual(["r1", "r1"]);
  });
});
