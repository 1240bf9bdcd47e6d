import { AsyncLocalStorage } from "node:async_hooks";
import { runWithDbContext, step } from "queryd";
import { describe, expect, it } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { Tracker, usedBytes } from "./tracker.ts";

const FILE_BYTES = 1_000_000;
const FILE_COUNT = 60;

const fileOf = (id, head = "") => Buffer.from(`${head}${id}`.padEnd(FILE_BYTES, "x")).toString();

async function bytesHeldBy(job, options = {}) {
  const client = fakeClient(options);
  return await runWithDbContext({ route: "import" }, async () => {
    const before = await usedBytes();
    for (let id = 0; id < FILE_COUNT; id++) await job(client, id);
    const heldBytes = (await usedBytes()) - before;
    expect(client.queryd.getSummary().totalQueries).toBeGreaterThanOrEqual(FILE_COUNT);
    return heldBytes;
  });
}

describe("a slice of a large string does not keep it alive", () => {
  const head = (id) => fileOf(id).slice(0, 40);
  it.each(
    Object.entries({
      parameter: ({ query }, id) => query("select $1, $2", [head(id), [head(id)]]),
      cell: ({ query }, id) => query(`select name from t${id}`, [], { rows: [{ name: head(id) }, { name: head(id) }] }),
      text: ({ query }, id) => query(fileOf(id, `select 1 from t${id} where a_long_column_name = 1;`).split(";")[0]),
      context: ({ query }, id) => runWithDbContext({ requestId: head(id), userId: head(id) }, () => query("select 1")),
      "step's name": ({ query }, id) => step(head(id), () => query("select 1")),
      "error's message": ({ query }, id) =>
        query("select 1", [], { error: new Error(fileOf(id, "connection terminated ").slice(0, 21)) }).catch(() => {}),
    }),
  )("as a %s", async (_, job) => {
    expect(await bytesHeldBy(job, { captureParams: true })).toBeLessThan(5 * FILE_BYTES);
  });
});

describe("what a scope keeps is bounded in bytes", () => {
  const list = (length, id) => Array.from({ length }, (_, index) => `${id} ${index}`.padEnd(250, "x"));

  it("for many lists of short values", async () => {
    const job = ({ query }, id) =>
      query(
        "select $1",
        Array.from({ length: 20 }, () => list(200, id)),
      );
    expect(await bytesHeldBy(job, { captureParams: true })).toBeLessThan(12_000_000);
  });

  it("for wide results", async () => {
    const rowsOf = (id) => Array.from({ length: 200 }, () => list(40, id));
    const job = ({ query }, id) => query(`select * from t${id}`, [], { rows: rowsOf(id) });
    expect(await bytesHeldBy(job)).toBeLessThan(8_000_000);
  });
});

it("starts no timer that keeps the context of the request that needed it", async () => {
  const { query, queryd } = fakeClient();
  const tracker = new Tracker();
  const rows = [{ id: 1 }, { id: 2 }];
  await new AsyncLocalStorage().run(tracker.track({}), () => query("select id from posts", [], { rows }));
  expect(await tracker.countAlive()).toBe(0);
  expect(queryd.getSummary().totalQueries).toBe(1);
});
