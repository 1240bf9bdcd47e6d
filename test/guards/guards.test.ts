import pg from "pg";
import { allowUnsafe, createQueryd, type QuerydOptions, trace, wrapQueryFn } from "queryd";
import { instrumentPg } from "queryd/pg";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { StatementCache } from "../../packages/core/src/statement/statement-cache.ts";
import { runScenarios } from "../bench/accuracy/runner.ts";
import { healthyScenarios } from "../bench/accuracy/scenarios/all.ts";
import { openBlog, postgresServer } from "../kysely/fixture.ts";
import { createPostgresDatabase } from "../support/postgres.ts";

const BLOCKED = { code: "QUERYD_BLOCKED" };
const WIPE = "delete from t";

function open(options: QuerydOptions = {}) {
  const sent: string[] = [];
  const faults: unknown[] = [];
  const onInternalError = (error: unknown) => void faults.push(error);
  const queryd = createQueryd({ guards: { requireWhere: true }, sinks: [], onInternalError, ...options });
  return { queryd, sent, faults, send: wrapQueryFn(async (sql: string) => void sent.push(sql), queryd) };
}

describe("guards", () => {
  it("are off unless named", async () => {
    const { send, sent } = open({ guards: { requireWhere: false, protectedTables: [] } });
    await send(`${WIPE}; drop table t`);
    expect(sent).toHaveLength(1);
  });

  it("refuse and report whatever sampling and ignore say, and show no value", async () => {
    const { send, queryd } = open({ sampleRate: 0, ignore: [{ table: "t" }] });
    const { result, report } = await trace("job", () => send("update t set a = 'secret'").catch((error) => error));
    expect(result).toMatchObject(BLOCKED);
    expect(report.findings).toMatchObject([{ signal: "guard_violation", severity: "critical" }]);
    expect(JSON.stringify([result.message, report, queryd.getFindings()])).not.toContain("secret");
  });

  it.each([
    ["throws", () => JSON.parse("{"), SyntaxError],
    ["is async", async () => false, TypeError],
  ])("refuse writes but not reads when readOnly %s", async (_, readOnly, Fault) => {
    const { send, sent, faults } = open({ guards: { readOnly: readOnly as () => boolean } });
    await expect(send("insert into t values (1)")).rejects.toThrow(/readOnly .* could not be checked/);
    await send("select 1");
    expect([sent, faults]).toEqual([["select 1"], [expect.any(Fault)]]);
  });

  it.each(["throw", "report"] as const)("in %s mode, fail closed only if they refuse at all", async (mode) => {
    const { send, sent, faults } = open({ guards: { requireWhere: true, mode } });
    await Promise.allSettled([send(`${WIPE} where ${"(a or ".repeat(2000)}b${")".repeat(2000)}`)]);
    expect([sent.length, faults]).toEqual([mode === "throw" ? 0 : 1, [expect.any(RangeError)]]);
  });

  it.each([
    ["taking its line", () => vi.spyOn(Error, "captureStackTrace")],
    ["analysing it", () => vi.spyOn(StatementCache.prototype, "get")],
  ])("still judge a write after a fault in %s", async (_, spyOn) => {
    const { send, sent, faults } = open({ callsites: "always" });
    const fault = new Error("broken");
    const spy = spyOn().mockImplementation(() => {
      throw fault;
    });
    const answers = Promise.allSettled([send(WIPE), send(`${WIPE} where id = 1`), send("select 1")]);
    spy.mockRestore();
    expect((await answers)[0]).toMatchObject({ reason: BLOCKED });
    expect(sent).toEqual([`${WIPE} where id = 1`, "select 1"]);
    expect(faults).toContain(fault);
  });

  it("spend no budget on a refused statement", async () => {
    const { send, sent } = open({ requestBudget: { maxQueries: 1, mode: "throw" } });
    await trace("job", () => send(WIPE).catch(() => send("select 1")));
    expect(sent).toEqual(["select 1"]);
  });

  it("do not take one text for another of its fingerprint, between two layers", async () => {
    const { db, queryd } = await openBlog("pg", "none", { guards: { requireWhere: true } });
    const pool = instrumentPg(new pg.Pool({ connectionString: (await postgresServer()).url }), queryd);
    onTestFinished(() => pool.end());
    const send = wrapQueryFn((sql: string) => pool.query(sql.replace("0", "1")), queryd);
    await expect(send("delete from comments where 1=0")).rejects.toMatchObject(BLOCKED);
    expect(await db.selectFrom("comments").select("id").execute()).toHaveLength(60);
  });

  it("let Kysely's plugin compile anything, and so cannot stop what it compiled", async () => {
    const { db } = await openBlog("libsql", "plugin", { guards: { requireWhere: true } });
    expect(await db.executeQuery(db.deleteFrom("comments").compile())).toMatchObject({ numAffectedRows: 60n });
  });

  it.each(["dialect", "withDebug"] as const)("stop a compiled query through Kysely's %s", async (hook) => {
    const { db } = await openBlog("libsql", hook, { guards: { requireWhere: true } });
    await expect(db.executeQuery(db.deleteFrom("comments").compile())).rejects.toMatchObject(BLOCKED);
  });

  it.each([
    [{ requirewhere: true }, "options.guards.requirewhere must be left out"],
    [{ protectedTables: "ledger" }, "options.guards.protectedTables must be an array"],
    [{ protectedTables: ["audit.*"] }, "without quotes or wildcards"],
  ])("reject the option %j", (guards, message) => {
    expect(() => createQueryd({ guards } as never)).toThrow(message);
  });

  it("refuse nothing in the healthy scenarios of the accuracy benchmark", { timeout: 120_000 }, async () => {
    const database = await createPostgresDatabase();
    onTestFinished(() => database.drop());
    const runs = await runScenarios(database.url, healthyScenarios, { guards: { requireWhere: true } });
    expect(runs.flatMap(({ queries }) => queries).some(({ kind }) => kind === "update")).toBe(true);
    expect(runs.flatMap(({ findings }) => findings).filter(({ signal }) => signal === "guard_violation")).toEqual([]);
  });
});

describe("allowUnsafe", () => {
  it("needs a reason", () => {
    expect(() => allowUnsafe(" ", () => {})).toThrow("the reason given to allowUnsafe must be");
  });

  it("ends with its function, but lasts while one around it does", async () => {
    const { send, sent } = open();
    const later = () => ({ work: new Promise(setImmediate).then(() => send(WIPE)) });
    await expect(allowUnsafe("brief", later).work).rejects.toMatchObject(BLOCKED);
    await allowUnsafe("outer", () => allowUnsafe("inner", later).work);
    expect(sent).toEqual([WIPE]);
  });

  it("does not reach the statements of a callback, which are guarded like any other", async () => {
    const { send, sent, queryd, faults } = open({ onQuery: () => send("delete from log") });
    await allowUnsafe("reset", () => send(WIPE));
    await queryd.flush();
    expect([sent, faults]).toMatchObject([[WIPE], [BLOCKED]]);
  });
});
