import { runWithDbContext } from "queryd";
import { expect, it } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";

const KEYS = [3, 9, 14, 17, 21, 28];
const REQUEST = { requestId: "r1", route: "GET /feed" };

function findingsOf(outer, work) {
  const { queryd, ran } = fakeClient();
  const read = (id) => ran("select name from users where id = $1", 1, { params: [id], rowCount: 1 });
  runWithDbContext(outer, () =>
    work({ ran, read, part: (fn, context = { route: "part" }) => runWithDbContext(context, fn) }),
  );
  return queryd.getFindings();
}

it("finds a loop across the inner scopes of a request, with its origin, on their route", () => {
  const findings = findingsOf(REQUEST, ({ ran, read, part }) => {
    part(() => ran("select author_id from posts limit 6", 1, { rows: KEYS.map((author_id) => ({ author_id })) }), {
      route: "list",
    });
    for (const id of KEYS) part(() => read(id));
  });
  expect(findings).toMatchObject([{ signal: "n_plus_one", count: 6, occurrences: 1, route: "part", requestId: "r1" }]);
  expect(findings[0].message).toContain("for the 6 rows of posts");
});

it("puts a loop across several routes on the request's", () => {
  const findings = findingsOf(REQUEST, ({ read, part }) =>
    KEYS.map((id) => part(() => read(id), { route: `part ${id}` })),
  );
  expect(findings).toMatchObject([{ signal: "n_plus_one", route: "GET /feed" }]);
});

it.each([
  ["n_plus_one", ({ read }, n) => KEYS.map((id) => read(id + n))],
  ["duplicate_query", ({ read }, n) => [n, n].map(read)],
  [
    "fan_out",
    ({ ran }, n) =>
      Array.from({ length: 30 }, (_, t) => ran(`select a from ${"t".repeat(t + 1)} where id = $1`, 1, { params: [n] })),
  ],
])("reports %s once for each inner scope that has it, and not again for the request", (signal, work) => {
  const findings = findingsOf(REQUEST, (tools) => [100, 200].map((n) => tools.part(() => work(tools, n))));
  expect(findings).toMatchObject([{ signal, occurrences: 2, routes: [{ route: "part" }] }]);
});

it.each([
  ["the items of a job", { requestId: "job-1", route: "job digest" }, () => ({ route: "item" })],
  ["scopes with ids of their own", REQUEST, (id) => ({ requestId: `item-${id}`, route: "item" })],
  ["requests inside a request", REQUEST, () => ({ route: "GET /users/:id" })],
])("takes %s for no loop", (_, outer, contextOf) => {
  expect(findingsOf(outer, ({ read, part }) => KEYS.map((id) => part(() => read(id), contextOf(id))))).toEqual([]);
});
