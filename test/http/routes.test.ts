import { once } from "node:events";
import { connect } from "node:net";
import Router from "@koa/router";
import express5 from "express";
import express4 from "express4";
import { Hono } from "hono";
import Koa from "koa";
import mount from "koa-mount";
import { getDbContext } from "queryd";
import { expressContext, honoContext, koaContext } from "queryd/http";
import { describe, expect, it, vi } from "vitest";
import { observed, PATIENTLY, serve } from "./fixture.ts";

/** Express 5.0 to 5.2 keep a mount path only inside its matcher. */
function forgetMountPaths(stack) {
  for (const layer of stack) {
    delete layer.rawPath;
    forgetMountPaths(layer.handle.stack ?? []);
  }
}

describe.each([
  ["Express 4", express4, () => {}],
  ["Express 5", express5, () => {}],
  ["Express 5 without rawPath", express5, (app) => forgetMountPaths(app.router.stack)],
])("%s", (_name, express, prepare) => {
  const answer = (_req, res) => res.end();
  const router = (path = "/:id") => express.Router().get(path, answer);
  const under = (path, inner = router()) => express.Router().use(path, inner);

  it.each([
    ["a parameter in a mount", () => under("/orgs/:org"), "/orgs/acme/7?x=1", "/orgs/:org/:id"],
    ["a value that equals the text beside it", () => under("/orgs/:org"), "/orgs/orgs/orgs", "/orgs/:org/:id"],
    ["an encoded value", () => under("/orgs/:org"), "/orgs/a%20b%2F/7", "/orgs/:org/:id"],
    ["another case", () => under("/orgs/:org"), "/ORgS/acme/7", "/orgs/:org/:id"],
    ["part of a segment", () => under("/v:version"), "/v2/7", "/v:version/:id"],
    ["nested routers", () => under("/a/:a", under("/", under("/b/:b"))), "/a/1/b/2/3", "/a/:a/b/:b/:id"],
    ["a router's root", () => under("/orgs/:org", router("/")), "/orgs/acme/", "/orgs/:org"],
    ["a list of mounts", () => under(["/a/:a", "/b/:b"]), "/b/1/2", "/b/:b/:id"],
    ["a regular expression", () => under(/^\/\d+/), "/9182/7", "/*/:id"],
    ["a mount that lacks the route", () => under("/:a", router("/x")).use("/:b", router()), "/1/2", "/:b/:id"],
    [
      "a sub-application",
      () => express().use("/t/:t", express().use("/p/:p", router())),
      "/t/1/p/2/3",
      "/t/:t/p/:p/:id",
    ],
    ["a router inside a function", () => under("/:org", (...all) => router()(...all)), "/acme/7", "/:org/:id"],
    [
      "a handler behind middleware on a wildcard",
      () =>
        express
          .Router()
          .use(/.*/, (_request, _response, next) => next())
          .use("/shop", answer),
      "/shop",
      "/shop/*",
    ],
    ["a handler with no route", () => under("/:org/graphql", answer), "/acme/graphql/x", "/:org/graphql/*"],
    [
      "a route that passes on",
      () =>
        express
          .Router()
          .all("/:any", (_q, _s, next) => next())
          .get("/:id", answer),
      "/7",
      "/:id",
    ],
  ])("names the pattern for %s", async (_case, routes, url, pattern) => {
    // The sink reads the route at every statement, before it is final.
    const { query, ended, recordedRoutes } = observed({ onQuery() {} });
    const app = express().use(expressContext(), (_req, _res, next) => query("SELECT 1").then(() => next()), routes());
    prepare(app);
    expect((await (await serve(app)).send(url)).status).toBe(200);
    await ended();
    expect(recordedRoutes()).toEqual([`GET ${pattern}`]);
  });
});

describe("a Node.js server", () => {
  it("keeps the scope through a parser that goes on from the body's events, and leaves none behind", async () => {
    const seen = [];
    const note = (_req, _res, next) => {
      seen.push(getDbContext()?.requestId);
      next();
    };
    const parse = (req, _res, next) => req.on("end", next).resume();
    const { port } = await serve(express5().use(note, expressContext(), parse, note, (_req, res) => res.end()));
    const socket = connect(port, "127.0.0.1");
    for (const id of ["a", "b"]) {
      socket.write(`POST / HTTP/1.1\r\nhost: x\r\nx-request-id: ${id}\r\ncontent-length: 1\r\n\r\n`);
      await vi.waitFor(() => expect(seen.length % 2).toBe(1), PATIENTLY);
      await once(socket.setNoDelay().write("1") && socket, "data");
    }
    expect(seen).toEqual([undefined, "a", undefined, "b"]);
  });

  it("ends every pipelined request of a client that leaves before they are routed", async () => {
    const { query, ended, recordedRoutes } = observed();
    const { port } = await serve(express5().use(expressContext(), () => query("SELECT 1")));
    const socket = connect(port, "127.0.0.1");
    socket.write("GET / HTTP/1.1\r\nhost: x\r\n\r\n".repeat(3));
    await vi.waitFor(() => expect(recordedRoutes()).toHaveLength(3), PATIENTLY);
    socket.destroy();
    await ended(3);
    expect(new Set(recordedRoutes())).toEqual(new Set(["GET (abandoned)"]));
  });
});

describe("Koa", () => {
  it.each([
    ["/api/v1/pets/7", "GET /api/v1/pets/:id"],
    ["/api/v1/pets/7?deny", "GET /api/v1/pets/:id"],
    ["/api/toys/7", "GET /api/toys/:id"],
    ["/api/v1/7", "GET /api/:version/:id"],
  ])("names %s through nested mounts and a router's middleware", async (url, route) => {
    const { query, ended, recordedRoutes } = observed();
    const routes = (path) =>
      new Router()
        .use((ctx, next) => query("SELECT 1").then(() => ctx.querystring || next()))
        .get(path, () => {})
        .routes();
    const api = new Koa().use(mount("/v1", routes("/pets/:id"))).use(routes("/toys/:id"));
    const app = new Koa().use(koaContext()).use(mount("/api", api)).use(routes("/api/:version/:id"));
    await (await serve(app.callback())).send(url);
    await ended();
    expect(recordedRoutes()).toEqual([route]);
  });
});

describe("Hono", () => {
  it.each([
    ["/pets/7", "GET /pets/:id"],
    ["/pets/7?deny", "GET /pets/:id"],
    ["/pets/mine", "GET /pets/mine"],
    ["/graphql/x", "GET /graphql/*"],
  ])("names %s by its handler, not by the middleware around it", async (url, route) => {
    const { query, recordedRoutes } = observed();
    const app = new Hono()
      .use(honoContext())
      .get("*", (c, next) => query("SELECT 1").then(() => (c.req.url.includes("deny") ? c.body(null, 401) : next())))
      .use("/graphql/*", async (c, _next) => c.body(null))
      .get("/pets/mine", (c) => c.body(null))
      .get("/pets/:id", (c) => c.body(null));
    await app.request(url);
    expect(recordedRoutes()).toEqual([route]);
  });
});
