import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";
import { finding, project, snapshotWith } from "./project.ts";

const at = (file, line) => ({ file, line, column: 1 });

async function baselineOf(snapshot, files = {}) {
  const made = project({ "run.json": snapshot, ...files });
  await made.queryd("check run.json --baseline base.json --update-baseline");
  const check = (run) => {
    made.write("run.json", run);
    return made.queryd("check run.json --baseline base.json");
  };
  return { ...made, text: made.read("base.json"), check };
}

describe("a new baseline", () => {
  it("holds only what is compared", async () => {
    const { text } = await baselineOf(await snapshotWith([finding(10, { in: "loadFeed", route: "GET /feed" })], 2));
    expect(JSON.parse(text)).toEqual({
      format: "queryd-baseline",
      version: 1,
      findings: [{ problem: "n_plus_one  0123456789abcdef", file: "src/feed.ts", line: 10, function: "loadFeed" }],
      routes: [{ route: "GET /feed", maxQueries: 2 }],
    });
  });

  it("has the same bytes whichever test, route or worker saw each finding first", async () => {
    const seen = (name) => ({ route: name, callers: [at(`${name}.test.ts`, 1)], message: name });
    const first = [finding(10, seen("a")), finding(20, { severity: "critical" }), finding(3, { signal: "fan_out" })];
    const second = [finding(7, { signal: "fan_out" }), finding(20), finding(undefined), finding(10, seen("b"))];
    const [a, b] = await Promise.all([first, second].map(async (findings) => baselineOf(await snapshotWith(findings))));
    expect(a.text).toBe(b.text);
  });

  it("passes a finding that moved, and fails on a second line or a route that grew", async () => {
    const { check } = await baselineOf(await snapshotWith([finding(10)], 2));
    expect((await check(await snapshotWith([finding(14)], 2))).code).toBe(0);
    expect((await check(await snapshotWith([finding(4), finding(10)], 2))).out).toMatch(/feed.ts:4\n.*1 new finding/s);
    expect((await check(await snapshotWith([finding(10)], 3))).out).toContain("in the baseline it ran 2");
  });

  it("does not depend on which statements were slow enough to be explained", async () => {
    const quick = { ...(await snapshotWith()), explainThresholdMs: 200 };
    const [statement] = quick.statements;
    const { sql, fingerprint, dialect } = statement;
    const root = { operation: "Seq Scan", kind: "scan", children: [] };
    const slow = {
      ...quick,
      statements: [{ ...statement, plan: { sql, fingerprint, dialect, timestamp: 0, analyzed: false, root } }],
      findings: [finding(1, { signal: "missing_index", fingerprint })],
    };
    const { text, check } = await baselineOf(quick);
    expect((await baselineOf(slow)).text).toBe(text);
    expect((await check(slow)).code).toBe(0);
    expect((await check({ ...quick, findings: [finding(1, { signal: "missing_index" })] })).code).toBe(1);
    expect((await baselineOf({ ...slow, explainThresholdMs: 0 })).text).toContain("missing_index");
  });

  it.each([
    [/"line": 10/, '"line": "10"', "base.json is damaged: findings[0].line must be a whole number"],
    [/"version": 1/, '"version": "1"', "base.json is damaged: version must be 1"],
    [/"version": 1/, '"version": 2', "base.json is a baseline of another version"],
  ])("is refused with %s changed", async (part, changed, message) => {
    const snapshot = await snapshotWith([finding(10)]);
    const { text, write, check } = await baselineOf(snapshot);
    write("base.json", text.replace(part, changed));
    expect(await check(snapshot)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
  });
});

it("keeps to a baseline that the first release wrote", async () => {
  const old = JSON.parse(readFileSync(join(import.meta.dirname, "../fixtures/baseline-v1.json"), "utf8"));
  const check = async (run) =>
    project({ "old.json": old, "new.json": await run }).queryd("check new.json --baseline old.json");
  const known = finding(30, { problem: old.findings[0].problem });
  expect((await check(snapshotWith([known], 9))).out).toMatch(/passed.*1 finding already in the baseline/s);
  expect((await check(snapshotWith([known, finding(1)], 9))).out).toContain("failed: 1 new finding");
  expect((await check(snapshotWith([known], 11))).out).toContain("in the baseline it ran 10");
});

describe("each format", () => {
  const routes = ["GET /a", "GET /b"].map((route, index) => ({ route, occurrences: 3 - index, lostMs: 8 - index }));
  const findings = [
    finding(4, { callers: [at("src/routes.ts", 31)], route: "GET /a", routes, occurrences: 5 }),
    finding(9, { problem: "other", callsite: { ...at("node_modules/lib/x.js", 9), dependency: "auth-kit" } }),
  ];
  async function check(format, found = findings, gaps = ["Replicas are not recorded."]) {
    const snapshot = await snapshotWith(found);
    const run = { ...snapshot, coverage: { ...snapshot.coverage, gaps } };
    return project({ "a.json": run }).queryd(`check a.json --format ${format}`);
  }

  it.each(["text", "github", "markdown"])("%s shows callers, dependencies, routes' shares and gaps", async (format) => {
    const { code, out } = await check(format);
    expect(code).toBe(1);
    for (const fact of ["src/routes.ts:31", "auth-kit", "GET /b (2 times, 7", "Replicas are not recorded."]) {
      expect(out).toContain(fact);
    }
  });

  it("json has the findings whole, and the gaps of a run that passes", async () => {
    expect(JSON.parse((await check("json")).out)).toMatchObject({
      passed: false,
      findings: JSON.parse(JSON.stringify(findings)),
    });
    const { code, out } = await check("json", []);
    expect([code, JSON.parse(out)]).toMatchObject([
      0,
      { passed: true, coverage: { gaps: ["Replicas are not recorded."] } },
    ]);
  });

  it("github annotates the application's lines alone", async () => {
    expect((await check("github")).out.match(/file=[^,]*/g)).toEqual(["file=src/feed.ts"]);
  });

  it("markdown keeps the application's text as text", async () => {
    const hostile = "# <img src=x> [a](http://b.example) @all *b* `c` ``` | www.d.example &amp; \\";
    const found = finding(1, { file: hostile, message: hostile, route: hostile, sql: `a\n\`\`\`\n${hostile}` });
    const { out } = await check(
      "markdown",
      [{ ...found, fix: { summary: hostile, code: "````\n<b>" } }],
      [hostile, "1. x"],
    );
    const html = new MarkdownIt({ html: true, linkify: true }).render(out);
    expect([...new Set(html.match(/(?<=<)\w+/g))].sort()).toEqual("code h3 h4 li p pre strong ul".split(" "));
    expect(html.replace(/<code.*?<\/code>/gs, "")).not.toMatch(/@all|example|img/);
    expect(html.replace(/<\/?code>/g, "")).toContain("# &lt;img src=x&gt; [a](http://b.example) @all *b* `c` ``` |");
  });
});

describe("a queryd-ignore comment", () => {
  const COMMENT = "// queryd-ignore n_plus_one: six rows at most";
  const check = async (source, found) =>
    project({ "package.json": "{}", "src/feed.ts": source, "a.json": await snapshotWith([found]) }).queryd(
      "check a.json",
    );

  it.each([
    ["above the line", `${COMMENT}\nquery()`, finding(2)],
    ["above a caller's line", `${COMMENT}\nload()`, finding(5, { file: "src/db.ts", callers: [at("src/feed.ts", 2)] })],
    ["above a chain of calls", `${COMMENT}\nawait db\n  .selectFrom("a")\n  .execute();`, finding(4)],
    ["above another comment", `${COMMENT}\n// eslint-disable-next-line\nquery()`, finding(3)],
    ["for two signals", "/* queryd-ignore write_loop, n_plus_one: fine */\nquery()", finding(2)],
    ["in a file from Windows", `\ufeff\t${COMMENT}\r\n\tquery()\r\n`, finding(2)],
  ])("applies %s", async (_title, source, found) => {
    expect(await check(source, found)).toMatchObject({ code: 0, out: expect.stringContaining("ignored by a comment") });
  });

  it.each([
    ["to the next statement", `${COMMENT}\nfirst();\nquery()`, 3],
    ["to a whole function", `${COMMENT}\nfunction load() {\n  query()\n}`, 3],
    ["inside a string", `log("${COMMENT}");\nquery()`, 2],
  ])("does not apply %s", async (_title, source, line) => {
    expect((await check(source, finding(line))).code).toBe(1);
  });

  it.each([
    ["// queryd-ignore n_plus_one", "n_plus_one", "gives no reason"],
    ["/* queryd-ignore n_plus_one: */", "n_plus_one", "gives no reason"],
    ["// queryd-ignore nplusone: fine", "n_plus_one", "does not name n_plus_one"],
    ["// queryd-ignore guard_violation: fine", "guard_violation", "cannot ignore a guard_violation"],
  ])("says why `%s` ignores nothing", async (comment, signal, why) => {
    const { code, out } = await check(`${comment}\nquery()`, finding(2, { signal }));
    expect([code, out]).toEqual([1, expect.stringContaining(`comment at src/feed.ts:1 ${why}`)]);
  });

  it("keeps its finding out of a new baseline", async () => {
    const files = { "package.json": "{}", "src/feed.ts": `${COMMENT}\nquery()` };
    expect(JSON.parse((await baselineOf(await snapshotWith([finding(2)]), files)).text).findings).toEqual([]);
  });
});
