import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { application, env, finding, project, snapshotWith } from "./project.ts";

const linesOf = (out: string) => [...out.matchAll(/ at (\S+:\d+)/g)].map(([, line]) => line);

async function compare(before, now, options = "") {
  const [baseline, run] = await Promise.all([before, now].map((side) => (side.format ? side : snapshotWith(side))));
  return project({ "old.json": baseline, "new.json": run }).queryd(`check new.json --baseline old.json${options}`);
}

describe("with no baseline", () => {
  it.each([
    ["", 1, [2, 3]],
    [" --fail-on info", 1, [1, 2, 3]],
    [" --fail-on critical", 1, [3]],
  ])("fails on every finding that is severe enough for `check%s`", async (option, code, lines) => {
    const findings = [
      finding(1, { severity: "info" }),
      finding(2, { signal: "slow_query" }),
      finding(3, { severity: "critical" }),
    ];
    const result = await project({ "a.json": await snapshotWith(findings) }).queryd(`check a.json${option}`);
    expect([result.code, linesOf(result.out)]).toEqual([code, lines.map((line) => `src/feed.ts:${line}`)]);
  });

  it("does not pass on an empty folder, or on snapshots with no statement", async () => {
    const { queryd } = project({ "empty/notes.txt": "", "idle.json": application().queryd.snapshot() });
    expect(await queryd("check empty")).toMatchObject({ code: 2, err: expect.stringContaining("holds no .json") });
    expect(await queryd("check idle.json")).toMatchObject({ code: 2, err: expect.stringContaining("no statement") });
  });
});

describe("against a baseline", () => {
  const fanOut = (line: number) => finding(line, { signal: "fan_out" });

  it.each([
    ["moved to another line", [finding(10)], [finding(25)]],
    ["moved to another file", [finding(10)], [finding(3, { file: "src/posts.ts" })]],
    ["has a caller that moved", [finding(10, { calledFrom: "a.ts:1" })], [finding(10, { calledFrom: "a.ts:5" })]],
    ["was also seen with no line", [finding(10)], [finding(10), finding(undefined)]],
    ["belongs to a route and shows on two lines", [fanOut(10)], [fanOut(10), fanOut(20)]],
    ["became critical", [finding(10)], [finding(10, { severity: "critical" })]],
    ["is gone", [finding(10)], []],
  ])("passes a finding that %s", async (_title, before, now) => {
    expect(await compare(before, now)).toMatchObject({ code: 0, out: expect.stringContaining("check passed") });
  });

  it.each([
    ["another problem on the same line", [finding(10)], [finding(10, { signal: "write_loop" })], 10],
    ["a second line with the same problem", [finding(10)], [finding(4), finding(10)], 4],
    [
      "a copy that took the line of the original",
      [finding(10, { in: "loadFeed" })],
      [finding(20, { in: "loadFeed" }), finding(10, { in: "loadDigest" })],
      10,
    ],
    [
      "a second loop over the same function",
      [finding(10, { calledFrom: "a.ts:1" })],
      [finding(10, { calledFrom: "a.ts:1" }), finding(10, { calledFrom: "b.ts:1" })],
      10,
    ],
  ])("fails on %s, and names only that", async (_title, before, now, line) => {
    const { code, out } = await compare(before, now);
    expect([code, linesOf(out)]).toEqual([1, [`src/feed.ts:${line}`]]);
  });

  it.each(
    "slow_query event_loop_blocked high_variance hot_path long_transaction idle_transaction pool_exhaustion timeout".split(
      " ",
    ),
  )("lets a new %s through, and says so", async (signal) => {
    const result = await compare([], [finding(1, { signal })], " --fail-on info");
    expect(result).toMatchObject({ code: 0, out: expect.stringContaining(`timing: ${signal}`) });
  });

  it("fails on a budget of statements but not of time", async () => {
    const over = (message: string) => [finding(1, { signal: "budget_exceeded", message })];
    expect((await compare([], over("Over time budget: 3 s"))).code).toBe(0);
    expect((await compare(over("Over time budget: 3 s"), over("Over budget: 90 statements"))).code).toBe(1);
  });

  it("fails on a new statement's plan, but not on that of one too quick to be explained before", async () => {
    const [{ fingerprint }] = (await snapshotWith()).statements;
    expect((await compare([], [finding(1, { signal: "missing_index" })])).code).toBe(1);
    expect((await compare([], [finding(1, { signal: "missing_index", fingerprint })])).code).toBe(0);
  });

  it("fails on a route that runs more statements a request, but not on a new route or more requests", async () => {
    const before = await snapshotWith([], 2);
    const grown = await compare(before, await snapshotWith([], 3));
    expect([grown.code, grown.out]).toEqual([1, expect.stringMatching(/GET \/feed runs up to 3 .* ran 2/)]);
    expect((await compare(before, await snapshotWith([], 3, "GET /new"))).code).toBe(0);
    const { queryd } = project({ "old.json": before, "run/a.json": before, "run/b.json": before });
    expect((await queryd("check run --baseline old.json")).code).toBe(0);
  });

  it("needs the baseline to exist, and makes the same one from runs that differ only in timing", async () => {
    const { queryd, read, write } = project({ "a.json": await snapshotWith([finding(10, { requestId: "req-1" })]) });
    const args = "check a.json --baseline base.json";
    expect(await queryd(args)).toMatchObject({ code: 2, err: expect.stringMatching(/not exist.*--update-baseline/) });
    await queryd(`${args} --update-baseline`);
    const first = read("base.json");
    expect((await queryd(args)).code).toBe(0);

    write("a.json", await snapshotWith([finding(10, { durationMs: 80 }), finding(3, { signal: "slow_query" })]));
    expect((await queryd(`${args} --update-baseline`)).code).toBe(0);
    expect(read("base.json")).toBe(first);
  });

  it("refuses a baseline that lies among the inputs", async () => {
    const { queryd } = project({ "run/base.json": await snapshotWith() });
    expect((await queryd("check run --baseline run/base.json")).err).toContain("is in an input folder");
  });
});

describe("in a subfolder of a git repository", () => {
  const FILES = ["same.ts", "edited.ts", "renamed.ts", "ünt racked.ts", "upstream.ts", "../shared.ts"];

  async function repository(findings, lockfile = "app/package-lock.json") {
    const made = project({ "app/a.json": await snapshotWith(findings), [lockfile]: "" });
    const settings = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
    const git = (args: string) => execFileSync("git", [...settings, ...args.split(" ")], { cwd: made.root, env });
    for (const file of ["same.ts", "edited.ts", "old.ts", "upstream.ts", "../shared.ts"])
      made.write(`app/${file}`, file);
    for (const args of ["init -q -b main", "config diff.relative true", "add .", "commit -qm a", "branch work"])
      git(args);
    made.write("app/upstream.ts", "changed on main after the branch left it");
    for (const args of ["commit -qam b", "switch -q work", "mv app/old.ts app/renamed.ts", "commit -qm c"]) git(args);
    for (const file of ["edited.ts", "ünt racked.ts", "../shared.ts"]) made.write(`app/${file}`, "changed");
    return { ...made, queryd: (args: string | string[]) => made.queryd(args, { folder: "app" }) };
  }

  it("--diff keeps the findings of edited, renamed and untracked files, and of loops called from them", async () => {
    const called = finding(7, { file: "same.ts", calledFrom: "edited.ts:3" });
    const { queryd } = await repository([...FILES.map((file) => finding(1, { file })), called, finding(undefined)]);
    const { code, out } = await queryd("check a.json --diff main --format github");
    expect([code, ...[...out.matchAll(/^::error file=(.*?),line=(\d+)/gm)].map(([, ...at]) => at.join(":"))]).toEqual([
      1,
      "app/edited.ts:1",
      "app/renamed.ts:1",
      "app/ünt racked.ts:1",
      "shared.ts:1",
      "app/same.ts:7",
    ]);
    expect(out).toMatch(/1 finding with no file.*2 findings in unchanged files/s);
  });

  it("--diff reads paths from a monorepo's root, wherever it is run", async () => {
    const findings = ["app/same.ts", "app/edited.ts"].map((file) => finding(1, { file }));
    const { queryd } = await repository(findings, "pnpm-lock.yaml");
    const { out } = await queryd("check a.json --diff main --format github");
    expect(out.match(/file=[^,]*/g)).toEqual(["file=app/edited.ts"]);
  });

  it("--diff takes a ref as neither an option nor a command", async () => {
    const { queryd, root } = await repository([]);
    for (const ref of ["--output=made", "main; touch made", "$(touch made)", "same.ts"]) {
      expect(await queryd(["check", "a.json", `--diff=${ref}`])).toMatchObject({
        code: 2,
        err: expect.stringContaining(`"${ref}"`),
      });
    }
    expect(existsSync(join(root, "app/made"))).toBe(false);
  });

  it("--diff does not pass because the paths are of another folder, or there is no repository", async () => {
    const { queryd } = await repository([finding(1, { file: "dist/edited.js" })]);
    expect((await queryd("check a.json --diff main")).err).toContain("git knows none of their files");
    const outside = await project({ "a.json": await snapshotWith() }).queryd("check a.json --diff main");
    expect(outside).toMatchObject({ code: 2, err: expect.stringContaining("needs a git repository") });
  });
});

it("escapes a GitHub annotation so that its text starts no other command", async () => {
  const hostile = finding(4, {
    file: "a,b:c%.ts",
    message: "100%0A\n::add-mask::x",
    fix: { summary: "s", code: "a\nb" },
  });
  const { out } = await project({ "a.json": await snapshotWith([hostile]) }).queryd("check a.json --format github");
  expect(out.split("\n").filter((line) => line.includes("::"))).toEqual([
    "::error file=a%2Cb%3Ac%25.ts,line=4,title=queryd%3A n_plus_one::100%250A%0A::add-mask::x%0Aat a,b:c%25.ts:4%0AFix: s%0Aa%0Ab",
  ]);
});

it("spreads findings over GitHub's three levels, and says how many it will not show", async () => {
  const findings = Array.from({ length: 33 }, (_, index) => finding(index + 1));
  const { out } = await project({ "a.json": await snapshotWith(findings) }).queryd("check a.json --format github");
  const countOf = (level) => out.split("\n").filter((line) => line.startsWith(`::${level} file=`)).length;
  expect(["error", "warning", "notice"].map(countOf)).toEqual([10, 10, 13]);
  expect(out).toContain("only this log has the last 3.");
});
