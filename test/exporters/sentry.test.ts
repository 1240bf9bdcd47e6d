import { once } from "node:events";
import { createServer } from "node:http";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import * as Sentry from "@sentry/node";
import express from "express";
import { createQueryd, runWithDbContext } from "queryd";
import { expressContext } from "queryd/http";
import { sentrySink } from "queryd/sentry";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { ORMS } from "../explain/safety/fixture.ts";
import { createPostgresDatabase } from "../support/postgres.ts";

const PLANTED = "planted-4711";
const capturedIds: string[] = [];
let envelopes: string[];
let deliver: () => Promise<unknown>;
let database;

/** The SDK has its default integrations. Its transport keeps each envelope, and opens no connection. */
beforeAll(async () => {
  Sentry.init({
    dsn: "http://key@127.0.0.1/1",
    tracesSampleRate: 1,
    transport: (options) =>
      Sentry.createTransport(options, async ({ body }) => {
        await deliver();
        envelopes.push(Buffer.from(body).toString());
        return {};
      }),
  });
  Sentry.getClient().on("preprocessEvent", (_event, hint) => capturedIds.push(hint.event_id));
  database = await createPostgresDatabase();
  await database.query(`CREATE TABLE orders AS SELECT id, 'c' || id AS customer FROM generate_series(1, 30000) id;
    ANALYZE orders`);
});
afterAll(() => Promise.all([Sentry.close(), database.drop()]));
beforeEach(async () => {
  envelopes = [];
  deliver = async () => {};
  // Sentry discards an event that equals the one before it, even if that was another test's.
  Sentry.captureMessage(`next test ${performance.now()}`);
  await Sentry.flush();
  envelopes = [];
});
afterEach(() => vi.restoreAllMocks());

/** In the order of capture. Events overtake each other on the way out, as Sentry reads their source lines from disk. */
async function eventsOf(queryd) {
  expect(await queryd.flush(20_000)).toBe(true);
  const items = envelopes.map((envelope) => envelope.split("\n"));
  return items
    .filter(([, header]) => JSON.parse(header).type === "event")
    .map(([, , event]) => JSON.parse(event))
    .sort((a, b) => capturedIds.indexOf(a.event_id) - capturedIds.indexOf(b.event_id));
}

const open = (options = {}) => fakeClient({ sinks: [sentrySink(Sentry)], ...options });

function passAMinute(): void {
  const later = performance.now() + 61_000;
  vi.spyOn(performance, "now").mockReturnValue(later);
}

describe.each(ORMS)("through $orm", ({ connect }) => {
  function connected(options = {}, poolSize = 5) {
    const queryd = createQueryd({ slowQueryThresholdMs: 0, sinks: [sentrySink(Sentry)], ...options });
    return { queryd, ...connect(queryd, database.url, poolSize) };
  }

  it("makes one issue of thirty slow runs, with the plan and the index, and no value", async () => {
    const { queryd, run } = connected({ explain: true, captureParams: true });
    for (let index = 0; index < 30; index++) {
      await runWithDbContext({ requestId: `r${index}`, route: "GET /orders" }, async () => {
        await run`SELECT id FROM orders WHERE customer = ${PLANTED + index} /* planted */ LIMIT 5`;
      });
    }
    const events = await eventsOf(queryd);
    const [{ fingerprint }] = queryd.getMetrics();
    const common = { transaction: "GET /orders", fingerprint: ["queryd", "slow_query", fingerprint] };
    expect(events).toMatchObject([
      { ...common, tags: { "queryd.signal": "slow_query", "queryd.request_id": "r0" } },
      { ...common, tags: { "queryd.signal": "missing_index", "queryd.request_id": "r0" } },
    ]);
    expect(events[1].contexts.queryd).toMatchObject({
      plan: expect.stringContaining("Seq Scan on orders"),
      fixSql: expect.stringMatching(/^CREATE INDEX .*customer/),
      callsite: expect.stringMatching(/^test\/.*\.ts:\d+$/),
    });
    expect(envelopes.filter((envelope) => envelope.includes('"logger":"queryd"')).join()).not.toContain("planted");
  });

  it("sends a plan that gives no finding in a second event of the same issue", async () => {
    const { queryd, run } = connected({ explain: true });
    await runWithDbContext({ requestId: "r1" }, () => run`SELECT id FROM orders LIMIT 1`);
    const [first, second, ...others] = await eventsOf(queryd);
    expect(second).toMatchObject({ fingerprint: first.fingerprint, tags: { "queryd.request_id": "r1" } });
    expect(second.contexts.queryd.plan).toContain("Limit");
    expect(JSON.stringify(second)).toContain("Its plan is cheap");
    expect(others).toEqual([]);
  });

  it("puts each event on its own request's scope, with 12 requests on a pool of two", async () => {
    const { queryd, run } = connected({ explain: { maxPerMinute: 100 } }, 2);
    const handle = (id: string) =>
      Sentry.withIsolationScope((scope) => {
        scope.setTag("owner", id);
        const sql = [`SELECT id AS ${id} FROM orders LIMIT 1`];
        return runWithDbContext({ requestId: id }, () => run(Object.assign(sql, { raw: sql })));
      });
    await Promise.all(Array.from({ length: 12 }, (_, index) => handle(`r${index}`)));
    const events = await eventsOf(queryd);
    expect(events).toHaveLength(24);
    expect(events.map(({ tags }) => tags.owner)).toEqual(events.map(({ tags }) => tags["queryd.request_id"]));
  });
});

it("keeps the request's values out of its own events, and leaves the application's events as they were", async () => {
  const { queryd, ran } = open();
  const server = createServer(async (request, response) => {
    await once(
      request.on("data", () => {}),
      "end",
    );
    Sentry.setUser({ id: "u1", email: PLANTED });
    Sentry.setExtra("order", PLANTED);
    Sentry.setContext("order", { customer: PLANTED });
    Sentry.addBreadcrumb({ message: PLANTED });
    Sentry.getIsolationScope().addAttachment({ filename: "order.txt", data: PLANTED });
    Sentry.getCurrentScope().setLevel("fatal").setFingerprint([PLANTED]);
    ran("select 1", 300);
    Sentry.captureEvent({ message: "the application's" });
    response.end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/orders/${PLANTED}?q=${PLANTED}`;
  await fetch(url, { method: "POST", body: PLANTED, headers: { "x-customer": PLANTED } });

  const events = await eventsOf(queryd);
  expect(events.find(({ logger }) => logger === "queryd")).toMatchObject({ level: "warning", user: { id: "u1" } });
  expect(envelopes.find((envelope) => envelope.includes("Slow query"))).not.toContain(PLANTED);
  expect(events.find(({ logger }) => logger !== "queryd")).toMatchObject({
    request: { url },
    extra: { order: PLANTED },
  });
});

it("keeps the trace, but not the root span's name, which Sentry puts in the envelope's header", async () => {
  const { queryd, ran } = open();
  const { traceId } = Sentry.startSpan({ name: `import ${PLANTED}` }, (span) => {
    ran("select 1", 300);
    Sentry.captureEvent({ message: "the application's" });
    return span.spanContext();
  });
  expect(await eventsOf(queryd)).toMatchObject([{ contexts: { trace: { trace_id: traceId } } }, {}]);
  expect(envelopes.find((envelope) => envelope.includes("Slow query"))).not.toContain(PLANTED);
  expect(envelopes.find((envelope) => envelope.includes("the application's"))).toContain(PLANTED);
});

it("puts a loop, which is judged when the response ends, on its own request's scope", async () => {
  const { queryd, query } = open();
  const app = express().use(expressContext());
  app.get("/:id", async ({ params: { id } }, response) => {
    Sentry.setTag("owner", id);
    for (let key = 0; key < 10; key++) await query(`select name from ${id} where id = $1`, [key], { rows: [{}] });
    response.end();
  });
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const get = (id: string) =>
    fetch(`http://127.0.0.1:${server.address().port}/${id}`, { headers: { "x-request-id": id } });
  await Promise.all(["a", "b"].map(get));
  const tags = (await eventsOf(queryd)).map((event) => event.tags);
  expect(tags.map((tag) => `${tag["queryd.signal"]} ${tag["queryd.request_id"]} ${tag.owner}`).sort()).toEqual([
    "n_plus_one a a",
    "n_plus_one b b",
  ]);
});

it("says a minute later how many runs it held back", async () => {
  const { queryd, ran } = open();
  for (let index = 0; index < 31; index++) {
    if (index === 30) passAMinute();
    ran("select 1", 3000);
  }
  expect(await eventsOf(queryd)).toMatchObject([
    { level: "error", contexts: { queryd: { occurrences: 1, heldBack: 0 } } },
    { level: "error", contexts: { queryd: { occurrences: 31, heldBack: 29 } } },
  ]);
});

it("holds to its limit when one statement is slow on thirty lines", async () => {
  const sink = sentrySink(Sentry);
  const { queryd, ran } = fakeClient();
  queryd.subscribe({ flush: sink.flush });
  ran("select 1", 300);
  const [finding] = queryd.getFindings();
  for (let line = 1; line <= 31; line++) {
    if (line === 31) passAMinute();
    sink.onFinding({ ...finding, lostMs: line, callsite: { file: "app.ts", line, column: 1 } });
  }
  expect((await eventsOf(queryd)).map(({ contexts }) => contexts.queryd.heldBack)).toEqual([0, 0, 28]);
});

it("makes an issue of each error code, and one of a route's budget whatever its statements", async () => {
  const { queryd, ran } = open({ requestBudget: { maxQueries: 0 } });
  for (const code of ["23505", "42501"]) ran("select 1", 1, { error: Object.assign(new Error("no"), { code }) });
  runWithDbContext({ route: "GET /feed" }, () => ran("select now()", 1));
  const [{ fingerprint }] = queryd.getMetrics();
  expect((await eventsOf(queryd)).map((event) => event.fingerprint)).toEqual([
    ["queryd", "query_error", fingerprint, "23505"],
    ["queryd", "query_error", fingerprint, "42501"],
    ["queryd", "budget_exceeded", "GET /feed"],
  ]);
});

it("has delivered its events when flush returns, and gives up on a transport that hangs", async () => {
  const { queryd, ran } = open();
  deliver = () => sleep(30);
  ran("select 1", 300);
  expect(envelopes).toEqual([]);
  expect(await eventsOf(queryd)).toHaveLength(1);

  const gate = Promise.withResolvers();
  deliver = () => gate.promise;
  ran("select now()", 300);
  expect(await queryd.flush(30)).toBe(false);
  gate.resolve(undefined);
  expect(await eventsOf(queryd)).toHaveLength(2);
});

it("can be replaced by a hand-written onSlowQuery, which sends every run", async () => {
  const { queryd, ran } = fakeClient({
    onSlowQuery: (query) =>
      Sentry.captureMessage(`Slow query: ${Math.round(query.durationMs)} ms`, {
        level: "warning",
        fingerprint: ["slow-query", query.fingerprint],
        extra: { sql: query.sql, route: query.route },
      }),
  });
  for (const ms of [300, 400, 1]) ran(`select id from a where b = '${PLANTED}'`, ms);
  await Sentry.flush();
  const fingerprint = ["slow-query", queryd.getMetrics()[0].fingerprint];
  const extra = { sql: "SELECT id FROM a WHERE b = ?" };
  expect(await eventsOf(queryd)).toMatchObject([
    { message: "Slow query: 300 ms", fingerprint, extra },
    { message: "Slow query: 400 ms", fingerprint, extra },
  ]);
});

it("refuses anything but the SDK", () => {
  expect(() => sentrySink(undefined)).toThrow("sentrySink's Sentry must be an object, but is undefined");
  expect(() => sentrySink({ dsn: "" })).toThrow("sentrySink's Sentry.getCurrentScope must be a function");
});

it("repeats in the message what Sentry's default scrubber would blank, and nothing else", async () => {
  const { queryd, query } = open();
  await runWithDbContext({ route: "GET /feed" }, async () => {
    for (const id of [1, 2, 3, 4, 5]) await query("select id from posts where author_id = $1", [id]);
    for (const id of [1, 2, 3, 4, 5]) await query("select id from posts where editor_id = $1", [id]);
  });
  const [byAuthor, byEditor] = await eventsOf(queryd);
  expect(byAuthor.message).toContain(byAuthor.contexts.queryd.sql);
  expect(byAuthor.message).toContain(byAuthor.contexts.queryd.fix);
  expect(byEditor.message).not.toContain("SELECT");
});

it("makes one issue of a statement in every tenant's schema", async () => {
  const issues = [];
  for (const schema of ["tenant_1", "tenant_2", "public"]) {
    const { queryd, ran } = open({ slowQueryThresholdMs: 10 });
    ran(`select id from ${schema}.posts`, 20 + issues.length);
    issues.push(String((await eventsOf(queryd)).at(-1).fingerprint));
  }
  expect(issues[1]).toBe(issues[0]);
  expect(issues[2]).not.toBe(issues[0]);
});
