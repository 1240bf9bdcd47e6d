import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { entryPoints } from "../../entry-points.ts";
import { buildPackage, checkoutRoot, run } from "../support/checkout.ts";

const inDist = (file: string) => join(checkoutRoot, "dist", file);

/** Runs a script that has `load(specifier)`, `parts()` and `print(value)`, and gives what it printed. */
async function runScript(format: "js" | "cjs", script: string, env = {}) {
  const program = `
    const load = ${format === "js" ? "(specifier) => import(specifier)" : "require"};
    const parts = () => Object.keys(require.cache).flatMap((file) => /queryd-(?!loader)([a-z-]+)\\.cjs$/.exec(file)?.[1] ?? []);
    const print = (value) => console.log(JSON.stringify(value));
    (async () => { ${script} })();`;
  const { stdout } = await run(process.execPath, ["--input-type=commonjs", "--eval", program], { env });
  return JSON.parse(stdout);
}

/** The files that loading one of dist/ loads at once. */
function eagerFiles(start: string): string[] {
  const files = new Set([start]);
  for (const file of files) {
    const imports = readFileSync(inDist(file), "utf8").matchAll(/^(?:import|export|var|require)\b.*'\.\/([\w.-]+)'/gm);
    for (const [, next] of imports) files.add(next);
  }
  return [...files];
}

const GUARDED = `
  const queryd = createQueryd({ sinks: [], guards: { requireWhere: true } });
  const sent = [];
  const query = wrapQueryFn(async (sql) => sent.push(sql), queryd);
  const refused = query("DELETE FROM users WHERE 1 = 1").catch((error) => error.code);
  const findings = queryd.getFindings();`;

beforeAll(buildPackage);

describe.each(["js", "cjs"] as const)("the .%s build", (format) => {
  it("loads no lazy part and no slow built-in module for an import", async () => {
    const specifiers = Object.keys(entryPoints).map((name) => (name === "index" ? "queryd" : `queryd/${name}`));
    // Two peers load such modules themselves, and so does --eval if its script spells out "crypto".
    const script = `
      for (const specifier of ${JSON.stringify(specifiers)}) if (!/otel|prometheus/.test(specifier)) await load(specifier);
      const builtIns = process.moduleLoadList.filter((name) => /^NativeModule (crypt.|http|net|stream)$/.test(name));
      await load("queryd/otel");
      await load("queryd/prometheus");
      print({ parts: parts(), builtIns });`;
    expect(await runScript(format, script)).toEqual({ parts: [], builtIns: [] });
  });

  it.each(Object.keys(entryPoints))("has little to compile for %s, and all of it ASCII", (name) => {
    const files = eagerFiles(`${name}.${format}`).map(inDist);
    expect(files.length).toBeGreaterThan(2);
    expect(files.length).toBeLessThan(6);
    expect(files.reduce((bytes, file) => bytes + statSync(file).size, 0)).toBeLessThan(250_000);
    expect(files.filter((file) => /[\u0080-\uffff]/.test(readFileSync(file, "utf8")))).toEqual([]);
  });

  it("needs only an instance's own part for statements, findings and a snapshot", async () => {
    const script = `
      const { createQueryd, runWithDbContext, wrapQueryFn } = await load("queryd");
      const queryd = createQueryd({ sinks: [], explain: true });
      const atFirst = parts();
      const query = wrapQueryFn(async () => [{ id: 1 }], queryd);
      await runWithDbContext({ route: "GET /" }, async () => {
        for (let id = 0; id < 10; id++) await query("SELECT id FROM users WHERE id = $1", [id]);
      });
      print([atFirst, queryd.snapshot().findings.map(({ signal }) => signal), parts()]);`;
    expect(await runScript(format, script)).toEqual([["instance"], ["n_plus_one"], ["instance"]]);
  });

  it("judges the very first statement, and has its finding, in the same tick", async () => {
    const script = `
      const { createQueryd, wrapQueryFn } = await load("queryd");
      ${GUARDED}
      print([findings.map(({ signal, callsite }) => [signal, callsite.file]), await refused, sent, parts()]);`;
    const expected = [[["guard_violation", "[eval]"]], "QUERYD_BLOCKED", [], ["instance", "guards"]];
    expect(await runScript(format, script)).toEqual(expected);
  });

  it("loads the planners for the first plan, and Kysely's fixes for the first loop", async () => {
    const script = `
      const { createQueryd, runWithDbContext } = await load("queryd");
      const { withDebug } = await load("queryd/kysely");
      const { Kysely, SqliteDialect } = await import("kysely");
      const sqlite = new (require("node:sqlite").DatabaseSync)(":memory:");
      sqlite.exec("CREATE TABLE users (id, name); INSERT INTO users VALUES (1, 'Ann')");
      const database = { prepare: (sql) => ({ reader: true, all: (params) => sqlite.prepare(sql).all(...params) }) };
      const queryd = createQueryd({ sinks: [], explain: { thresholdMs: 0 } });
      const db = withDebug(new Kysely({ dialect: new SqliteDialect({ database }) }), queryd);
      const read = (id) => db.selectFrom("users").select("name").where("id", "=", id).execute();
      await read(1);
      const beforePlan = parts();
      await queryd.flush(20_000);
      const afterPlan = parts();
      await runWithDbContext({ route: "GET /" }, async () => {
        for (let id = 0; id < 10; id++) await read(id);
      });
      const { fix } = queryd.getFindings().find(({ signal }) => signal === "n_plus_one");
      print([beforePlan, afterPlan, queryd.getSummary().plans.taken, fix.code, parts()]);`;
    expect(await runScript(format, script)).toEqual([
      ["instance"],
      ["instance", "plans"],
      1,
      expect.stringContaining('.where("id", "in", '),
      ["instance", "plans", "kysely-fixes"],
    ]);
  });

  it("loads every part at once under jest, which refuses a require between tests", async () => {
    const loaded = await runScript(format, `await load("queryd"); print(parts());`, { JEST_WORKER_ID: "1" });
    expect(loaded).toEqual(expect.arrayContaining(["instance", "guards", "plans", "prisma-fixes"]));
  });
});

it.each(["esm", "cjs"] as const)("takes its parts along into an application's %s bundle", async (format) => {
  const folder = mkdtempSync(join(tmpdir(), "queryd-bundle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, format === "esm" ? "app.mjs" : "app.cjs");
  const contents = `import { createQueryd, wrapQueryFn } from "queryd";${GUARDED}
    refused.then((code) => console.log(JSON.stringify([code, findings[0].callsite])));`;
  const stdin = { contents, resolveDir: checkoutRoot, sourcefile: "app.js" };
  await build({ stdin, outfile, format, bundle: true, minify: true, sourcemap: true, platform: "node" });
  // Node before 20.16 has no getBuiltinModule.
  for (const flags of [[], ["--import=data:text/javascript,delete process.getBuiltinModule"]]) {
    const { stdout } = await run(process.execPath, [...flags, "--enable-source-maps", outfile], { cwd: folder });
    expect(JSON.parse(stdout)).toMatchObject(["QUERYD_BLOCKED", { file: expect.stringMatching(/app\.js$/), line: 5 }]);
  }
});
