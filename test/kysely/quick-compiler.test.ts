import {
  createQueryId,
  DummyDriver,
  Kysely,
  MysqlQueryCompiler,
  PostgresAdapter,
  PostgresQueryCompiler,
  SqliteQueryCompiler,
  sql,
} from "kysely";
import { describe, expect, it } from "vitest";
import { QUICK_COMPILERS } from "../../packages/kysely/src/plugin/quick-compiler.ts";

const db = new Kysely({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});
const ids = db.selectFrom("users").select("id").where("age", ">", 3);

const QUERIES = {
  "a plain select": ids.where("name", "is", null).orderBy("id", "desc").orderBy("name").limit(5).offset(2),
  "names that hold quotes": db.selectFrom('a"b`c').select(['d"e', "f`g", 'a"b`c.h"`']),
  "schemas, aliases and joins": db
    .selectFrom("app.posts as p")
    .innerJoin("app.users", "app.users.id", "p.author_id")
    .select(["p.id as key", "app.users.name"])
    .selectAll("p")
    .selectAll(),
  "a subquery in each clause": db
    .with("recent", () => ids)
    .selectFrom(ids.as("u"))
    .select(ids.as("first"))
    .where("id", "in", ids)
    .where((eb) => eb.and([ids, eb.or([eb.exists(ids), eb(ids, "=", sql.lit("it's"))])]))
    .orderBy(ids)
    .limit(ids)
    .unionAll(ids),
  "a subquery as the whole condition": db.selectFrom("posts").selectAll().where(ids),
  "an upsert": db
    .insertInto("users")
    .values([{ id: 1, name: ids }, { id: 2 }])
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ name: "a" }))
    .returning("id"),
  "an insert from a select": db.insertInto("users").columns(["id"]).expression(ids),
  "an update": db.updateTable("users").set({ name: "a", age: ids }).where("id", "in", [1, 2]),
  "a delete": db.deleteFrom("users").where("id", "not in", ids),
  "raw SQL": { compile: () => sql`select ${sql.ref("u.id")}, ${1} from ${sql.table("u")} where ${ids}`.compile(db) },
  "a view": db.schema.createView("ids").as(ids),
  "an index": db.schema.createIndex("by_name").on("users").column("name").where("age", ">", 3),
};

describe.each([
  ["postgres", PostgresQueryCompiler],
  ["mysql", MysqlQueryCompiler],
  ["sqlite", SqliteQueryCompiler],
])("the plugin's compiler for %s", (dialect, Compiler) => {
  const quick = new QUICK_COMPILERS[dialect]();

  it.each(Object.keys(QUERIES))("writes %s as Kysely's own does", (name) => {
    const { query } = QUERIES[name].compile();
    const queryId = createQueryId();
    expect(quick.compileQuery(query, queryId)).toEqual(new Compiler().compileQuery(query, queryId));
  });
});
