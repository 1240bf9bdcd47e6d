import { SKEWED_SHELVES as ids, range } from "./library.ts";
import { type Case, each, type Row } from "./prove.ts";
import type { PrismaClient } from "./schemas/generated/postgres/client.ts";

type Cases = Record<string, Case<PrismaClient>>;

const byId = { id: "asc" } as const;
const same = (rows: Row) => rows;
const idsOf = (rows: Row[]) => rows.map(({ id }) => id).sort((a, b) => a - b);
const countsOf = (groups: Row[], count: (group: Row) => number) =>
  ids.map((id) => groups.filter(({ shelfId }) => shelfId === id).map(count)[0] ?? 0);
const pairs = [1, 2, 3, 4, 5, 6].map((n) => ({ bookId: n + 1, days: n % 5 }));

export const READ_LOOPS: Cases = {
  "a lookup by a unique key, of which one is missing": {
    signal: "n_plus_one",
    run: (db) => each([...ids, 999], (id) => db.shelf.findUnique({ where: { id } })),
    given: { ids: [...ids, 999] },
    reshape: (rows) => [...ids, 999].map((id) => rows.find((row: Row) => row.id === id) ?? null),
  },
  "a filtered list for each key": {
    signal: "n_plus_one",
    run: async (db) =>
      (await each(ids, (shelfId) => db.book.findMany({ where: { shelfId, dueDay: null }, select: { id: true } }))).map(
        idsOf,
      ),
    given: { ids, filter: { dueDay: null } },
    reshape: (rows) => ids.map((id) => idsOf(rows.filter(({ shelfId }: Row) => shelfId === id))),
  },
  "a lookup by two columns": {
    signal: "n_plus_one",
    run: async (db) => idsOf((await each(pairs, (where) => db.loan.findMany({ where }))).flat()),
    given: { keys: pairs },
    reshape: idsOf,
  },
  "a count for each row of a page": {
    signal: "n_plus_one",
    run: async (db) =>
      each(await db.shelf.findMany({ where: { id: { in: ids } }, orderBy: byId }), ({ id }) =>
        db.book.count({ where: { shelfId: id } }),
      ),
    given: { ids },
    reshape: (groups) => countsOf(groups, ({ _count }) => _count._all),
  },
  "a sum for each key": {
    signal: "n_plus_one",
    run: async (db) =>
      (await each(ids, (shelfId) => db.book.aggregate({ where: { shelfId }, _sum: { dueDay: true } }))).map(
        ({ _sum }) => _sum.dueDay ?? 0,
      ),
    given: { ids },
    reshape: (groups) => countsOf(groups, ({ _sum }) => _sum.dueDay),
  },
};

const firstBooks = (db: PrismaClient) => db.book.findMany({ where: { id: { in: range(12, 4545) } }, orderBy: byId });
/** The edit that the summary asks for: the feeding query keeps its own arguments. */
const keeping = (args: string) => (fix: { code?: string }) => fix.code?.replace("findMany({", `findMany({ ${args},`);

/** Inside a transaction these loops get the fixes above, since the query that feeds them may be outside it. */
export const FED_LOOPS: Cases = {
  "a relation read for each row, of which one has a null key": {
    signal: "n_plus_one",
    run: async (db) =>
      each(await firstBooks(db), async ({ shelfId: id }) =>
        id === null ? null : db.shelf.findUnique({ where: { id } }),
      ),
    printed: keeping("where, orderBy"),
    given: { where: { id: { in: range(12, 4545) } }, orderBy: byId },
    reshape: (books) => books.map(({ shelf }: Row) => shelf),
  },
  "a list read for each row": {
    signal: "n_plus_one",
    run: async (db) =>
      each(await db.shelf.findMany({ where: { id: { in: ids } }, orderBy: byId }), async ({ id }) =>
        idsOf(await db.book.findMany({ where: { shelfId: id }, select: { id: true } })),
      ),
    printed: keeping("where, orderBy"),
    given: { where: { id: { in: ids } }, orderBy: byId },
    reshape: (shelves) => shelves.map(({ books }: Row) => idsOf(books)),
  },
  "a resolver that other queries share": {
    signal: "n_plus_one",
    run: async (db) =>
      Promise.all((await firstBooks(db)).map(({ shelfId: id }) => id && db.shelf.findFirst({ where: { id } }))),
    printed: ({ summary }) => `Promise.all(books.map((parent) => ${/keep it there as `(.+?)`/.exec(summary)?.[1]}))`,
    given: async (db) => ({ books: await firstBooks(db) }),
    reshape: same,
  },
};

const loans = range(8, 36).map((id) => ({ id, days: id, note: id % 2 ? null : `it's ${id}`, bookId: 3 }));
const newLoans = loans.map((loan) => ({ ...loan, id: loan.id + 100 }));

export const WRITE_LOOPS: Cases = {
  creates: {
    signal: "write_loop",
    run: (db) => each(newLoans, (data) => db.loan.create({ data })),
    given: { rows: newLoans },
  },
  deletes: {
    signal: "write_loop",
    run: (db) => each(range(6), (bookId) => db.loan.deleteMany({ where: { bookId, note: null } })),
    given: { ids: range(6), filter: { note: null } },
  },
  "one increment of each row": {
    signal: "write_loop",
    run: (db) => each(range(6), (id) => db.loan.update({ where: { id }, data: { days: { increment: 7 } } })),
    given: { ids: range(6), data: { days: { increment: 7 } } },
  },
  "updates to values of their own": {
    signal: "write_loop",
    run: (db) => each(range(6), (id) => db.loan.update({ where: { id }, data: { days: id * 3, note: `it's ${id}` } })),
    given: { rows: range(6).map((id) => ({ id, days: id * 3, note: `it's ${id}` })) },
  },
  "upserts that change nothing": {
    signal: "write_loop",
    run: (db) =>
      each([...loans, ...newLoans], (create) => db.loan.upsert({ where: { id: create.id }, create, update: {} })),
    given: { rows: [...loans, ...newLoans] },
    on: ["postgres", "mariadb"],
  },
};

const LATE = 11_000;
const newestFirst = [{ addedAt: "desc" as const }, { id: "desc" as const }];
const notGenreOne = { genre: { not: "genre 1" } };
const lastBefore = (args: Row, skip: number) => async (db: PrismaClient) => ({
  last: await db.book.findFirst({ ...args, skip: skip - 1 }),
  take: 20,
  where: args.where,
});

export const HEAVY_READS: Cases = {
  "a late page": {
    signal: "large_offset",
    run: (db) => db.book.findMany({ orderBy: byId, skip: LATE, take: 20 }),
    given: lastBefore({ orderBy: byId }, LATE),
    reshape: same,
    // The only saving is in rows read, which SQLite does not count.
    on: ["postgres", "mariadb"],
  },
  "a late page of a filtered, descending order with ties": {
    signal: "large_offset",
    run: (db) => db.book.findMany({ where: notGenreOne, orderBy: newestFirst, skip: 10_003, take: 20 }),
    given: lastBefore({ where: notGenreOne, orderBy: newestFirst }, 10_003),
    reshape: same,
    on: ["postgres", "mariadb"],
  },
  "a cursor on an order that is not unique": {
    signal: "unbounded_query",
    says: /no LIMIT for a cursor that is ordered by addedAt, which is not unique/,
    async run(db) {
      await db.book.findMany({ orderBy: { addedAt: "asc" }, cursor: { id: 97 }, skip: 1, take: 20 });
      // The call leaves the order of ties open. This is the page with that settled.
      return db.book.findMany({ orderBy: [{ addedAt: "asc" }, byId], cursor: { id: 97 }, skip: 1, take: 20 });
    },
    given: async (db) => ({ last: await db.book.findUnique({ where: { id: 97 } }), take: 20 }),
    reshape: same,
  },
  "a read with no take": {
    signal: "unbounded_query",
    run: async (db) => (await db.book.findMany({ where: { shelfId: 2 }, orderBy: { id: "desc" } })).slice(0, 100),
    given: { where: { shelfId: 2 } },
    reshape: same,
  },
  "a distinct with a take": {
    signal: "unbounded_query",
    says: /applies distinct on genre, and the take beside it, in memory/,
    run: (db) =>
      db.book.findMany({
        where: notGenreOne,
        distinct: ["genre"],
        select: { genre: true },
        orderBy: { genre: "desc" },
        take: 4,
      }),
    given: { where: notGenreOne, take: 4 },
    reshape: same,
  },
  "a findUnique that includes a long list": {
    signal: "unbounded_query",
    says: /1,500 rows of Book .* includes every row of books/,
    run: async (db) =>
      (await db.shelf.findUniqueOrThrow({ where: { id: 2 }, include: { books: { orderBy: byId } } })).books.slice(
        0,
        100,
      ),
    given: { shelfId: 2 },
    reshape: same,
  },
  "a findUnique that includes a long list of its own model": {
    signal: "unbounded_query",
    says: /includes every row of sequels/,
    run: async (db) =>
      (await db.book.findUniqueOrThrow({ where: { id: 1 }, include: { sequels: { orderBy: byId } } })).sequels.slice(
        0,
        100,
      ),
    given: { prequelId: 1 },
    reshape: same,
  },
};

const fewShelves = ids.slice(1);

/** These are findings only when slow. */
export const SLOW_READS: Cases = {
  "a _count for a few rows": {
    signal: "slow_query",
    says: /Prisma groups every row of Book for the _count of books/,
    run: async (db) =>
      (await db.shelf.findMany({ where: { id: { in: fewShelves } }, orderBy: byId, include: { _count: true } })).map(
        ({ _count }) => _count.books,
      ),
    given: { ids: fewShelves },
    reshape: (groups) => countsOf(groups, ({ _count }) => _count).slice(1),
    on: ["postgres"],
  },
};
