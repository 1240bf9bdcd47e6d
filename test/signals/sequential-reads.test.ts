import { runWithDbContext } from "queryd";
import { expect, it } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { findingsOf } from "./one-signal.ts";

const TWO_ROWS = [{ id: 71 }, { id: 72 }];

/** The share is left out, since a loaded machine can stretch the scope. */
async function findingsFor(work, options = {}) {
  const { queryd, query } = fakeClient({ signals: { sequential_reads: { share: 0, ...options } } });
  const read = (table, key = 7, rows: unknown[] = TWO_ROWS) =>
    query(`select id from ${table} where owner_id = $1`, [key], { ms: 60, rows });
  await runWithDbContext({ route: "GET /home" }, () => work(read, query));
  return findingsOf(queryd, "sequential_reads");
}

const inTurn = async (read) => [await read("posts"), await read("tags"), await read("teams", 8)];

it("reports independent reads that are awaited in turn, with what they would save", async () => {
  const [finding] = await findingsFor(inTurn);
  expect(finding).toMatchObject({ severity: "info", count: 3, message: expect.stringContaining("posts, tags, teams") });
  expect(finding?.lostMs).toBeGreaterThan(100);
  expect(finding?.lostMs).toBeLessThan(finding?.durationMs ?? 0);
});

it("is quiet when the saving is too small a time, or too small a share", async () => {
  expect(await findingsFor(inTurn, { threshold: 60_000 })).toEqual([]);
  expect(await findingsFor(inTurn, { share: 0.7 })).toEqual([]);
});

it.each([
  ["that run together", (read) => Promise.all([read("posts"), read("tags"), read("teams")])],
  ["that use the rows before", async (read) => [await read("posts"), await read("tags", 72)]],
  [
    "whose key may be in a document",
    async (read) => [await read("posts", 7, [{ a: [9] }, { a: [] }]), await read("tags", 9)],
  ],
  ["after a permission check", async (read) => [await read("roles", 7, [{ id: 1 }]), await read("tags")]],
  ["that are a fallback", async (read) => [await read("posts", 7, []), await read("tags")]],
  ["in a transaction", async (read, query) => [await query("begin"), await inTurn(read), await query("commit")]],
  ["around a write", async (read, query) => [await read("posts"), await query("delete from tags"), await read("tags")]],
])("is quiet on reads %s", async (_, work) => {
  expect(await findingsFor(work)).toEqual([]);
});
