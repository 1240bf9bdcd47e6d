import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { transformSync } from "esbuild";
import { expect, it } from "vitest";
import { toSourceMap } from "../src/callsite/source-map.ts";

const source = readFileSync(new URL("../src/sql/structure-reader.ts", import.meta.url), "utf8");

function compiled(minify) {
  const { code, map } = transformSync(source, { loader: "ts", sourcemap: true, sourcefile: "reader.ts", minify });
  return { lines: code.trimEnd().split("\n"), map: JSON.parse(map) };
}

it.each([true, false])("finds what Node finds at each position, with minify %s", (minify) => {
  const { lines, map } = compiled(minify);
  const [ours, nodes] = [toSourceMap(map), new SourceMap(map)];
  const differences = lines.flatMap((text, line) =>
    [...text.matchAll(/\w+/g)].filter(({ index }) => {
      const entry = nodes.findEntry(line, index);
      const expected = entry.generatedLine === line ? [entry.originalLine + 1, entry.originalColumn + 1] : [];
      const found = ours.find(line + 1, index + 1);
      return found?.line !== expected[0] || found?.column !== expected[1];
    }),
  );
  expect(differences).toEqual([]);
  expect(map.mappings.split(/[,;]+/).length).toBeGreaterThan(1000);
});

it("reads a map in sections, each from its own offset", () => {
  const section = (name, line, column) => ({
    offset: { line, column },
    map: { sources: [name], mappings: "AAAA,UAEA;AACA" },
  });
  const map = toSourceMap({ sections: [section("a.ts", 1, 0), section("b.ts", 2, 50)] });
  const at = (line, column) => Object.values(map.find(line, column) ?? {}).join(":");
  expect([at(1, 1), at(2, 11), at(3, 50), at(3, 60), at(3, 61), at(4, 1)]).toEqual([
    "",
    "a.ts:3:1",
    "a.ts:4:1",
    "b.ts:1:1",
    "b.ts:3:1",
    "b.ts:4:1",
  ]);
});
