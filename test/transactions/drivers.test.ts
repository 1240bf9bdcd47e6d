import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { describe, expect, it, vi } from "vitest";
import { DRIVERS, EVERY_CLIENT, NOTHING_HELD, useClients } from "./drivers-fixture.ts";

const { database, watch, connect, open } = useClients("CREATE TABLE once (id int UNIQUE INITIALLY DEFERRED)");
const NOTE = "INSERT INTO notes VALUES (1)";
const TAG = "INSERT INTO tags VALUES (1)";

const kill = (mark: string) =>
  vi.waitUntil(
    async () => {
      const find = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE query LIKE $1";
      return (await database().query(find, [`%-- ${mark}`])).length > 0;
    },
    { timeout: 15_000 },
  );

it.each(EVERY_CLIENT)("feeds each commit once, and no rollback, through %s", async (name) => {
  const { client, commits, held } = open(name);
  await client.run(NOTE);
  await client.transact((run) => run(TAG).then(() => run(NOTE)));
  await expect(client.transact((run) => run(TAG).then(() => run("SELECT 1 / 0")))).rejects.toThrow();
  await expect(client.transact((run) => run("INSERT INTO once VALUES (1), (1)"))).rejects.toThrow();
  expect(commits).toEqual(["notes 1", "tags,notes 2"]);
  expect(held()).toEqual(NOTHING_HELD);
});

describe.each(DRIVERS)("%s", (name) => {
  // Version 3, with or without queryd, ends the process if it has anything to send on a lost connection, even ROLLBACK.
  const isFragile = name.endsWith("3");
  const MOMENTS = {
    async "between statements"(run, mark) {
      await run(`${TAG} -- ${mark}`);
      await kill(mark);
      await (isFragile ? new Promise(() => {}) : sleep(100).then(() => run(NOTE)));
    },
    "during a statement": (run, mark) => Promise.all([run(`${TAG}; SELECT pg_sleep(20) -- ${mark}`), kill(mark)]),
  };

  it.each(Object.entries(MOMENTS).slice(0, isFragile ? 1 : 2))(
    "gives its own error for a backend killed %s, keeps nothing, and goes on",
    async (_, work) => {
      const killedIn = async (client, mark) => {
        const error = await client.transact((run) => work(run, mark)).catch((error) => error);
        return [error.constructor, error.code, error.message];
      };
      const { client, commits, held } = open(name, {}, 1);
      expect(await killedIn(client, "watched")).toEqual(await killedIn(connect(name, 1), "plain"));
      await expect.poll(held).toEqual(NOTHING_HELD);
      // Version 3 may repeat the server's last error to the next user of the connection.
      await client.run("SELECT 1").catch(() => {});
      await client.transact((run) => run(NOTE));
      expect(commits).toEqual(["notes 1"]);
    },
  );

  it("forgets a transaction that was left in the pool when its backend is killed", async () => {
    const { client, commits, held } = open(name, {}, 1);
    await client.run("BEGIN");
    await client.run(`${TAG} -- left open`);
    expect(held()).toMatchObject({ inTransaction: 1 });
    await kill("left open");
    await expect.poll(held).toEqual(NOTHING_HELD);
    await client.run("SELECT 1").catch(() => {});
    await client.run(NOTE);
    expect(commits).toEqual(["notes 1"]);
  });

  it("follows a transaction that is released while open, to whatever the database makes of it", async () => {
    const { client, commits, held } = open(name, {}, 1);
    await database().query("TRUNCATE tags");
    await client.hold((run) => run("BEGIN").then(() => run(TAG)));
    await client.run(NOTE);
    await client.hold((run) => run("COMMIT"));
    // Version 4 closes such a connection. The others lend it on as it is.
    expect(await database().query("SELECT * FROM tags")).toHaveLength(name.endsWith("4") ? 0 : 1);
    expect(commits).toEqual([name.endsWith("4") ? "notes 1" : "tags,notes 2"]);
    expect(held()).toEqual(NOTHING_HELD);
  });

  it("shows one pool to two instances", async () => {
    const first = open(name);
    const second = watch();
    const { pool, sql } = first.client;
    if (pool) {
      instrumentPg(pool, second.queryd);
      await first.client.transact((run) => run(NOTE));
    } else {
      await instrumentPostgres(sql, second.queryd).begin((tx) => tx.unsafe(NOTE));
    }
    expect([first.commits, second.commits]).toEqual([["notes 1"], ["notes 1"]]);
    expect([first.held(), second.held()]).toEqual([NOTHING_HELD, NOTHING_HELD]);
  });
});

it.each(DRIVERS.slice(1))("leaves out a savepoint that %s has rolled back", async (name) => {
  const { client, commits } = open(name);
  await client.sql.begin(async (tx) => {
    await tx.savepoint((inner) => inner.unsafe(NOTE));
    await tx.savepoint((inner) => inner.unsafe(TAG).then(() => inner`select 1 / 0`)).catch(() => {});
  });
  expect(commits).toEqual(["notes 1"]);
});

it("takes a batch of postgres.js 4 for the one transaction that it is", async () => {
  const { client, commits, held } = open("postgres.js 4");
  const batch = (sql, ...texts) => sql.batch(texts.map((text) => sql.unsafe(text)));
  await expect(batch(client.sql, NOTE, "SELECT 1 / 0", TAG)).rejects.toThrow();
  await expect(batch(client.sql, NOTE, "INSERT INTO once VALUES (1), (1)")).rejects.toThrow();
  await expect(
    client.sql.begin((tx) => batch(tx, NOTE, TAG).then(() => Promise.reject(new Error()))),
  ).rejects.toThrow();
  await batch(client.sql, NOTE, TAG);
  expect(commits).toEqual(["notes,tags 2"]);
  expect(held()).toEqual(NOTHING_HELD);
});

describe.concurrent("the watchdog's timer", () => {
  async function outputOf(script: string): Promise<string> {
    const program = `
      import { createHook } from "node:async_hooks";
      import { ConnectionHandle, observeClient, SQL } from "../../packages/core/src/adapter.ts";
      import { createQueryd } from "../../packages/core/src/instance/queryd.ts";
      import { currentAsyncContext } from "../../packages/core/src/scope/async-context.ts";
      const client = observeClient({}, createQueryd({ sinks: [] }), { source: "sql", language: SQL.postgres, layer: "driver" });
      const connection = new ConnectionHandle("driver");
      const intervals = [];
      createHook({ init: (_id, type, _trigger, timer) => type === "Timeout" && timer._repeat && intervals.push(timer) }).enable();
      const print = () => console.log(intervals.filter((timer) => !timer._destroyed).length);
      ${script}`;
    const args = ["--import", "tsx", "--input-type=module", "--eval", program];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 25_000 });
    return stdout.trim().replaceAll("\n", " ");
  }

  it("lets the process exit while a connection is held and a caller waits", async () => {
    expect(await outputOf("connection.take(client, currentAsyncContext()); client.pool.ask(); print()")).toBe("1");
  });

  it("runs only while something is held", async () => {
    const script = `
      print(); connection.take(client, currentAsyncContext()); print(); connection.release();
      await new Promise((resolve) => setTimeout(resolve, 300));
      print(); connection.take(client, currentAsyncContext()); print();`;
    expect(await outputOf(script)).toBe("0 1 0 1");
  });
});
