import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mergeSnapshots } from "queryd/report";
import { afterEach, beforeAll, beforeEach, expect, it, vi } from "vitest";
import { readSnapshot } from "../../packages/core/src/snapshot/read-snapshot.ts";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { buildPackage, checkoutRoot, run } from "../support/checkout.ts";

const cwd = join(import.meta.dirname, "snapshot-runners");
let scratch;
let folder;

beforeAll(buildPackage);
beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), "queryd-snapshots-"));
  folder = join(scratch, "not/yet");
  vi.stubEnv("QUERYD_SNAPSHOT_DIR", folder);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(scratch, { recursive: true });
});

const node = (...args) => run(process.execPath, args, { cwd });
const merged = () =>
  mergeSnapshots(readdirSync(folder).map((name) => readSnapshot(readFileSync(join(folder, name)), name)));

function expectWork(times) {
  const { instanceCount, totals, routes, findings } = merged();
  expect([instanceCount, totals.totalQueries, routes[0].requestCount]).toEqual([2 * times, 14 * times, 2 * times]);
  const loops = findings.filter(({ signal }) => signal === "n_plus_one");
  expect(loops.map(({ occurrences }) => occurrences)).toEqual([times, times]);
}

const WORK = 'require("./work.cjs")()';
it.each([
  ["ends by itself", WORK, 1],
  ["calls process.exit", `${WORK}.then(() => process.exit())`, 1],
  ["has worker threads", `${WORK}; for (const _ of [1, 2]) new worker_threads.Worker('${WORK}', { eval: true })`, 3],
])("has everything once from a process that %s", async (_name, script, times) => {
  await node("-e", script);
  expectWork(times);
});

it.each(["--pool=forks", "--pool=threads", "--pool=vmThreads", "--no-isolate"])(
  "has everything once from vitest %s",
  async (flag) => {
    const config = join(scratch, "vitest.config.mjs");
    writeFileSync(config, 'export default { test: { globals: true, cache: false, include: ["*.case.cjs"] } };');
    await node(join(checkoutRoot, "node_modules/vitest/vitest.mjs"), "run", "--root", cwd, "--config", config, flag);
    expectWork(4);
  },
);

it.each([
  ["in band", { maxWorkers: 1 }],
  ["workers", { maxWorkers: 2 }],
  ["worker threads", { maxWorkers: 2, workerThreads: true }],
  ["workers that are killed for their memory", { maxWorkers: 2, workerIdleMemoryLimit: "1MB" }],
])("has everything once from jest, %s", async (_name, settings) => {
  // With no cache of timings, jest does not decide that these files are too quick for workers.
  const shared = { rootDir: cwd, testRegex: "\\.case\\.cjs$", transform: {}, watchman: false };
  const config = JSON.stringify({ ...shared, cacheDirectory: join(scratch, "cache"), ...settings });
  await node(join(checkoutRoot, "test/node_modules/jest/bin/jest.js"), "--config", config, "--forceExit");
  expectWork(4);
});

it("says once that a folder cannot be written, and harms nothing", async () => {
  writeFileSync(join(scratch, "not"), "a file");
  expect(await node("-e", `${WORK}.then(() => console.log("done"))`)).toEqual({
    stdout: "done\n",
    stderr: `[queryd] Cannot write snapshots to ${folder} (QUERYD_SNAPSHOT_DIR): ENOTDIR\n`,
  });
});

it("writes while the process runs, without cutting a loop in two", async () => {
  const { queryd, query } = fakeClient();
  const rows = [1, 2, 3, 4, 5, 6].map((user_id) => ({ user_id }));
  for (const { user_id } of await query("select user_id from posts", [], { rows })) {
    await query("select name from users where id = $1", [user_id]);
    if (user_id === 3) await vi.waitFor(() => expect(merged().totals.totalQueries).toBe(4), { timeout: 10_000 });
  }
  await queryd.flush();
  expect(merged()).toMatchObject({ instanceCount: 1, findings: [{ signal: "n_plus_one", count: 6 }] });
});

it("loses nothing to clearMetrics", async () => {
  const { queryd, ran } = fakeClient();
  ran("select 1", 1);
  queryd.clearMetrics();
  queryd.clearMetrics();
  ran("select 1", 1);
  await queryd.flush();
  expect(merged()).toMatchObject({ instanceCount: 2, totals: { totalQueries: 2 } });
});

it("writes nothing for an instance that ran nothing, or with the variable empty", async () => {
  await fakeClient().queryd.flush();
  vi.stubEnv("QUERYD_SNAPSHOT_DIR", "");
  const before = readdirSync(cwd);
  await node("-e", WORK);
  expect([readdirSync(scratch), readdirSync(cwd)]).toEqual([[], before]);
});
