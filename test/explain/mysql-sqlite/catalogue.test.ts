import { describe, expect, it } from "vitest";
import { mysqlPlanner } from "../../../packages/core/src/features/explain/planners/mysql/mysql-planner.ts";
import { sqlitePlanner } from "../../../packages/core/src/features/explain/planners/sqlite/sqlite-planner.ts";
import type { Planner } from "../../../packages/core/src/plans/planner.ts";
import type { Session } from "../../../packages/core/src/plans/session.ts";
import type { IndexKey } from "../../../packages/core/src/records/index-advice.ts";
import { describeMariaDB } from "../../support/mariadb.ts";
import { isMySQL } from "../../support/mysql-flavour.ts";
import { useMariaDB, useSQLite } from "./fixture.ts";

function catalogue(planner: Planner, session: Session) {
  const factsOf = (name: string) => planner.describe(session, { name });
  return {
    factsOf,
    keysOf: async (name: string) => (await factsOf(name))?.indexes.map(({ keys }) => keys.join(", ")).sort(),
    async indexOn(table: string, key: IndexKey, schema?: string) {
      const facts = await factsOf(table);
      return facts && planner.createIndex({ schema, table, name: "advised", keys: [key] }, facts);
    },
  };
}

describeMariaDB("MariaDB's catalogue", () => {
  const { session, query } = useMariaDB(`
    ALTER TABLE posts ADD FULLTEXT (title), ADD KEY hidden (author) ${isMySQL ? "INVISIBLE" : "IGNORED"};
    CREATE VIEW names AS SELECT email FROM users;
    CREATE TABLE \`it's \`\`odd\` (\`a\`\`b\` INT) ENGINE = MyISAM`);
  const { factsOf, keysOf, indexOn } = catalogue(mysqlPlanner, session);

  it("gives a table's size, columns and usable indexes", async () => {
    const users = await factsOf("users");
    expect(users?.rowCount).toBeCloseTo(2000, -3);
    expect(users?.columns[1]).toEqual({ name: "email", type: "varchar(191)" });
    expect(await keysOf("posts")).toEqual(["id", "topic, id"]);
  });

  it.each(["names", "absent"])("has no table called %s", async (name) => {
    expect(await factsOf(name)).toBeUndefined();
  });

  it.each([
    ["users", "email", true, "CREATE INDEX `advised` ON `users` (`email` DESC) ALGORITHM=INPLACE LOCK=NONE"],
    ["it's `odd", "a`b", false, "CREATE INDEX `advised` ON `it's ``odd` (`a``b`)"],
  ])("words an index on %s that runs as printed", async (table, column, descending, sql) => {
    expect(await indexOn(table, { column, descending })).toBe(sql);
    await query(sql);
    expect(await keysOf(table)).toContain(column);
  });

  it("has no index for TEXT, too long a key, an expression or a descending key on MyISAM", async () => {
    expect(await indexOn("it's `odd", { column: "a`b", descending: true })).toBeUndefined();
    expect(await indexOn("users", { column: "bio" })).toBeUndefined();
    expect(await indexOn("posts", { column: "title" })).toBeUndefined();
    expect(await indexOn("users", { column: "email", fn: "lower" })).toBeUndefined();
  });
});

describe("SQLite's catalogue", () => {
  const { session, exec } = useSQLite(`
    CREATE INDEX partial ON posts (author) WHERE topic = 1;
    CREATE INDEX expression ON posts (substr(title, 1, 3) DESC, author);
    CREATE VIEW names AS SELECT email FROM users;
    CREATE TABLE sparse (id INTEGER PRIMARY KEY); INSERT INTO sparse SELECT id * 1000000 FROM users;
    CREATE TABLE few (id INTEGER PRIMARY KEY); INSERT INTO few VALUES (1), (9000000000);
    CREATE TABLE "it's ""odd" (a TEXT, b, PRIMARY KEY (b, a)) WITHOUT ROWID;
    INSERT INTO "it's ""odd" SELECT email, id FROM users`);
  const { factsOf, keysOf, indexOn } = catalogue(sqlitePlanner, session);

  it("gives the rowid key and expressions, and no partial index", async () => {
    expect(await keysOf("POSTS")).toEqual(["id", "substr(title, ?, ?), author", "topic, id"]);
    expect(await keysOf(`it's "odd`)).toEqual(["b, a"]);
  });

  it.each(["names", "absent"])("has no table called %s", async (name) => {
    expect(await factsOf(name)).toBeUndefined();
  });

  it("estimates rows from the keys, however far apart, and from statistics", async () => {
    const rowCounts = await Promise.all(
      ["users", "sparse", "few", "posts"].map(async (name) => (await factsOf(name))?.rowCount),
    );
    expect(rowCounts).toEqual([2000, 2001, 2, 0]);
    exec("ANALYZE");
    expect(await factsOf(`it's "odd`)).toMatchObject({ rowCount: 2000 });
  });

  it("words an expression index that runs as printed", async () => {
    exec(String(await indexOn("users", { column: "email", fn: "lower" }, "main")));
    expect(await keysOf("users")).toContain('lower("email")');
  });
});
