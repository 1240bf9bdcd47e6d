import { inspect } from "node:util";
import { Registry } from "prom-client";
import { loggerSink, runWithDbContext } from "queryd";
import { otelSink } from "queryd/otel";
import { prometheusSink } from "queryd/prometheus";
import { toTraceEvents } from "queryd/report";
import { expect, it, vi } from "vitest";
import { toCsv } from "../../packages/command/src/csv.ts";
import { printFinding } from "../../packages/core/src/print/print-finding.ts";
import { printTimeline } from "../../packages/core/src/timeline/print-timeline.ts";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { toEvent } from "../../packages/exporters/src/sentry/event.ts";

const SCREEN = { width: 160, paint: (_, text) => text };
const SHARES = "GET /busy (2 times, 1.8 s lost), GET /rare (1 time, 300 ms lost)";
const LINES = {
  callsite: { file: "node_modules/shop/cart.js", line: 7, column: 1, dependency: "shop" },
  callers: [{ file: "src/feed.ts", line: 30, column: 1 }],
};

/** A slow statement on two routes, said to be run by a dependency. */
function recorded() {
  const { queryd, ran } = fakeClient();
  for (const [route, ms] of [
    ["GET /busy", 900],
    ["GET /busy", 900],
    ["GET /rare", 300],
  ]) {
    runWithDbContext({ route }, () => ran("select a from t", ms));
  }
  const snapshot = queryd.snapshot();
  const finding = Object.assign(snapshot.findings[0], LINES);
  const scope = { ...snapshot.scopes[0], durationMs: 1000, findings: [] };
  scope.queries = [{ ...scope.queries[0], ...LINES, offsetMs: 0, durationMs: 900 }];
  return { snapshot, finding, scope, query: scope.queries[0] };
}

it("prints them in a finding, a timeline and a trace", () => {
  const { finding, scope } = recorded();
  const lines = /at node_modules\/shop\/cart\.js:7 \(in shop\).*\n +from src\/feed\.ts:30/;
  expect(printFinding(finding, SCREEN)).toMatch(lines);
  expect(printFinding(finding, SCREEN)).toContain(`on ${SHARES}`);
  expect(printTimeline(scope, SCREEN)).toMatch(lines);
  expect(toTraceEvents(scope).traceEvents.at(-1).args).toMatchObject({ dependency: "shop", from: "src/feed.ts:30" });
});

it("gives them to logs, Sentry and CSV", () => {
  const { snapshot, finding, query } = recorded();
  const warn = vi.fn();
  const sink = loggerSink({ info: warn, warn, error: warn });
  sink.onSlowQuery(query);
  sink.onFinding(finding);
  const [slow, found] = warn.mock.calls.map((call) => inspect(call, { breakLength: Number.POSITIVE_INFINITY }));
  for (const line of [slow, found]) expect(line).toMatch(/dependency\W+shop.*callers\W+src\/feed\.ts:30/);
  expect(found).toContain(SHARES);
  expect(toEvent(finding, 0, undefined)).toMatchObject({
    transaction: "GET /busy",
    contexts: { queryd: { dependency: "shop", callers: "src/feed.ts:30", routes: SHARES } },
  });
  expect(toCsv(snapshot, "findings")).toContain(`"shop","src/feed.ts:30","${SHARES}"`);
});

it("gives them to OpenTelemetry", () => {
  const addEvent = vi.fn();
  const tracerProvider = { getTracer: () => ({ startSpan: () => ({ addEvent, end() {} }) }) };
  otelSink({ tracerProvider }).onFinding(recorded().finding);
  expect(addEvent.mock.lastCall[1]).toMatchObject({
    "queryd.route": "GET /busy",
    "queryd.finding.routes.names": ["GET /busy", "GET /rare"],
    "queryd.finding.routes.occurrences": [2, 1],
    "queryd.finding.routes.lost_ms": [expect.closeTo(1800), expect.closeTo(300)],
    "queryd.dependency": "shop",
    "queryd.callers": ["src/feed.ts:30"],
  });
});

it("gives Prometheus each route's time lost, summed over a statement's lines", async () => {
  const registry = new Registry();
  const sink = prometheusSink({ registry });
  const { finding } = recorded();
  for (const line of [7, 7, 8]) sink.onFinding({ ...finding, callsite: { ...finding.callsite, line } });
  expect((await registry.getSingleMetric("queryd_finding_lost_seconds").get()).values).toMatchObject([
    { labels: { route: "GET /busy" }, value: expect.closeTo(3.6) },
    { labels: { route: "GET /rare" }, value: expect.closeTo(0.6) },
  ]);
});

it("names the caller in a budget's message", () => {
  const { queryd, ran } = fakeClient({ requestBudget: { maxQueries: 0 } });
  runWithDbContext({ route: "job" }, () => ran("select a from t", 1));
  expect(queryd.getFindings()[0].message).toMatch(
    / at \S+:\d+ from test\/exporters\/shares-and-callers\.test\.ts:\d+$/,
  );
});
