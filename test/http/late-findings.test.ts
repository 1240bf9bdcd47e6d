import express from "express";
import { setRoute } from "queryd";
import { expressContext } from "queryd/http";
import { expect, it, vi } from "vitest";
import { observed, routeFigures, serve } from "./fixture.ts";

/** Authentication runs a slow statement before the router has matched. */
async function visit(paths, options) {
  const client = observed(options);
  const app = express().use(expressContext(), (request, _response, next) => {
    client.ran("select id from sessions", Number(request.query.ms));
    next();
  });
  app.get("/feed", (_request, response) => response.end());
  app.get("/health", (_request, response) => response.end());
  app.get("/auth/:action", (_request, response) => response.end(void setRoute("GET /auth/sign-in")));
  const { send } = await serve(app);
  for (const [index, path] of paths.entries()) await send(path, { headers: { "x-request-id": `r${index}` } });
  await client.ended(paths.length);
  return client;
}

it("shares a finding among routes that are learnt after it was made", async () => {
  const { queryd, reports } = await visit(["/feed?ms=400", "/auth/x?ms=900", "/feed?ms=400"]);
  const routes = [
    { route: "GET /auth/sign-in", occurrences: 1 },
    { route: "GET /feed", occurrences: 2 },
  ];
  expect(queryd.getFindings()).toMatchObject([{ route: "GET /auth/sign-in", requestId: "r1", routes }]);
  expect(reports[2].findings).toMatchObject([{ requestId: "r2", routes: [{ route: "GET /feed", occurrences: 1 }] }]);
  expect(routeFigures(queryd)).toEqual({ "GET /feed": [2, 2], "GET /auth/sign-in": [1, 1] });
});

it("keeps an ignored route's finding from reports and sinks, though the route is learnt late", async () => {
  const onFinding = vi.fn();
  const ignore = [{ route: "GET /health" }];
  const { queryd, reports } = await visit(["/health?ms=900", "/feed?ms=400"], { onFinding, ignore });
  const finding = { occurrences: 1, route: "GET /feed", requestId: "r1" };
  expect(queryd.getFindings()).toMatchObject([finding]);
  expect(reports.map(({ findings }) => findings)).toMatchObject([[], [finding]]);
  expect(onFinding.mock.calls).toMatchObject([[finding]]);
});
