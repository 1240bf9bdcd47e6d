import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { buildPackage, checkoutRoot, run } from "../support/checkout.ts";

const TIMEOUT_MS = 120_000;
const CONTROLLER = "examples/nest/feed.controller.ts";

beforeAll(buildPackage);

it("finds the Nest example's N+1, with its route, line, origin and fix", { timeout: TIMEOUT_MS }, async () => {
  const args = ["node_modules/tsx/dist/cli.mjs", "--tsconfig", "examples/nest/tsconfig.json", "examples/nest/main.ts"];
  const { stdout, stderr } = await run(process.execPath, args);
  const lines = readFileSync(join(checkoutRoot, CONTROLLER), "utf8").split("\n");
  const placeOf = (call) => `${CONTROLLER}:${lines.findIndex((line) => line.includes(call)) + 1}`;
  const said = stderr.replace(/\s+/g, " ");

  expect(stdout).toContain('"Post 8, by Reader 8"]');
  expect(stdout).toMatch(/Server-Timing: db;dur=[\d.]+;desc="9 statements"/);
  expect(said).toContain(`N+1: 8 queries load one User each, for the 8 rows of Post fetched at ${placeOf("findMany")}`);
  expect(said).toContain(`GET /feed/:size) at ${placeOf("findUniqueOrThrow")}`);
  expect(said).toContain("include: { author: true }");
});
