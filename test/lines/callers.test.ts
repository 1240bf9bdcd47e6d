import { describe, expect, it } from "vitest";
import { createProject, spell } from "./project.ts";

const FILES = {
  "src/db/users.mjs": `import { query } from "../set-up.mjs";
export async function userById(id) {
  await null;
  return await query("select name from users where id = $1", [id]);
}`,
  "node_modules/@acme/admin/index.mjs": `export async function nested(query, id, depth) {
  await null;
  return await (depth > 0 ? nested(query, id, depth - 1) : query("select name from users where id = $1", [id]));
}
async function list(query) {
  for (let id = 0; id < 6; id++) await nested(query, id, 0);
}
export const serve = (query) => new Promise((resolve) => setImmediate(() => list(query).then(resolve)));`,
  "node_modules/sql-adapter/index.mjs": `export const find = async (query, id) => await query("select a from t where id = $1", [id]);`,
  "node_modules/accounts/db/read.mjs": `import { find } from "../../sql-adapter/index.mjs";
export const read = async (query, id) => await find(query, id);`,
  "node_modules/accounts/typeorm-patch.mjs": `import { read as plain } from "./db/read.mjs";
export const read = async (query, id) => await plain(query, id);`,
  "node_modules/accounts/cache.mjs": `import { read } from "./typeorm-patch.mjs";
export const cached = async (query, id) => await read(query, id);`,
  "node_modules/accounts/routes.mjs": `import { cached } from "./cache.mjs";
async function list(query) {
  for (let id = 0; id < 6; id++) await cached(query, id);
}
export const route = (query) => new Promise((resolve) => setImmediate(() => list(query).then(resolve)));`,
  "node_modules/knex/index.mjs": `export const later = (query) => new Promise((resolve) => setImmediate(() => resolve(query("select 1 from users"))));`,
};

/** `body` starts on line 6 of src/main.mjs. */
async function profileOf(body, options = {}) {
  const { run } = createProject({
    ...FILES,
    "src/set-up.mjs": `import { createQueryd, wrapQueryFn } from "queryd";
export const queryd = createQueryd({ sinks: [], slowQueryThresholdMs: 60000, ...${JSON.stringify(options)} });
export const query = wrapQueryFn(async () => [{ name: "Ann" }], queryd);`,
    "src/main.mjs": `import { inspect } from "node:util"; import { runWithDbContext } from "queryd";
import { nested, serve } from "../node_modules/@acme/admin/index.mjs"; import { later } from "../node_modules/knex/index.mjs";
import { userById } from "./db/users.mjs"; import { route } from "../node_modules/accounts/routes.mjs";
import { query, queryd } from "./set-up.mjs";
runWithDbContext({ route: "GET /" }, async () => {
${body}
}).then(() => console.log(JSON.stringify({ ...queryd.snapshot(), printed: inspect(queryd.getFindings()) })));`,
  });
  const profile = await run("src/main.mjs");
  const lines = profile.findings.map(({ signal, callsite, callers = [] }) => [
    signal,
    ...[callsite, ...callers].map(spell),
  ]);
  return { ...profile, lines };
}

const LOOP = "for (let id = 0; id < 6; id++) await userById(id);";

describe("through a helper that awaits before its query", () => {
  it("a loop names the helper's line, and the loop's as its caller", async () => {
    const { lines, printed, findings } = await profileOf(LOOP);
    expect(lines).toEqual([["n_plus_one", "src/db/users.mjs:4", "src/main.mjs:6"]]);
    expect(printed).toContain("\n  from src/main.mjs:6\n");
    // A baseline knows it by this, with or without callers.
    expect(findings[0].problem).toBe(`n_plus_one  ${findings[0].fingerprint}`);
  });

  it("five separate calls are no loop", async () => {
    const { lines, totals } = await profileOf([1, 2, 3, 4, 5].map((id) => `await userById(${id});`).join("\n"));
    expect([lines, totals.totalQueries]).toEqual([[], 5]);
  });

  it("a slow record has its callers", async () => {
    const { scopes } = await profileOf("await userById(1);", { slowQueryThresholdMs: 0 });
    expect(scopes[0].queries[0].callers.map(spell)).toEqual(["src/main.mjs:6"]);
  });

  it("skipFrames makes the caller the call site", async () => {
    expect((await profileOf(LOOP, { skipFrames: ["src/db/**"] })).lines).toEqual([["n_plus_one", "src/main.mjs:6"]]);
  });

  it("a skipped frame is named if there is no other", async () => {
    const { lines } = await profileOf(LOOP, { skipFrames: ["src/**"] });
    expect(lines).toEqual([["n_plus_one", "src/db/users.mjs:4", "src/main.mjs:6"]]);
  });
});

it("keeps whole a loop in a function that is called on one line and awaited on another", async () => {
  const body = `const list = async () => { for (let id = 0; id < 6; id++) await query("select a from t where id = $1", [id]); };
const listing = list();
await listing;`;
  expect((await profileOf(body)).findings).toMatchObject([{ signal: "n_plus_one", count: 6 }]);
});

describe("through a dependency", () => {
  it("the application's line is found under 60 frames", async () => {
    const { lines } = await profileOf("for (let id = 0; id < 6; id++) await nested(query, id, 60);");
    expect(lines).toEqual([["n_plus_one", "src/main.mjs:6"]]);
  });

  it("its own lines stand in where the application has none, and are marked", async () => {
    const { lines, findings } = await profileOf("return serve(query);");
    expect(lines).toEqual([
      ["n_plus_one", "node_modules/@acme/admin/index.mjs:3", "node_modules/@acme/admin/index.mjs:6"],
    ]);
    expect(findings[0].callsite.dependency).toBe("@acme/admin");
  });

  it("its adapter, its db folder and its patch for an ORM are passed over", async () => {
    const { lines } = await profileOf("return route(query);");
    expect(lines).toEqual([["n_plus_one", "node_modules/accounts/cache.mjs:2", "node_modules/accounts/routes.mjs:3"]]);
  });

  it("skipFrames passes over more of it", async () => {
    const { lines } = await profileOf("return route(query);", { skipFrames: ["accounts/cache.mjs"] });
    expect(lines).toEqual([["n_plus_one", "node_modules/accounts/routes.mjs:3"]]);
  });

  it("a query builder's line is never given", async () => {
    const { statements } = await profileOf("return later(query);");
    expect(statements).toEqual([expect.not.objectContaining({ callsite: expect.anything() })]);
  });
});
