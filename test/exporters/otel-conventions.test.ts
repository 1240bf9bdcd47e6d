import pg from "pg";
import postgres from "postgres";
import { createQueryd } from "queryd";
import { otelSink } from "queryd/otel";
import { instrumentPg } from "queryd/pg";
import { instrumentPostgres } from "queryd/postgres";
import { expect, it, onTestFinished } from "vitest";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { openBlog } from "../kysely/fixture.ts";
import { openBlog as openPrisma } from "../prisma/fixture/blog.ts";
import { runText } from "../signals/one-signal.ts";
import { createPostgresDatabase } from "../support/postgres.ts";
import { startSdk } from "./otel-sdk.ts";

const valuesOf = (sdk, name) => sdk.clientSpans().map(({ attributes }) => attributes[name]);

it.each([
  ["insert into archive (id) select id from orders", "INSERT archive SELECT orders"],
  ["select * from songs, artists for update", "SELECT songs artists"],
  ['select 1 from (select * from "orders" o join app.customers c on true) x', "SELECT orders app.customers"],
  ["insert into tags (id) values (1) on conflict (id) do update set id = 2", "INSERT tags"],
  ["with old as (select id from jobs) delete from logs using old", "SELECT jobs DELETE logs"],
  ["call app.tidy(1)", "CALL app.tidy"],
])("summarises %s", async (text, summary) => {
  const sdk = startSdk();
  await fakeClient({ sinks: [otelSink()] }).query(text);
  expect(sdk.clientSpans()).toMatchObject([{ name: summary, attributes: { "db.query.summary": summary } }]);
});

it.each([
  ["pg", "42703"],
  ["mysql2", "1054"],
])("gives the server's own code through %s, on the span and the histogram", async (driver, code) => {
  const sdk = startSdk();
  const { db } = await openBlog(driver, "dialect", { sinks: [otelSink()] });
  await expect(runText(db, "select absent from users")).rejects.toThrow();
  expect(valuesOf(sdk, "db.response.status_code")).toEqual([code]);
  expect((await sdk.histogram())?.dataPoints).toMatchObject([{ attributes: { "db.response.status_code": code } }]);
});

it("gives no status code for the client's own error, and takes the namespace that it is given", async () => {
  const sdk = startSdk();
  const { query } = fakeClient({ sinks: [otelSink({ namespace: "shop" })] });
  await expect(query("select 1", [], { error: Object.assign(new Error(), { code: "EPIPE" }) })).rejects.toThrow();
  expect(valuesOf(sdk, "db.response.status_code")).toEqual([undefined]);
  expect(sdk.clientSpans()).toMatchObject([{ attributes: { "error.type": "EPIPE", "db.namespace": "shop" } }]);
});

it("names the database of pg, postgres.js and Prisma", async () => {
  const sdk = startSdk();
  const database = await createPostgresDatabase();
  const queryd = createQueryd({ sinks: [otelSink()] });
  const pool = instrumentPg(new pg.Pool({ connectionString: database.url }), queryd);
  const sql = instrumentPostgres(postgres(database.url), queryd);
  onTestFinished(() => Promise.all([pool.end(), sql.end()]).then(database.drop));
  const { prisma } = await openPrisma("postgres", { sinks: [otelSink()] });
  const names = [
    (await pool.query("select current_database() as name")).rows[0].name,
    (await sql`select current_database() as name`)[0].name,
    (await prisma.$queryRaw`select current_database()::text as name`)[0].name,
  ];
  expect(valuesOf(sdk, "db.namespace")).toEqual(names);
});
