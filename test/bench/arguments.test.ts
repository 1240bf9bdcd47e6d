import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readArguments } from "./arguments.ts";

const read = (line) => readArguments(line.split(" ").filter(Boolean));

describe("the benchmark's arguments", () => {
  it.each([
    ["", "cost sql growth express imports memory report"],
    ["sql memory sql", "sql memory"],
    ["cost kysely", "cost"],
    ["kysely", "cost express imports"],
    ["sustained", "cost"],
    ["--against main", "cost express imports"],
    ["--node 20", "cost express imports"],
  ])("take '%s' to mean %s", (line, benchmarks) => {
    expect(read(line).benchmarks).toEqual(benchmarks.split(" "));
  });

  it("keep a flag's value apart from the names", () => {
    expect(read("--against sql cost --quick pg core --node=20")).toEqual({
      benchmarks: ["cost"],
      parts: ["pg", "core"],
      isQuick: true,
      againstRef: "sql",
      nodeMajor: 20,
      profiledHook: undefined,
    });
    expect(read("cost kysely --profile dialect").profiledHook).toBe("dialect");
  });

  it.each([
    ["costs", 'no benchmark or part "costs"'],
    ["--fast", "--fast"],
    ["--against", "argument missing"],
    ["--against=", "needs a git ref"],
    ["--node 18", 'not "18"'],
    ["sql --against main", '--against does not apply to "sql"'],
    ["express pg", '"pg" is no part of express'],
    ["cost express pg", '"express" has no part pg'],
    ["cost --profile dialect", "one part"],
    ["imports pg --profile import", "needs cost or express"],
    ["cost pg --profile peer --against main", "cannot be used together"],
  ])("refuse '%s'", (line, message) => {
    expect(() => read(line)).toThrow(message);
  });

  it("refuse a ref that names no commit, before anything is measured", () => {
    const args = [join(import.meta.dirname, "index.ts"), "--against", "no-such-ref"];
    expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining('"no-such-ref" names no commit'),
    });
  });
});
