import { readReplicas } from "@prisma/extension-read-replicas";
import { createQueryd, runWithDbContext } from "queryd";
import { createQuerydExtension } from "queryd/prisma";
import { describe, expect, it } from "vitest";
import { createBlog } from "./fixture/blog.ts";

const ORDERS = {
  "before the replicas": (client, profiler, replicas) => client.$extends(profiler).$extends(replicas),
  "after the replicas": (client, profiler, replicas) => client.$extends(replicas).$extends(profiler),
};

describe.each(Object.entries(ORDERS))("the extension, %s", (_order, extend) => {
  async function open(prepare = (replica, _profiler) => replica) {
    const { database, createClient } = await createBlog("postgres");
    const queryd = createQueryd({ sinks: [], slowQueryThresholdMs: 60_000 });
    const profiler = createQuerydExtension(queryd);
    const replicas = [1, 2, 3].map(() => prepare(createClient(), profiler));
    return { database, queryd, replicas, prisma: extend(createClient(), profiler, readReplicas({ replicas })) };
  }
  const outline = ({ model, operation, route, callsite }) => [model, operation, route, callsite?.function];

  it("records each call once, with its model, scope and line, wherever it goes", async () => {
    const { database, queryd, prisma } = await open();
    const rerouted = () => prisma.user.findMany();
    const write = () => prisma.user.deleteMany({ where: { id: -1 } });
    const onPrimary = () => prisma.$primary().post.count();
    const onReplica = () => prisma.$replica().user.findFirst();
    await database.resetStatements();
    await runWithDbContext({ route: "GET /" }, async () => {
      for (const call of [rerouted, write, onPrimary, onReplica]) await call();
    });
    expect(queryd.getMetrics().map(outline)).toEqual([
      ["User", "findMany", "GET /", "rerouted"],
      ["User", "deleteMany", "GET /", "write"],
      ["Post", "count", "GET /", "onPrimary"],
      ["User", "findFirst", "GET /", "onReplica"],
    ]);
    expect((await database.statements()).reduce((sum, { calls }) => sum + calls, 0)).toBe(4);
    expect(queryd.getSummary().coverage.gaps).toEqual([]);
  });

  it("records every replica", async () => {
    const { queryd, replicas } = await open();
    for (const replica of replicas) await replica.user.count();
    expect(queryd.getMetrics()).toHaveLength(3);
  });

  it("keeps concurrent reads apart, and records once on replicas that have the extension too", async () => {
    const { queryd, prisma } = await open((replica, profiler) => replica.$extends(profiler));
    const users = () => prisma.user.findMany();
    const posts = () => prisma.post.findMany();
    await Promise.all([users, posts].map((read) => runWithDbContext({ route: read.name }, read)));
    expect(queryd.getMetrics().map(outline).sort()).toEqual([
      ["Post", "findMany", "posts", "posts"],
      ["User", "findMany", "users", "users"],
    ]);
  });

  it("finds one N+1 in a loop that is spread over the replicas", async () => {
    const { queryd, prisma } = await open();
    await runWithDbContext({ route: "GET /" }, async function list() {
      for (let id = 1; id <= 12; id++) await prisma.user.findFirst({ where: { id } });
    });
    const loops = queryd.getFindings().filter(({ signal }) => signal === "n_plus_one");
    expect(loops).toMatchObject([{ count: 12, callsite: { file: import.meta.filename, function: "list" } }]);
  });
});

it("says so when an extension's replicas cannot be listed", async () => {
  const { createClient } = await createBlog("sqlite");
  const queryd = createQueryd({ sinks: [] });
  createClient()
    .$extends(createQuerydExtension(queryd))
    .$extends({ client: { $primary: () => ({}), $replica: () => ({}) } });
  expect(queryd.getSummary().coverage.gaps).toEqual([expect.stringContaining("Extend each replica")]);
});
