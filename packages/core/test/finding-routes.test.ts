import { inspect } from "node:util";
import { runWithDbContext, trace } from "queryd";
import { mergeSnapshots } from "queryd/report";
import { describe, expect, it, vi } from "vitest";
import { readSnapshot } from "../src/snapshot/read-snapshot.ts";
import { fakeClient } from "./fake-client.ts";

/** Each request is `[route, requestId, lostMs]`, and reads one row twice from one line. */
function serve(requests, client = fakeClient()) {
  for (const [route, requestId, ms] of requests) {
    runWithDbContext({ route, requestId }, () => {
      for (let run = 0; run < 2; run++) client.ran("select name from users where id = $1", ms, { params: [1] });
    });
  }
  return client.queryd;
}

const share = (route, occurrences, lostMs) => ({ route, occurrences, lostMs: expect.closeTo(lostMs) });
const total = (shares, field) => shares.reduce((sum, each) => sum + each[field], 0);
const MIXED = [
  ["GET /busy", "b1", 5],
  ["GET /busy", "b2", 5],
  ["GET /rare", "r1", 3],
  [undefined, "job", 1],
];

it("gives each route its share, and names the costliest with its latest request", () => {
  const [finding, ...others] = serve(MIXED).getFindings();
  expect(others).toEqual([]);
  expect(finding).toMatchObject({ occurrences: 4, lostMs: expect.closeTo(14), route: "GET /busy", requestId: "b2" });
  expect(finding.routes).toEqual([share("GET /busy", 2, 10), share("GET /rare", 1, 3)]);
  expect(finding).not.toHaveProperty("otherRoutes");
  expect(inspect(finding)).toContain("\n  on GET /busy (2 times, 10 ms lost), GET /rare (1 time, 3.0 ms lost)\n");
});

it("shows the callers of the route that it names, though another route had the problem last", () => {
  const client = fakeClient();
  const load = (ms) => {
    for (let run = 0; run < 2; run++) client.ran("select name from users where id = $1", ms, { params: [1] });
  };
  const busy = () => load(5);
  const rare = () => load(1);
  for (const handler of [busy, busy, rare]) runWithDbContext({ route: handler.name }, handler);
  const [{ route, routes, callers }] = client.queryd.getFindings();
  expect([route, routes.length]).toEqual(["busy", 2]);
  expect(callers.map((caller) => caller.function)).toContain("busy");
});

it("prints a lone route's share where other occurrences had no route", () => {
  expect(inspect(serve(MIXED.slice(2)).getFindings())).toContain("on GET /rare (1 time, 3.0 ms lost)");
});

it("lists no routes for a problem that no route has had", () => {
  const [finding] = serve([[undefined, "job", 1]]).getFindings();
  expect(finding.requestId).toBe("job");
  expect(Object.keys(finding).filter((key) => /route/i.test(key))).toEqual([]);
});

it("lists 20 routes, counts the rest, and finds a route that turns costly among many cheap ones", () => {
  const early = Array.from({ length: 60 }, (_, n) => [`early ${n}`, "e", 4]);
  const late = Array.from({ length: 100 }, (_, n) => [n % 2 ? "hot" : `late ${n}`, `l${n}`, 1]);
  const [{ route, requestId, routes, otherRoutes }] = serve([...early, ...late]).getFindings();
  expect([route, requestId, routes.length]).toEqual(["hot", "l99", 20]);
  expect(total([...routes, otherRoutes], "occurrences")).toBe(160);
  expect(total([...routes, otherRoutes], "lostMs")).toBeCloseTo(340);
});

it("shows a scope's report only its own occurrences", async () => {
  const client = fakeClient();
  serve([["GET /busy", "b0", 50]], client);
  const { report } = await trace("two requests", () => serve(MIXED.slice(1, 3), client));
  expect(report.findings).toMatchObject([{ routes: [share("GET /busy", 1, 5), share("GET /rare", 1, 3)] }]);
});

it("leaves an ignored route out of the shares and the totals", () => {
  const onFinding = vi.fn();
  const [finding] = serve(MIXED, fakeClient({ onFinding, ignore: [{ route: "GET /busy" }] })).getFindings();
  expect(finding).toMatchObject({ occurrences: 2, requestId: "r1", routes: [share("GET /rare", 1, 3)] });
  expect(onFinding.mock.calls).toMatchObject([[{ route: "GET /rare" }]]);
});

it("takes the time that another finding has claimed off the route where it did", () => {
  const { queryd, ran } = fakeClient();
  const slowRuns = (route, ms, runCount) =>
    runWithDbContext({ route, requestId: route }, () => {
      for (let run = 0; run < runCount; run++) ran("select name from users where id = $1", ms, { params: [1] });
    });
  for (const args of [
    ["twice", 500, 2],
    ["once", 700, 1],
  ])
    slowRuns(...args);
  expect(queryd.getFindings()).toMatchObject([
    { signal: "slow_query", route: "once", requestId: "once", routes: [share("once", 1, 700), share("twice", 2, 500)] },
    { signal: "duplicate_query", routes: [share("twice", 1, 500)] },
  ]);
});

describe("in snapshots", () => {
  const snapshotOf = (requests) => readSnapshot(Buffer.from(JSON.stringify(serve(requests).snapshot())), "a.json");
  const older = (snapshot) => ({ ...snapshot, findings: snapshot.findings.map(({ routes, ...finding }) => finding) });

  it("are summed by a merge, in any order", () => {
    const parts = [
      [["A", "a1", 6]],
      [["B", "b1", 4]],
      [["B", "b2", 3]],
      Array.from({ length: 25 }, (_, n) => [`cheap ${n}`, "c", 0.1]),
    ].map(snapshotOf);
    const { findings } = mergeSnapshots(parts);
    expect(findings).toMatchObject([{ route: "B", requestId: "b1", otherRoutes: { occurrences: 7 } }]);
    expect(findings[0].routes.slice(0, 2)).toEqual([share("B", 2, 7), share("A", 1, 6)]);
    expect(JSON.stringify(mergeSnapshots(parts.toReversed()).findings)).toBe(JSON.stringify(findings));
  });

  it("are not guessed for an older snapshot, which names one route for all occurrences", () => {
    const [many, one] = [MIXED, [["GET /old", "o1", 9]]].map(snapshotOf).map(older);
    expect(mergeSnapshots([many, one]).findings[0]).not.toHaveProperty("routes");
    expect(mergeSnapshots([many, one, snapshotOf([["GET /new", "n1", 2]])]).findings).toMatchObject([
      {
        route: "GET /old",
        requestId: "o1",
        routes: [share("GET /old", 1, 9), share("GET /new", 1, 2)],
        otherRoutes: { occurrences: 4, lostMs: expect.closeTo(14) },
      },
    ]);
  });
});
