import { inspect, stripVTControlCharacters } from "node:util";
import * as fc from "fast-check";
import { runWithDbContext } from "queryd";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Tally } from "../src/profile/tally.ts";
import { bucketOf } from "../src/snapshot/buckets.ts";
import { widthOf } from "../src/text/terminal.ts";
import { fakeClient } from "./fake-client.ts";

afterEach(() => vi.unstubAllEnvs());

describe("records", () => {
  it("holds what is known of a statement, and nothing else", async () => {
    const { queryd, query } = fakeClient({ dbName: "primary", callsites: "off" });
    const before = Date.now();
    await query("select * from users where email = 'a@example.com' and id = $1", [7], { rows: [{}, {}] });

    const [record] = queryd.getMetrics();
    expect(record).toStrictEqual({
      sql: "SELECT * FROM users WHERE email = ? AND id = ?",
      fingerprint: expect.stringMatching(/^[0-9a-f]{16}$/),
      kind: "select",
      tables: ["users"],
      durationMs: expect.any(Number),
      timestamp: expect.any(Number),
      rowCount: 2,
      source: "sql",
      dialect: "postgres",
      dbName: "primary",
    });
    expect(Math.abs(record.timestamp - before)).toBeLessThan(5000);
  });

  it("keeps the latest maxMetrics, oldest first, while the figures cover all", async () => {
    const { queryd, query } = fakeClient({ maxMetrics: 3 });
    for (const table of "abcde") await query(`select * from ${table}`);
    expect(queryd.getMetrics().map(({ tables }) => tables[0])).toEqual(["c", "d", "e"]);
    expect(queryd.getSummary()).toMatchObject({ totalQueries: 5, dropped: { records: 2 } });
  });

  it("orders concurrent statements by their start", async () => {
    const { queryd, query } = fakeClient();
    await Promise.all([query("select * from a", [], { ms: 10 }), query("select * from b")]);
    expect(queryd.getMetrics().map(({ tables }) => tables[0])).toEqual(["a", "b"]);
  });

  it("lists the slowest by count and the slow by threshold", () => {
    const { queryd, ran } = fakeClient();
    for (const ms of [30, 250, 60, 10]) ran("select 1", ms);
    const durations = (records) => records.map(({ durationMs }) => Math.round(durationMs)).sort((a, b) => b - a);
    expect(queryd.getSlowestQueries(2).map(({ durationMs }) => Math.round(durationMs))).toEqual([250, 60]);
    expect(durations(queryd.getSlowQueries(20))).toEqual([250, 60, 30]);
    expect(durations(queryd.getSlowQueries())).toEqual([250]);
  });

  it("counts a statement that was running during a clear in the new profile", async () => {
    const { queryd, query } = fakeClient();
    await query("select 1");
    const running = query("select 1", [], { ms: 1 });
    queryd.clearMetrics();
    expect(queryd.getSummary()).toMatchObject({ totalQueries: 0, statements: [] });
    await running;
    expect(queryd.getSummary().totalQueries).toBe(1);
  });

  it("copies captured parameters, cut to size", async () => {
    const { queryd, query } = fakeClient({ captureParams: true });
    const params = [1, "x".repeat(5000), { nested: [new Date(0)] }, Buffer.alloc(5000)];
    await query("select $1, $2, $3, $4", params);
    params[0] = 2;
    const [id, text, json, bytes] = queryd.getMetrics()[0].params;
    expect([id, text.length, json, bytes.length]).toEqual([1, 1000, { nested: [new Date(0)] }, 1000]);
  });

  it("reports an async redactor, and its rejection", async () => {
    const onInternalError = vi.fn();
    const { queryd, query } = fakeClient({ captureParams: () => Promise.reject(new Error("late")), onInternalError });
    await query("select $1", [1]);
    await vi.waitFor(() => expect(onInternalError).toHaveBeenCalledTimes(2));
    expect(onInternalError.mock.calls.map(([error]) => error.message)).toEqual([
      "queryd: the result of options.captureParams must be an array, but is 'a promise'",
      "late",
    ]);
    expect(queryd.getMetrics()[0]).not.toHaveProperty("params");
  });

  it("counts a request whose only statements finish after it has ended", async () => {
    const { queryd, query } = fakeClient();
    const late = [];
    for (const _ of [1, 2])
      runWithDbContext({ route: "GET /" }, () => void late.push(query("select 1"), query("select 2")));
    await Promise.all(late);
    expect(queryd.snapshot().routes).toMatchObject([{ requestCount: 2, totalQueries: 4, maxQueriesPerRequest: 2 }]);
  });

  it("keeps no parameter when the redactor fails", async () => {
    const onInternalError = vi.fn();
    const captureParams = (params) => params.map((param) => param.toUpperCase());
    const { queryd, query } = fakeClient({ captureParams, onInternalError });
    await query("select $1", ["a"]);
    await query("select $1", [1]);
    expect(queryd.getMetrics().map(({ params }) => params)).toEqual([["A"], undefined]);
    expect(onInternalError).toHaveBeenCalledOnce();
  });
});

describe("figures", () => {
  it("are kept overall, for each fingerprint and for each route", () => {
    const { queryd, ran } = fakeClient();
    for (const ms of [10, 300]) {
      runWithDbContext({ route: "GET /a" }, () => ran(`select * from a where id = ${ms}`, ms, { rowCount: 3 }));
    }
    ran("delete from b", 20, { error: new Error("failed") });

    const summary = queryd.getSummary();
    const ofA = {
      totalQueries: 2,
      totalDurationMs: expect.closeTo(310),
      averageDurationMs: expect.closeTo(155),
      minDurationMs: expect.closeTo(10),
      maxDurationMs: expect.closeTo(300),
      rowCount: 6,
      slowCount: 1,
      errorCount: 0,
    };
    expect(summary).toMatchObject({
      totalQueries: 3,
      totalDurationMs: expect.closeTo(330),
      errorCount: 1,
      slowestQuery: { durationMs: expect.closeTo(300) },
      fastestQuery: { durationMs: expect.closeTo(10) },
      statements: [ofA, { sql: "DELETE FROM b", errorCount: 1 }],
      routes: [{ route: "GET /a", requestCount: 2, ...ofA }],
    });
    expect(summary.firstSeen).toBeLessThan(summary.lastSeen);
  });

  it("give percentiles within 2%, however they were split and merged", () => {
    const durations = fc.array(
      fc.double({ min: -4, max: 7, noNaN: true }).map((power) => 10 ** power),
      { minLength: 1, maxLength: 400 },
    );
    const property = fc.property(durations, (all) => {
      const parts = [new Tally(), new Tally(), new Tally()];
      for (const [index, durationMs] of all.entries()) {
        parts[index % 3].add({ durationMs, startedAt: 0 }, bucketOf(durationMs));
      }
      const merged = new Tally();
      for (const part of parts) merged.merge(part);
      const sorted = all.toSorted((a, b) => a - b);
      for (const percent of [50, 95, 99]) {
        const exact = sorted[Math.ceil((sorted.length * percent) / 100) - 1];
        expect(Math.abs(merged.percentileMs(percent) / exact - 1)).toBeLessThanOrEqual(0.02);
      }
    });
    return fc.assert(property, { seed: 1 });
  });

  it("stay bounded and exact over 100,000 temporary tables, and give a row to a statement that turns hot", () => {
    const { queryd, ran } = fakeClient({ callsites: "off" });
    for (let index = 0; index < 100_000; index++) ran(`select * from tmp_${index}`, 1);
    for (let index = 0; index < 100; index++) ran("select * from hot", 1);

    const { totalQueries, totalDurationMs, statements, dropped } = queryd.getSummary();
    expect(totalQueries).toBe(100_100);
    expect(totalDurationMs).toBeCloseTo(100_100, 1);
    expect(statements).toHaveLength(2001);
    expect(statements.reduce((sum, row) => sum + row.totalQueries, 0)).toBe(100_100);
    expect(statements[0]).toMatchObject({ fingerprint: "overflow", totalQueries: dropped.statements });
    expect(statements[1].sql).toBe("SELECT * FROM hot");
    expect(statements[1].totalQueries).toBeGreaterThan(95);
  });

  it("send routes past the cap to an overflow row", () => {
    const { queryd, ran } = fakeClient();
    for (let id = 0; id < 600; id++) runWithDbContext({ route: `GET /users/${id}` }, () => ran("select 1", 1));
    expect(queryd.getSummary()).toMatchObject({ routes: { length: 501 }, dropped: { routes: 100 } });
  });

  it("count the requests of routes that have no row, or have lost it", () => {
    const { queryd, ran } = fakeClient();
    for (let id = 0; id < 600; id++) runWithDbContext({ route: `GET /users/${id}` }, () => ran("select 1", 1));
    runWithDbContext({ route: "GET /costly" }, () => ran("select 1", 50));
    expect(queryd.getSummary().routes.slice(0, 2)).toMatchObject([
      { route: "(other routes)", requestCount: 101, totalQueries: 101 },
      { route: "GET /costly", requestCount: 1 },
    ]);
  });
});

describe("the printed summary", () => {
  function busyInstance() {
    const { queryd, ran } = fakeClient({ captureParams: true });
    const columns = ["id", "email", "name", "created_at"].map((name) => `"public"."users"."${name}"`).join(", ");
    runWithDbContext({ route: "GET /users/:id" }, () => {
      ran("update posts set views = views + $1", 1.5, { params: [1n], rowCount: 1200 });
      ran(`select ${columns} from "public"."users" where "public"."users"."email" = $1 limit $2`, 240, { rowCount: 1 });
    });
    return { queryd, ran };
  }

  it("is an aligned table, most total time first", () => {
    vi.stubEnv("COLUMNS", "100");
    expect(inspect(busyInstance().queryd.getSummary()).split("\n").slice(2)).toEqual([
      " total  calls    mean     p95   rows  slow  statement",
      "240 ms      1  240 ms  240 ms      1     1  SELECT … FROM users WHERE users.email = ? LIMIT ?",
      "1.5 ms      1  1.5 ms  1.5 ms  1,200        UPDATE posts SET views = views + ?",
      "",
      " total  queries  requests     p95  slow  route",
      expect.stringMatching(/^24[12] ms {8}2 {9}1 {2}2\d\d ms {5}1 {2}GET \/users\/:id$/),
    ]);
  });

  it.each([30, 60, 80, 200])("fits a terminal of %i columns", (columns) => {
    vi.stubEnv("COLUMNS", String(columns));
    const { queryd, ran } = busyInstance();
    ran(`select * from "${"注文".repeat(80)}"`, 5);
    const lines = inspect(queryd.getSummary()).split("\n");
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(columns);
  });

  it("has colour only where it is asked for and NO_COLOR is not set", () => {
    const summary = busyInstance().queryd.getSummary();
    vi.stubEnv("NO_COLOR", "");
    const coloured = inspect(summary, { colors: true });
    expect(coloured).not.toBe(inspect(summary));
    expect(stripVTControlCharacters(coloured)).toBe(inspect(summary));
    vi.stubEnv("NO_COLOR", "1");
    expect(inspect(summary, { colors: true })).toBe(inspect(summary));
  });

  it("shows escape codes and line breaks in names as text", () => {
    const { queryd, ran } = fakeClient({ dbName: "\x1b[2J" });
    runWithDbContext({ route: "GET /\x1b[31m\nforged" }, () => ran('select * from "a\x1b[0m"', 1));
    const printed = inspect(queryd.getSummary());
    expect(printed).not.toContain("\x1b");
    expect(printed).toContain("GET /\\u001b[31m\\u000aforged");
  });

  it("is plain data, empty or not", () => {
    for (const { queryd } of [busyInstance(), fakeClient()]) {
      const summary = queryd.getSummary();
      expect(JSON.parse(JSON.stringify(summary))).toStrictEqual({ ...summary });
    }
  });
});

it("puts each duration in the bucket that the snapshot format defines", async () => {
  const property = fc.property(fc.double({ min: -293, max: 465, noNaN: true }), (exponent) => {
    const bucket = bucketOf(1.04 ** exponent);
    expect(bucket).toBeGreaterThanOrEqual(exponent - 1e-9);
    expect(bucket).toBeLessThan(exponent + 1 + 1e-9);
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
  for (let bucket = -292; bucket < 465; bucket++) {
    expect([0.999_999, 1.000_001].map((side) => bucketOf(1.04 ** bucket * side))).toEqual([bucket, bucket + 1]);
  }
  expect([0, Number.POSITIVE_INFINITY].map(bucketOf)).toEqual([-293, 466]);
});
