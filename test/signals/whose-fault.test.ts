import pg from "pg";
import { createQueryd, runWithDbContext } from "queryd";
import { instrumentPg } from "queryd/pg";
import { DataTypes, Sequelize } from "sequelize";
import { expect, it, onTestFinished } from "vitest";
import { placeOf } from "../../packages/command/src/check/baseline.ts";
import { compareFindings } from "../../packages/command/src/check/compare.ts";
import { mergeSnapshots } from "../../packages/core/src/snapshot/merge-snapshots.ts";
import { fakeClient } from "../../packages/core/test/fake-client.ts";
import { createPostgresDatabase } from "../support/postgres.ts";
import { findingsOf, times } from "./one-signal.ts";

async function openDatabase(close) {
  const database = await createPostgresDatabase();
  onTestFinished(async () => {
    await close();
    await database.drop();
  });
  return database;
}

it("warns of values that the application joins into SQL, and not of those that Sequelize escapes", async () => {
  const { url } = await openDatabase(() => sequelize.close());
  const queryd = createQueryd({ sinks: [] });
  const hooks = { afterConnect: (client) => void instrumentPg(client, queryd) };
  const sequelize = new Sequelize(url, { logging: false, hooks });
  const Pet = sequelize.define("pet", { name: DataTypes.TEXT }, { timestamps: false });
  await sequelize.sync();
  await times(55, async (id) => {
    await Pet.findByPk(id + 1);
    await Pet.destroy({ where: { id } });
    await Pet.bulkCreate([{ name: `a${id}` }, { name: "b" }]);
  });
  expect(findingsOf(queryd, "inline_literals")).toEqual([]);
  await times(55, (id) => sequelize.query(`select name from pets where id = ${id}`));
  expect(findingsOf(queryd, "inline_literals")).toMatchObject([{ sql: "SELECT name FROM pets WHERE id = ?" }]);
});

it("blames a result that kept the process busy, and no other code", async () => {
  const { url } = await openDatabase(() => pool.end());
  const signals = { large_result: false, unbounded_query: false, slow_query: false };
  const queryd = createQueryd({ sinks: [], slowQueryThresholdMs: 1000, signals });
  // All the parsers' time is spent at one row, so that the machine's speed does not matter.
  const parse = (text) => (text === "1" ? Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500) : text);
  const pool = instrumentPg(new pg.Pool({ connectionString: url, types: { getTypeParser: () => parse } }), queryd);
  await times(3, () => pool.query("select 2"));
  await pool.query("select n, -n, 0 as a, 0 as b, 0 as c from generate_series(1, 12000) n");
  expect(findingsOf(queryd, "event_loop_blocked")).toMatchObject([
    { message: expect.stringContaining("parsing a result of 12,000 rows") },
  ]);
});

async function serveTenants(...schemas) {
  const { queryd, query } = fakeClient();
  for (const schema of schemas) {
    await runWithDbContext({ route: "GET /pets" }, async () => {
      for (const id of [1, 2, 3, 4, 5])
        await query(`select "${schema}"."pets"."name" from "${schema}"."pets" where id = $1`, [id]);
      for (const id of [1, 2, 3, 4, 5]) await query(`select name from ${schema}.vets where id = $1`, [id]);
    });
  }
  return queryd.snapshot();
}

it("gives one line one finding over all tenants' schemas, in one process or several", async () => {
  const snapshot = await serveTenants("acme", "globex", "t_3");
  expect(snapshot.findings).toMatchObject([{ occurrences: 3 }, { occurrences: 3 }]);
  const merged = mergeSnapshots([snapshot, await serveTenants("initech")]);
  expect(merged.findings).toMatchObject([{ occurrences: 4 }, { occurrences: 4 }]);
});

it("matches a baseline that has a finding for each tenant", async () => {
  const baseline = [...(await serveTenants("acme")).findings, ...(await serveTenants("globex")).findings];
  const { findings } = await serveTenants("initech");
  expect(compareFindings(findings, { findings: baseline.map(placeOf), routes: [] })).toEqual({
    added: [],
    knownCount: 2,
    goneCount: 0,
  });
});
