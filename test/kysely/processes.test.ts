import { execFile } from "node:child_process";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { recordEachHook } from "./callsite-app.js";

const APP = new URL("./callsite-app.js", import.meta.url);
const lines = readFileSync(APP, "utf8").split("\n");

// The system's Node may be older than the one that runs the tests, and carry async context in another way.
const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "node"));
const otherNodes = onPath.filter((file) => !file.includes("node_modules") && existsSync(file));
const nodes = new Set([process.execPath, ...otherNodes.slice(0, 1)].map((file) => realpathSync(file)));

async function run(node, flags, program, env = {}) {
  const args = [...flags, "--input-type=module", "--eval", program];
  const { stdout } = await promisify(execFile)(node, args, {
    cwd: import.meta.dirname,
    env: { ...process.env, ...env },
  });
  return JSON.parse(stdout);
}

function expectOwnLines(recorded) {
  expect(Object.values(recorded).map((queries) => queries.length)).toEqual([7, 7, 7]);
  for (const { tables, callsite } of Object.values(recorded).flat()) {
    expect(callsite.file).toBe(fileURLToPath(APP));
    expect(lines[callsite.line - 1]).toMatch(new RegExp(`(selectFrom\\("|from )${tables[0].replace("main.", "")}`));
  }
}

const PRINT_RECORDS = `console.log(JSON.stringify(await (await import("./callsite-app.js")).recordEachHook()))`;

it("gives the application's own line under vitest", async () => {
  expectOwnLines(await recordEachHook());
});

it("gives the application's own line under tsx", async () => {
  expectOwnLines(await run(process.execPath, ["--import", "tsx"], PRINT_RECORDS));
});

it("gives the application's own line under plain Node, in production", async () => {
  for (const node of nodes) expectOwnLines(await run(node, [], PRINT_RECORDS, { NODE_ENV: "production" }));
});

it("keeps one context and one record a statement when loaded as both ESM and CJS", async () => {
  const program = `
    import { createRequire } from "node:module";
    import { Kysely, SqliteDialect, sql } from "kysely";
    import Sqlite from "libsql";
    import { createQueryd } from "queryd";
    import * as esm from "queryd/kysely";
    const require = createRequire(process.cwd() + "/");
    const cjs = require("queryd/kysely");
    const queryd = createQueryd({ sinks: [] });
    const dialect = new SqliteDialect({ database: new Sqlite(":memory:") });
    const plugins = [esm.createDebugPlugin(queryd), cjs.createDebugPlugin(queryd)];
    const instances = {
      plugins: new Kysely({ dialect, plugins }),
      all: cjs.withDebug(new Kysely({ dialect: esm.instrumentDialect(dialect, queryd), plugins }), queryd),
    };
    for (const [requestId, db] of Object.entries(instances)) {
      await require("queryd").runWithDbContext({ requestId }, () => sql\`select 1\`.execute(db));
    }
    console.log(JSON.stringify(queryd.getMetrics().map((query) => query.requestId)));`;
  expect(await run(process.execPath, [], program)).toEqual(["plugins", "all"]);
});

it("shares one connection between the hooks of the ESM and CJS copies", async () => {
  const program = `
    import { createRequire } from "node:module";
    import { Kysely, SqliteDialect, sql } from "kysely";
    import Sqlite from "libsql";
    import { instrumentDialect } from "queryd/kysely";
    const { withDebug } = createRequire(process.cwd() + "/")("queryd/kysely");
    const dialect = instrumentDialect(new SqliteDialect({ database: new Sqlite(":memory:") }), { sinks: [] });
    const db = withDebug(withDebug(new Kysely({ dialect }), dialect.queryd), { sinks: [] });
    await db.transaction().execute((trx) => sql\`select 1\`.execute(trx));
    const [same, own] = [dialect, db].map(({ queryd }) => queryd.getSummary());
    console.log(JSON.stringify([same.totalQueries, own.totalQueries, same.coverage.gaps.join()]));`;
  expect(await run(process.execPath, [], program)).toEqual([3, 3, expect.not.stringContaining("cannot be hooked")]);
});

it("pairs concurrent derived builders with their own results on each Node", async () => {
  const program = `
    import { Kysely, SqliteDialect } from "kysely";
    import Sqlite from "libsql";
    import { runWithDbContext } from "queryd";
    import { createDebugPlugin } from "queryd/kysely";
    const database = new Sqlite(":memory:");
    database.exec("create table ten as select key from json_each('[0,1,2,3,4,5,6,7,8,9]')");
    const plugin = createDebugPlugin({ sinks: [], captureParams: true });
    const ten = new Kysely({ dialect: new SqliteDialect({ database }), plugins: [plugin] }).selectFrom("ten").selectAll();
    const request = (n) => Promise.all([ten.limit(n).execute(), ten.where("key", "<", n).execute()]);
    await Promise.all([1, 2, 3, 4, 5].map((n) => runWithDbContext({ requestId: String(n) }, () => request(n))));
    console.log(JSON.stringify(plugin.getMetrics().map((query) => [+query.requestId, ...query.params, query.rowCount])));`;
  const expected = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5].map((n) => [n, n, n]);
  for (const node of nodes) expect((await run(node, [], program)).sort()).toEqual(expected);
});
