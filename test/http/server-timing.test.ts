import { getRequestListener } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { runWithDbContext } from "queryd";
import { expressContext, fastifyContext, honoContext, koaContext, withRequestContext } from "queryd/http";
import { expect, it } from "vitest";
import { observed, serve } from "./fixture.ts";

const ON = { serverTiming: true };
const OWN = "cache;dur=1";
const METRIC = 'db;dur=7.5;desc="2 statements"';

function work() {
  const { ran } = observed();
  ran("select 1", 5);
  runWithDbContext({ route: "inner" }, () => ran("select 2", 2.5));
  return "done";
}

const onExpress = (options, answer) =>
  express().use(expressContext(options), expressContext(options), (_, res) => answer(res, work()));
const APPLICATIONS = {
  Express: (options) => onExpress(options, (res, text) => res.set("Server-Timing", OWN).send(text)),
  "writeHead with an object": (options) =>
    onExpress(options, (res, text) => res.writeHead(200, "Fine", { "server-timing": [OWN] }).end(text)),
  "writeHead with a list": (options) =>
    onExpress(options, (res, text) => res.writeHead(200, ["Server-Timing", OWN]).end(text)),
  async Fastify(options) {
    const app = Fastify().register(fastifyContext(options));
    await app.get("/", (_, reply) => reply.header("Server-Timing", OWN).send(work())).ready();
    return app.routing;
  },
  Koa: (options) =>
    new Koa()
      .use(koaContext(options))
      .use((ctx) => {
        ctx.set("Server-Timing", OWN);
        ctx.body = work();
      })
      .callback(),
  Hono: (options) =>
    getRequestListener(
      new Hono().use(honoContext(options)).get("/", (c) => c.text(work(), 200, { "Server-Timing": OWN })).fetch,
    ),
  "the fetch wrapper": (options) =>
    getRequestListener(withRequestContext(() => new Response(work(), { headers: { "Server-Timing": OWN } }), options)),
};

it.each(Object.keys(APPLICATIONS))("adds one metric to the application's own, only when asked: %s", async (name) => {
  for (const [options, header] of [
    [ON, `${OWN}, ${METRIC}`],
    [{}, OWN],
  ]) {
    const { text, headers } = await (await serve(await APPLICATIONS[name](options))).send("/");
    expect([text, headers["server-timing"]]).toEqual(["done", header]);
  }
});

it("leaves a response alone whose headers have been sent", async () => {
  const app = express().use(
    (_, res, next) => next(void res.flushHeaders()),
    expressContext(ON),
    (_, res) => res.end(work()),
  );
  const { text, headers } = await (await serve(app)).send("/");
  expect([text, headers["server-timing"]]).toEqual(["done", undefined]);
});

it("copies a response whose headers cannot be changed", async () => {
  const { port } = await serve((_, res) => res.writeHead(201, { "Server-Timing": OWN }).end("upstream"));
  const proxy = () => work() && fetch(`http://127.0.0.1:${port}`);
  for (const handler of [withRequestContext(proxy, ON), new Hono().use(honoContext(ON)).get("/", proxy).fetch]) {
    const response = await handler(new Request("http://localhost/"));
    expect([response.status, await response.text(), response.headers.get("server-timing")]).toEqual([
      201,
      "upstream",
      `${OWN}, ${METRIC}`,
    ]);
  }
});

it("gives a response that is returned twice one metric", async () => {
  const empty = new Response(null, { status: 204 });
  const handler = withRequestContext(() => work() && empty, ON);
  await handler(new Request("http://localhost/"));
  expect((await handler(new Request("http://localhost/"))).headers.get("server-timing")).toBe(METRIC);
});

it("refuses an option that is not true or false", () => {
  expect(() => koaContext({ serverTiming: "yes" })).toThrow(/serverTiming must be/);
});
