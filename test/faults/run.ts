import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { createQueryd, type Queryd } from "queryd";
import { type Adapter, POOL_SIZE } from "./adapters.ts";
import type { Client } from "./clients.ts";
import type { Database } from "./database.ts";
import { PROTOCOLS } from "./protocols.ts";
import { FaultyProxy, type Reach } from "./proxy.ts";
import { Random } from "./random.ts";
import { LIMIT_MS, Workload } from "./workload.ts";

/** Far above what any stage needs, even on a busy machine. */
const HANG_MS = 25_000;

export interface Trial {
  readonly seed: number;
  readonly reach: Reach;
  readonly withQueryd: boolean;
}

export interface Outcome {
  readonly faults: string[];
  /** The faults injected, the plans taken and the statements cancelled. */
  readonly counts: Record<string, number>;
}

/** Runs the workload once under faults, and then checks in calm weather what they have left behind. */
export async function run(adapter: Adapter, database: Database, { seed, reach, withQueryd }: Trial): Promise<Outcome> {
  const { server = "postgres", bears = "all", lacks = [] } = adapter;
  const faults: string[] = [];
  const random = new Random(seed);
  const queryd = withQueryd ? watchful(adapter, seed, faults) : undefined;
  const proxy = new FaultyProxy(database.address.port, PROTOCOLS[server], random.fork());
  const address = { ...database.address, port: await proxy.listen() };
  await database.query("DELETE FROM entries");
  const client = await adapter.open(address, (target, instrument) => (queryd ? instrument(target, queryd) : target));
  const timeout = withQueryd && !lacks.includes("timeouts");
  // This costs five seconds, so few runs have it. queryd then closes the statement's connection.
  proxy.silencesCancel = timeout && reach === bears && seed % 7 === 0;
  const loss = reach !== "own" || proxy.silencesCancel;
  const workload = new Workload(client, server, { loss, timeout, refusal: withQueryd });

  try {
    await client.sql`SELECT name FROM items`;
    proxy.reach = reach;
    await unlessHung("the workload", workload.run(random.fork()));
    await unlessHung("flush()", queryd?.flush());
    proxy.reach = undefined;
    await unlessHung("filling the pool", fillPool(client, lacks.includes("pool") ? 1 : POOL_SIZE, loss));
    await unlessHung("closing the client", client.close());
    await unlessHung("closing every connection", Promise.all([...proxy.links].map((link) => link.closed)));
    await workload.checkWrites(database);
  } catch (error) {
    faults.push(inspect(error), ...[...proxy.links].map((link) => `open, after ${inspect(link.lastRequest)}`));
  }
  proxy.close();
  const counts = { ...proxy.counts, plans: queryd?.getSummary().plans?.taken ?? 0, timeouts: workload.timeoutCount };
  return { faults: [...workload.faults, ...faults], counts };
}

function watchful({ lacks = [] }: Adapter, seed: number, faults: string[]): Queryd {
  return createQueryd({
    sinks: [],
    explain: !lacks.includes("plans") && { thresholdMs: 0, cooldownMs: 0, maxPerMinute: 20, analyze: seed % 2 === 0 },
    guards: {
      requireWhere: true,
      timeoutMs: lacks.includes("timeouts") ? undefined : { tables: { limited: LIMIT_MS } },
    },
    onInternalError(error) {
      if (!/request to cancel/.test(String(error))) faults.push(`internal error: ${inspect(error)}`);
    },
  });
}

/** Holds every connection at once, which hangs if the pool has lost one. A library may find dead ones on the way. */
async function fillPool(client: Client, size: number, mayFail: boolean): Promise<void> {
  const { promise: full, resolve } = Promise.withResolvers<void>();
  let heldCount = 0;
  const hold = (triesLeft: number): Promise<unknown> =>
    client
      .transaction(async (sql) => {
        await sql`DELETE FROM drafts WHERE id = 0`;
        if (++heldCount === size) resolve();
        await full;
      })
      .catch((error) => (triesLeft > 0 ? sleep(50).then(() => hold(triesLeft - 1)) : Promise.reject(error)));
  await Promise.all(Array.from({ length: size }, () => hold(mayFail ? 10 : 0)));
}

async function unlessHung(stage: string, work: Promise<unknown> | undefined): Promise<void> {
  const { promise: hung, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(() => reject(new Error(`${stage} hung`)), HANG_MS);
  await Promise.race([work, hung]).finally(() => clearTimeout(timer));
}
