import postgres from "postgres";
import { createQueryd, wrapQueryFn } from "queryd";
import { instrumentPostgres } from "queryd/postgres";
import { expect, it, onTestFinished } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { exhaustRepeatsToo, labelOf, request, SLOW_MS, steppingClock } from "./load.ts";

const CLIENTS = {
  "postgres.js"(client, queryd) {
    const sql = instrumentPostgres(client, queryd);
    return {
      filler: () => sql`select 1`,
      find: (id) => sql`select * from items where id = ${id}`, // find
    };
  },
  "a wrapped function"(client, queryd) {
    const query = wrapQueryFn((text, params) => lazily(() => client.unsafe(text, params)), queryd);
    return {
      filler: () => query("select 1", []),
      find: (id) => query("select * from items where id = $1", [id]), // find
    };
  },
};

// biome-ignore lint/suspicious/noThenProperty: stands for a query builder.
const lazily = (run) => ({ then: (...handlers) => run().then(...handlers) });

it.for(Object.keys(CLIENTS))("under load, a lazy query of %s takes no stack until it is in an N+1", async (name) => {
  const database = await createPostgresDatabase();
  await database.query("create table items as select generate_series(1, 10) as id");
  const client = postgres(database.url, { max: 1 });
  onTestFinished(() => client.end().then(database.drop));
  const queryd = createQueryd({ sinks: [], slowQueryThresholdMs: SLOW_MS });
  const { filler, find } = CLIENTS[name](client, queryd);
  steppingClock();
  await exhaustRepeatsToo(filler);
  const load = async (ids) => {
    for (const id of ids) await find(id);
  };

  for (const id of [1, 2, 3]) await request(() => load([id]));
  expect(queryd.getMetrics().slice(1).map(labelOf)).toEqual([undefined, undefined]);

  for (const _ of ["first", "second"]) await request(() => load([1, 2, 3, 4, 5, 6, 7, 8]));
  const loops = queryd.getFindings().filter(({ signal }) => signal === "n_plus_one");
  expect(loops.map(labelOf)).toEqual(["find"]);
});
