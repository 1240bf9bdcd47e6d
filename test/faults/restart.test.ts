import { setTimeout as sleep } from "node:timers/promises";
import { createQueryd } from "queryd";
import { expect, it, onTestFinished } from "vitest";
import { startPostgres } from "../support/postgres-server.ts";
import { ADAPTERS } from "./adapters.ts";
import { createDatabase } from "./database.ts";

const SURVIVORS = ADAPTERS.filter(({ server, bears }) => server === undefined && bears === undefined);

// Vitest fails the file on an uncaught error or an unhandled rejection.
it("carries on after a real server stops while statements are being cancelled and explained", async () => {
  const server = await startPostgres();
  onTestFinished(server.stop);
  const database = await createDatabase("postgres", Number(new URL(server.url).port));
  let isLoaded = true;

  const loads = await Promise.all(
    SURVIVORS.filter(({ lacks }) => !lacks?.includes("timeouts")).map(async ({ open, lacks }) => {
      const explain = !lacks?.includes("plans") && { thresholdMs: 0, cooldownMs: 0, maxPerMinute: 1000 };
      const guards = { timeoutMs: { tables: { limited: 10 } } };
      const queryd = createQueryd({ sinks: [], explain, guards, onInternalError() {} });
      const client = await open(database.address, (target, instrument) => instrument(target, queryd));
      const load = { client, timeoutCount: 0 };
      const keepBusy = async () => {
        while (isLoaded) {
          const error = await client.sql`SELECT pg_sleep(1)::text FROM limited`.catch((reason) => reason);
          if (error.code === "QUERYD_TIMEOUT") load.timeoutCount++;
          await sleep(20);
        }
      };
      return Object.assign(load, { ended: keepBusy().then(() => queryd.flush()) });
    }),
  );
  const everyOneCancels = () =>
    expect.poll(() => loads.every(({ timeoutCount }) => timeoutCount > 0), { timeout: 60_000 }).toBe(true);

  await everyOneCancels();
  const restart = await server.crash();
  await restart();
  for (const load of loads) load.timeoutCount = 0;
  await everyOneCancels();

  isLoaded = false;
  for (const { client, ended } of loads) {
    await ended;
    expect(await client.sql`SELECT id FROM limited`).toMatchObject([{ id: 1 }]);
    await client.close();
  }
}, 180_000);
