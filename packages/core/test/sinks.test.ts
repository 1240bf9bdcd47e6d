import { createQueryd, getDbContext, runWithDbContext, trace, wrapQueryFn } from "queryd";
import { afterEach, describe, expect, it, vi } from "vitest";
import { RateLimiter } from "../src/runtime/rate-limiter.ts";
import { UNSAMPLED } from "../src/sinks/sink.ts";
import { fakeClient, sleep } from "./fake-client.ts";

afterEach(() => vi.restoreAllMocks());

const never = () => new Promise(() => {});

describe("callbacks", () => {
  it("hear of slow statements only, in the statement's context", () => {
    const heard = [];
    const { ran } = fakeClient({ onSlowQuery: (query) => heard.push([query.tables, getDbContext()]) });
    runWithDbContext({ requestId: "r1" }, () => {
      ran("select * from fast", 199);
      ran("select * from slow", 201);
    });
    expect(heard).toEqual([[["slow"], { requestId: "r1" }]]);
  });

  const error = new Error("callback");
  const thrower = () => {
    throw error;
  };
  it.each([
    ["throws", thrower],
    ["rejects", () => Promise.reject(error)],
  ])("leave the query and other sinks alone when onSlowQuery %s", async (_how, onSlowQuery) => {
    const onInternalError = vi.fn(() => Promise.reject(new Error("this fails too")));
    const other = { onSlowQuery: vi.fn() };
    const { queryd, query } = fakeClient({ slowQueryThresholdMs: 0, onSlowQuery, onInternalError, sinks: [other] });
    await expect(query("select 1", [], { rows: [1] })).resolves.toEqual([1]);
    await queryd.flush();
    expect(onInternalError.mock.calls).toEqual([[error]]);
    expect(other.onSlowQuery).toHaveBeenCalledOnce();
  });

  it("do not loop when onSlowQuery itself runs a slow query", async () => {
    const onSlowQuery = vi.fn(async () => {
      await sleep(1);
      await runWithDbContext({ route: "log" }, () => query("insert into slow_log values ($1)", [1]));
    });
    const { queryd, query } = fakeClient({ slowQueryThresholdMs: 0, onSlowQuery });
    const { report } = await trace("request", async () => {
      await query("select * from users");
      await queryd.flush();
    });
    expect(onSlowQuery).toHaveBeenCalledOnce();
    expect(queryd.getMetrics().map(({ tables }) => tables[0])).toEqual(["users", "slow_log"]);
    expect(report.totalQueries).toBe(1);
  });

  it("are called as methods, until unsubscribed", async () => {
    class Counter {
      #count = 0;
      onQuery() {
        this.#count++;
      }
      get count() {
        return this.#count;
      }
    }
    const { queryd, query } = fakeClient();
    const counter = new Counter();
    const unsubscribe = queryd.subscribe(counter);
    await query("select 1");
    unsubscribe();
    await query("select 1");
    expect(counter.count).toBe(1);
  });

  it("have a bounded backlog each, and what they miss is counted", () => {
    const [hanging, healthy] = [{ onQuery: vi.fn(never) }, { onQuery: vi.fn() }];
    const { queryd, ran } = fakeClient({ sinks: [hanging, healthy] });
    for (let index = 0; index < 1200; index++) ran("begin", 1);
    expect(hanging.onQuery).toHaveBeenCalledTimes(1000);
    expect(healthy.onQuery).toHaveBeenCalledTimes(1200);
    expect(queryd.getSummary().dropped.sinkCalls).toBe(200);
  });
});

describe("flush", () => {
  it("drains a sink that is still sending when the handler returns, and then flushes it", async () => {
    const events = [];
    const sink = {
      onQuery: () => sleep(20).then(() => events.push("sent")),
      flush: async () => events.push("flushed"),
    };
    const { queryd, query } = fakeClient({ sinks: [sink] });
    await query("select 1");
    expect(await queryd.flush(20_000)).toBe(true);
    expect(events).toEqual(["sent", "flushed"]);
  });

  it("gives up on a sink that hangs, within its limit", async () => {
    const sink = { onQuery: never, flush: vi.fn() };
    const { queryd, query } = fakeClient({ sinks: [sink] });
    await query("select 1");
    expect(await queryd.flush(20)).toBe(false);
    expect(sink.flush).toHaveBeenCalledOnce();
  });

  it("waits for the calls made before it, in whatever order they settle, and for no later one", async () => {
    const settle = [];
    const { queryd, query } = fakeClient({ onQuery: () => new Promise((resolve) => settle.push(resolve)) });
    await query("select 1");
    await query("select 2");
    const flushed = queryd.flush(20_000);
    await query("select 3");
    settle[1]();
    expect(await Promise.race([flushed, sleep(5).then(() => "waiting")])).toBe("waiting");
    settle[0]();
    expect(await flushed).toBe(true);
  });

  it("leaves nothing behind on a sink that hangs", async () => {
    const { queryd, query } = fakeClient({ onQuery: never });
    for (let index = 0; index < 1000; index++) await query("select 1");
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    await Promise.all(Array.from({ length: 200 }, () => queryd.flush(1)));
    globalThis.gc();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(3e6);
    expect(queryd.getSummary().totalQueries).toBe(1000);
  });
});

describe("the default output", () => {
  it("reports a slow statement on stderr once, not at every run", async () => {
    const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
    const query = wrapQueryFn(async () => [{}], createQueryd({ slowQueryThresholdMs: 0 }));
    for (const id of [1, 2, 3]) {
      await runWithDbContext({ route: "GET /\nforged", requestId: "r1" }, () =>
        query(`select * from a where id = ${id}`),
      );
    }
    expect(stderr).toHaveBeenCalledOnce();
    expect(stderr.mock.calls[0][0].split("\n")).toEqual([
      expect.stringMatching(/^\[queryd] Slow query: [\d.]+ ms, 1 row, GET \/\\u000aforged, request r1$/),
      expect.stringMatching(/^ {2}at packages\/core\/test\/sinks\.test\.ts:\d+ {3}SELECT \* FROM a WHERE id = \?$/),
      expect.stringMatching(/^ {2}from packages\/core\/test\/sinks\.test\.ts:\d+$/),
    ]);
  });

  it.each([{ sinks: [] }, { onSlowQuery() {} }])("is off with %o", async (options) => {
    const stderr = vi.spyOn(console, "error");
    await wrapQueryFn(async () => [], createQueryd({ slowQueryThresholdMs: 0, ...options }))("select 1");
    expect(stderr).not.toHaveBeenCalled();
  });

  it("says how many it held back, a minute later", () => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    const limiter = new RateLimiter({ perKey: 1, overall: 2 });
    const passes = ["a", "a", "a", "b", "c"].map((key) => limiter.admit(key));
    expect(passes).toEqual([{ heldBack: 0 }, undefined, undefined, { heldBack: 0 }, undefined]);
    clock.mockReturnValue(60_000);
    expect([limiter.admit("a"), limiter.admit("c")]).toEqual([{ heldBack: 2 }, { heldBack: 1 }]);
  });
});

describe("options", () => {
  it.each([
    [{ slowQueryThresholdMs: "200" }, "options.slowQueryThresholdMs must be a number of 0 or more, but is '200'"],
    [{ slowQueryThresholdMs: Number.NaN }, "must be a number of 0 or more, but is NaN"],
    [{ sampleRate: 50 }, "options.sampleRate must be a number from 0 to 1, but is 50"],
    [{ maxMetrics: 1.5 }, "options.maxMetrics must be a whole number from 0 to 10000000, but is 1.5"],
    [{ callsites: true }, 'options.callsites must be one of "auto", "always", "off", but is true'],
    [{ sinks: [{ onSlowquery() {} }] }, "options.sinks[0] must be an object with one of onQuery, onSlowQuery"],
    [{ sinks: [{ onQuery: 1 }] }, "options.sinks[0].onQuery must be a function, but is 1"],
    [{ slowThreshold: 5 }, "options.slowThreshold must be left out (the known names are slowQueryThresholdMs, "],
    [null, "options must be an object, but is null"],
  ])("refuses %o, naming the option, the value and what is allowed", (options, message) => {
    expect(() => createQueryd(options)).toThrow(message);
  });

  it("hook nothing with enabled: false", () => {
    const run = async () => [];
    expect(wrapQueryFn(run, createQueryd({ enabled: false }))).toBe(run);
  });
});

it("tells a sink that keeps totals of what sampling leaves out, and no other sink", async () => {
  const heard: string[] = [];
  const sink = (name) => ({
    onQuery: () => heard.push(`${name} query`),
    onScopeEnd: () => heard.push(`${name} scope`),
  });
  const { query } = fakeClient({ sampleRate: 0, sinks: [sink("plain"), { ...sink("totals"), [UNSAMPLED]: true }] });
  await runWithDbContext({}, () => query("SELECT 1"));
  expect(heard).toEqual(["totals query", "totals scope"]);
});
