import { inspect } from "node:util";
import { createQueryd, runWithDbContext, trace } from "queryd";
import { describe, expect, it, vi } from "vitest";
import { fakeClient } from "./fake-client.ts";

function loop({ ran }, table = "users", ms = 1) {
  runWithDbContext({ route: "GET /feed" }, () => {
    for (let id = 1; id <= 5; id++) ran(`select name from ${table} where id = $1`, ms, { params: [id], rowCount: 1 });
  });
}

it("counts the occurrences of a problem, puts the costliest first, and tells sinks of each once", () => {
  const onFinding = vi.fn();
  const client = fakeClient({ onFinding });
  for (let time = 0; time < 3; time++) loop(client, "users", 2);
  loop(client, "teams", 5);
  expect(client.queryd.getFindings()).toMatchObject([
    { sql: "SELECT name FROM users WHERE id = ?", occurrences: 3, count: 5, lostMs: expect.closeTo(24) },
    { sql: "SELECT name FROM teams WHERE id = ?", occurrences: 1, count: 5, lostMs: expect.closeTo(20) },
  ]);
  expect(onFinding).toHaveBeenCalledTimes(2);

  client.queryd.clearMetrics();
  expect(client.queryd.getFindings()).toEqual([]);
});

it("prints what happened, where, and the fix", () => {
  const client = fakeClient();
  loop(client);
  expect(inspect(client.queryd.getFindings()).split("\n")).toEqual([
    expect.stringMatching(/^N\+1: 5 queries read users one id at a time.* \(5\.0 ms, GET \/feed\)$/),
    expect.stringMatching(/^ {2}at packages\/core\/test\/\S+:\d+ {3}SELECT name FROM users WHERE id = \?$/),
    expect.stringMatching(/^ {2}from packages\/core\/test\/findings\.test\.ts:\d+, /),
    "  fix  Fetch them in one query, with WHERE id IN (...), and match them up in memory.",
  ]);
});

it("keeps the 500 costliest problems, and counts the rest", () => {
  const client = fakeClient();
  for (let n = 1; n <= 510; n++) loop(client, `t${n}`, n / 10);
  const findings = client.queryd.getFindings();
  expect([findings.length, findings.at(-1).sql]).toEqual([500, "SELECT name FROM t11 WHERE id = ?"]);
  expect(client.queryd.getSummary().dropped.findings).toBe(10);
});

it("looks for no loop in a scope that sampling drops, unless it is traced", async () => {
  const client = fakeClient({ sampleRate: 0 });
  loop(client);
  expect(client.queryd.getFindings()).toEqual([]);
  expect((await trace("test", () => loop(client))).report.findings).toHaveLength(1);
});

it("holds a bounded part of a scope's values, and counts all its statements", async () => {
  const { ran } = fakeClient();
  const rows = [];
  const { report } = await trace("job", async () => {
    for (let id = 0; id < 3000; id++) {
      const [row, blob] = [{ id }, new Uint8Array(1000)];
      rows.push(new WeakRef(row), new WeakRef(blob));
      ran("select id from t where id = $1 and b <> $2", 0.01, { params: [id, blob], rows: [row] });
    }
    await new Promise(setImmediate);
    globalThis.gc();
    expect(rows.filter((row) => row.deref()).length).toBeLessThan(5);
  });
  expect(report.findings.find(({ signal }) => signal === "n_plus_one").count).toBe(3000);
});

describe("ignore", () => {
  it.each([
    [{ signal: "n_plus_one" }, 0],
    [{ signal: "write_loop" }, 1],
    [{ table: "users" }, 0],
    [{ table: "app.users" }, 0],
    [{ table: "sers" }, 1],
    [{ file: "core/test/**" }, 0],
    [{ file: "**/*.ts", signal: "n_plus_one" }, 0],
    [{ file: "core/*.ts" }, 1],
    [{ file: "scripts/**", signal: "n_plus_one" }, 1],
    [{ route: "GET /feed" }, 0],
  ])("with %j leaves %i findings, and every record", (rule, left) => {
    const client = fakeClient({ ignore: [rule] });
    loop(client, "app.users");
    expect([client.queryd.getFindings().length, client.queryd.getMetrics().length]).toEqual([left, 5]);
  });

  it("refuses a rule that would match everything", () => {
    expect(() => createQueryd({ ignore: [{}] })).toThrow(/options.ignore\[0\] must be an object with one of signal/);
  });
});

describe("customSignals", () => {
  const chatty = ({ totalQueries: count, totalDurationMs: durationMs }) => [
    { signal: "chatty", severity: "info", message: `${count} queries`, fix: { summary: "Fewer." }, count, durationMs },
  ];

  it("adds their findings to the instance's and to the report", () => {
    const onScopeEnd = vi.fn();
    const client = fakeClient({ customSignals: [chatty], signals: { n_plus_one: false }, onScopeEnd });
    loop(client);
    const expected = [{ signal: "chatty", message: "5 queries", route: "GET /feed", occurrences: 1 }];
    expect(client.queryd.getFindings()).toMatchObject(expected);
    expect(onScopeEnd.mock.calls[0][0].findings).toMatchObject(expected);
  });

  it("reports one that throws or gives no findings, and runs the others", () => {
    const onInternalError = vi.fn();
    const faulty = [() => JSON.parse("{"), () => [{ signal: "half" }]];
    const client = fakeClient({ customSignals: [...faulty, chatty], signals: { n_plus_one: false }, onInternalError });
    loop(client);
    expect(client.queryd.getFindings()).toHaveLength(1);
    expect(onInternalError.mock.calls.map(([error]) => error.name)).toEqual(["SyntaxError", "TypeError"]);
  });

  it.each([
    ["sql", { sql: 1 }],
    ["fingerprint", { fingerprint: [] }],
    ["fix.code", { fix: { summary: "", code: 1 } }],
    ["callsite", { callsite: "a.ts:1" }],
    ["callsite.line", { callsite: { file: "a.ts", line: 1.5, column: 1 } }],
    ["lostMs", { lostMs: "much" }],
    ["count", { count: Number.POSITIVE_INFINITY }],
  ])("keeps a finding with a bad %s out of the snapshot, and names the field", (field, wrong) => {
    const onInternalError = vi.fn();
    const customSignals = [(report) => [{ ...chatty(report)[0], ...wrong }]];
    const client = fakeClient({ customSignals, signals: { n_plus_one: false }, onInternalError });
    loop(client);
    expect(client.queryd.snapshot().findings).toEqual([]);
    expect(onInternalError.mock.calls[0][0].message).toContain(`[0].${field} must be`);
  });

  it("takes null for an absent field, and names the instance's database", () => {
    const customSignals = [(report) => [{ ...chatty(report)[0], sql: null, fix: { summary: "", code: null } }]];
    const client = fakeClient({ customSignals, signals: { n_plus_one: false }, dbName: "primary" });
    loop(client);
    expect(client.queryd.getFindings()).toMatchObject([{ dbName: "primary" }]);
    expect(JSON.stringify(client.queryd.getFindings())).not.toContain("null");
  });
});

it("refuses an unknown signal and a bad threshold", () => {
  expect(() => createQueryd({ signals: { nplusone: false } })).toThrow(/signals.nplusone .* n_plus_one/);
  expect(() => createQueryd({ signals: { n_plus_one: { threshold: 1 } } })).toThrow(/threshold must be a number of 2/);
});

it("does not take one long pause among many quick runs for a hot path", () => {
  const { queryd, ran } = fakeClient({ callsites: "off" });
  for (let run = 0; run < 1000; run++) for (let table = 0; table < 8; table++) ran(`SELECT id FROM t${table}`, 0.01);
  const hotPaths = () => queryd.getFindings().filter(({ signal }) => signal === "hot_path");
  ran("SELECT id FROM t0", 100);
  expect(hotPaths()).toEqual([]);
  ran("SELECT id FROM t0", 100);
  expect(hotPaths()).toHaveLength(1);
});
