import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { MAX_SNAPSHOT_BYTES } from "../../packages/core/src/records/snapshot.ts";
import { mergeSnapshots } from "../../packages/core/src/snapshot/merge-snapshots.ts";
import { BadSnapshot, checkSnapshot, readSnapshot } from "../../packages/core/src/snapshot/read-snapshot.ts";

// Every later release must open this file. Never write it anew: add another for a new version.
const text = readFileSync(join(import.meta.dirname, "fixtures/snapshot-v1.json"), "utf8");
const read = (content) => readSnapshot(Buffer.from(content), "a.json");
function edited(edit) {
  const snapshot = JSON.parse(text);
  edit(snapshot);
  return JSON.stringify(snapshot);
}

it("opens the version 1 fixture whole", () => {
  const snapshot = read(text);
  expect(snapshot).toStrictEqual(JSON.parse(text));
  expect(snapshot.statements[0].plan.root.children).not.toHaveLength(0);
  expect(snapshot.findings.map(({ signal }) => signal)).toContain("n_plus_one");
  expect(snapshot.scopes.flatMap(({ steps }) => steps)).toHaveLength(6);
});

const accented = edited((snapshot) => snapshot.coverage.gaps.push("café 🐘"));
it.each([
  ["a byte-order mark", `\ufeff${accented}`],
  ["UTF-16", Buffer.from(`\ufeff${accented}\r\n`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${accented}`, "utf16le").swap16()],
  ["unmarked UTF-16", Buffer.from(accented, "utf16le")],
  ["tabs and CRLF", JSON.stringify(JSON.parse(accented), null, "\t").replaceAll("\n", "\r\n")],
  ["unknown fields", accented.replace("{", `{"__proto__":{"x":1},"later":${"[".repeat(1e5)}${"]".repeat(1e5)},`)],
])("reads the same with %s", (_name, content) => {
  expect(read(content)).toStrictEqual(JSON.parse(accented));
});

const deepPlan = `${'{"operation":"x","kind":"other","children":['.repeat(50_000)}${"]}".repeat(50_000)}`;
it.each([
  ["is empty", " \r\n"],
  ["is not a queryd snapshot: it is not a JSON object", "<html>"],
  ["is not a queryd snapshot: it is not text", Buffer.from([0x1f, 0x8b, 8, 0xff])],
  ['is not a queryd snapshot: it has no "format"', '{"name":"app"}'],
  ["is not valid JSON at line 3", '\n{\n"a" 1}'],
  ["is neither UTF-8 nor UTF-16", Buffer.from(accented, "latin1")],
  ["is a snapshot of a newer version (2)", '{"format":"queryd-snapshot","version":2}'],
  ["is damaged: totals is missing", edited((snapshot) => delete snapshot.totals)],
  [
    "is damaged: totals.histogram[0] must be a pair with a bucket from -293 to 466, but is 1000000000",
    edited((snapshot) => snapshot.totals.histogram.unshift([1e9, 1])),
  ],
  ["is damaged: totals.histogram must have each bucket once", edited(({ totals }) => totals.histogram.reverse())],
  ["is damaged: timestamp must be a time", edited((snapshot) => Object.assign(snapshot, { timestamp: 1e300 }))],
  [
    "is damaged: statements[0].plan.root.children[0]",
    edited(({ statements }) => Object.assign(statements[0].plan, { root: "@" })).replace('"@"', deepPlan),
  ],
])("says that a file %s", (cause, content) => {
  expect(() => read(content)).toThrow(`a.json ${cause}`);
});

it("refuses a file over the limit", () => {
  expect(() => readSnapshot(new Uint8Array(MAX_SNAPSHOT_BYTES + 1), "a.json")).toThrow("a.json is over 100 MB");
});

it("says that a file is cut short, wherever it was cut", async () => {
  const encoding = fc.constantFrom("utf8", "utf16le");
  const property = fc.property(encoding, fc.integer({ min: 2, max: accented.length - 1 }), (name, length) => {
    expect(() => read(Buffer.from(accented, name).subarray(0, length))).toThrow("a.json is cut short");
  });
  await fc.assert(property, { seed: 8, numRuns: 500 });
});

it("refuses any one edited field by its path, or gives a snapshot that merges into a sound one", async () => {
  const placesIn = (value) =>
    Object(value) === value ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]) : [];
  const snapshot = JSON.parse(text);
  const places = placesIn(snapshot).filter(([, key]) => key !== "format");
  const wrong = fc.constantFrom(undefined, null, -1, 0.5, 1e308, "", "__proto__", "\x1b[2J\x9b", true, [], [[]], {});
  const property = fc.property(fc.nat(places.length - 1), wrong, (index, value) => {
    const [owner, key] = places[index];
    const original = owner[key];
    owner[key] = value;
    let checked;
    try {
      checked = checkSnapshot(snapshot, "a.json");
    } catch (error) {
      expect(error).toBeInstanceOf(BadSnapshot);
      expect(error.message).toMatch(/^a\.json is (damaged: \w|a snapshot of a newer)\P{Cc}*$/u);
    }
    owner[key] = original;
    if (checked) checkSnapshot(mergeSnapshots([checked, checked]), "the merge");
  });
  await fc.assert(property, { seed: 8, numRuns: 1000 });
});
