import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { runWithDbContext, step } from "queryd";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { projectRoot } from "../../packages/core/src/callsite/project-root.ts";
import { currentAsyncContext } from "../../packages/core/src/scope/async-context.ts";
import { checkSnapshot } from "../../packages/core/src/snapshot/read-snapshot.ts";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { checkoutRoot } from "../support/checkout.ts";

const THIS_FILE = "test/report/snapshot-take.test.ts";

afterEach(() => vi.restoreAllMocks());

async function snapshotOfLoop(options = {}, value = "v") {
  const { queryd, query } = fakeClient({ callsites: "always", ...options });
  const authorOf = (id) => query("select name from users where id = $1", [id], { rows: [{ name: value }] });
  await runWithDbContext({ route: "GET /feed" }, async () => {
    const rows = [1, 2, 3, 4, 5, 6].map((id) => ({ author_id: `${value}${id}` }));
    for (const post of await query(`select author_id from posts /* ${value} */ where a = '${value}'`, [], { rows })) {
      await authorOf(post.author_id);
    }
    await query("insert into t values ($1)", [value], { error: new Error(`bad input "${value}"`) }).catch(() => {});
  });
  return queryd.snapshot();
}

it("has the same paths from any working directory of the project, and no line in a problem", async () => {
  const seenFrom = async (folder) => {
    vi.spyOn(process, "cwd").mockReturnValue(join(checkoutRoot, folder));
    const snapshot = await snapshotOfLoop();
    expect(JSON.stringify(snapshot)).not.toContain(checkoutRoot);
    const { problem, calledFrom, message, callsite } = snapshot.findings.find(({ signal }) => signal === "n_plus_one");
    return { problem, calledFrom, message, callsite };
  };
  const fromRoot = await seenFrom(".");
  expect(fromRoot.callsite.file).toBe(THIS_FILE);
  expect(fromRoot.message).toContain(`fetched at ${THIS_FILE}:`);
  expect(fromRoot.message).toContain(`called from ${fromRoot.calledFrom}`);
  expect(fromRoot.problem).not.toMatch(/:\d/);
  expect(await seenFrom("test/report")).toEqual(fromRoot);
  expect(await seenFrom("packages/core")).toEqual(fromRoot);
});

it("rewrites the paths and file URLs of a custom signal, and leaves a route that looks like one", async () => {
  const file = join(checkoutRoot, "src/a.ts");
  const { href } = pathToFileURL(file);
  const finding = {
    signal: "mine",
    severity: "info",
    message: `See ${file}:3 for GET ${checkoutRoot}/users`,
    fix: { summary: `Edit (${href})` },
    callsite: { file: href, line: 3, column: 1 },
    count: 1,
    durationMs: 0,
  };
  const { findings } = await snapshotOfLoop({ customSignals: [() => [finding]] });
  expect(findings.find(({ signal }) => signal === "mine")).toMatchObject({
    message: `See src/a.ts:3 for GET ${checkoutRoot}/users`,
    fix: { summary: "Edit (src/a.ts)" },
    callsite: { file: "src/a.ts" },
  });
});

it.each([{ line: 3 }, { file: "a.ts", line: 3 }])(
  "stays readable when a custom signal's line is %j",
  async (callsite) => {
    const finding = { signal: "mine", severity: "info", message: "m", fix: { summary: "s" }, count: 1, durationMs: 0 };
    const snapshot = await snapshotOfLoop({ customSignals: [() => [{ ...finding, callsite }]] });
    expect(checkSnapshot(snapshot, "it").findings.map(({ signal }) => signal)).toContain("mine");
  },
);

it("takes the folder of the lockfile for the project, or else the nearest package", () => {
  const root = mkdtempSync(join(tmpdir(), "queryd root "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "api/src"), { recursive: true });
  writeFileSync(join(root, "api/package.json"), "{}");
  expect(projectRoot(join(root, "api/src"))).toBe(join(root, "api"));
  writeFileSync(join(root, "yarn.lock"), "");
  expect(projectRoot(join(root, "api/src"))).toBe(root);
});

it("holds no planted value, even with captureParams, and reads back whole", async () => {
  const snapshot = await snapshotOfLoop({ captureParams: true }, "planted");
  expect(snapshot.scopes[0].queries).toHaveLength(8);
  expect(JSON.stringify(snapshot)).not.toContain("planted");
  expect(checkSnapshot(snapshot, "it")).toStrictEqual(snapshot);
});

it.each([false, true])("keeps no value or outer scope alive, with captureParams %s", async (captureParams) => {
  const { queryd, ran } = fakeClient({ captureParams, callsites: "always", maxMetrics: 1 });
  const held = [];
  runWithDbContext({}, () => {
    held.push(new WeakRef(currentAsyncContext().scope));
    runWithDbContext({ route: "inner" }, () => {
      const row = { id: 1 };
      held.push(new WeakRef(row));
      ran("select id from a where b = $1", 5, { params: [row], rows: [row, row] });
      if (captureParams) held.push(new WeakRef(queryd.getMetrics()[0].params));
    });
  });
  // These take its place as the slowest, the fastest and the latest statement.
  for (const ms of [1, 9]) ran("select 1", ms);
  await setImmediate();
  gc();
  expect(held.map((reference) => reference.deref())).toEqual(held.map(() => undefined));
  expect(queryd.snapshot().scopes.map(({ route }) => route)).toContain("inner");
});

it("keeps a full archive of large scopes within 8 MB, and counts what it cuts", () => {
  const { queryd, ran } = fakeClient({ signals: { n_plus_one: false, duplicate_query: false, fan_out: false } });
  const heapMb = () => {
    gc();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const before = heapMb();
  for (let index = 0; index < 100; index++) {
    runWithDbContext({ requestId: `r${index}` }, () => {
      // The first are the slowest, and the next are faulty, so that no scope is kept for two reasons.
      const count = index < 25 ? 4000 : 600;
      if (index >= 25 && index < 50) ran("select 2", 300);
      for (let run = 0; run < count; run++)
        step("load", () => ran("select a from b where id = $1", 0.001, { params: [run] }));
    });
  }
  const grownMb = heapMb() - before;
  expect(grownMb).toBeLessThan(8);
  const { scopes } = queryd.snapshot();
  expect(scopes.length).toBeGreaterThanOrEqual(75);
  expect(scopes[0]).toMatchObject({ requestId: "r99", totalQueries: 600, dropped: { queries: 400, steps: 500 } });
});
