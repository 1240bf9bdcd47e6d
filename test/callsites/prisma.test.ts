import { describe, expect, it } from "vitest";
import { openBlog } from "../prisma/fixture/blog.ts";
import { exhaust, exhaustRepeatsToo, labelOf, request, SLOW_MS, steppingClock } from "./load.ts";

const IDS = [1, 2, 3, 4, 5, 6, 7, 8];

async function underLoad(useUp, options = {}) {
  const { prisma, queryd } = await openBlog("postgres", { slowQueryThresholdMs: SLOW_MS, ...options });
  await prisma.$connect();
  const clock = steppingClock();
  await useUp(() => prisma.profile.count());

  /** The line of each statement of one request. */
  async function linesOf(work) {
    const before = queryd.getMetrics().length;
    await request(work);
    return queryd.getMetrics().slice(before).map(labelOf);
  }
  const linesFound = (signal) =>
    queryd
      .getFindings()
      .filter((finding) => finding.signal === signal)
      .map(labelOf);
  return { prisma, clock, linesOf, linesFound };
}

async function page(prisma, id = 1) {
  await prisma.post.findMany({ where: { id } }); // by id
  await prisma.post.findMany({ where: { id: { gt: id } } }); // operator
  await prisma.post.findMany({ where: { authorId: id } }); // field
  await prisma.post.findMany({ where: { id }, select: { title: true } }); // selection
  await prisma.post.count({ where: { id } }); // operation
  await prisma.tag.findMany({ where: { id } }); // model
  await prisma.$queryRaw`select title from posts where id = ${id}`; // template
  await prisma.$queryRaw`select views from posts where id = ${id}`; // other template
  await prisma.$queryRawUnsafe(`select label from tags where id = ${id}`); // text
  await prisma.$queryRawUnsafe(`select email from users where id = ${id}`); // other text
}
const PAGE = [
  "by id",
  "operator",
  "field",
  "selection",
  "operation",
  "model",
  "template",
  "other template",
  "text",
  "other text",
];
const NO_LINES = PAGE.map(() => undefined);

describe("Prisma's call sites under load", () => {
  it("are taken for a call that is new on its route, and then not for calls that differ from each other", async () => {
    const { prisma, linesOf } = await underLoad(exhaust);

    expect(await linesOf(() => page(prisma, 1))).toEqual(PAGE);
    expect(await linesOf(() => page(prisma, 2))).toEqual(NO_LINES);
  });

  it("are taken for every call again once the load is over", async () => {
    const { prisma, clock, linesOf } = await underLoad(exhaustRepeatsToo);
    await request(() => page(prisma));
    expect(await linesOf(() => page(prisma))).toEqual(NO_LINES);

    for (const _ of IDS) {
      clock.pass(5000);
      expect(await linesOf(() => page(prisma))).toEqual(PAGE);
    }
  });

  it('are taken for every call with callsites: "always"', async () => {
    const { prisma, linesOf } = await underLoad(exhaustRepeatsToo, { callsites: "always" });

    for (const id of [1, 2]) expect(await linesOf(() => page(prisma, id))).toEqual(PAGE);
  });

  it("are never borrowed from a call of the same shape, even one with the very same arguments", async () => {
    const { prisma, linesOf } = await underLoad(exhaust);
    const args = { where: { id: 1 } };
    await request(() => prisma.tag.findFirst(args));

    const lines = await linesOf(async () => {
      const first = prisma.tag.findFirst(args); // first
      const second = prisma.tag.findFirst(args); // second
      const third = prisma.tag.findFirst(args); // third
      for (const call of [third, first, second]) await call;
    });

    expect(lines).toEqual(["third", undefined, "second"]);
  });

  it("take writes from one line for repeats, whatever keys their JSON has", async () => {
    const { prisma, linesOf } = await underLoad(exhaust);
    const save = (id) => prisma.user.updateMany({ where: { id }, data: { settings: { [`key${id}`]: 1 } } }); // save

    expect(await linesOf(() => save(1))).toEqual(["save"]);
    expect(await linesOf(() => save(2))).toEqual([undefined]);
    expect(await linesOf(() => save(3).then(() => save(4)))).toEqual([undefined, "save"]);
  });

  it("leave it to Prisma to reject arguments that cannot be read", async () => {
    const { prisma } = await underLoad(exhaust);

    const call = prisma.tag.findMany({
      get where() {
        throw new Error("Unreadable");
      },
    });

    await expect(call).rejects.toThrow("Unreadable");
  });
});

describe.for([
  ["with time left for repeats", exhaust, 1],
  ["with no time left at all", exhaustRepeatsToo, 2],
])("A familiar Prisma call under load, %s,", ([, useUp, occurrenceCount]) => {
  it(`has its line by occurrence ${occurrenceCount} of an N+1`, async () => {
    const { prisma, linesOf, linesFound } = await underLoad(useUp);
    const load = async (ids) => {
      for (const id of ids) await prisma.user.findUnique({ where: { id } }); // loop
    };
    await request(() => load([1]));
    expect(await linesOf(() => load([1]))).toEqual([undefined]);

    for (let count = 0; count < occurrenceCount; count++) await request(() => load(IDS));

    expect(linesFound("n_plus_one")).toEqual(["loop"]);
  });

  it(`has its line by occurrence ${occurrenceCount} of a duplicate`, async () => {
    const { prisma, linesOf, linesFound } = await underLoad(useUp);
    const load = async (ids) => {
      for (const id of ids) await prisma.tag.findFirst({ where: { id } }); // again
    };
    await request(() => load([1]));
    expect(await linesOf(() => load([1]))).toEqual([undefined]);

    for (let count = 0; count < occurrenceCount; count++) await request(() => load([1, 1, 1]));

    expect(linesFound("duplicate_query")).toEqual(["again"]);
  });

  it("has its line the second time that it is slow, however many calls lie between", async () => {
    const { prisma, clock, linesOf } = await underLoad(useUp);
    const find = () => prisma.post.findFirst({ where: { views: 0 } }); // rare
    await request(find);

    expect(await linesOf(() => clock.slowly(find))).toEqual([undefined]);
    exhaust(find);
    expect(await linesOf(() => clock.slowly(find))).toEqual(["rare"]);
  });

  it("has its line the second time that it fails", async () => {
    const { prisma, linesOf } = await underLoad(useUp);
    const divide = (by) => prisma.$queryRaw`select 1 / ${by}::int`.catch(() => {}); // divide
    await request(() => divide(1));

    expect(await linesOf(() => divide(0))).toEqual([undefined]);
    expect(await linesOf(() => divide(0))).toEqual(["divide"]);
  });
});
