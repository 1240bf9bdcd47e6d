import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { createProject } from "../lines/project.ts";
import { NOTHING, run } from "./program.ts";

const saying = (text) => ({ gaps: [expect.stringContaining(text)], messages: [expect.stringContaining(text)] });

const HTTP = 'const { createServer } = await import("node:http");';
const EXPRESS = `${HTTP} const app = (await import("express")).default(), server = createServer(app);`;
const ROUTE = "app.use((_request, response) => read().then(() => response.end()));";

describe("a server whose requests have no scope", () => {
  it.each([
    ["Express", `${EXPRESS} ${ROUTE}`, "`app.use(expressContext())`, from queryd/http, before your routes"],
    [
      "Fastify",
      `const app = (await import("fastify")).default().get("/pets", () => read()), { server } = app; await app.ready();`,
      "fastifyContext()",
    ],
    [
      "Koa",
      `${HTTP} const app = new (await import("koa")).default(), server = createServer(app.use(() => read()).callback());`,
      "koaContext()",
    ],
    [
      "Hono",
      `const app = new (await import("hono")).Hono().get("/pets", async (c) => c.json(await read()));
       const server = (await import("@hono/node-server")).createAdaptorServer(app);`,
      "honoContext()",
    ],
    [
      "node:http",
      `${HTTP} const server = createServer((_request, response) => read().then(() => response.end()));`,
      "runWithDbContext",
    ],
  ])("is told once what to add to %s", async (_name, setUp, remedy) => {
    expect(await run(`${setUp} await visit(server, 25);`)).toEqual(saying(remedy));
  });

  it("has the gap from its first statement, and no message yet", async () => {
    expect(await run(`${EXPRESS} ${ROUTE} await visit(server, 1);`)).toEqual({
      ...saying("expressContext"),
      messages: [],
    });
  });

  it("prints nothing with `sinks: []`", async () => {
    const body = `${EXPRESS} const silent = createQueryd({ sinks: [] }), send = wrapQueryFn(async () => [], silent);
      app.use((_request, response) => send("select id from pets").then(() => response.end()));
      await visit(server, 25);
      queryd.getSummary = silent.getSummary;`;
    expect(await run(body)).toEqual({ ...saying("expressContext"), messages: [] });
  });
});

describe("nothing is said of", () => {
  it("the start-up of a server that has the middleware", async () => {
    const body = `await times(300, () => read()); ${EXPRESS}
      app.use((await import("queryd/http")).expressContext()); ${ROUTE} await visit(server, 25);`;
    expect(await run(body)).toEqual(NOTHING);
  });

  it("health checks, by their path or by their statement", async () => {
    expect((await run(`${EXPRESS} ${ROUTE} await visit(server, 15, "/api/healthz");`)).messages).toEqual([]);
    const ping = 'app.use((_request, response) => query("select 1").then(() => response.end()));';
    expect(await run(`${EXPRESS} ${ping} await visit(server, 25);`)).toEqual(NOTHING);
  });

  it("a small script", async () => {
    expect(await run("await times(19, () => read());")).toEqual(NOTHING);
  });

  it("a migration that moves data", async () => {
    expect(await run('await times(300, () => read()); await query("drop table pets");')).toEqual(NOTHING);
  });

  it("a script that runs in a scope", async () => {
    expect(await run("await runWithDbContext({}, () => times(300, () => read()));")).toEqual(NOTHING);
  });
});

describe("a Next.js server", () => {
  const env = { NEXT_RUNTIME: "nodejs" };

  it("is told of instrumentation.ts at its first statement, once for all instances", async () => {
    const body = 'await read(); await wrapQueryFn(async () => [], createQueryd())("select id from pets");';
    expect(await run(body, { env })).toEqual(saying('`export { register } from "queryd/next"` in instrumentation.ts'));
  });

  it("is not told once it has that, or while it is built", async () => {
    expect(await run('(await import("queryd/next")).register(); await read();', { env })).toEqual(NOTHING);
    const building = { ...env, NEXT_PHASE: "phase-production-build" };
    expect(await run("await times(300, () => read());", { env: building })).toEqual(NOTHING);
  });
});

it("a large script is told of runWithDbContext as it ends", async () => {
  expect(await run("await times(100, () => read());")).toEqual(saying("`runWithDbContext` or `trace`"));
});

it.each([
  ["varied work is told of", "read('jobs' + (at % 3))", 1],
  ["a poll is not told of", "read()", 0],
])("once a worker has started, %s", async (_case, work, count) => {
  const { gaps, messages } = await run(`await runWithDbContext({}, () => read());
    const now = performance.now.bind(performance);
    performance.now = () => now() + 61_000;
    await times(100, (at) => ${work}); await queryd.flush();`);
  expect([gaps, messages.length]).toEqual([[expect.stringContaining("outside any scope")], count]);
});

it.each([
  ["vitest", ["../../node_modules/vitest/vitest.mjs", "run", "--globals"], "queryd/vitest"],
  ["jest", ["../node_modules/jest/bin/jest.js", "--config={}"], "queryd/jest"],
  ["node:test", ["--test"], "queryd/node-test"],
])(
  "tests with no scope are told of the set-up entry for %s",
  async (name, [first, ...args], entry) => {
    const { root } = createProject({
      "package.json": "{}",
      "pets.test.js": `const { createQueryd, wrapQueryFn } = require("queryd");
      const query = wrapQueryFn(async () => [], createQueryd());
      (globalThis.test ?? require("node:test"))("reads", async () => {
        for (let id = 0; id < 20; id++) await query("select id from pets where id = $1", [id]);
      });`,
    });
    const program = name === "node:test" ? first : join(import.meta.dirname, first);
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [program, ...args], { cwd: root, env: {} });
    expect((stdout + stderr).split("\n").filter((line) => line.includes("no scope"))).toEqual([
      expect.stringContaining(entry),
    ]);
  },
  60_000,
);
