import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mergeSnapshots } from "queryd/report";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { buildPackage, checkoutRoot, run } from "../support/checkout.ts";

const cwd = join(import.meta.dirname, "suite");

const vitest =
  (...flags) =>
  (scratch) => {
    const config = join(scratch, "vitest.config.mjs");
    // A linked package would be inlined, unlike an installed one.
    const test = `{ cache: false, include: ["*.vitest.mjs"], setupFiles: ["queryd/vitest"], server: { deps: { external: [/dist/] } } }`;
    writeFileSync(config, `export default { test: ${test} };`);
    return [join(checkoutRoot, "node_modules/vitest/vitest.mjs"), "run", "--root", cwd, "--config", config, ...flags];
  };

const jest = (settings) => (scratch) => {
  const shared = { rootDir: cwd, testRegex: "\\.jest\\.cjs$", transform: {}, watchman: false, cacheDirectory: scratch };
  const config = JSON.stringify({ ...shared, setupFilesAfterEnv: ["queryd/jest"], ...settings });
  return [join(checkoutRoot, "test/node_modules/jest/bin/jest.js"), "--config", config];
};

const nodeTest = () => ["--test", "--import", "queryd/node-test", "first.node.cjs", "second.node.cjs"];

beforeAll(buildPackage);

it.each([
  ["vitest, in two processes", vitest("--maxWorkers=2")],
  ["vitest, in one thread with no isolation", vitest("--pool=threads", "--maxWorkers=1", "--no-isolate")],
  ["vitest, in VM contexts", vitest("--pool=vmThreads")],
  ["jest, in two workers", jest({ maxWorkers: 2 })],
  ["jest, in band", jest({ maxWorkers: 1 })],
  ["node:test", nodeTest],
])("%s: finds the tests' loops and not the hooks'", { timeout: 120_000 }, async (_runner, argumentsIn) => {
  const scratch = mkdtempSync(join(tmpdir(), "queryd-setup-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const folder = join(scratch, "snapshots");
  await run(process.env.RUNNER_NODE ?? process.execPath, argumentsIn(scratch), {
    cwd,
    env: { QUERYD_SNAPSHOT_DIR: folder },
  });
  const { findings, routes, scopes } = mergeSnapshots(
    readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8"))),
  );

  expect(findings.map(({ signal, sql }) => `${signal}: ${sql}`).sort()).toEqual([
    "budget_exceeded: SELECT ?",
    "n_plus_one: SELECT name FROM comments WHERE id = ?",
    "n_plus_one: SELECT name FROM posts WHERE id = ?",
    "n_plus_one: SELECT name FROM tags WHERE id = ?",
  ]);
  expect(findings.map(({ problem }) => problem).join()).not.toMatch(/loops|shop|first|second/);
  expect(routes.map(({ route }) => route)).toEqual(["job"]);
  expect(Object.fromEntries(scopes.map(({ name, totalQueries }) => [name, totalQueries]))).toMatchObject({
    "shop > loops": 6,
    "shop > loops in a server": 6,
    "shop > concurrent > reads user 1": 2,
    "shop > concurrent > reads user 6": 2,
    "loops in another file": 6,
  });
});

it.each(["vitest", "jest"])("queryd/%s says so when it is loaded outside its runner", async (entry) => {
  const { stderr } = await run(process.execPath, ["--import", `queryd/${entry}`, "--eval", ""], { cwd });
  expect(stderr).toContain(`queryd/${entry} gives tests no scope here`);
});
