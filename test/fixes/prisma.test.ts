import { PrismaLibSql } from "@prisma/adapter-libsql";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { createQuerydExtension } from "queryd/prisma";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { describeLibraries, SKEWED_SHELVES as ids, type Library, range, resetLoans } from "./library.ts";
import { FED_LOOPS, HEAVY_READS, READ_LOOPS, SLOW_READS, WRITE_LOOPS } from "./prisma-cases.ts";
import { each, evaluate, findingOf, isLessWork, itProves, measure, quietQueryd, type Subject } from "./prove.ts";
import * as mariadb from "./schemas/generated/mariadb/client.ts";
import * as postgres from "./schemas/generated/postgres/client.ts";
import * as sqlite from "./schemas/generated/sqlite/client.ts";

type Client = postgres.PrismaClient;

function connect(library: Library, slowMs?: number): Subject<Client> {
  const { kind, url, config } = library;
  const { PrismaClient, Prisma } = { postgres, mariadb, sqlite }[kind] as typeof postgres;
  const adapter = {
    postgres: () => new PrismaPg({ connectionString: url, max: 1 }),
    mariadb: () => new PrismaMariaDb({ ...config, connectionLimit: 1 }),
    sqlite: () => new PrismaLibSql({ url: `file:${url}` }),
  }[kind]();
  const queryd = quietQueryd(slowMs);
  const client = new PrismaClient({ adapter }).$extends(createQuerydExtension(queryd)) as unknown as Client;
  return {
    library,
    client,
    transact: (work) => client.$transaction((tx) => work(tx as Client), { timeout: 30_000, maxWait: 30_000 }),
    raw: (db, sql) => db.$queryRawUnsafe(sql),
    scopeOf: (db, inTransaction) => ({ Prisma, [inTransaction ? "tx" : "prisma"]: db }),
  };
}

function useSubject(library: () => Library, slowMs?: number) {
  let subject: Subject<Client>;
  beforeAll(() => {
    subject = connect(library(), slowMs);
  });
  afterAll(() => subject.client.$disconnect());
  const run = (work: (db: Client) => Promise<unknown>) => measure(subject, subject.client, () => work(subject.client));
  return { subject: () => subject, run };
}

describeLibraries((kind, library) => {
  describe("with nothing slow", () => {
    const { subject, run } = useSubject(library);
    itProves(kind, subject, { ...READ_LOOPS, ...WRITE_LOOPS, ...HEAVY_READS });
    itProves(kind, subject, FED_LOOPS, [false]);

    it("names a nested take, and prints no call that would keep it", async () => {
      const books = { orderBy: { id: "desc" }, take: 1, select: { id: true } } as const;
      const { findings } = await run((db) => db.shelf.findMany({ where: { id: { in: ids } }, select: { books } }));
      const { message, fix } = findingOf(findings, "large_result");
      expect(message).toMatch(/rows from Book .* each included books list, and applies its take in memory/);
      expect(fix).toEqual({ summary: expect.stringContaining(kind === "postgres" ? "LATERAL" : "UNION ALL") });
    });

    it("names the path to long lists that are included further down", async () => {
      const include = { shelf: { include: { books: { select: { id: true } } } } };
      const { findings } = await run((db) => db.book.findMany({ where: { id: { in: [1, 2000] } }, include }));
      expect(findingOf(findings, "large_result").message).toContain("every row of shelf.books");
    });

    it("is quiet about short lists, and about a nested take that keeps most of each", async () => {
      const where = { id: { in: range(40, 4) } };
      const { findings, work } = await run(async (db) => {
        await db.shelf.findMany({ where, include: { books: { select: { id: true } } } });
        await db.shelf.findMany({
          where: { id: { in: range(40, 50) } },
          include: { books: { select: { genre: true }, take: 30 } },
        });
      });
      expect(work.rowsSent).toBeGreaterThan(2000);
      expect(findings).toEqual([]);
    });

    it("does not put an include on the call's own rows when the loop went through included ones", async () => {
      const sequels = { where: { id: { in: range(8, 11_001) } } };
      const { findings } = await run(async (db) => {
        const [first] = await db.book.findMany({ where: { id: 1 }, include: { sequels } });
        await each(first.sequels, ({ id }) => db.loan.findMany({ where: { bookId: id } }));
      });
      expect(findingOf(findings, "n_plus_one").fix.code).toBe(
        "prisma.loan.findMany({ where: { bookId: { in: ids } } })",
      );
    });

    it("prints no code for the first row of each list", async () => {
      const { findings } = await run((db) =>
        each(ids, (shelfId) => db.book.findFirst({ where: { shelfId }, orderBy: { id: "desc" } })),
      );
      expect(findingOf(findings, "n_plus_one").fix).toEqual({ summary: expect.stringContaining("its own LIMIT") });
    });

    it("prints no code for pages that are ordered by an optional field", async () => {
      const page = { orderBy: { dueDay: "asc" }, take: 20, select: { id: true } } as const;
      const { findings } = await run(async (db) => {
        await db.book.findMany({ ...page, skip: 11_000 });
        await db.book.findMany({ ...page, cursor: { id: 1 } });
      });
      const words = { summary: expect.stringContaining("make dueDay required") };
      expect(findingOf(findings, "large_offset").fix).toEqual(words);
      expect(findingOf(findings, "unbounded_query")).toMatchObject({
        message: expect.stringContaining("dueDay, which is optional"),
        fix: words,
      });
    });

    it("narrows the included rows, where those are the wide ones", async () => {
      const where = { id: { in: range(6, 4) } };
      const { findings } = await run((db) => db.shelf.findMany({ where, include: { books: true } }));
      const shelves = await evaluate(findingOf(findings, "overfetching").fix.code, { prisma: subject().client, where });
      expect(shelves).toHaveLength(6);
      expect(Object.keys(shelves[0].books[0])).toEqual(["id", "genre", "addedAt"]);
    });

    it("names a nested connectOrCreate, whose advice leaves the same data for less work", async () => {
      const rows = range(20, 31).map((id) => ({ id, days: 1 }));
      const connectOrCreate = rows.map((create) => ({ where: { id: create.id }, create }));
      const loans = () => subject().client.loan.findMany({ orderBy: { id: "asc" } });
      await resetLoans(library());
      const before = await run((db) => db.book.update({ where: { id: 99 }, data: { loans: { connectOrCreate } } }));
      const { message, fix } = findingOf(before.findings, "write_loop");
      expect(before.findings).toHaveLength(1);
      expect(message).toMatch(/one update of Book sends \d\d statements, .* nested connectOrCreate of loans/);
      expect(fix).toEqual({ summary: expect.stringMatching(/missing Loan rows first.*createMany.*one connect list/) });
      const expected = await loans();

      await resetLoans(library());
      const after = await run(async (db) => {
        await db.loan.createMany({ data: rows.filter(({ id }) => id > 40).map((row) => ({ ...row, bookId: 99 })) });
        await db.book.update({ where: { id: 99 }, data: { loans: { connect: rows.map(({ id }) => ({ id })) } } });
      });
      expect(await loans()).toEqual(expected);
      expect(after.findings).toEqual([]);
      expect(isLessWork(after.work, before.work)).toBe(true);
    });

    it("is quiet about a nested create that Prisma sends in bulk", async () => {
      await resetLoans(library());
      const create = range(30, 200).map((id) => ({ id, days: 1 }));
      const { findings } = await run((db) => db.book.update({ where: { id: 99 }, data: { loans: { create } } }));
      expect(findings).toEqual([]);
    });

    it.runIf(kind === "postgres")("would turn down _count as the fix for a count loop", async () => {
      const where = { id: { in: range(8, 50) } };
      const loop = await run((db) => each(where.id.in, (shelfId) => db.book.count({ where: { shelfId } })));
      const counted = await run((db) => db.shelf.findMany({ where, include: { _count: true } }));
      expect(counted.work.rowsRead).toBeGreaterThan(loop.work.rowsRead * 5);
      expect(isLessWork(counted.work, loop.work)).toBe(false);
    });
  });

  describe("with everything slow", () => {
    const { subject, run } = useSubject(library, 0);
    itProves(kind, subject, SLOW_READS);

    it.runIf(kind === "mariadb")(
      "does not blame a _count, for which MariaDB reads only the rows asked for",
      async () => {
        const where = { id: { in: range(8, 50) } };
        const { findings, work } = await run((db) => db.shelf.findMany({ where, include: { _count: true } }));
        expect(work.rowsRead).toBeLessThan(1000);
        expect(findingOf(findings, "slow_query").message).not.toContain("_count");
      },
    );

    it("does not blame a _count whose key the call pins", async () => {
      const { findings } = await run((db) => db.shelf.findUnique({ where: { id: 7 }, include: { _count: true } }));
      expect(findingOf(findings, "slow_query").message).not.toContain("_count");
    });
  });
});
