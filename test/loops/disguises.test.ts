import { sql } from "kysely";
import { jsonArrayFrom } from "kysely/helpers/postgres";
import { describe, expect, it } from "vitest";
import { describeDrivers } from "../kysely/fixture.ts";
import { findingsOf, ids, signalsOf, user } from "./fixture.ts";

const messagesOf = async (signal, work, options?) =>
  (await findingsOf(work, options)).filter((finding) => finding.signal === signal).map(({ message }) => message);

describe("a loop with an IN in its body", () => {
  const postsIn = (db, list) => db.selectFrom("posts").select("id").where("id", "in", list).execute();

  it.each([
    ["a list after it", async (db, id) => [await user(db, id).execute(), await postsIn(db, ids(30 + id))]],
    ["a short list before it", async (db, id) => [await postsIn(db, ids(5 + id)), await user(db, id).execute()]],
    [
      "a subquery before it",
      async (db, id) => [
        await postsIn(db, db.selectFrom("users").select("id").where("id", "=", id).limit(1)),
        await user(db, id).execute(),
      ],
    ],
  ])("is an N+1 with %s", async (_, body) => {
    const messages = await messagesOf("n_plus_one", async (db) => {
      for (const id of ids(8)) await body(db, id);
    });
    expect(messages).toContainEqual(expect.stringContaining("read users one id at a time"));
  });

  it("is an N+1 when one statement has both the item's key and its list", async () => {
    const messages = await messagesOf("n_plus_one", async (db) => {
      for (const id of ids(6))
        await db
          .selectFrom("posts")
          .select("id")
          .where("author_id", "=", id)
          .where("id", "in", ids(9 + id))
          .execute();
    });
    expect(messages).toEqual([expect.stringContaining("read posts one author_id at a time")]);
  });

  it("is a write loop when each row's children follow it", async () => {
    const messages = await messagesOf("write_loop", async (db) => {
      for (const id of ids(6)) {
        await db.updateTable("users").set({ name: "x" }).where("id", "=", id).execute();
        await postsIn(db, ids(8 + id));
      }
    });
    expect(messages).toHaveLength(1);
  });

  it.each([60, 300])("is no loop when it notes each chunk of %i keys", async (size) => {
    const signals = await signalsOf(async (db) => {
      for (const id of ids(6)) {
        await sql`select id from posts where id = any(${ids(size).map((n) => n + id * size)})`.execute(db);
        await db.updateTable("users").set({ name: "done" }).where("id", "=", id).execute();
      }
    });
    expect(signals).toEqual([]);
  });
});

describeDrivers(
  (driver) => {
    it("finds a loop whose text is long with columns, or with one value", async () => {
      const columns = sql.raw(
        ids(700)
          .map((n) => `users.name as users_field_${n}`)
          .join(", "),
      );
      const findings = await findingsOf(
        async (db) => {
          for (const id of ids(6)) await sql`select ${columns} from users where id = ${id}`.execute(db);
          for (const id of ids(6))
            await sql.raw(`update users set name = substr('${"x".repeat(20_000)}', 1, 3) where id = ${id}`).execute(db);
        },
        { driver },
      );
      expect(findings.map(({ signal }) => signal).sort()).toEqual(["n_plus_one", "write_loop"]);
    });

    it("finds loops of writes that match no row", async () => {
      const messages = await messagesOf(
        "write_loop",
        async (db) => {
          for (const id of ids(6)) await db.updateTable("users").set({ name: "x" }).where("id", "=", -id).execute();
          for (const id of ids(6)) await db.deleteFrom("posts").where("id", "=", -id).execute();
        },
        { driver },
      );
      expect(messages).toHaveLength(2);
    });
  },
  ["pg", "mysql2", "libsql"],
);

it("takes a read repeated across writes that match no row for a duplicate", async () => {
  const rereading = (target) => async (db) => {
    for (const _ of ids(6)) {
      await user(db, 1).execute();
      await db.updateTable("users").set({ name: "x" }).where("id", "=", target).execute();
    }
  };
  expect(await signalsOf(rereading(-1))).toEqual(["duplicate_query"]);
  expect(await signalsOf(rereading(2))).toEqual([]);
});

describe("under row-level security", () => {
  const asTenant = (db, tenant, work) =>
    db.transaction().execute(async (trx) => {
      await sql`select set_config('app.tenant', ${tenant}, true)`.execute(trx);
      await sql`set local role none`.execute(trx);
      return work(trx);
    });
  const read = (trx) => user(trx, 1).execute();

  it("reports a read that each of its own transactions repeats", async () => {
    const messages = await messagesOf("duplicate_query", async (db) => {
      for (const _ of ids(3)) await asTenant(db, "a".repeat(400), read);
    });
    expect(messages).toEqual(["Duplicate query: users is read 3 times with the same values"]);
  });

  it("is quiet on the same read for other tenants, and on one that a write relies on", async () => {
    const signals = await signalsOf(async (db) => {
      for (const tenant of ["a", "b", "c"]) await asTenant(db, tenant, read);
      await asTenant(db, "c", async (trx) => {
        await read(trx);
        await trx.updateTable("posts").set({ views: 1 }).where("id", "=", 1).execute();
      });
    });
    expect(signals).toEqual([]);
  });
});

it.each([
  ["pg", "select column_name from information_schema.columns where table_name = 't#'"],
  ["pg", "select c.oid from pg_class c join pg_catalog.pg_index i on i.indrelid = c.oid where c.relname = 't#'"],
  ["mysql2", "select table_name from INFORMATION_SCHEMA.TABLES where table_name = 't#'"],
  ["libsql", "select name from sqlite_master where tbl_name = 't#'"],
])("is quiet on look-ups in the catalogue: %s, %s", async (driver, text) => {
  const work = async (db) => {
    for (const n of [...ids(8), 1, 1]) await sql.raw(text.replace("#", n)).execute(db);
  };
  expect(await signalsOf(work, { driver })).toEqual([]);
});

it("takes no list of consecutive ids for a chain, though each row holds the next", async () => {
  const [finding] = await findingsOf(async (db) => {
    for (const id of ids(6)) await sql`select id, id + 1 as group_id from users where id = ${id}`.execute(db);
  });
  expect(finding?.fix.summary).toContain("WHERE id IN");
});

it("names the table of the outer query, and not that of a subquery or a CTE", async () => {
  const own = (eb) => jsonArrayFrom(eb.selectFrom("posts").select("title").whereRef("author_id", "=", "users.id"));
  const messages = await messagesOf("n_plus_one", async (db) => {
    for (const id of ids(5))
      await user(db, id)
        .select((eb) => own(eb).as("posts"))
        .execute();
    for (const id of ids(5))
      await sql`with p as (select * from posts) select 1 from users u join p on p.id = u.id where u.id = ${id}`.execute(
        db,
      );
    for (const id of ids(5))
      await sql`select 1 from (select * from users where id = ${id}) u join posts p on p.id = u.id`.execute(db);
  });
  expect(messages).toEqual(Array(3).fill(expect.stringContaining("read users one id at a time")));
});
