import { spawn } from "node:child_process";
import { hasSubscribers } from "node:diagnostics_channel";
import { EventEmitter, once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import express from "express";
import { getDbContext } from "queryd";
import { expressContext } from "queryd/http";
import { assertNoFindings, assertQueryBudget, matchers } from "queryd/testing";
import supertest from "supertest";
import { describe, expect, it, onTestFinished } from "vitest";
import { fakeClient, sleep } from "../../packages/core/test/fake-client.ts";

expect.extend(matchers);

const { query } = fakeClient({ slowQueryThresholdMs: 60_000 });

async function lookUp(count, first = 0) {
  for (let id = first; id < first + count; id++) await query("select name from users where id = $1", [id], { ms: 1 });
}

function application(...middleware) {
  const app = express();
  for (const handler of middleware) app.use(handler);
  return app.all("/:count", async ({ params, query: { first = 0 } }, response) => {
    await lookUp(Number(params.count), Number(first));
    response.end();
  });
}

async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}` });
}

const send = (url, options = {}, body = "") =>
  new Promise((resolve, reject) =>
    request(url, options, (response) => resolve(text(response)))
      .on("error", reject)
      .end(body),
  );

const expectCount = (work, count) =>
  expect(assertQueryBudget(work, { maxQueries: 0 })).rejects.toThrow(new RegExp(`^queryd: ${count} statements? ran`));

const CLIENTS = {
  fetch: (server) => async (path) => (await fetch(server.url + path)).text(),
  "node:http on one kept-alive connection": (server) => {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    return (path) => send(server.url + path, { agent });
  },
  "node:http with no agent": (server) => (path) =>
    send(server.url + path, { createConnection: () => connect(server.address().port, "127.0.0.1") }),
  supertest: (server) => (path) => supertest(server).get(path),
};

describe.each([
  ["with", () => application(expressContext())],
  ["without", () => application()],
])("a server %s queryd's middleware", (_title, create) => {
  it.each(Object.keys(CLIENTS))("gives each concurrent assertion the statements of its own %s", async (client) => {
    const get = CLIENTS[client](await serve(create()));
    await get("/1");
    const noise = get("/9");
    await Promise.all([1, 2, 3, 4].map((count) => expectCount(() => get(`/${count}`), count)));
    await Promise.all([noise, assertQueryBudget(() => get("/0"), { maxQueries: 0 })]);
  });

  it("has a loop found in one request, and none across several", async () => {
    const app = create();
    await expect(assertNoFindings(() => supertest(app).get("/6"))).rejects.toThrow("N+1: 6 queries");
    await assertNoFindings(async () => {
      for (let id = 0; id < 6; id++) await supertest(app).get(`/1?first=${id}`);
    });
  });
});

it("follows a handler that starts from the body's events", async () => {
  const { url } = await serve((incoming, response) =>
    incoming.resume().on("end", () => lookUp(3).then(() => response.end())),
  );
  await expectCount(() => send(url, { method: "POST" }, "x".repeat(300_000)), 3);
});

it("follows a request that one server makes of another, and one over a Unix socket", async () => {
  const socketPath = join(tmpdir(), `queryd-${process.pid}.sock`);
  const inner = createServer(application(expressContext())).listen(socketPath);
  onTestFinished(() => void inner.close().closeAllConnections());
  const { url } = await serve(async (_request, response) => response.end(await send("http://inner/4", { socketPath })));
  await expectCount(() => fetch(url), 4);
});

it("waits for a response of which only the headers were awaited", async () => {
  const { url } = await serve((_request, response) => {
    response.flushHeaders();
    lookUp(6).then(() => response.end());
  });
  await expect(assertNoFindings(() => fetch(url))).rejects.toThrow("N+1: 6 queries");
});

it("shows the application the same request, and leaves Node as it was", async () => {
  const server = await serve(({ rawHeaders }, response) => response.end(JSON.stringify([rawHeaders, getDbContext()])));
  const look = () => Promise.all([CLIENTS.fetch(server)("/"), send(server.url)]);
  const { addRequest } = Agent.prototype;
  expect(await assertNoFindings(look)).toEqual(await look());
  expect([Agent.prototype.addRequest, Object.hasOwn(server, "emit")]).toEqual([addRequest, false]);
  expect(["http.server.request.start", "undici:request:create"].filter(hasSubscribers)).toEqual([]);
});

describe("a check that may have missed statements", () => {
  it("fails on a server in another process, even under .not, unless it is told not to", async () => {
    const script = `http.createServer((_, r) => r.end()).listen(0, "127.0.0.1", function () { console.log(this.address().port) })`;
    const child = spawn(process.execPath, ["-e", script]);
    onTestFinished(() => void child.kill());
    const host = `127.0.0.1:${Number.parseInt(String(await once(child.stdout, "data")), 10)}`;
    const reason = `A request went to ${host}, outside this process`;
    const work = () => lookUp(1).then(() => send(`http://${host}`));

    await expect(assertNoFindings(() => fetch(`http://${host}`))).rejects.toThrow(reason);
    await expect(assertQueryBudget(work, { maxQueries: 1 })).rejects.toThrow(reason);
    await expect(expect(work).not.toStayWithinQueryBudget({ maxQueries: 1 })).rejects.toThrow(reason);
    await assertQueryBudget(work, { maxQueries: 1, allowUnseen: true });
    await assertNoFindings(work, { allowUnseen: true });
  });

  it("fails on a worker that was started before it", async () => {
    const queue = new EventEmitter();
    once(queue, "job").then(() => lookUp(6).then(() => queue.emit("done")));
    const work = () => queue.emit("job") && once(queue, "done");
    await expect(assertNoFindings(work)).rejects.toThrow("6 statements ran meanwhile in no scope");
  });

  it("fails on a request written to a raw socket", async () => {
    const server = await serve(application(expressContext()));
    const socket = connect(server.address().port, "127.0.0.1");
    const work = () => lookUp(1).then(() => socket.write("GET /3 HTTP/1.0\r\n\r\n") && text(socket));
    await expect(assertQueryBudget(work, { maxQueries: 1 })).rejects.toThrow(
      "3 statements ran meanwhile for a request",
    );
  });

  it("fails on a response that does not end", async () => {
    const { url } = await serve((_request, response) => response.flushHeaders());
    await expect(assertNoFindings(() => fetch(url))).rejects.toThrow("still answering 1 request");
  });

  it("is not one whose code is idle beside another assertion, or is seen beside unscoped work", async () => {
    await Promise.all([assertQueryBudget(() => sleep(10), { maxQueries: 0 }), expectCount(() => lookUp(3), 3)]);
    await Promise.all([assertQueryBudget(() => lookUp(2), { maxQueries: 2 }), lookUp(3)]);
  });
});
