import { inspect, stripVTControlCharacters } from "node:util";
import { printTimeline } from "@queryd/core";
import * as fc from "fast-check";
import { runWithDbContext, step, trace } from "queryd";
import { toTraceEvents } from "queryd/report";
import { describe, expect, it } from "vitest";
import { widthOf } from "../../packages/core/src/text/terminal.ts";
import { layOutTimeline } from "../../packages/core/src/timeline/layout.ts";
import { fakeClient } from "../../packages/core/test/fake-client.ts";

const query = (sql, offsetMs, durationMs, more = {}) => ({
  sql,
  fingerprint: sql,
  timestamp: 0,
  offsetMs,
  durationMs,
  ...more,
});
const span = (name, offsetMs, durationMs) => ({ name, timestamp: 0, offsetMs, durationMs });
const reportOf = (queries, steps = [], more = {}) => ({
  route: "GET /feed",
  timestamp: 0,
  durationMs: 100,
  totalQueries: queries.length,
  totalDurationMs: 0,
  queries,
  steps,
  findings: [],
  dropped: { queries: 0, steps: 0 },
  ...more,
});
const print = (report, width = 80) => printTimeline(report, { width, paint: (_colour, text) => text });
const outline = (report) =>
  layOutTimeline(report).rows.map(({ label, depth, bars }) => `${"  ".repeat(depth)}${bars.length} ${label}`);
const turns = (count, make) => Array.from({ length: count }, (_, turn) => make(turn)).flat();

const anyTime = fc.integer({ min: 0, max: 110 });
const anyName = fc.constantFrom("a", "b", "読み込み".repeat(20));
const anyReport = fc
  .tuple(
    fc.array(
      fc.tuple(anyName, anyTime, anyTime, fc.record({ poolWaitMs: anyTime, step: anyName }, { requiredKeys: [] })),
    ),
    fc.array(fc.tuple(anyName, anyTime, fc.option(anyTime, { nil: undefined })), { maxLength: 4 }),
  )
  .map(([queries, steps]) =>
    reportOf(
      queries.map((args) => query(...args)),
      steps.map((args) => span(...args)),
    ),
  );

describe("the layout", () => {
  it("folds each statement of a loop's body into a row, and leaves a pair alone", () => {
    const loop = turns(3, (turn) => [query("read", 10 + turn * 10, 2), query("write", 15 + turn * 10, 2)]);
    const report = reportOf([query("twice", 0, 1), ...loop, query("twice", 90, 1)]);
    expect(outline(report)).toEqual(["1 twice", "3 read", "3 write", "1 twice"]);
  });

  it("folds a loop that was found, though each turn has a step of its own", () => {
    const queries = turns(3, (turn) => query("read", turn * 10 + 1, 2, { step: `user ${turn}` }));
    const steps = turns(3, (turn) => span(`user ${turn}`, turn * 10, 5));
    const findings = [{ signal: "n_plus_one", fingerprint: "read" }];
    expect(outline(reportOf(queries, steps, { findings }))).toEqual(["1 user 0", "3 read", "1 user 1", "1 user 2"]);
  });

  it("puts statements under their own step when steps run together", () => {
    const queries = [query("of b", 2, 5, { step: "b" }), query("of a", 3, 5, { step: "a" })];
    expect(outline(reportOf(queries, [span("a", 0, 20), span("b", 1, 30)]))).toEqual([
      "1 a",
      "  1 of a",
      "1 b",
      "  1 of b",
    ]);
  });

  it("leaves unaccounted exactly the milliseconds that nothing covers, and loses no bar", async () => {
    const property = fc.property(anyReport, (report) => {
      const isCovered = (ms) =>
        [...report.queries, ...report.steps].some(
          ({ offsetMs, poolWaitMs = 0, durationMs = 999 }) => offsetMs - poolWaitMs <= ms && ms < offsetMs + durationMs,
        );
      const { unaccountedMs, rows } = layOutTimeline(report);
      expect(unaccountedMs).toBe(turns(100, isCovered).filter((covered) => !covered).length);
      expect(rows.flatMap(({ bars }) => bars)).toHaveLength(report.queries.length + report.steps.length);
    });
    await fc.assert(property, { seed: 8 });
  });

  it.each([
    [
      "a loop, over a longer single statement",
      [query("one", 0, 30), ...turns(3, (turn) => query("loop", 30 + turn * 20, 20))],
      [],
      ["statement", "loop", 60],
    ],
    [
      "a long statement, over short ones that ran together",
      [...turns(9, () => query("many", 0, 30)), query("one", 30, 60)],
      [],
      ["statement", "one", 60],
    ],
    ["the pool", [query("one", 80, 10, { poolWaitMs: 80 })], [], ["pool", undefined, 80]],
    [
      "an inner step, over the one around it",
      [query("one", 10, 10)],
      [span("all", 0, 100), span("pay", 10, 70)],
      ["step", "pay", 60],
    ],
    ["the time outside everything", [query("one", 0, 10)], [], ["unaccounted", undefined, 90]],
  ])("names as the bottleneck %s", (_name, queries, steps, expected) => {
    const { kind, row, durationMs } = layOutTimeline(reportOf(queries, steps)).bottleneck;
    expect([kind, row?.label, durationMs]).toEqual(expected);
  });

  it("does not take the time of dropped statements for unaccounted", () => {
    const report = reportOf([query("one", 1, 9)], [], { dropped: { queries: 500, steps: 0 } });
    expect(layOutTimeline(report)).toMatchObject({ unaccountedMs: 1, bottleneck: { kind: "statement" } });
    expect(print(report)).toContain("500 later statements");
  });

  it("places a report without offsets by its timestamps", () => {
    const report = reportOf([query("one", undefined, 5, { timestamp: 1020 })], [], { timestamp: 1000 });
    expect(layOutTimeline(report).rows[0].bars).toEqual([{ startMs: 20, endMs: 25 }]);
  });
});

describe("the printed timeline", () => {
  it("draws steps, statements, a loop, pool wait, idle time and the bottleneck", () => {
    const inLoad = { step: "load", callsite: { file: "src/feed.ts", line: 14 } };
    const queries = [
      query("SELECT * FROM posts", 15, 10, { poolWaitMs: 15, step: "load" }),
      ...turns(4, (turn) => query("SELECT * FROM users WHERE id = ?", 25 + turn * 10, 10, inLoad)),
      query("INSERT INTO views VALUES (?)", 80, 5, { error: { message: "no" } }),
    ];
    const report = reportOf(queries, [span("load", 0, 65), span("notify", 90)], { requestId: "7f3a" });
    expect(`\n${print(report)}`).toMatchInlineSnapshot(`
      "
      GET /feed (7f3a): 100 ms, 6 statements, 55 ms in the database
        load                                      65 ms │━━━━━━━━━━━━━━━━━━          │
          SELECT * FROM posts                     10 ms │░░░░███                     │
          4× SELECT * FROM users WHERE id = ?     40 ms │       ███████████          │
        (failed) INSERT INTO views VALUES (?)    5.0 ms │                      ██    │
        (unfinished) notify                       10 ms │                         ━━━│
        pool wait                                 15 ms │░░░░                        │
        unaccounted                               20 ms │                  ····  ·   │
        bottleneck  40 ms (40%) in 4× SELECT * FROM users WHERE id = ?
                    at src/feed.ts:14"
    `);
  });

  it("fits any screen, with its bars aligned", async () => {
    const property = fc.property(anyReport, fc.integer({ min: 40, max: 200 }), (report, width) => {
      const lines = print(report, width).split("\n");
      expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(width);
      expect(new Set(lines.filter((line) => line.endsWith("│")).map(widthOf)).size).toBeLessThanOrEqual(1);
    });
    await fc.assert(property, { seed: 8 });
  });

  it("counts waits and gaps too short to see, and does not draw them", () => {
    const text = print(reportOf(turns(10, (turn) => query("q", turn * 10 + 0.2, 9.8, { poolWaitMs: 0.1 }))));
    expect(text).toMatch(/pool wait +1.0 ms │ +│\n +unaccounted +1.0 ms │ +│/);
  });

  it("keeps the 60 longest rows, and counts the rest", () => {
    const text = print(reportOf(turns(70, (turn) => query(`q${turn}.`, turn, turn / 100))));
    expect(text.match(/^ {2}q\d+/gm)).toEqual(turns(60, (turn) => `  q${turn + 10}`));
    expect(text).toContain("10 shorter rows");
  });

  it("is one line for a scope in which nothing ran", () => {
    expect(print(reportOf([], [], { durationMs: 0 }))).toBe("GET /feed: 0.00 ms, 0 statements");
  });

  it.each([
    ["statement", 90, 6],
    ["step", 1, 5],
  ])("shows escape codes as text, when the bottleneck is a %s", (_kind, ms, places) => {
    const code = "\x1b[2J\r\n\x9b\u202e";
    const queries = [query(`SELECT "${code}"`, 0, ms, { callsite: { file: code, line: 1 } })];
    const text = print(reportOf(queries, [span(code, 0, 100)], { route: code, requestId: code }), 160);
    expect(text.split("\n").join("")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(text.match(/\\u001b\[2J\\u000d\\u000a/g)).toHaveLength(places);
  });
});

describe("a real scope's report", () => {
  it("prints as its timeline and findings, from trace and from a sink, and is still plain data", async () => {
    const heard = [];
    const client = fakeClient({ onScopeEnd: (report) => heard.push(report) });
    const { report } = await trace("digest", () =>
      step("authors", async () => {
        for (let id = 0; id < 12; id++)
          await client.query("SELECT name FROM users WHERE id = $1", [id], { rows: [{}] });
      }),
    );
    await runWithDbContext({ route: "GET /ping" }, () => client.query("SELECT 1"));

    expect(inspect(report)).toMatch(/^digest: .*12 statements.*\n {2}authors .*━.*\n {4}12× SELECT name .*█.*N\+1/s);
    expect(inspect(heard.at(-1))).toMatch(/^GET \/ping: .*█/s);
    expect(stripVTControlCharacters(inspect(report, { colors: true }))).toBe(inspect(report));
    expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
    expect(structuredClone(report)).toStrictEqual(report);
  });

  it("places statements that share a millisecond one after another, inside their step", async () => {
    const client = fakeClient();
    const { report } = await trace("quick", () =>
      step("all", async () => {
        for (let id = 0; id < 50; id++) await client.query("SELECT $1", [id]);
      }),
    );
    const [all, loop] = layOutTimeline(report).rows;
    expect(loop.bars).toHaveLength(50);
    const edges = [all.startMs, ...loop.bars.flatMap(({ startMs, endMs }) => [startMs, endMs]), all.endMs];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  });
});

describe("trace events", () => {
  it("give each run a bar in microseconds, with its pool wait before it and no parameter", () => {
    const first = query("SELECT ?", 2.5, 0.25, { poolWaitMs: 1, rowCount: 3, params: ["secret"] });
    const file = toTraceEvents(reportOf([first, query("SELECT ?", 2.6, 1)], [span("load", 1)]));
    const trackOf = (tid) =>
      file.traceEvents.find((event) => event.name === "thread_name" && event.tid === tid).args.name;
    const bars = file.traceEvents.filter(({ ph }) => ph === "X");
    expect(bars.map(({ tid, name, ts, dur }) => [trackOf(tid), name, ts, dur])).toEqual([
      ["Scope", "GET /feed", 0, 100_000],
      ["Steps", "load", 1000, 99_000],
      ["Statements", "pool wait", 1500, 1000],
      ["Statements", "SELECT ?", 2500, 250],
      ["Statements 2", "SELECT ?", 2600, 1000],
    ]);
    expect(bars[3].args).toStrictEqual({ sql: "SELECT ?", fingerprint: "SELECT ?", rowCount: 3 });
    expect(JSON.stringify(file)).not.toContain("secret");
  });

  it("never overlap on a track", async () => {
    const property = fc.property(anyReport, (report) => {
      const ends = new Map();
      for (const { tid, ts, dur } of toTraceEvents(report).traceEvents.filter(({ ph }) => ph === "X")) {
        expect(ts).toBeGreaterThanOrEqual(ends.get(tid) ?? 0);
        ends.set(tid, ts + dur);
      }
    });
    await fc.assert(property, { seed: 8 });
  });

  it("are refused, with the reason, for what is not a report", async () => {
    const traced = await trace("job", () => 1);
    expect(() => toTraceEvents(traced)).toThrow("toTraceEvents must be a scope's report");
  });
});
