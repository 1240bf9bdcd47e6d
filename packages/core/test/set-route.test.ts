import { getDbContext, runWithDbContext, setRoute } from "queryd";
import { expect, it, vi } from "vitest";
import { fakeClient } from "./fake-client.ts";

const SLOW_MS = 900;
const figuresOf = (queryd) =>
  Object.fromEntries(queryd.getSummary().routes.map((row) => [row.route, [row.requestCount, row.totalQueries]]));

it("renames earlier statements in records, figures, findings and the report", () => {
  const onScopeEnd = vi.fn();
  const { queryd, ran } = fakeClient({ sinks: [{ onScopeEnd }] });
  runWithDbContext({ route: "POST /auth/*" }, () => ran("select 1", 2));
  runWithDbContext({ requestId: "r1", route: "POST /auth/*" }, () => {
    ran("select 2", SLOW_MS);
    // Reading the figures settles nothing.
    expect(figuresOf(queryd)).toEqual({ "POST /auth/*": [1, 2] });
    expect(queryd.getFindings()).toMatchObject([{ route: "POST /auth/*" }]);
    setRoute("POST /auth/sign-in");
    expect(getDbContext()).toEqual({ requestId: "r1", route: "POST /auth/sign-in" });
    ran("select 3", 1);
  });

  expect(
    queryd
      .getMetrics()
      .map(({ route }) => route.slice(11))
      .sort(),
  ).toEqual(["*", "sign-in", "sign-in"]);
  expect(queryd.getSummary().routes).toMatchObject([
    { route: "POST /auth/sign-in", requestCount: 1, totalQueries: 2 },
    { route: "POST /auth/*", requestCount: 1, totalQueries: 1, maxDurationMs: expect.closeTo(2) },
  ]);
  const finding = { route: "POST /auth/sign-in", routes: [{ route: "POST /auth/sign-in", occurrences: 1 }] };
  expect(queryd.getFindings()).toMatchObject([finding]);
  expect(onScopeEnd.mock.lastCall[0]).toMatchObject({ route: "POST /auth/sign-in", findings: [finding] });
});

it("renames the inner scopes that inherit its route, however many statements they ran, and no other", () => {
  const { queryd, ran } = fakeClient();
  runWithDbContext({}, () => {
    for (let n = 0; n < 2100; n++) runWithDbContext({ userId: "7" }, () => ran("select 1", 1));
    runWithDbContext({ route: "own" }, () => ran("select 2", 1));
    runWithDbContext({}, () => {
      ran("select 3", 1);
      setRoute("inner");
    });
    expect(getDbContext()).toEqual({});
    setRoute("outer");
  });
  expect(figuresOf(queryd)).toEqual({ outer: [1, 2100], own: [1, 1], inner: [1, 1] });
});

it("counts a request whose only statement is in an inner scope that outlives it", async () => {
  const { queryd, ran } = fakeClient();
  const { inner } = runWithDbContext({ route: "outer" }, () => ({
    inner: runWithDbContext({}, async () => ran("select 1", 1)),
  }));
  await inner;
  expect(figuresOf(queryd)).toEqual({ outer: [1, 1] });
});

it("holds a scope to the budget of its new route, from its first statement", () => {
  const { queryd, ran } = fakeClient({ requestBudget: { routes: { tight: { maxQueries: 1 } } } });
  const work = () => {
    ran("select 1", 1);
    ran("select 2", 1);
    setRoute("tight");
  };
  runWithDbContext({ route: "loose" }, work);
  runWithDbContext({ route: "loose" }, () => runWithDbContext({}, work));
  expect(queryd.getFindings()).toMatchObject([{ signal: "budget_exceeded", route: "tight", occurrences: 2, count: 2 }]);
});

it("applies the ignore rules of the new route, and not those of the old", () => {
  const onFinding = vi.fn();
  const { queryd, ran } = fakeClient({ onFinding, ignore: [{ route: "quiet" }] });
  const rename = (from, to, sql) =>
    runWithDbContext({ route: from }, () => {
      ran(sql, SLOW_MS);
      setRoute(to);
    });
  rename("quiet", "loud", "select a from t");
  expect(onFinding.mock.calls).toMatchObject([[{ route: "loud" }]]);
  rename("loud", "quiet", "select b from t");
  expect(queryd.getFindings()).toMatchObject([{ sql: "SELECT a FROM t", route: "loud" }]);
});

it("loses no statement or occurrence of scopes that never end", () => {
  const { queryd, ran } = fakeClient({ callsites: "off", onFinding() {}, onSlowQuery() {} });
  for (let n = 0; n < 5100; n++)
    runWithDbContext({ route: "stuck" }, () => new Promise(() => ran("select 1", SLOW_MS)));
  expect(figuresOf(queryd)).toEqual({ stuck: [0, 5100] });
  expect(queryd.getFindings().find(({ signal }) => signal === "slow_query").routes).toMatchObject([
    { occurrences: 5100 },
  ]);
});

it("does nothing outside a scope or after its end, and refuses what is no name", async () => {
  setRoute("nowhere");
  expect(getDbContext()).toBeUndefined();
  const { late } = runWithDbContext({ route: "first" }, () => ({
    late: Promise.resolve().then(() => [setRoute("second"), getDbContext().route]),
  }));
  expect(await late).toEqual([undefined, "first"]);
  for (const route of ["", undefined, 7]) expect(() => setRoute(route)).toThrow(/route given to setRoute must be/);
});

it("keeps a row for a scope that stays open while later routes fill the table", () => {
  const { queryd, ran } = fakeClient();
  runWithDbContext({ route: "consumer" }, () => {
    ran("select 1", 1);
    return new Promise(() => {});
  });
  for (let id = 0; id < 600; id++) runWithDbContext({ route: `GET /users/${id}` }, () => ran("select 1", 1));
  expect(queryd.getSummary().routes.find(({ route }) => route === "consumer")).toMatchObject({ totalQueries: 1 });
});
