import { mock } from "node:test";
import { createQueryd } from "queryd";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { POSTGRES_CLIENTS } from "./clients.ts";

let database;
beforeAll(async () => {
  database = await createPostgresDatabase();
});
afterAll(() => database.drop());

async function open(name, timeoutMs) {
  const client = POSTGRES_CLIENTS[name](database.url, createQueryd({ sinks: [], guards: { timeoutMs } }));
  await client.query("SELECT 1");
  // Node's own fake timers replace those of node:timers too.
  mock.timers.enable({ apis: ["setTimeout", "setInterval"] });
  onTestFinished(() => {
    mock.timers.reset();
    return client.close();
  });
  return client;
}

it.each(Object.keys(POSTGRES_CLIENTS))(
  "does not cancel at a limit that only fake time has reached, on %s",
  async (name) => {
    const client = await open(name, 60_000);
    const sent = client.query("SELECT 1 AS one FROM pg_sleep(0.3)");
    await database.query("SELECT pg_sleep(0.1)");
    mock.timers.tick(61_000);
    expect(await sent).toEqual([{ one: 1 }]);
  },
);

it("cancels at its limit while fake time stands still", async () => {
  const client = await open("pg", { tables: { pg_am: 50 } });
  await expect(client.query("SELECT 1 FROM pg_am, pg_sleep(20)")).rejects.toMatchObject({ code: "QUERYD_TIMEOUT" });
});
