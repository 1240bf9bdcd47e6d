import { CompiledQuery, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from "kysely";
import Sqlite from "libsql";
import { createPool } from "mysql2";
import pg from "pg";
import postgres from "postgres";
import { createQueryd, wrapQueryFn } from "queryd";
import { instrumentDialect } from "queryd/kysely";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { createQuerydExtension, instrumentAdapter } from "queryd/prisma";
import { expect, it, onTestFinished } from "vitest";
import { createBlog, describeEachDatabase } from "../prisma/fixture/blog.ts";
import { MARKERS, MYSQL, POSTGRES, RAISED, SQLITE } from "./failures.ts";

const LATE = "Prisma, extended after it connected";

function closing(client, close = () => client.end()) {
  onTestFinished(close);
  return client;
}

function throughKysely(dialect, queryd) {
  const db = new Kysely({ dialect: instrumentDialect(dialect, queryd) });
  return (sql, params) => db.executeQuery(CompiledQuery.raw(sql, params));
}

function throughPrisma({ database, createClient }) {
  const raw = (prisma) => (sql, params) => prisma.$executeRawUnsafe(sql, ...params);
  return {
    Prisma: (queryd) => raw(createClient().$extends(createQuerydExtension(queryd))),
    "Prisma's adapter": (queryd) => raw(createClient({ adapter: instrumentAdapter(database.adapter(), queryd) })),
    "Prisma, in a transaction"(queryd) {
      const prisma = createClient().$extends(createQuerydExtension(queryd));
      return (sql, params) => prisma.$transaction((tx) => raw(tx)(sql, params));
    },
    async [LATE](queryd) {
      const prisma = createClient();
      await prisma.$queryRaw`SELECT 1`;
      return raw(prisma.$extends(createQuerydExtension(queryd)));
    },
  };
}

const DATABASES = {
  postgres: {
    ...POSTGRES,
    placeholder: "$1::text",
    clients({ url }) {
      const pool = () => closing(new pg.Pool({ connectionString: url }));
      const query = (client) => async (sql, params) => {
        // `pool.query` would open a new connection after each failure.
        const connection = await client.connect();
        return connection.query(sql, params).finally(() => connection.release());
      };
      return {
        pg: (queryd) => query(instrumentPg(pool(), queryd)),
        "postgres.js"(queryd) {
          const client = instrumentPostgres(closing(postgres(url, { max: 1 })), queryd);
          return (sql, params) => client.unsafe(sql, params);
        },
        Kysely: (queryd) => throughKysely(new PostgresDialect({ pool: pool() }), queryd),
        wrapper: (queryd) => wrapQueryFn(query(pool()), queryd),
      };
    },
  },
  mariadb: {
    ...MYSQL,
    placeholder: "?",
    clients({ config }) {
      const pool = createPool(config);
      const promised = closing(pool.promise());
      return {
        Kysely: (queryd) => throughKysely(new MysqlDialect({ pool }), queryd),
        wrapper: (queryd) => wrapQueryFn((sql, params) => promised.query(sql, params), queryd, { dialect: "mysql" }),
      };
    },
  },
  sqlite: {
    ...SQLITE,
    placeholder: "?",
    clients({ url }) {
      const database = new Sqlite(url);
      closing(database, () => void database.close());
      const run = async (sql, params) => database.prepare(sql).run(params);
      return {
        Kysely: (queryd) => throughKysely(new SqliteDialect({ database }), queryd),
        wrapper: (queryd) => wrapQueryFn(run, queryd, { dialect: "sqlite" }),
      };
    },
  },
};

describeEachDatabase("failing statements", (kind) => {
  const { schema, failures, placeholder, clients } = DATABASES[kind];

  it.each(MARKERS)(
    "leave the same message through every client, and %s in no output",
    async (marker) => {
      const blog = await createBlog(kind);
      await blog.database.query(schema);
      const forms = [
        [placeholder, [marker]],
        [`'${marker}'`, []],
        [`(select word from samples s0 where s0.id = ${MARKERS.indexOf(marker)})`, []],
      ];
      const cases = failures.flatMap(([template, message]) =>
        forms.map(([form, params]) => ({ sql: template.replace("@", () => form), params, message })),
      );

      for (const [name, open] of Object.entries({ ...clients(blog.database), ...throughPrisma(blog) })) {
        const queryd = createQueryd({ sinks: [], callsites: "off" });
        const run = await open(queryd);
        for (const failure of cases) {
          const where = `${name}: ${failure.sql}`;
          await expect(run(failure.sql, failure.params), where).rejects.toThrow();
          const { error } = queryd.getMetrics().findLast((record) => record.error);
          // libsql's client puts the code before SQLite's message.
          const message = error.message.replace(/^(?:SQLITE_\w+: )+/, "");
          failure.message ??= message;
          expect.soft(message, where).not.toContain(marker);
          // Without the driver's error, a RAISE or a rare message cannot be told from the other, and is cut sooner.
          const mayBeCut = name === LATE && kind === "postgres" && (failure.message === RAISED || message === "?");
          if (!mayBeCut) expect.soft(message, where).toBe(failure.message);
        }
        const findings = queryd.getFindings().map(({ message }) => message);
        expect
          .soft(JSON.stringify([queryd.getMetrics(), queryd.getSummary(), findings]).includes(marker), name)
          .toBe(false);
      }
    },
    120_000,
  );
});
