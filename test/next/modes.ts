// The tests of one mode share a server, and run in order.
import { globSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Callsite, Finding, QueryRecord, Summary } from "queryd";
import { beforeAll, beforeEach, describe, expect, it, onTestFailed, onTestFinished, vi } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { installExample } from "./install.ts";
import { buildNext, type NextApp, type NextServer, startNext } from "./next-server.ts";

const AUTHOR_PAGE = "app/(blog)/authors/[id]/page.tsx";
const POST_HANDLER = "app/api/posts/[id]/route.ts";

let app: NextApp;
let server: NextServer;

beforeAll(async () => {
  const [directory, database] = await Promise.all([installExample(), createPostgresDatabase()]);
  app = { directory, databaseUrl: database.url };
  await database.query(read("schema.sql"));
  return database.drop;
});

beforeEach(() => onTestFailed(() => console.error(server.log())));

const read = (file: string) => readFileSync(join(app.directory, file), "utf8");
const write = (file: string, text: string) => writeFileSync(join(app.directory, file), text);
const placeOf = (callsite?: Callsite) => callsite && `${relative(app.directory, callsite.file)}:${callsite.line}`;
const lineWith = (file: string, code: string) => `${file}:${read(file).split(code)[0]?.split("\n").length}`;

/** Gives the function that puts the file back. */
function edit(file: string, change: (text: string) => string) {
  const before = read(file);
  write(file, change(before));
  return () => write(file, before);
}

async function takeSeen(): Promise<{ records: QueryRecord[]; findings: Finding[]; summary: Summary }> {
  return JSON.parse((await server.ask("/probe", { method: "DELETE" })).body);
}

/** The route and line of each statement of one request. */
async function statementsOf(path: string, options: Parameters<NextServer["ask"]>[1] = {}, status = 200) {
  await takeSeen();
  const response = await server.ask(path, { ...options, headers: { ...options.headers, "x-request-id": "asked" } });
  expect(response.status).toBe(status);
  const { records } = await takeSeen();
  expect(records.filter(({ requestId }) => requestId !== "asked")).toEqual([]);
  return records.map(({ source, route, callsite }) => [source, route, placeOf(callsite)]);
}

function itServesTheExample() {
  it("finds the N+1 of the very first request, with its route and lines", async () => {
    expect((await server.ask("/")).body).toContain("Author 12");
    const { records, findings, summary } = await takeSeen();
    expect(records.map(({ route }) => route)).toEqual(Array(13).fill("GET /"));
    const loop = findings.find(({ signal }) => signal === "n_plus_one");
    expect([loop?.route, placeOf(loop?.callsite)]).toEqual(["GET /", lineWith("app/page.tsx", "findUnique")]);
    expect(loop?.message).toContain(lineWith("app/page.tsx", "findMany"));
    expect(loop?.callers ?? []).toEqual([]);
    expect(summary.coverage.gaps).toEqual([]);
    expect(server.log()).toContain(`at ${lineWith("app/page.tsx", "findUnique")}`);
  });

  it("places a server component in a group and a dynamic folder", async () => {
    expect(await statementsOf("/authors/3")).toEqual([
      ["kysely", "GET /authors/[id]", lineWith(AUTHOR_PAGE, "selectFrom")],
    ]);
  });

  it("places a route handler's statements, through both ORMs", async () => {
    expect(await statementsOf("/api/posts/3")).toEqual([
      ["prisma", "GET /api/posts/[id]", lineWith(POST_HANDLER, "findUniqueOrThrow")],
      ["kysely", "GET /api/posts/[id]", lineWith(POST_HANDLER, "selectFrom")],
    ]);
  });

  it("places a server action on the page that posts it", async () => {
    const action = /\$ACTION_ID_\w+/.exec((await server.ask("/authors/3")).body)?.[0];
    const field = (name?: string, value = "") =>
      `--b\r\ncontent-disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
    const headers = { "content-type": "multipart/form-data; boundary=b" };
    const body = `${field(action)}${field("post", "3")}--b--\r\n`;
    expect(await statementsOf("/authors/3", { method: "POST", headers, body })).toEqual([
      ["prisma", "POST /authors/[id]", lineWith("app/(blog)/authors/[id]/actions.ts", "updateMany")],
      ["kysely", "POST /authors/[id]", lineWith(AUTHOR_PAGE, "selectFrom")],
    ]);
  });

  it.each([
    ["a Pages Router page", "/archive/3", 200],
    ["a page that finds nothing", "/archive/999", 404],
    ["a page that the proxy rewrote to", "/latest", 200],
  ])("places %s", async (_, path, status) => {
    expect(await statementsOf(path, {}, status)).toEqual([
      ["prisma", "GET /archive/[id]", lineWith("pages/archive/[id].tsx", "findFirst")],
    ]);
  });

  it("places a Pages Router API route", async () => {
    expect(await statementsOf("/api/titles/3")).toEqual([
      ["kysely", "GET /api/titles/[id]", lineWith("pages/api/titles/[id].ts", "selectFrom")],
    ]);
  });

  it("keeps concurrent requests apart, and makes no route of an asset or a 404", async () => {
    const script = /\/_next\/static\/[^"]+\.js/.exec((await server.ask("/authors/1")).body)?.[0] ?? "no script";
    await takeSeen();
    const paths = ["/api/posts/1", "/api/posts/2", "/api/titles/1", "/authors/1", "/robots.txt", script, "/nothing"];
    const responses = await Promise.all(paths.map((path) => server.ask(path)));
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 200, 404]);
    const { routes } = (await takeSeen()).summary;
    expect(
      Object.fromEntries(routes.map(({ route, requestCount, totalQueries }) => [route, [requestCount, totalQueries]])),
    ).toEqual({
      "GET /api/posts/[id]": [2, 4],
      "GET /api/titles/[id]": [1, 1],
      "GET /authors/[id]": [1, 1],
    });
  });

  it("gives the copies of a module one instance, named or not, and delivers each record once", async () => {
    await server.ask("/api/probe");
    const { delivered, plugin, unnamed } = JSON.parse((await server.ask("/probe", { method: "POST" })).body);
    const routes = ["GET /api/probe", "POST /probe"];
    expect(delivered).toEqual(routes);
    expect(plugin.map(({ route }: QueryRecord) => route)).toEqual(routes);
    expect(unnamed.map(({ route }: QueryRecord) => route)).toEqual(routes);
    expect(placeOf(plugin[0].callsite)).toBe(lineWith("lib/other-hooks.ts", "selectFrom"));
  });

  it("runs an edge route", async () => {
    expect(JSON.parse((await server.ask("/api/edge")).body)).toEqual({ runtime: "edge" });
  });

  it("runs an edge route that imports queryd, and says that it records nothing there", async () => {
    expect(JSON.parse((await server.ask("/probe/edge")).body)).toEqual({ rows: [] });
    expect(server.log()).toContain("[queryd] The edge runtime is not supported");
  });

  it("has made Node warn of nothing", () => {
    expect(server.log()).not.toMatch(/\(node:\d+\)/);
  });

  it("lets `authorize` alone decide on a dashboard that has it", async () => {
    expect((await server.ask("/probe?snapshot")).status).toBe(403);
    const allowed = await server.ask("/probe?snapshot", { headers: { "x-role": "admin" } });
    expect(JSON.parse(allowed.body)).toMatchObject({ version: 1 });
  });
}

describe.each(["turbopack", "webpack"])("next dev --%s", (bundler) => {
  beforeAll(async () => {
    server = await startNext(app, "dev", `--${bundler}`);
    return () => server.stop();
  });

  itServesTheExample();

  it("opens the dashboard to localhost, and to nobody who comes by a proxy or another name", async () => {
    const page = await server.ask("/queryd");
    expect([page.status, page.headers["content-type"]]).toEqual([200, "text/html; charset=utf-8"]);
    for (const headers of [
      { "x-forwarded-for": "127.0.0.1" },
      { "x-forwarded-host": "localhost" },
      { host: "example.com" },
    ] as Record<string, string>[]) {
      expect((await server.ask("/queryd", { headers })).status).toBe(403);
    }
  });

  it("follows a line that a reload moves", async () => {
    onTestFinished(edit(POST_HANDLER, (text) => `\n\n\n${text.replace("...post,", "...post, isEdited: true,")}`));
    await vi.waitFor(async () => expect((await server.ask("/api/posts/3")).body).toContain("isEdited"), 60_000);
    expect((await statementsOf("/api/posts/3")).map(([, , place]) => place)).toEqual([
      lineWith(POST_HANDLER, "findUniqueOrThrow"),
      lineWith(POST_HANDLER, "selectFrom"),
    ]);
  });

  it("keeps the lines of a module whose neighbour in the bundle has grown", async () => {
    const growth = 'console.log("other-hooks.ts has grown");\n'.repeat(9);
    onTestFinished(edit("lib/other-hooks.ts", (text) => text + growth));
    await vi.waitFor(async () => {
      await takeSeen();
      expect(server.log()).toContain("other-hooks.ts has grown");
    }, 60_000);
    expect(await statementsOf("/probe", { method: "PUT" })).toEqual([
      ["kysely", "PUT /probe", lineWith("app/probe/route.ts", "selectFrom")],
    ]);
  });

  it("follows a line that moves while the compiled code stays the same", async () => {
    await server.ask("/authors/3");
    onTestFinished(edit(AUTHOR_PAGE, (text) => `type Unused = never;\n\n${text}`));
    const moved = [["kysely", "GET /authors/[id]", lineWith(AUTHOR_PAGE, "selectFrom")]];
    await vi.waitFor(async () => expect(await statementsOf("/authors/3")).toEqual(moved), 60_000);
  });

  it("keeps one profile when the module that makes the instance is reloaded", async () => {
    await takeSeen();
    await server.ask("/api/posts/3");
    onTestFinished(edit("lib/db.ts", (text) => `${text}console.log("db.ts has run again");\n`));
    let requestCount = 1;
    await vi.waitFor(async () => {
      if ((await server.ask("/api/posts/3")).status === 200) requestCount++;
      expect(server.log()).toContain("db.ts has run again");
    }, 60_000);
    expect((await takeSeen()).records).toHaveLength(2 * requestCount);
  });
});

/** As in a workspace, where its files are outside node_modules. */
function linkQueryd() {
  const [installed, linked] = [join(app.directory, "node_modules/queryd"), join(app.directory, "linked-queryd")];
  renameSync(installed, linked);
  symlinkSync(linked, installed, "junction");
  return () => {
    rmSync(installed);
    renameSync(linked, installed);
  };
}

const externalQueryd = () =>
  edit("next.config.ts", (text) => text.replace("agentRules", 'serverExternalPackages: ["queryd"], $&'));

it.each([
  ["linked", "turbopack", linkQueryd],
  ["linked", "webpack", linkQueryd],
  ["external", "turbopack", externalQueryd],
])("gives lines with queryd %s, under next dev --%s", async (_, bundler, arrange) => {
  onTestFinished(arrange());
  rmSync(join(app.directory, ".next"), { recursive: true, force: true });
  server = await startNext(app, "dev", `--${bundler}`);
  onTestFinished(() => server.stop());
  expect((await statementsOf("/api/posts/3")).map(([, , place]) => place)).toEqual([
    lineWith(POST_HANDLER, "findUniqueOrThrow"),
    lineWith(POST_HANDLER, "selectFrom"),
  ]);
});

it("takes options in a `register` of the application's own, from the first request", async () => {
  const own = `import * as queryd from "queryd/next";
export const register = () => queryd.register({ serverTiming: true, userId: () => "ann" });`;
  onTestFinished(edit("instrumentation.ts", () => own));
  server = await startNext(app, "dev");
  onTestFinished(() => server.stop());
  expect((await server.ask("/api/posts/3")).headers["server-timing"]).toMatch(/^db;dur=[\d.]+;desc="2 statements"$/);
  expect((await takeSeen()).records.map(({ userId }) => userId)).toEqual(["ann", "ann"]);
});

describe.each(["turbopack", "webpack"])("next build --%s, and next start", (bundler) => {
  let printed: string;
  beforeAll(async () => {
    // Turbopack must give lines with no setting.
    const restore = edit("next.config.ts", (text) =>
      text.replace("serverSourceMaps: true,", bundler === "webpack" ? "$&" : ""),
    );
    printed = await buildNext(app, `--${bundler}`);
    server = await startNext(app, "start");
    return () => server.stop().then(restore);
  });

  itServesTheExample();

  it("builds with no warning about queryd", () => {
    expect(printed).not.toMatch(/node_modules\/queryd|queryd-\w+\.c?js/);
  });

  it("lets nobody into a dashboard that has no `authorize`", async () => {
    expect((await server.ask("/queryd")).status).toBe(403);
  });

  it("gives no line without the source maps, and says once what to do", async () => {
    await server.stop();
    for (const map of globSync(".next/server/**/*.map", { cwd: app.directory })) rmSync(join(app.directory, map));
    server = await startNext(app, "start");
    expect(await statementsOf("/api/posts/3")).toEqual([
      ["prisma", "GET /api/posts/[id]", undefined],
      ["kysely", "GET /api/posts/[id]", undefined],
    ]);
    expect((await takeSeen()).summary.coverage.gaps).toEqual([expect.stringContaining("serverSourceMaps")]);
    expect(server.log().match(/serverSourceMaps: true/g)).toHaveLength(1);
  });
});
