import { once } from "node:events";
import { createServer, request, Server } from "node:http";
import { text } from "node:stream/consumers";
import express from "express";
import { createQueryd, getDbContext, wrapQueryFn } from "queryd";
import { expressContext } from "queryd/http";
import { register } from "queryd/next";
import { createFetchDashboard } from "queryd/report";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

/** Gives the function that asks the server. `caller` stands in for the socket's address. */
async function serve(handler, caller?) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  if (caller) server.on("connection", (socket) => Object.defineProperty(socket, "remoteAddress", { value: caller }));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return async ({ body, ...options } = {}) => {
    const sent = request({ host: "127.0.0.1", port: server.address().port, ...options }).end(body);
    const [response] = await once(sent, "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
}

describe("the hook on Node's server", () => {
  it("gives each request on a socket its own scope, on a server that was already listening", async () => {
    const ask = await serve((req, res) => req.resume().on("end", () => res.end(getDbContext()?.requestId)));
    register();
    for (const id of ["first", "second"]) {
      expect((await ask({ method: "POST", body: "text", headers: { "x-request-id": id } })).body).toBe(id);
    }
  });

  it("opens one scope, however often it is registered and whatever middleware follows", async () => {
    register();
    register({ userId: ({ headers }) => headers["x-user"] });
    const reports = [];
    const query = wrapQueryFn(async (_sql) => [], createQueryd({ onScopeEnd: (report) => reports.push(report) }));
    const app = express().use(expressContext());
    const ask = await serve(app.get("/pets/:id", async (_req, res) => res.json(await query("select 1"))));
    await ask({ path: "/pets/1", headers: { "x-user": "ann" } });
    await vi.waitFor(() => expect(reports).toMatchObject([{ route: "GET /pets/:id", userId: "ann" }]));
  });

  it("leaves room for a tracer that patches the prototype later", async () => {
    register();
    const ask = await serve((_req, res) => res.end());
    await ask();
    const emit = vi.spyOn(Server.prototype, "emit");
    onTestFinished(() => emit.mockRestore());
    await ask();
    expect(emit.mock.calls.map(([event]) => event)).toContain("request");
  });
});

describe("createFetchDashboard", () => {
  const queryd = createQueryd({ sinks: [] });

  /** As Next.js does, it adds forwarding headers to each request. */
  function mount(caller?) {
    register();
    const dashboard = createFetchDashboard(queryd);
    return serve(async (req, res) => {
      req.headers["x-forwarded-for"] ??= req.socket.remoteAddress;
      const response = await dashboard(new Request(`http://localhost${req.url}`, { headers: req.headers }));
      res.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
    }, caller);
  }

  it("serves a local caller the page and the snapshot, with their protections", async () => {
    const ask = await mount();
    const page = await ask();
    expect(page).toMatchObject({ status: 200, headers: { "cache-control": "no-store", "x-frame-options": "DENY" } });
    expect(page.headers["content-security-policy"]).toContain("script-src");
    expect(JSON.parse((await ask({ path: "/?snapshot" })).body)).toMatchObject({ version: 1 });
  });

  it.each([
    ["a remote caller", "192.0.2.1", { host: "localhost" }],
    ["a remote caller that claims to be local", "192.0.2.1", { host: "localhost", "X-Forwarded-For": "127.0.0.1" }],
    ["a proxy on this machine", undefined, { "X-Forwarded-For": "192.0.2.1" }],
    ["another site's name", undefined, { Host: "example.com" }],
  ])("refuses %s", async (_, caller, headers) => {
    expect((await (await mount(caller))({ headers })).status).toBe(403);
  });

  it("refuses a local caller in production", async () => {
    vi.stubEnv("NODE_ENV", "production");
    expect((await (await mount())()).status).toBe(403);
  });

  it("refuses a request whose connection it cannot see, and says what to do", async () => {
    const response = await createFetchDashboard(queryd)(new Request("http://localhost/"));
    expect([response.status, await response.text()]).toEqual([403, expect.stringContaining("instrumentation.ts")]);
  });

  it("lets in whom `authorize` answers with true, to read only", async () => {
    const statusOf = async (authorize, method = "GET") =>
      (await createFetchDashboard(queryd, { authorize })(new Request("http://example.com/", { method }))).status;
    expect(await statusOf(async ({ url }) => url === "http://example.com/")).toBe(200);
    expect(await statusOf(() => true, "POST")).toBe(405);
    expect(await statusOf(() => "yes")).toBe(403);
    expect(await statusOf(() => Promise.reject(new Error("no session")))).toBe(403);
  });
});
