import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { type Dialect, MysqlDialect, PostgresDialect } from "kysely";
import { createPool } from "mysql2";
import pg from "pg";
import type { Queryd } from "queryd";
import { createQuerydExtension, instrumentAdapter } from "queryd/prisma";
import { expect, it, onTestFinished, vi } from "vitest";
import { hookUp } from "../kysely/fixture.ts";
import type { PrismaClient } from "../prisma/fixture/blog.ts";
import { PrismaClient as MariaClient } from "../prisma/fixture/generated/mariadb/client.ts";
import { PrismaClient as PostgresClient } from "../prisma/fixture/generated/postgres/client.ts";
import { describeMariaDB } from "../support/mariadb.ts";
import { startMariaDB } from "../support/mariadb-server.ts";
import { startPostgres } from "../support/postgres-server.ts";
import type { RunningServer } from "../support/server-process.ts";
import { type Client, kyselyOver, prismaOver } from "./commit-clients.ts";
import { listen, NOTHING_HELD } from "./orms-fixture.ts";

interface Stack {
  server: Pick<RunningServer, "crash" | "stop">;
  dialect(): Dialect;
  adapter(): PrismaPg | PrismaMariaDb;
  Prisma: typeof PrismaClient;
  /** Each statement that makes the table `notes`, and gets it on to the disk. */
  setUp: string[];
}

const NOTES = "CREATE TABLE notes (id INT)";

function clientsOn({ dialect, adapter, Prisma }: Stack): Record<string, (queryd: Queryd) => Client> {
  const prisma = (given = adapter()): PrismaClient => {
    const client = new Prisma({ adapter: given });
    onTestFinished(() => client.$disconnect());
    return client;
  };
  return {
    "kysely plain": (queryd) => kyselyOver(hookUp(dialect(), "none", queryd)),
    "kysely dialect": (queryd) => kyselyOver(hookUp(dialect(), "dialect", queryd)),
    "kysely withDebug": (queryd) => kyselyOver(hookUp(dialect(), "withDebug", queryd)),
    "prisma plain": () => prismaOver(prisma()),
    "prisma adapter": (queryd) => prismaOver(prisma(instrumentAdapter(adapter(), queryd))),
    "prisma extension": (queryd) => prismaOver(prisma().$extends(createQuerydExtension(queryd)) as never),
  };
}

async function survivesACrash(stack: Stack): Promise<void> {
  const clients = clientsOn(stack);
  const crashed = Promise.withResolvers<void>();
  const admin = (clients["kysely plain"] as (queryd: Queryd) => Client)(listen().queryd);
  for (const text of stack.setUp) await admin.run(text);

  let openCount = 0;
  // After the crash, one transaction of each client sends another write, and one goes straight to its COMMIT.
  const trials = Object.entries(clients).flatMap(([name, open]) =>
    [true, false].map((writesAgain) => {
      const { queryd, commits } = listen();
      const client = open(queryd);
      const transaction = client.nest?.(async (inner) => {
        await inner.run("INSERT INTO notes VALUES (1)");
        openCount++;
        await crashed.promise;
        if (writesAgain) await inner.run("INSERT INTO notes VALUES (2)");
      });
      const failure = Promise.resolve(transaction).then(
        () => undefined,
        (error) => ({
          type: error.constructor.name,
          code: error.code,
          message: error.message.replace(/conn: ?\d+/g, ""),
        }),
      );
      return { name, writesAgain, queryd, commits, client, failure };
    }),
  );
  const observed = trials.filter(({ name }) => !name.endsWith("plain"));
  await vi.waitUntil(() => openCount === trials.length, { timeout: 20_000 });
  for (const { queryd } of observed) expect(queryd.getSummary().connections.inTransaction).toBe(1);

  const restart = await stack.server.crash();
  // By the end of the restart, every client has noticed that its socket is closed.
  await restart();
  crashed.resolve();

  for (const { name, writesAgain, queryd, commits, client, failure } of observed) {
    const plain = trials.find(
      (other) => other.name === `${name.split(" ")[0]} plain` && other.writesAgain === writesAgain,
    );
    expect(await failure, name).toBeDefined();
    expect(await failure, name).toEqual(await plain?.failure);
    expect(queryd.getSummary().connections, name).toEqual(NOTHING_HELD);
    expect(commits, name).toEqual([]);

    queryd.clearMetrics();
    await client.nest?.(async (inner) => void (await inner.run("INSERT INTO notes VALUES (3)")));
    expect(
      queryd.getMetrics().map(({ kind }) => kind),
      name,
    ).toEqual(["transaction", "insert", "transaction"]);
    expect(commits, name).toMatchObject([{ tables: ["notes"], queries: [{ rowCount: 1 }] }]);
  }
  expect(await admin.rows("SELECT DISTINCT id FROM notes")).toEqual([{ id: 3 }]);
}

const CLAIM = "gives the same errors as without queryd, leaves nothing tracked, and records again after the restart";

it(`killing PostgreSQL in mid-transaction ${CLAIM}`, async () => {
  const server = await startPostgres();
  onTestFinished(server.stop);
  function pool(): pg.Pool {
    const made = new pg.Pool({ connectionString: server.url });
    // Without listeners, pg throws a lost connection at the process.
    made.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
    onTestFinished(() => made.end());
    return made;
  }
  await survivesACrash({
    server,
    dialect: () => new PostgresDialect({ pool: pool() }),
    adapter: () => new PrismaPg(pool()),
    Prisma: PostgresClient,
    setUp: [NOTES, "CHECKPOINT"],
  });
});

describeMariaDB("killing MariaDB in mid-transaction", () => {
  it(CLAIM, async () => {
    const server = await startMariaDB();
    onTestFinished(server.stop);
    const config = { host: "127.0.0.1", port: server.port, user: "root", database: "mysql", connectionLimit: 1 };
    await survivesACrash({
      server,
      dialect() {
        const pool = createPool(config);
        onTestFinished(() => pool.promise().end());
        return new MysqlDialect({ pool });
      },
      adapter: () => new PrismaMariaDb(config),
      Prisma: MariaClient as typeof PrismaClient,
      setUp: [NOTES, "FLUSH ENGINE LOGS"],
    });
  });
});
