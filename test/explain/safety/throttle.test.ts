import { performance } from "node:perf_hooks";
import { observeClient, PlanPool } from "@queryd/core";
import Sqlite from "libsql";
import { createQueryd, type QuerydOptions } from "queryd";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { SQL } from "../../../packages/core/src/sql/language/language.ts";
import { explainingQueryd } from "../prisma/fixture.ts";

/** Plans come from a real SQLite. The test sets the durations, the clock, the pool's load and when a loan begins. */
function open(explain: QuerydOptions["explain"] & object = {}) {
  const explaining = explainingQueryd(explain);
  const database = new Sqlite(":memory:");
  const query = async (sql: string) => database.prepare(sql).all() as Record<string, unknown>[];
  const pool = { load: "spare" as "spare" | "busy", gate: Promise.resolve(), lent: 0, mostLent: 0, asked: 0 };
  // A new one for each statement, so that only the explainer keeps two loans apart.
  class GatedPool extends PlanPool {
    freeCount() {
      pool.asked++;
      return pool.load === "spare" ? 2 : 0;
    }
    async reserve() {
      pool.mostLent = Math.max(pool.mostLent, ++pool.lent);
      await pool.gate;
      return { query, queryApart: query, release: () => void pool.lent-- };
    }
  }
  const adapter = { source: "sql", language: SQL.sqlite, layer: "wrapper", plans: () => new GatedPool() } as const;
  const client = observeClient({}, explaining.queryd, adapter);

  const realNow = performance.now.bind(performance);
  let skippedMs = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => realNow() + skippedMs);
  onTestFinished(() => clock.mockRestore());
  function pass(ms: number): void {
    skippedMs += ms;
  }

  function ran(sql: string, ms = 1): void {
    const execution = client.prepare(sql, [])?.start();
    if (execution === undefined) throw new Error("Not recorded");
    execution.pause();
    execution.startedAt = (execution.live?.pausedAt ?? 0) - ms;
    execution.succeed(1);
  }
  const explained = async () => (await explaining.plansSoFar()).map(({ sql }) => sql.split(" ").at(-1));
  return { ...explaining, pool, pass, ran, explained };
}

const named = (name: string | number): string => `SELECT 1 AS c${name}`;

describe("the throttle", () => {
  it("explains from thresholdMs up", async () => {
    const { ran, explained } = open({ thresholdMs: 50 });
    ran(named(49), 49);
    ran(named(51), 51);
    expect(await explained()).toEqual(["c51"]);
  });

  it("explains a statement again only after its cooldown, whatever its values", async () => {
    const { ran, pass, explained, counts } = open();
    ran("SELECT 1 AS a");
    expect(await explained()).toEqual(["a"]);
    pass(570_000);
    ran("SELECT 2 AS a");
    ran("SELECT 2 AS b");
    expect(await explained()).toEqual(["b"]);
    pass(30_000);
    ran("SELECT 3 AS a");
    expect(await explained()).toEqual(["a"]);
    expect(counts()).toMatchObject({ taken: 3, skipped: { cooldown: 1 } });
  });

  it("counts a failed plan, and does not try it again at once", async () => {
    const { ran, explained, counts, warnings } = open();
    for (const _ of [1, 2]) {
      ran("SELECT * FROM absent");
      expect(await explained()).toEqual([]);
    }
    expect(counts()).toMatchObject({ taken: 0, failed: 1, skipped: { cooldown: 1 } });
    expect(warnings).toEqual([]);
  });

  it("spends maxPerMinute on the costliest, and has more a minute later", async () => {
    const { ran, pass, explained, counts } = open({ maxPerMinute: 2 });
    for (const ms of [10, 30, 20]) ran(named(ms), ms);
    expect(await explained()).toEqual(["c30", "c20"]);
    pass(30_000);
    ran(named(10));
    expect(await explained()).toEqual([]);
    pass(30_000);
    ran(named(10));
    expect(await explained()).toEqual(["c10"]);
    expect(counts()?.skipped.rate).toBe(2);
  });

  it.each(["SELECT 1; DELETE FROM t", "CREATE TABLE t (a)", "BEGIN", "PRAGMA optimize", "EXPLAIN SELECT 1"])(
    "borrows nothing for %s",
    async (sql) => {
      const { ran, explained, counts, pool } = open();
      ran(sql);
      expect([await explained(), pool.mostLent, counts()?.skipped.unsupported]).toEqual([[], 0, 1]);
    },
  );
});

describe("the queue of plans", () => {
  it("keeps the twenty costliest, and explains them in that order, one at a time", async () => {
    const { ran, explained, counts, pool } = open();
    for (let n = 0; n < 30; n++) ran(named(((n * 7) % 30) + 1), ((n * 7) % 30) + 1);
    expect(await explained()).toEqual(Array.from({ length: 20 }, (_, n) => `c${30 - n}`));
    expect([counts()?.skipped.queue, pool.mostLent]).toEqual([10, 1]);
  });

  it("adds up the slow runs of a statement that waits", async () => {
    const { ran, explained } = open();
    ran(named("once"), 25);
    for (const ms of [10, 10, 10]) ran(named("often"), ms);
    expect(await explained()).toEqual(["coften", "conce"]);
  });

  it("counts each run once, when the queue overflows while a cheap plan is under way", async () => {
    const { ran, explained, counts, pool } = open();
    const gate = Promise.withResolvers<void>();
    pool.gate = gate.promise;
    ran(named("cheap"), 1);
    await expect.poll(() => pool.lent).toBe(1);
    for (let n = 0; n < 25; n++) ran(named(n), 10);
    gate.resolve();
    const { length } = await explained();
    expect(counts()).toMatchObject({ taken: length, skipped: { queue: 26 - length } });
  });

  it("backs off while the pool is busy, and goes on once it is not", async () => {
    const { ran, queryd, explained, pool } = open();
    pool.load = "busy";
    ran(named(1));
    expect(await queryd.flush(200)).toBe(false);
    expect(pool.mostLent).toBe(0);
    expect(pool.asked).toBeLessThan(10);
    pool.load = "spare";
    expect(await explained()).toEqual(["c1"]);
  });

  it("gives a statement up after a busy minute, with no cooldown", async () => {
    const { ran, pass, explained, counts, pool } = open();
    pool.load = "busy";
    ran(named(1));
    pass(60_001);
    expect([await explained(), counts()?.skipped.busy]).toEqual([[], 1]);
    pool.load = "spare";
    ran(named(1));
    expect(await explained()).toEqual(["c1"]);
  });

  it("counts as failed a statement whose pool cannot tell its load, and goes on to the next", async () => {
    const faults: unknown[] = [];
    const queryd = createQueryd({ sinks: [], explain: { thresholdMs: 0 }, onInternalError: (e) => faults.push(e) });
    const unreachable = (): never => {
      throw new Error("No pool");
    };
    class Unreachable extends PlanPool {
      freeCount = unreachable;
      reserve = unreachable;
    }
    const plans = () => new Unreachable();
    const client = observeClient({}, queryd, { source: "sql", language: SQL.sqlite, layer: "wrapper", plans });
    for (const n of [1, 2]) client.prepare(named(n), [])?.start().succeed(1);
    expect(await queryd.flush(20_000)).toBe(true);
    expect([queryd.getSummary().plans?.failed, faults.length]).toEqual([2, 2]);
  });

  it("is not stopped by a test's fake timers", async () => {
    const { ran, queryd } = open();
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    ran(named(1));
    vi.useRealTimers();
    expect(await queryd.flush(3000)).toBe(true);
  });

  it("is waited for by flush, with an async onPlan, before a sink's own flush", async () => {
    const { ran, queryd } = open();
    const events: string[] = [];
    queryd.subscribe({
      onPlan: () => new Promise((resolve) => setTimeout(resolve, 20)).then(() => events.push("plan")),
      flush: () => events.push("flush"),
    });
    ran(named(1));
    expect(await queryd.flush(20_000)).toBe(true);
    expect(events).toEqual(["plan", "flush"]);
  });
});

it("lets go of the statements that wait behind a plan that hangs, and borrows no second connection", async () => {
  const { ran, pass, pool, counts } = open();
  pool.gate = new Promise(() => {});
  ran(named("hangs"));
  await expect.poll(() => pool.lent).toBe(1);
  ran(named("waits"));
  pass(61_000);
  await expect.poll(() => counts()?.skipped.busy, { timeout: 5000 }).toBe(1);
  expect(pool.mostLent).toBe(1);
});
