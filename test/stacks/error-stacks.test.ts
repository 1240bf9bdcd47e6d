import { type Dialect, Kysely, PostgresDialect } from "kysely";
import { PostgresJSDialect } from "kysely-postgres-js";
import Sqlite from "libsql";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import postgres4 from "postgres4";
import { createQueryd, type Queryd, runWithDbContext, step, wrapQueryFn, wrapTaggedTemplate } from "queryd";
import { withDebug } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { createQuerydExtension, instrumentAdapter } from "queryd/prisma";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  describeDrivers,
  HOOKS,
  hookUp,
  openBlog,
  openDialect,
  postgresServer,
  SQL_DIALECTS,
} from "../kysely/fixture.ts";
import type { SqlDialect } from "../kysely/schema.ts";
import { createBlog, describeEachDatabase, type PrismaClient } from "../prisma/fixture/blog.ts";
import { createMariaDatabase, describeMariaDB } from "../support/mariadb.ts";
import * as application from "./application.ts";
import { errorOf, expectSameErrors } from "./compare.ts";

async function openPool(queryd?: Queryd, path = ""): Promise<pg.Pool> {
  const pool = new pg.Pool({ connectionString: (await postgresServer()).url + path });
  onTestFinished(() => pool.end());
  return queryd ? instrumentPg(pool, queryd) : pool;
}

async function openPostgres(connect: typeof postgres, debug = false): Promise<postgres.Sql> {
  const client = connect((await postgresServer()).url, { max: 1, debug, onnotice: () => {} });
  onTestFinished(() => client.end());
  return client;
}

function openSqlite(): (text: string) => unknown {
  const database = new Sqlite(":memory:");
  onTestFinished(() => void database.close());
  return (text) => database.prepare(text).all();
}

const POSTGRES_VERSIONS = [
  ["postgres.js 3", postgres],
  ["postgres.js 4", postgres4 as unknown as typeof postgres],
] as const;

function itKeepsKyselyErrors(
  connect: () => Promise<Dialect>,
  sqlDialect: SqlDialect,
  failures: typeof application.KYSELY,
  canCancel: boolean,
): void {
  const hooked = (hook: (dialect: Dialect, queryd: Queryd) => unknown) => async (queryd?: Queryd) => {
    const dialect = await connect();
    return (queryd ? hook(dialect, queryd) : new Kysely({ dialect })) as never;
  };

  it.for(HOOKS)("under the hook %s", (hook) =>
    expectSameErrors(
      hooked((dialect, queryd) => hookUp(dialect, hook, queryd, sqlDialect)),
      failures,
      { canCancel: canCancel && hook !== "plugin" },
    ),
  );

  it("under withDebug over an instrumented dialect", () =>
    expectSameErrors(
      hooked((dialect, queryd) => withDebug(hookUp(dialect, "dialect", queryd), queryd)),
      failures,
      { canCancel },
    ));
}

describe("A Kysely error keeps its message and the application's frames", () => {
  describeDrivers(
    (driver) => {
      const hasServer = driver === "pg" || driver === "mysql2";
      const failures = {
        ...application.KYSELY,
        ...(driver !== "mysql2" && application.KYSELY_COMMIT),
        ...(hasServer && application.KYSELY_BEGIN),
      };
      itKeepsKyselyErrors(() => openDialect(driver), SQL_DIALECTS[driver], failures, hasServer);
    },
    ["pg", "pglite", "mysql2", "libsql"],
  );

  // Without `debug`, version 3 names no caller of a statement that Kysely sends.
  describe.for(POSTGRES_VERSIONS)("on %s", ([, connect]) => {
    const open = async () => new PostgresJSDialect({ postgres: await openPostgres(connect, true) });
    itKeepsKyselyErrors(open, "postgres", { ...application.KYSELY, ...application.KYSELY_COMMIT }, true);
  });

  describe("when it cannot connect", () => {
    const open = async () => new PostgresDialect({ pool: await openPool(undefined, "_absent") });
    itKeepsKyselyErrors(open, "postgres", application.KYSELY_CONNECT, true);
  });
});

describe("A driver's error keeps its message and the application's frames", () => {
  it("on pg", () => expectSameErrors(openPool, application.PG));

  it("when pg cannot connect", () => expectSameErrors((queryd) => openPool(queryd, "_absent"), application.PG_CONNECT));

  describe.for(POSTGRES_VERSIONS)("on %s", ([, connect]) => {
    it.for([false, true])("with its debug option %s", (debug) =>
      expectSameErrors(async (queryd) => {
        const client = await openPostgres(connect, debug);
        return queryd ? instrumentPostgres(client, queryd) : client;
      }, application.POSTGRES),
    );
  });
});

describeEachDatabase("A Prisma error keeps its message and the application's frames", (kind) => {
  const canCancel = kind !== "sqlite";

  it("under the extension", async () => {
    const { createClient } = await createBlog(kind);
    const open = (queryd?: Queryd) =>
      (queryd ? createClient().$extends(createQuerydExtension(queryd)) : createClient()) as PrismaClient;

    await expectSameErrors(open, application.PRISMA, { canCancel });
    await expect(application.PRISMA.model?.(open(createQueryd({ sinks: [] })))).rejects.toThrow(
      `invocation in\n${application.APPLICATION_FILE}:`,
    );
  });

  it("under instrumentAdapter", async () => {
    const { createClient, database } = await createBlog(kind);

    await expectSameErrors(
      (queryd) => createClient(queryd && { adapter: instrumentAdapter(database.adapter(), queryd) }),
      application.PRISMA,
      { canCancel },
    );
  });
});

describe("A wrapped function's error keeps its message and the application's frames", () => {
  const expectSameWhenWrapped = (query: (text: string) => unknown) =>
    expectSameErrors((queryd) => (queryd ? wrapQueryFn(query, queryd) : query), application.QUERY_FUNCTION, {
      canCancel: false,
    });

  it("when it throws at once", () => expectSameWhenWrapped(openSqlite()));

  it("when it is lazy, and runs inside its `then`", () => {
    const run = openSqlite();
    const query = (text: string): PromiseLike<unknown> => ({
      // biome-ignore lint/suspicious/noThenProperty: stands for a query builder.
      then: (...handlers) => new Promise((resolve) => resolve(run(text))).then(...handlers),
    });
    return expectSameErrors(
      (queryd) => (queryd ? wrapQueryFn(query, queryd) : query),
      application.LAZY_QUERY_FUNCTION,
      { canCancel: false },
    );
  });

  it("when its stack is taken at the answer", async () => {
    const pool = await openPool();
    await expectSameWhenWrapped((text) => pool.query(text));
  });

  describeMariaDB("on mysql2", () => {
    it("when its stack is taken at the call", async () => {
      const database = await createMariaDatabase();
      const pool = mysql.createPool({ ...database.config, trace: true });
      onTestFinished(() => pool.end().then(database.drop));
      await expectSameWhenWrapped((text) => pool.query(text));
    });
  });

  it.for(POSTGRES_VERSIONS)("when it is the lazy tag of %s", async ([, connect]) => {
    const tag = await openPostgres(connect);
    await expectSameErrors((queryd) => (queryd ? wrapTaggedTemplate(tag, queryd) : tag), application.TAG, {
      canCancel: false,
    });
  });
});

it("An error that is thrown inside a scope and a step keeps the application's frames", () => {
  const query = openSqlite();
  const scoped = (text: string) => runWithDbContext({}, step.bind(undefined, "load", query.bind(undefined, text)));
  // Bound functions have no frame, so the two differ only in what queryd adds.
  const plain = (text: string) => query.call(undefined, text);

  return expectSameErrors((queryd) => (queryd ? scoped : plain), application.QUERY_FUNCTION);
});

describe("An error of queryd's own names the application's frames", () => {
  const errorUnderCallers = (work: () => unknown) => errorOf(() => application.CALLERS["awaiting callers"](work));
  const stack = expect.stringContaining(application.APPLICATION_FILE);

  it("at a time limit", async () => {
    const pool = await openPool(createQueryd({ sinks: [], guards: { timeoutMs: 20 } }));

    const error = await errorUnderCallers(() => pool.query("select pg_sleep(20)"));

    expect(error).toMatchObject({ code: "QUERYD_TIMEOUT", stack });
  });

  it.for(HOOKS)("when a guard refuses a statement under the Kysely hook %s", async (hook) => {
    const { db } = await openBlog("libsql", hook, { guards: { requireWhere: true } });

    const error = await errorUnderCallers(() => db.deleteFrom("posts").execute());

    expect(error).toMatchObject({ code: "QUERYD_BLOCKED", stack });
  });
});
