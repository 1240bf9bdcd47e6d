import { runWithDbContext } from "queryd";
import { assertNoFindings } from "queryd/testing";
import { expect, it } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";

const IDS = [1, 2, 3, 4, 5, 6];

it("hides a loop from sinks, the profile and assertions, but only for the caller that has the comment", async () => {
  const heard = [];
  const { query, queryd } = fakeClient({ onFinding: ({ signal }) => heard.push(signal) });
  async function loop() {
    for (const id of IDS) await query("select name from users where id = $1", [id]);
  }
  async function accepted() {
    // queryd-ignore n_plus_one: six rows at most
    await loop();
  }

  await runWithDbContext({}, accepted);
  await assertNoFindings(accepted);
  expect([heard, queryd.getFindings()]).toEqual([[], []]);
  await expect(assertNoFindings(loop)).rejects.toThrow("N+1");
  expect([heard, queryd.getFindings()]).toMatchObject([["n_plus_one"], [{ occurrences: 1 }]]);
});

it("hides only the signal that it names, for a statement outside any scope too", async () => {
  const { query, queryd } = fakeClient({ callsites: "always" });
  const error = new Error("refused");
  // queryd-ignore query_error: the table is optional
  await query("select name from plugins", [], { error }).catch(() => {});
  // queryd-ignore slow_query: it runs at night
  await query("select name from users", [], { error }).catch(() => {});
  expect(queryd.getFindings()).toMatchObject([{ signal: "query_error", sql: "SELECT name FROM users" }]);
});
