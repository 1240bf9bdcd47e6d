import * as fc from "fast-check";
import { runWithDbContext } from "queryd";
import { mergeSnapshots } from "queryd/report";
import { expect, it } from "vitest";
import { checkSnapshot } from "../../packages/core/src/snapshot/read-snapshot.ts";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import fixture from "./fixtures/snapshot-v1.json" with { type: "json" };

function snapshotOf(requests) {
  const { queryd, ran } = fakeClient();
  for (const { route, runs } of requests) {
    runWithDbContext({ route }, () => {
      for (const { table, ms } of runs) ran(`select a from ${table} where id = 1`, ms, { rowCount: 1 });
    });
  }
  return queryd.snapshot();
}

const run = fc.record({
  table: fc.constantFrom("a", "b", "c"),
  ms: fc.integer({ min: 1, max: 9e5 }).map((n) => n / 997),
});
const request = fc.record({ route: fc.constantFrom("GET /a", "__proto__"), runs: fc.array(run, { maxLength: 8 }) });
const processes = fc.array(fc.array(request, { maxLength: 6 }), { maxLength: 4 });

it("gives the figures of one instance that saw everything, in any order", async () => {
  const figuresOf = (row) => ({
    ...row,
    ...Object.fromEntries(
      Object.keys(row).flatMap((key) => (key.endsWith("Ms") ? [[key, expect.closeTo(row[key], 4)]] : [])),
    ),
    ...(row.totalQueries > 0 && { firstSeen: expect.any(Number), lastSeen: expect.any(Number) }),
    callsite: undefined,
  });
  const byName = (rows) =>
    Object.fromEntries(rows.map((row) => [row.sql ?? `@${row.route}`, { ...row, callsite: undefined }]));
  const property = fc.property(processes, (parts) => {
    const snapshots = parts.map(snapshotOf);
    const before = structuredClone(snapshots);
    const merged = mergeSnapshots(snapshots);
    const whole = snapshotOf(parts.flat());
    expect(merged.totals).toEqual(figuresOf(whole.totals));
    expect(byName(merged.statements)).toEqual(byName(whole.statements.map(figuresOf)));
    expect(byName(merged.routes)).toEqual(byName(whole.routes.map(figuresOf)));
    expect(merged.instanceCount).toBe(parts.length);
    expect(JSON.stringify(mergeSnapshots(snapshots.toReversed()))).toBe(JSON.stringify(merged));
    expect(checkSnapshot(merged, "the merge")).toEqual(merged);
    expect(snapshots).toEqual(before);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

it("has true percentiles where an average of percentiles would be far off", () => {
  const taking = (ms, length) => snapshotOf([{ route: "r", runs: Array(length).fill({ table: "a", ms }) }]);
  const { p50Ms, p95Ms, p99Ms } = mergeSnapshots([taking(1, 96), taking(100, 3), taking(900, 1)]).totals;
  for (const ratio of [p50Ms / 1, p95Ms / 1, p99Ms / 100]) expect(Math.abs(ratio - 1)).toBeLessThan(0.02);
});

const loop = fixture.findings.find(({ signal }) => signal === "n_plus_one");
const elsewhere = { ...loop.callsite, line: 99 };
const mergeFindings = (...findings) =>
  mergeSnapshots(findings.map((one) => ({ ...fixture, findings: [one] }))).findings;

it("sums the findings of one problem and line, and shows the gravest", () => {
  expect(mergeFindings(loop, { ...loop, severity: "critical", callsite: undefined })).toEqual([
    { ...loop, severity: "critical", occurrences: loop.occurrences * 2, lostMs: loop.lostMs * 2 },
  ]);
});

it("keeps findings on two lines or of two callers apart, unless the problem is their route's", () => {
  expect(mergeFindings(loop, { ...loop, callsite: elsewhere }, { ...loop, calledFrom: "src/app.js:2" })).toHaveLength(
    3,
  );
  const ofRoute = { ...loop, problem: "fan_out  GET /feed" };
  expect(mergeFindings(ofRoute, { ...ofRoute, callsite: elsewhere })).toHaveLength(1);
});

it("keeps the latest plan, even of a process that ran the statement earlier", () => {
  const [row] = fixture.statements;
  const newer = { ...row.plan, timestamp: row.plan.timestamp + 1 };
  const rows = [row, { ...row, plan: newer, lastSeen: 1 }, { ...row, plan: undefined, lastSeen: row.lastSeen + 9 }];
  expect(mergeSnapshots(rows.map((one) => ({ ...fixture, statements: [one] }))).statements[0].plan).toEqual(newer);
});

it("keeps 100 scopes, among them an old slow one and an old faulty one", () => {
  const parts = Array.from({ length: 300 }, (_, timestamp) => {
    const durationMs = timestamp === 0 ? 900 : 1;
    return {
      ...fixture,
      scopes: [{ ...fixture.scopes[0], timestamp, durationMs, findings: timestamp === 1 ? [loop] : [] }],
    };
  });
  const kept = mergeSnapshots(parts).scopes.map(({ timestamp }) => timestamp);
  expect(kept).toEqual([...Array.from({ length: 98 }, (_, index) => 299 - index), 1, 0]);
});
