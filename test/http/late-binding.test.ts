import { currentAsyncContext, RequestScope } from "@queryd/core";
import { getDbContext, runWithDbContext, trace } from "queryd";
import { expect, it } from "vitest";
import { sleep } from "../../packages/core/test/fake-client.ts";
import { observed, routeFigures } from "./fixture.ts";

/** A request whose route and user are set by hand. */
function openRequest(id = "r1") {
  const known = {};
  const scope = new RequestScope(id, {
    method: "GET",
    route: () => known.route,
    finalRoute: () => known.route ?? "GET (no route)",
    isRouted: () => false,
    userId: () => known.user,
  });
  const end = (route) => {
    known.route = route;
    scope.end();
  };
  return { known, end, run: (fn) => scope.run(fn) };
}

it("gives a route the same figures whether it is known early or late, however many statements come first", () => {
  const [early, late] = [observed(), observed()];
  const work = ({ ran }) => {
    for (let n = 1; n <= 2500; n++) ran("SELECT 1", n / 4, { rowCount: 2, error: n % 100 ? undefined : new Error() });
  };
  runWithDbContext({ route: "GET /a" }, () => work(early));
  const request = openRequest();
  request.known.route = "GET /passed-through";
  request.run(() => work(late));
  request.end("GET /a");

  const [{ firstSeen: _first, lastSeen: _last, ...expected }] = early.queryd.getSummary().routes;
  const close = Object.entries(expected).map(([key, n]) => [key, typeof n === "number" ? expect.closeTo(n, 2) : n]);
  expect(late.queryd.getSummary().routes).toMatchObject([Object.fromEntries(close)]);
});

it("binds scopes inside a request late too, but for the fields that they name", async () => {
  const { query, queryd } = observed();
  const request = openRequest();
  await request.run(async () => {
    await trace("auth", () => runWithDbContext({ userId: "system" }, () => query("SELECT 1")));
    await runWithDbContext({ route: "warm cache" }, () => trace("inner", () => query("SELECT 2")));
    request.known.user = 7;
    expect(getDbContext()).toEqual({ requestId: "r1", userId: "7" });
  });
  request.end("GET /a");
  expect(queryd.getMetrics()).toMatchObject([
    { requestId: "r1", userId: "system", route: "GET /a" },
    { requestId: "r1", userId: "7", route: "warm cache" },
  ]);
  expect(routeFigures(queryd)).toEqual({ "GET /a": [1, 1], "warm cache": [1, 1] });
});

it("counts a merged statement once in each route that its owners turn out to have", () => {
  const { client, queryd } = observed();
  const requests = ["a", "b", "c"].map(openRequest);
  const [asyncContext, ...sharedWith] = requests.map(({ run }) => run(currentAsyncContext));
  client.prepare("SELECT 1", [], { asyncContext, sharedWith }).start().succeed();
  for (const [index, route] of ["GET /a", "GET /b", "GET /a"].entries()) requests[index].end(route);
  expect(routeFigures(queryd)).toEqual({ "GET /a": [2, 1], "GET /b": [1, 1] });
});

it("does not bring back statements that were cleared before the route was known", () => {
  const { ran, queryd } = observed();
  const request = openRequest();
  request.run(() => {
    ran("SELECT 1", 1);
    queryd.clearMetrics();
    ran("SELECT 1", 1);
  });
  request.end("GET /a");
  expect(routeFigures(queryd)).toEqual({ "GET /a": [1, 1] });
});

it("refuses an unrouted request only at the loosest budget of its method, and judges it by its own", async () => {
  const routes = { "GET /tight": { maxQueries: 0 }, "GET /loose": { maxQueries: 3 }, job: { maxQueries: 99 } };
  const { query, queryd } = observed({ requestBudget: { maxQueries: 1, mode: "throw", routes } });
  const request = openRequest();
  const outcomes = await request.run(() => Promise.allSettled([1, 2, 3, 4].map((n) => query(`SELECT c${n}`))));
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([undefined, undefined, undefined, "QUERYD_BUDGET"]);
  request.end("GET /tight");
  expect(queryd.getFindings()).toMatchObject([
    { route: "GET /tight", requestId: "r1", message: expect.stringContaining("3 statements ran, on a budget of 0") },
  ]);
});

it("keeps records without keeping their request alive", async () => {
  const { ran, recordedRoutes } = observed();
  const known = (() => {
    const request = openRequest();
    request.run(() => ran("SELECT 1", 1));
    request.end("GET /a");
    return new WeakRef(request.known);
  })();
  await sleep(0);
  gc();
  expect(known.deref()).toBeUndefined();
  expect(recordedRoutes()).toEqual(["GET /a"]);
});
