import { createQueryd, type Queryd, runWithDbContext } from "queryd";
import { debugPlugin } from "queryd/kysely";
import * as entryPoint from "queryd/prisma";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createBlog, describeEachDatabase, openBlog } from "./fixture/blog.ts";
import { outline } from "./fixture/outline.ts";

const { createQuerydExtension, instrumentAdapter, querydExtension } = entryPoint;
const silent = () => createQueryd({ sinks: [], captureParams: true });
const gapsOf = (queryd: Queryd) => queryd.getSummary().coverage.gaps.join("\n");
const COUNT = "Tag.count select tags";

describeEachDatabase("A Prisma client that is already connected", (kind) => {
  it("is recorded with SQL, model, rows, errors and transactions, and coverage says what is missing", async () => {
    const client = (await createBlog(kind)).createClient();
    await client.tag.count();
    const prisma = client.$extends(createQuerydExtension(silent()));

    await runWithDbContext({ requestId: "r1" }, async () => {
      await prisma.$transaction([prisma.tag.findMany(), prisma.comment.deleteMany()]);
      await prisma
        .$transaction((tx) => tx.$transaction((inner) => inner.$queryRaw`SELECT missing FROM users`))
        .catch(String);
    });

    const records = prisma.$getMetrics();
    expect(outline(records)).toEqual([
      "$transaction BEGIN",
      "Tag.findMany select tags",
      "Comment.deleteMany delete Comment",
      "$transaction COMMIT",
      "$transaction BEGIN",
      "$queryRaw select users",
      "$transaction ROLLBACK",
    ]);
    expect(records.slice(1, 3)).toMatchObject([{ rowCount: 3, requestId: "r1" }, { rowCount: 40 }]);
    expect(records[5]?.error?.code).toBe({ postgres: "42703", mariadb: "1054", sqlite: "1" }[kind]);
    expect(gapsOf(prisma.$queryd)).toContain("extended after it connected");
  });

  it("is recorded in full, and once, from its next connection", async () => {
    const client = (await createBlog(kind)).createClient();
    await client.$connect();
    const prisma = client.$extends(createQuerydExtension(silent()));

    await prisma.$queryRaw`SELECT id FROM tags WHERE label = ${"news"}`;
    await prisma.$disconnect();
    await prisma.$queryRaw`SELECT id FROM tags WHERE label = ${"news"}`;

    expect(prisma.$getMetrics().map(({ params }) => params)).toEqual([undefined, ["news"]]);
  });
});

describe("Setting queryd up on Prisma", () => {
  it("exports the extension, its factory and the adapter wrapper, and nothing else", () => {
    expect(Object.keys(entryPoint).sort()).toEqual(["createQuerydExtension", "instrumentAdapter", "querydExtension"]);
  });

  it("gives every client with the ready-made extension the same instance", async () => {
    const { createClient } = await createBlog("sqlite");
    const [first, second] = [createClient().$extends(querydExtension), createClient().$extends(querydExtension)];

    await first.tag.count();

    expect(second.$queryd).toBe(first.$queryd);
    expect(outline(second.$getMetrics())).toEqual([COUNT]);
  });

  it("shares the ready-made extension's instance with Kysely's ready-made plugin", async () => {
    const { createClient } = await createBlog("sqlite");

    expect(createClient().$extends(querydExtension).$queryd).toBe(debugPlugin.queryd);
  });

  it("reports no gap on adapter-pg", async () => {
    const { prisma, queryd } = await openBlog("postgres");

    await prisma.$transaction([prisma.tag.count(), prisma.user.count()]);
    await prisma.tag.count();

    expect(queryd.getSummary().coverage).toMatchObject({ gaps: [], untimed: 0 });
  });

  it("records a statement once, whatever the mix of hooks on one instance", async () => {
    const { database, createClient } = await createBlog("sqlite");
    const queryd = silent();
    const extension = createQuerydExtension(queryd);
    const client = createClient({ adapter: instrumentAdapter(instrumentAdapter(database.adapter(), queryd), queryd) });
    client.$extends(extension);

    await client.$extends(extension).$extends(createQuerydExtension(queryd)).tag.count();

    expect(outline(queryd.getMetrics())).toEqual([COUNT]);
  });

  it("lets several instances on one client each record", async () => {
    const { database, createClient } = await createBlog("sqlite");
    const instances = [silent(), silent(), silent(), silent()] as const;
    const adapter = instrumentAdapter(instrumentAdapter(database.adapter(), instances[0]), instances[1]);

    await createClient({ adapter })
      .$extends(createQuerydExtension(instances[2]))
      .$extends(createQuerydExtension(instances[3]))
      .tag.count();

    expect(instances.map((queryd) => outline(queryd.getMetrics()))).toEqual(Array(4).fill([COUNT]));
  });

  it("does not give a call's model to a plain client that its callback uses on the same instrumented adapter", async () => {
    const { database, createClient } = await createBlog("postgres");
    const asked: unknown[] = [];
    const queryd = createQueryd({ sinks: [], onQuery: () => void asked.push(plain.user.count().then(Number)) });
    const adapter = instrumentAdapter(database.adapter(), queryd);
    const plain = createClient({ adapter });

    await createClient({ adapter }).$extends(createQuerydExtension(queryd)).tag.count();
    await queryd.flush();

    expect(await Promise.all(asked)).toEqual([20]);
    expect(outline(queryd.getMetrics())).toEqual([COUNT, "select users"]);
  });

  it("lets go of the oldest instance past 16 on one client, and tells it so", async () => {
    const client = (await createBlog("sqlite")).createClient();
    const instances = Array.from({ length: 17 }, () => client.$extends(createQuerydExtension(silent())).$queryd);

    await client.tag.count();

    expect(instances.map((queryd) => queryd.getMetrics().length)).toEqual([0, ...Array(16).fill(1)]);
    expect(gapsOf(instances[0] as Queryd)).toContain("no longer records");
  });

  it("leaves alone another client that shares the adapter, even inside its transaction", async () => {
    const { database, createClient } = await createBlog("postgres");
    const adapter = database.adapter();
    const prisma = createClient({ adapter }).$extends(createQuerydExtension(silent()));

    await prisma.$transaction(() => createClient({ adapter }).tag.count());

    expect(outline(prisma.$getMetrics())).toEqual(["$transaction BEGIN", "$transaction COMMIT"]);
    expect(Object.hasOwn(adapter, "connect")).toBe(false);
  });

  it("works between other extensions, which all still run", async () => {
    const { createClient } = await createBlog("postgres");
    const hooks: string[] = [];
    const hook = (name: string) => ({
      query: {
        async $allOperations({ args, query }: { args: unknown; query: (args: never) => Promise<unknown> }) {
          hooks.push(name);
          await new Promise(setImmediate);
          return query(args as never);
        },
      },
    });
    const prisma = createClient()
      .$extends(hook("before"))
      .$extends(createQuerydExtension(silent()))
      .$extends(hook("after"))
      .$extends({ result: { tag: { hashtag: { needs: { label: true }, compute: ({ label }) => `#${label}` } } } });

    const tag = await prisma.$transaction((tx) => tx.tag.findFirst({ where: { id: 1 } }));

    expect(tag?.hashtag).toBe("#news");
    expect(hooks).toEqual(["before", "after"]);
    expect(prisma.$getMetrics()[1]).toMatchObject({ model: "Tag", callsite: { file: import.meta.filename } });
  });

  it("records what an earlier extension sends through the base client, as row-level security does", async () => {
    const client = (await createBlog("postgres")).createClient();
    const prisma = client
      .$extends({
        query: {
          $allModels: {
            async $allOperations({ args, query }) {
              const setTenant = client.$executeRaw`SELECT set_config('app.tenant', ${"a"}, true)`;
              return (await client.$transaction([setTenant, query(args)]))[1];
            },
          },
        },
      })
      .$extends(createQuerydExtension(silent()));

    expect(await prisma.tag.count()).toBe(3);

    expect(outline(prisma.$getMetrics())).toEqual([
      "$transaction BEGIN",
      "$executeRaw select",
      COUNT,
      "$transaction COMMIT",
    ]);
  });

  it("still hands a tracer every span", async () => {
    const spans: string[] = [];
    const helper = {
      isEnabled: () => true,
      getTraceParent: () => "00-10-10-00",
      getActiveContext: () => undefined,
      runInChildSpan(span: string | { name: string }, run: () => unknown) {
        spans.push(typeof span === "string" ? span : span.name);
        return run();
      },
    };
    vi.stubGlobal("PRISMA_INSTRUMENTATION", { helper });
    onTestFinished(() => void vi.unstubAllGlobals());
    const { prisma, createClient } = await openBlog("sqlite");
    await createClient().tag.count();
    const expected = spans.splice(0);

    await prisma.tag.count();

    expect(expected).toContain("db_query");
    expect(spans).toEqual(expected);
    expect(outline(prisma.$getMetrics())).toEqual([COUNT]);
  });

  it("records through instrumentAdapter alone, and says what the extension would add", async () => {
    const { database, createClient } = await createBlog("sqlite");
    const queryd = silent();
    const client = createClient({ adapter: instrumentAdapter(Object.freeze(database.adapter()), queryd) });

    await runWithDbContext({ requestId: "r1" }, () => client.$transaction((tx) => tx.tag.findMany()));

    expect(outline(queryd.getMetrics())).toEqual(["BEGIN", "select tags", "COMMIT"]);
    expect(queryd.getMetrics()[1]).toMatchObject({ requestId: "r1", rowCount: 3 });
    expect(gapsOf(queryd)).toContain("Add the extension");
  });

  it("hooks nothing when it is not enabled", async () => {
    const { database, createClient } = await createBlog("sqlite");
    const adapter = database.adapter();
    const client = createClient({ adapter });
    const [members, transaction] = [Reflect.ownKeys(client), client.$transaction];
    const prisma = client.$extends(createQuerydExtension({ enabled: false }));

    await prisma.tag.count();

    expect(prisma.$getMetrics()).toEqual([]);
    expect([Reflect.ownKeys(client), client.$transaction]).toEqual([members, transaction]);
    expect(instrumentAdapter(adapter, prisma.$queryd)).toBe(adapter);
  });

  it("names the mistake when it is given the wrong thing", () => {
    expect(() => instrumentAdapter("postgres://secret" as never)).toThrow(
      /^(?!.*secret).*needs a Prisma driver adapter/,
    );
    expect(() => querydExtension(undefined as never)).toThrow("prisma.$extends(querydExtension)");
    expect(() => createQuerydExtension({ maxMetrics: -1 })).toThrow("maxMetrics");
  });
});

describe("A Prisma version without a private field", () => {
  /** Hides `field` only while queryd looks for it, since this version of Prisma needs it to run. */
  async function extendWithout(field: string, instrument = false) {
    const { database, createClient } = await createBlog("sqlite");
    const queryd = silent();
    const client = createClient(instrument ? { adapter: instrumentAdapter(database.adapter(), queryd) } : {});
    const root = Reflect.get(client, "_originalClient");
    const value = root[field];
    root[field] = undefined;
    const prisma = client.$extends(createQuerydExtension(queryd));
    root[field] = value;
    expect(await prisma.tag.count()).toBe(3);
    return { records: outline(queryd.getMetrics()), gaps: gapsOf(queryd) };
  }

  it.each([
    ["_engineConfig", [], "wrap it in instrumentAdapter"],
    ["_tracingHelper", [], "wrap it in instrumentAdapter"],
    ["_requestHandler", ["select tags"], "no model or operation"],
    ["_createPrismaPromise", [COUNT], "call sites are missing"],
  ])("keeps working without %s, and says what is lost", async (field, records, gap) => {
    expect(await extendWithout(field)).toEqual({ records, gaps: expect.stringContaining(gap) });
  });

  it("still records through instrumentAdapter", async () => {
    expect((await extendWithout("_engineConfig", true)).records).toEqual(["select tags"]);
  });
});
