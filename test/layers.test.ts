import { globSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it } from "vitest";

const ROOT = join(import.meta.dirname, "..");
const CORE = "packages/core/src";

/** The core's folders. Each may import only those before it. */
const LAYERS = [
  ["runtime", "text", "validate"],
  ["records"],
  ["statement", "sql", "privacy", "callsite", "print", "timeline", "snapshot"],
  ["scope", "capture", "sinks", "findings", "profile", "connections", "loops", "plans", "clients"],
  ["features"],
  ["instance"],
];
/** The core's three faces, which may import any folder. */
const FACES = ["public.ts", "adapter.ts", "browser.ts"];
const ORDER = [...LAYERS.flat(), ...FACES];

const ALIASES = {
  "@queryd/core": `${CORE}/adapter.ts`,
  "@queryd/core/browser": `${CORE}/browser.ts`,
  "@queryd/drivers": "packages/drivers/src/index.ts",
  "@queryd/report": "packages/report/src/index.ts",
};

/** Every import of every source file: of values or types, static or dynamic. */
const imports = globSync("packages/*/src/**/*.{ts,tsx}", { cwd: ROOT }).flatMap((path) => {
  const from = path.replaceAll("\\", "/");
  const source = readFileSync(join(ROOT, from), "utf8");
  return [...source.matchAll(/^(?:(?:import|export)\b[^;"]*?"([^"]+)")|\bimport\("([^"]+)"\)/gm)]
    .filter(([statement]) => /\bfrom "|^import[ (]"/.test(statement))
    .map(([, fixed, lazy]) => {
      const specifier = fixed ?? lazy;
      const isRelative = specifier.startsWith(".");
      const to = isRelative ? join(dirname(from), specifier).replaceAll("\\", "/") : (ALIASES[specifier] ?? specifier);
      return { from, to, isRelative };
    });
});

const isInCore = (path) => path.startsWith(`${CORE}/`);
const partsOf = (path) => relative(CORE, path).split(/[\\/]/);
const packageOf = (path) => path.split("/")[1];
const spell = (edges) => edges.map(({ from, to }) => `${from} imports ${to}`);
const withinCore = imports.filter(({ from, to }) => isInCore(from) && isInCore(to));

/** The nodes that are left once all that lead nowhere, or that nothing leads to, have been taken away. */
function inCircles(edges) {
  const nodes = new Set(edges.map(({ from }) => from)).intersection(new Set(edges.map(({ to }) => to)));
  const left = edges.filter(({ from, to }) => from !== to && nodes.has(from) && nodes.has(to));
  return left.length === edges.length ? [...new Set(spell(left))] : inCircles(left);
}

describe("the core", () => {
  it("has every folder in a layer", () => {
    const folders = new Set(withinCore.flatMap(({ from, to }) => [partsOf(from)[0], partsOf(to)[0]]));
    expect([...folders].sort()).toEqual(ORDER.toSorted());
  });

  it("imports only downwards", () => {
    const rankOf = (path) => ORDER.indexOf(partsOf(path)[0]);
    expect(spell(withinCore.filter(({ from, to }) => rankOf(to) > rankOf(from)))).toEqual([]);
  });

  it("has no feature that imports another", () => {
    const featureOf = (path) => /\/features\/([^/]+)\//.exec(path)?.[1];
    const between = withinCore.filter(({ from, to }) => featureOf(from) && featureOf(to));
    expect(between.length).toBeGreaterThan(0);
    expect(spell(between.filter(({ from, to }) => featureOf(from) !== featureOf(to)))).toEqual([]);
  });

  it("imports nothing but itself and Node", () => {
    const outward = imports.filter(({ from, to }) => isInCore(from) && !isInCore(to));
    expect(spell(outward.filter(({ to }) => !to.startsWith("node:")))).toEqual([]);
  });

  it("shows the browser nothing that imports from Node", () => {
    const reached = new Set([`${CORE}/browser.ts`]);
    for (const file of reached) for (const { from, to } of imports) if (from === file) reached.add(to);
    expect(reached.size).toBeGreaterThan(10);
    expect([...reached].filter((file) => !isInCore(file))).toEqual([]);
  });
});

describe("every package", () => {
  const betweenSources = imports.filter(({ to }) => to.startsWith("packages/"));

  it("reaches another only through its index", () => {
    const across = betweenSources.filter(({ from, to }) => packageOf(from) !== packageOf(to));
    expect(spell(across.filter(({ isRelative }) => isRelative))).toEqual([]);
  });

  it("has no folders that import each other in a circle", () => {
    expect(inCircles(betweenSources.map(({ from, to }) => ({ from: dirname(from), to: dirname(to) })))).toEqual([]);
  });
});

it("would see a circle", () => {
  const edges = ["ab", "bc", "cb", "cd"].map(([from, to]) => ({ from, to }));
  expect(inCircles(edges)).toEqual(["b imports c", "c imports b"]);
});
