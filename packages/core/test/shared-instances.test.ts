import { createQueryd, wrapQueryFn } from "queryd";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { defaultQueryd, expectModuleCopies, resolveQueryd } from "../src/adapter.ts";

afterEach(() => vi.restoreAllMocks());

const silenceWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});
const gapsOf = (queryd) => queryd.getSummary().coverage.gaps;

describe("a name", () => {
  it("gives one instance to every call, in any copy of queryd", async () => {
    const first = createQueryd({ name: "one" });
    vi.resetModules();
    const copy = await import("queryd");
    expect(copy.createQueryd).not.toBe(createQueryd);
    expect(copy.createQueryd({ name: "one" })).toBe(first);
    expect(resolveQueryd({ name: "one" })).toBe(first);
    expect(createQueryd({ name: "another" })).not.toBe(first);
  });

  it("keeps the first call's sinks, so that a module which runs again delivers nothing twice", async () => {
    const warn = silenceWarnings();
    const heard = [];
    const runModule = (copy) => createQueryd({ name: "sinks", sinks: [{ onQuery: () => heard.push(copy) }] });
    const [, , queryd] = [1, 2, 3].map(runModule);
    await wrapQueryFn(async (_sql) => [], queryd)("select 1");
    expect(heard).toEqual([1]);
    expect(queryd.getMetrics()).toHaveLength(1);
    expect(warn).not.toHaveBeenCalled();
  });

  it("says once that a later call's other options do not apply, unless that call gives only the name", () => {
    const warn = silenceWarnings();
    const queryd = createQueryd({ name: "changed", slowQueryThresholdMs: 5, dbName: "a" });
    createQueryd({ name: "changed" });
    createQueryd({ dbName: "a", explain: undefined, slowQueryThresholdMs: 5, name: "changed" });
    expect(gapsOf(queryd)).toEqual([]);
    for (const slowQueryThresholdMs of [6, 7]) createQueryd({ name: "changed", slowQueryThresholdMs, dbName: "a" });
    expect(gapsOf(queryd)).toEqual([expect.stringContaining('"changed" keeps the options that it was made with')]);
    expect(warn).toHaveBeenCalledOnce();
  });

  it("is checked, and so are the options of a later call", () => {
    expect(() => createQueryd({ name: "" })).toThrow("options.name");
    createQueryd({ name: "checked" });
    expect(() => createQueryd({ name: "checked", sampleRate: 2 })).toThrow("options.sampleRate");
  });
});

it("gives hooks with equal options an instance each, where modules run once", () => {
  expect(resolveQueryd({ dbName: "apart" })).not.toBe(resolveQueryd({ dbName: "apart" }));
});

describe("where modules run more than once", () => {
  beforeAll(expectModuleCopies);

  it("hooks with equal plain options share an instance, and those with none share the default", () => {
    const options = (dbName) => ({ dbName, ignore: [{ signal: "n_plus_one" }] });
    expect(resolveQueryd(options("a"))).toBe(resolveQueryd(options("a")));
    expect(resolveQueryd(options("a"))).not.toBe(resolveQueryd(options("b")));
    expect(resolveQueryd()).toBe(defaultQueryd());
  });

  it.each([
    ["a callback", () => resolveQueryd({ onSlowQuery() {} })],
    ["a sink", () => resolveQueryd({ sinks: [{ onQuery() {} }] })],
    ["createQueryd", () => createQueryd({ dbName: "own" })],
  ])("instances made with %s stay apart, and the second asks for a name", (_, create) => {
    silenceWarnings();
    const [first, second] = [create(), create()];
    expect(second).not.toBe(first);
    expect([gapsOf(first), gapsOf(second)]).toEqual([[], [expect.stringContaining('add `name: "app"`')]]);
  });
});

it("refuses a thousand and first name", () => {
  const nameMany = () => Array.from({ length: 1001 }, (_, index) => createQueryd({ name: `${index}`, maxMetrics: 0 }));
  expect(nameMany).toThrow("a process can have 1000 named instances");
});
