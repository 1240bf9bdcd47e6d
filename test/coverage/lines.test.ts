import { expect, it } from "vitest";
import { createProject } from "../lines/project.ts";

async function profileOf(placedCount, unplacedCount, options = {}) {
  const { run } = createProject({
    "main.mjs": `import { createQueryd, wrapQueryFn } from "queryd";
const queryd = createQueryd(${JSON.stringify({ slowQueryThresholdMs: 60_000, ...options })});
const query = wrapQueryFn(async () => [], queryd);
for (let at = 0; at < ${unplacedCount}; at++) setImmediate(query, "select id from lost" + at);
await new Promise(setImmediate);
for (let at = 0; at < ${placedCount}; at++) await query("select id from found" + at);
await new Promise(setImmediate);
console.log(JSON.stringify(queryd.getSummary().coverage));`,
  });
  const { gaps, stderr } = await run("main.mjs");
  return { gaps, stderr };
}

it("says so once when most statements have no line", async () => {
  const { gaps, stderr } = await profileOf(2, 8);
  expect(gaps).toEqual([expect.stringContaining("`return await`")]);
  expect(stderr).toBe(`[queryd] ${gaps[0]}\n`);
});

it("lists the gap, and prints nothing, when most have one", async () => {
  expect(await profileOf(10, 5)).toEqual({ gaps: [expect.stringContaining("no source line")], stderr: "" });
});

it("says nothing where no lines were asked for", async () => {
  expect(await profileOf(2, 8, { callsites: "off" })).toEqual({ gaps: [], stderr: "" });
});
