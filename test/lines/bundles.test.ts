import { cpSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { createProject, spell } from "./project.ts";

const SOURCES = {
  "src/[team]/feed.js": `import { query } from "../db.js";
export async function feed() {
  for (let id = 0; id < 6; id++) await query("select name from users where id = $1", [id]);
}`,
  "src/db.js": `import { createQueryd, wrapQueryFn } from "queryd";
export const slow = [];
export const queryd = createQueryd({ slowQueryThresholdMs: 0, onSlowQuery: (query) => void slow.push(query.callsite), signals: { slow_query: false } });
export const query = wrapQueryFn(async () => [{ name: "Ann" }], queryd);`,
  "src/main.js": `import { runWithDbContext } from "queryd";
import { queryd, slow } from "./db.js";
import { feed } from "./[team]/feed.js";
runWithDbContext({ route: "GET /feed" }, async () => {
  await feed();
}).then(() => console.log(JSON.stringify({ ...queryd.snapshot(), slow })));`,
};
const BUNDLE = "dist/main.cjs";
const MAP = `${BUNDLE}.map`;

async function bundled(options = {}, sources = {}) {
  const project = createProject({ ...SOURCES, ...sources });
  const settings = { bundle: true, minify: true, sourcemap: true, platform: "node", logLevel: "error" } as const;
  await build({ absWorkingDir: project.root, entryPoints: ["src/main.js"], outfile: BUNDLE, ...settings, ...options });
  return project;
}

function expectSourceLines({ findings, slow, coverage, stderr }) {
  expect(findings.map(({ signal, callsite }) => [signal, spell(callsite)])).toEqual([
    ["n_plus_one", "src/[team]/feed.js:3"],
  ]);
  expect(findings[0].callers.map(spell)).toEqual(["src/main.js:5"]);
  expect(slow.map(({ line }) => line)).toEqual([3, 3, 3, 3, 3, 3]);
  expect([coverage.gaps, stderr]).toEqual([[], ""]);
}

describe("a bundle's lines are the source's, from its first statement", () => {
  it.each([
    ["with queryd inside it", {}],
    ["with queryd outside it", { external: ["queryd"] }],
    ["where it does not name its map", { sourcemap: "external" }],
  ])("%s", async (_, options) => {
    expectSourceLines(await (await bundled(options)).run(BUNDLE));
  });

  it.each([
    ["webpack://shop/./", ""],
    ["webpack://_N_E/./", "?4f2a"],
    ["webpack:///", ""],
    ["turbopack:///[project]/", ""],
    ["../", ""],
  ])("where the map spells sources from %s, whether or not Node reads it", async (prefix, suffix) => {
    const { root, write, run } = await bundled({ external: ["queryd"] });
    const map = JSON.parse(readFileSync(join(root, MAP), "utf8"));
    const sources = map.sources.map((source) => prefix + encodeURI(decodeURI(source).slice("../".length)) + suffix);
    write(MAP, JSON.stringify({ ...map, sources }));
    expectSourceLines(await run(BUNDLE));
    expectSourceLines(await run("--enable-source-maps", BUNDLE));
    rmSync(join(root, "src"), { recursive: true });
    expectSourceLines(await run(BUNDLE));
  });
});

it.each([
  ["is missing", ({ root }) => rmSync(join(root, MAP))],
  ["cannot be read as a source map", ({ write }) => write(MAP, '{"version":3,"sour')],
  ["cannot be read as a source map", ({ write }) => write(MAP, '{"sources":[],"mappings":"AA!A"}')],
  ["is larger than 32 MB", ({ root }) => truncateSync(join(root, MAP), 2 ** 30)],
])("gives no line, one message and a gap where the map %s", async (fault, spoil) => {
  const project = await bundled({ external: ["queryd"] });
  spoil(project);
  const { statements, totals, coverage, stderr } = await project.run(BUNDLE);
  expect([totals.totalQueries, statements[0].callsite]).toEqual([6, undefined]);
  expect(coverage.gaps).toEqual([expect.stringContaining(`its source map ${fault}. Build with source maps`)]);
  expect(stderr).toBe(`[queryd] ${coverage.gaps[0]}\n`);
});

const READ = (id) => `await query("select name from users where id = $1", [${id}]);`;

it.each([
  ["finds a loop", `for (let id = 0; id < 6; id++) ${READ("id")}`, [["n_plus_one", 6, undefined]]],
  ["takes six separate calls for no loop", [1, 2, 3, 4, 5, 6].map(READ).join("\n"), []],
])("with no map, %s", async (_, body, expected) => {
  const feed = `import { query } from "../db.js"; export async function feed() { ${body} }`;
  const { root, run } = await bundled({}, { "src/[team]/feed.js": feed });
  rmSync(join(root, MAP));
  const { findings } = await run(BUNDLE);
  expect(findings.map(({ signal, count, callsite }) => [signal, count, callsite])).toEqual(expected);
});

it("names the project's own sources for a standalone Next.js build that runs where it was made", async () => {
  const { root, run } = await bundled({ external: ["queryd"] });
  cpSync(join(root, "dist"), join(root, ".next/standalone/dist"), { recursive: true });
  expectSourceLines(await run(`.next/standalone/${BUNDLE}`));
});
