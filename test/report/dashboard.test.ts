import { once } from "node:events";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import express from "express";
import express4 from "express4";
import Fastify from "fastify";
import { createDashboard } from "queryd/report";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { livePage } from "../../packages/report/src/document/page-document.ts";

const MOUNT = "/admin/queryd";
const PATHS = ["", "/", "/deep/link", "?snapshot", "/?snapshot"];

const frameworks = {
  "node:http": (dashboard) =>
    createServer((req, res) => (req.url.startsWith(MOUNT) ? dashboard(req, res) : res.writeHead(404).end())),
  "Express 4": (dashboard) => createServer(express4().use(MOUNT, dashboard)),
  "Express 5": (dashboard) => createServer(express().use(MOUNT, dashboard)),
  Fastify: async (dashboard) => {
    const app = Fastify().all(MOUNT, dashboard).all(`${MOUNT}/*`, dashboard);
    await app.ready();
    return app.server;
  },
};

/** Serves a dashboard on loopback, and gives the function that asks it. `caller` stands in for the socket's address. */
async function serve({ queryd = fakeClient().queryd, mount = frameworks["node:http"], caller, ...options } = {}) {
  const server = await mount(createDashboard(queryd, options));
  if (caller)
    server.on("connection", (socket) => Object.defineProperty(socket, "remoteAddress", { value: caller.address }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server[Symbol.asyncDispose]());
  return async (path = "", init = {}) => {
    const target = { host: "127.0.0.1", port: server.address().port, path: MOUNT + path, agent: false };
    const [response] = await once(request({ ...target, ...init }).end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
}

const statuses = (ask, init) => Promise.all(PATHS.map(async (path) => (await ask(path, init)).status));
const everywhere = (status) => PATHS.map(() => status);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

describe.each(Object.entries(frameworks))("under a path in %s", (_name, mount) => {
  it("serves the page at any path, and the snapshot with ?snapshot", async () => {
    const { queryd, ran } = fakeClient();
    ran("SELECT * FROM users WHERE name = 'Zoë'", 3);
    const ask = await serve({ queryd, mount });
    const { html, contentSecurityPolicy } = livePage();
    for (const path of ["", "/", "/deep/snapshot", "?snapshots", "?q=snapshot"]) {
      const { body, headers } = await ask(path);
      expect(body === html).toBe(true);
      expect(headers).toMatchObject({
        "content-type": "text/html; charset=utf-8",
        "content-security-policy": contentSecurityPolicy,
      });
    }
    for (const path of ["?snapshot", "/deep?token=1&snapshot="]) {
      const { body, headers } = await ask(path);
      expect(headers["content-type"]).toBe("application/json; charset=utf-8");
      expect(JSON.parse(body)).toEqual({ ...queryd.snapshot(), timestamp: expect.any(Number) });
    }
  });

  it("answers HEAD as GET without the body, and no other method", async () => {
    const ask = await serve({ mount });
    const length = String(Buffer.byteLength((await ask()).body));
    expect(await ask("", { method: "HEAD" })).toMatchObject({
      status: 200,
      body: "",
      headers: { "content-length": length },
    });
    for (const method of ["POST", "PUT", "PATCH", "DELETE", "OPTIONS"]) {
      expect(await ask("?snapshot", { method })).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
    }
  });

  it("asks an async authorize about every request, even once the snapshot is cached", async () => {
    const ask = await serve({ mount, authorize: async ({ headers }) => headers.authorization === "Bearer right" });
    expect(await statuses(ask, { headers: { authorization: "Bearer right" } })).toEqual(everywhere(200));
    expect(await statuses(ask, { headers: { authorization: "Bearer wrong" } })).toEqual(everywhere(403));
    expect(await statuses(ask, { method: "DELETE" })).toEqual(everywhere(403));
  });
});

describe("authorize", () => {
  it.each([
    ["false", () => false],
    ["nothing", () => {}],
    ["a truthy string", () => "true"],
    ["a promise of an object", async () => ({ allowed: false })],
    ["a throw", () => JSON.parse("secret")],
    ["a rejection", () => Promise.reject(new Error("secret"))],
  ])("gives 403 on every path for %s, and tells nothing", async (_name, authorize) => {
    const ask = await serve({ authorize });
    for (const path of PATHS) expect(await ask(path)).toMatchObject({ status: 403, body: "Forbidden\n" });
  });

  it("alone decides, in production and behind a proxy", async () => {
    vi.stubEnv("NODE_ENV", "production");
    const ask = await serve({ authorize: () => true, caller: { address: "192.0.2.7" } });
    expect(await statuses(ask, { headers: { host: "app.example", via: "1.1 edge" } })).toEqual(everywhere(200));
  });

  it("gets Fastify's own request, with what hooks put on it", async () => {
    const mount = async (dashboard) => {
      const app = Fastify().addHook("onRequest", async (req) => void Object.assign(req, { isAdmin: true }));
      await app.get(MOUNT, dashboard).ready();
      return app.server;
    };
    const ask = await serve({ mount, authorize: (req) => req.isAdmin });
    expect((await ask()).status).toBe(200);
  });

  it("may answer by itself", async () => {
    const mount = (dashboard) => createServer(express().use(MOUNT, (req, res) => handled.push(dashboard(req, res))));
    const handled = [];
    const ask = await serve({ mount, authorize: (req) => void req.res.sendStatus(401) });
    expect((await ask()).status).toBe(401);
    await expect(Promise.all(handled)).resolves.toHaveLength(1);
  });
});

describe("without authorize", () => {
  it.each([
    [200, ["127.0.0.1", "127.8.9.10", "::1", "::ffff:127.0.0.1", "::ffff:7f00:1"]],
    [403, ["192.0.2.7", "10.127.0.1", "128.0.0.1", "::ffff:192.0.2.7", "2001:db8::1", "::127.0.0.1", "::", undefined]],
  ])("answers %i to callers at %j", async (status, addresses) => {
    for (const address of addresses) {
      expect(await statuses(await serve({ caller: { address } })), address).toEqual(everywhere(status));
    }
  });

  it.each([
    [200, ["localhost", "LocalHost:3000", "127.0.0.2:80", "[::1]", "[::1]:3000", "[::ffff:127.0.0.1]:3000"]],
    [
      403,
      [
        "app.example",
        "localhost.app.example",
        "127.0.0.1.app.example",
        "app.example@localhost",
        "localhost:80@app.example",
        "0.0.0.0",
        "[::]",
        "[2001:db8::1]:80",
        " ",
      ],
    ],
  ])("answers %i to the hosts %j", async (status, hosts) => {
    const ask = await serve();
    for (const host of hosts) expect(await statuses(ask, { headers: { host } }), host).toEqual(everywhere(status));
  });

  it("refuses every forwarding header, though it be empty or name loopback", async () => {
    const ask = await serve();
    const names = `Forwarded Via CDN-Loop X-Forwarded-For X-Forwarded-Host X-Forwarded-Proto X-Forwarded-Port X_Forwarded_For
      X-Original-Forwarded-For X-Original-URL X-Real-IP X-Client-IP X-Cluster-Client-IP True-Client-IP CF-Connecting-IP
      Fastly-Client-IP Fly-Client-IP X-Azure-ClientIP X-Envoy-External-Address CloudFront-Viewer-Address X-Remote-Addr`;
    for (const name of names.split(/\s+/)) {
      for (const value of ["127.0.0.1", ""]) {
        expect((await ask("?snapshot", { headers: { [name]: value } })).status, name).toBe(403);
      }
    }
    const ofBrowser = { "user-agent": "a", "sec-ch-ua": "a", "sec-fetch-user": "?1", cookie: "a=1", referer: "a" };
    expect((await ask("", { headers: ofBrowser })).status).toBe(200);
  });

  it("serves nobody in production, though NODE_ENV is set later, and says why", async () => {
    const ask = await serve();
    vi.stubEnv("NODE_ENV", "production");
    expect(await statuses(ask)).toEqual(everywhere(403));
    expect((await ask()).body).toContain("without the authorize option");
  });
});

it("forbids caching, sniffing, framing and CORS in every answer, even behind CORS middleware", async () => {
  const cors = (_req, res, next) => res.set("Access-Control-Allow-Origin", "*") && next();
  const ask = await serve({ mount: (dashboard) => createServer(express().use(cors).use(MOUNT, dashboard)) });
  const answers = [
    await ask(),
    await ask("?snapshot"),
    await ask("", { method: "OPTIONS" }),
    await ask("", { headers: { via: "a" } }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 405, 403]);
  for (const { headers } of answers) {
    expect(headers).toMatchObject({
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
    });
    expect(headers["content-security-policy"]).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
    expect(Object.keys(headers).join()).not.toContain("access-control");
  }
});

describe("polling", () => {
  it("shares one snapshot among all callers, until it is old", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const { queryd, ran } = fakeClient();
    const snapshot = vi.spyOn(queryd, "snapshot");
    const ask = await serve({ queryd });
    const total = async () => JSON.parse((await ask("?snapshot")).body).totals.totalQueries;
    await ask();
    await ask("?snapshot", { headers: { via: "a" } });
    expect(snapshot).not.toHaveBeenCalled();

    await Promise.all(Array.from({ length: 20 }, total));
    ran("SELECT 1", 1);
    vi.advanceTimersByTime(999);
    expect(await total()).toBe(0);
    vi.advanceTimersByTime(30_000);
    expect(await total()).toBe(1);
    expect(snapshot).toHaveBeenCalledTimes(2);
  });

  it("keeps a costly snapshot 50 times as long as it took", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const { queryd } = fakeClient();
    const snapshot = vi
      .spyOn(queryd, "snapshot")
      .mockImplementation(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100));
    const ask = await serve({ queryd });
    await ask("?snapshot");
    vi.advanceTimersByTime(4900);
    await ask("?snapshot");
    expect(snapshot).toHaveBeenCalledTimes(1);
  });

  it("answers 500 to a fault, and then recovers", async () => {
    const { queryd } = fakeClient();
    vi.spyOn(queryd, "snapshot").mockImplementationOnce(() => {
      throw new RangeError("Invalid string length");
    });
    const ask = await serve({ queryd });
    expect(await ask("?snapshot")).toMatchObject({
      status: 500,
      body: expect.stringContaining("Invalid string length"),
    });
    expect((await ask("?snapshot")).status).toBe(200);
  });
});

it("refuses bad arguments at once, by name", () => {
  const { queryd } = fakeClient();
  expect(() => createDashboard({})).toThrow("first argument of createDashboard must be an instance");
  expect(() => createDashboard(queryd, { authorize: true })).toThrow("authorize must be a function");
  expect(() => createDashboard(queryd, { authorise: () => true })).toThrow("the known names are authorize");
});
