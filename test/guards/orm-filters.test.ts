// What ORMs make of a filter whose input is empty. Each is run without the guard too, to show how many rows it changes.
import { and, eq, ilike, inArray, not, notInArray, or, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import pg from "pg";
import { allowUnsafe, createQueryd } from "queryd";
import { instrumentPg } from "queryd/pg";
import { DataTypes, Op, Sequelize } from "sequelize";
import { describe, expect, it, onTestFinished } from "vitest";
import { createPostgresDatabase } from "../support/postgres.ts";
import { openPrisma } from "./clients.ts";

const guarded = () => createQueryd({ guards: { requireWhere: true }, sinks: [] });

async function createPets() {
  const database = await createPostgresDatabase();
  onTestFinished(() => database.drop());
  await database.query(`
    CREATE TABLE pets (id int PRIMARY KEY, name text, tags text[], age int);
    INSERT INTO pets VALUES (1, 'Rex', '{old}'), (2, 'Tom', '{}'), (3, 'Kit', '{new}')`);
  return database.url;
}

/** `update` gives the number of rows that it changed. */
async function expectRefusedIfAll<Filter>(
  rowCount: number,
  filters: Filter[],
  update: (filter: Filter) => Promise<unknown>,
) {
  const [due, outcomes]: [string[], string[]] = [[], []];
  for (const filter of filters) {
    due.push((await allowUnsafe("the oracle", () => update(filter))) === rowCount ? "refused" : "sent");
    const isRefusal = (error) => /no real filter/.test(`${error.message} ${error.cause?.message}`);
    outcomes.push(
      await update(filter).then(
        () => "sent",
        (error) => (isRefusal(error) ? "refused" : error.message),
      ),
    );
  }
  expect(outcomes).toEqual(due);
  expect(new Set(due).size).toBe(2);
}

describe("requireWhere refuses exactly the filters that change every row", () => {
  it("from Drizzle", async () => {
    const pool = instrumentPg(new pg.Pool({ connectionString: await createPets(), max: 1 }), guarded());
    onTestFinished(() => pool.end());
    const pets = pgTable("pets", { id: integer(), name: text(), age: integer() });
    const filters = [
      and(undefined, undefined),
      ...[[], [1]].flatMap((ids) => [notInArray(pets.id, ids), not(inArray(pets.id, ids)), inArray(pets.id, ids)]),
      ...["", "e"].flatMap((part) => [ilike(pets.name, `%${part}%`), or(sql`${part} = ''`, eq(pets.name, part))]),
      ...[null, 1].map((id) => eq(pets.id, sql`coalesce(${id}, ${pets.id})`)),
    ];
    const db = drizzle({ client: pool });
    await expectRefusedIfAll(
      3,
      filters,
      async (filter) => (await db.update(pets).set({ age: 1 }).where(filter)).rowCount,
    );
  });

  it("from Sequelize", async () => {
    const queryd = guarded();
    const sequelize = new Sequelize(await createPets(), { dialectModule: pg, logging: false, pool: { max: 1 } });
    sequelize.afterConnect((client) => void instrumentPg(client as pg.Client, queryd));
    onTestFinished(() => sequelize.close());
    const columns = { name: DataTypes.TEXT, tags: DataTypes.ARRAY(DataTypes.TEXT), age: DataTypes.INTEGER };
    const Pet = sequelize.define("pets", columns, { timestamps: false });
    const filters = [
      ...[[], [1]].flatMap((ids) => [
        { id: { [Op.notIn]: ids } },
        { id: ids },
        { id: { [Op.ne]: { [Op.all]: sequelize.cast(`{${ids}}`, "int[]") } } },
      ]),
      ...[[], ["old"]].map((tags) => ({ tags: { [Op.contains]: tags } })),
      ...["", "e"].flatMap((part) => [Op.substring, Op.startsWith, Op.iRegexp].map((op) => ({ name: { [op]: part } }))),
      ...["", "Rex"].map((name) => sequelize.literal(`'${name}' = '' OR name = '${name}'`)),
    ];
    await expectRefusedIfAll(3, filters, async (where) => (await Pet.update({ age: 1 }, { where }))[0]);
  });

  it.each(["postgres", "sqlite"] as const)("from Prisma on %s", async (kind) => {
    const { prisma } = await openPrisma(kind, "extension", guarded());
    const filters = [
      ...[[], [1]].flatMap((ids) => [
        { posts: { none: { id: { in: ids } } } },
        { posts: { every: { id: { notIn: ids } } } },
      ]),
      ...[undefined, 1].map((id) => ({ posts: { every: { id } } })),
      ...["", "1"].flatMap((part) => [
        { email: { contains: part } },
        { OR: [{ id: 1 }, { email: { endsWith: part } }] },
      ]),
      { OR: [{ id: { not: 1 } }, { id: { not: 2 } }] },
    ];
    const update = async (where) => (await prisma.user.updateMany({ where, data: { name: "lost" } })).count;
    await expectRefusedIfAll(await prisma.user.count(), filters, update);
  });
});
