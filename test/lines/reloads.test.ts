import { expect, it } from "vitest";
import { createProject } from "./project.ts";

/** `mapTo(n)` is a map which says that `CODE` is on line n of src/page.js. */
const PRELUDE = `const { mkdirSync, writeFileSync } = require("node:fs");
const { createQueryd, wrapQueryFn } = require("queryd");
const queryd = createQueryd({ callsites: "always" });
globalThis.query = wrapQueryFn(async () => [], queryd);
const CODE = '() => query("select 1")';
const mapTo = (line) =>
  JSON.stringify({ version: 3, names: [], sources: [__dirname + "/src/page.js"], mappings: "AA" + "ACEGI"[line - 1] + "A" });
// As Next.js does, which leaves stacks unmapped.
Error.prepareStackTrace = (_, frames) => frames.map((frame) => "at " + frame).join("\\n");
const print = () => console.log(JSON.stringify({ lines: queryd.getMetrics().map(({ callsite }) => callsite?.line) }));
`;

it.each([
  ["webpack", '"webpack-internal:///(rsc)/./src/page.js"'],
  ["Turbopack", 'require("node:url").pathToFileURL(".next/chunk.js") + "?page"'],
])("tells apart the versions of a module that is evaluated under one name, as by %s", async (_, name) => {
  const { run } = createProject({
    "main.cjs": `${PRELUDE}
const inline = (line) => "//# sourceMapping" + "URL=data:application/json;base64," + btoa(mapTo(line));
const version = (line) => eval([CODE, "//# source" + "URL=" + ${name}, inline(line)].join("\\n"));
const old = version(2);
old().then(() => version(4)()).then(old).then(print);`,
  });
  expect((await run("--enable-source-maps", "main.cjs")).lines).toEqual([2, 4, 2]);
});

it("does not read a running chunk by the map of the build that has replaced it", async () => {
  const { run } = createProject({
    "main.cjs": `${PRELUDE}
mkdirSync(".next");
function build(line) {
  writeFileSync(".next/chunk.cjs", "module.exports = " + CODE + " // " + line + "\\n//# sourceMapping" + "URL=chunk.cjs.map");
  writeFileSync(".next/chunk.cjs.map", mapTo(line));
}
build(2);
const running = require("./.next/chunk.cjs");
build(4);
running().then(print);`,
  });
  expect((await run("--enable-source-maps", "main.cjs")).lines).toEqual([2]);
});
