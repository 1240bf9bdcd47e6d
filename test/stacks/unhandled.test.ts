import { type Kysely, sql } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { type Queryd, wrapQueryFn } from "queryd";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { hookUp, openDialect, postgresServer, strictQueryd } from "../kysely/fixture.ts";

type Open = (url: string, queryd: Queryd) => Promise<(text: string) => unknown>;

function poolOf(url: string): pg.Pool {
  const pool = new pg.Pool({ connectionString: url });
  onTestFinished(() => pool.end());
  return pool;
}

const onKysely = (db: Kysely<never>) => (text: string) => sql.raw(text).execute(db);

const CANCELLING_CLIENTS: Record<string, Open> = {
  async "a pg pool"(url, queryd) {
    const pool = instrumentPg(poolOf(url), queryd);
    return (text) => pool.query(text);
  },
  async "a pg client"(url, queryd) {
    const client = instrumentPg(new pg.Client(url), queryd);
    await client.connect();
    onTestFinished(() => client.end());
    return (text) => client.query(text);
  },
  async "postgres.js"(url, queryd) {
    const client = instrumentPostgres(postgres(url), queryd);
    onTestFinished(() => client.end());
    return (text) => client.unsafe(text).execute();
  },
  instrumentDialect: async (_url, queryd) => onKysely(hookUp(await openDialect("pg"), "dialect", queryd) as never),
  withDebug: async (_url, queryd) => onKysely(hookUp(await openDialect("pg"), "withDebug", queryd) as never),
};

const wrapped: Open = async (url, queryd) => {
  const pool = poolOf(url);
  return wrapQueryFn((text: string) => pool.query(text), queryd);
};

/** Takes unhandled rejections away from vitest, until the test ends. */
function collectUnhandled(): unknown[] {
  const reasons: unknown[] = [];
  const listeners = process.listeners("unhandledRejection");
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", (reason) => reasons.push(reason));
  onTestFinished(() => {
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  });
  return reasons;
}

async function expectOneUnhandled(open: Open, queryd: Queryd): Promise<void> {
  const query = await open((await postgresServer()).url, queryd);
  const reasons = collectUnhandled();

  await expect(query("select handled")).rejects.toThrow("handled");
  void query("select forgotten");
  await vi.waitUntil(() => reasons.length > 0, { timeout: 10_000, interval: 5 });
  await query("select 1");

  expect(reasons).toMatchObject([{ message: 'column "forgotten" does not exist' }]);
}

describe("A failed statement is one unhandled rejection if nobody awaits it, and otherwise none", () => {
  it.for(Object.entries({ ...CANCELLING_CLIENTS, wrapQueryFn: wrapped }))("on %s", ([, open]) =>
    expectOneUnhandled(open, strictQueryd()),
  );

  it.for(Object.entries(CANCELLING_CLIENTS))("on %s, under a time limit", ([, open]) =>
    expectOneUnhandled(open, strictQueryd({ guards: { timeoutMs: 20_000 } })),
  );
});
