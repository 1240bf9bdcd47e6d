import { sql } from "kysely";
import { runWithDbContext } from "queryd";
import { describe, expect, it } from "vitest";
import { HOOKS } from "../kysely/fixture.ts";
import { findingsOf, ids, line, posts, signalsOf, user } from "./fixture.ts";

const newUser = (n) => ({ email: `new${n}@example.com`, name: "New" });
const rename = (db, id, name) => db.updateTable("users").set({ name }).where("id", "=", id);

describe.each(HOOKS)("through the %s", (hook) => {
  it("reports rows inserted, updated and deleted one at a time", async () => {
    const work = async (db) => {
      for (const n of ids(5)) await db.insertInto("users").values(newUser(n)).execute();
      for (const id of ids(6)) await rename(db, id, `Name ${id}`).execute();
      for (const id of ids(7)) await db.deleteFrom("comments").where("id", "=", id).execute();
    };
    expect((await findingsOf(work, { hook })).map(({ message }) => message).sort()).toEqual([
      "Write loop: 5 statements insert users one row at a time",
      "Write loop: 6 statements update users one row at a time",
      "Write loop: 7 statements delete comments one row at a time",
    ]);
  });

  it("says when a loop writes for only some of the rows that fed it", async () => {
    const work = async (db) => {
      const [, ...others] = await posts(db).limit(7).execute();
      for (const { id } of others) await db.deleteFrom("comments").where("id", "=", id).execute();
    };
    const [{ message, fix }] = await findingsOf(work, { hook });
    expect(message).toContain("6 statements delete comments one row at a time, for 6 of the 7 rows of posts");
    expect(fix.summary).not.toContain("RETURNING");
  });

  it("warns that one statement will not say which keys had a row", async () => {
    const work = async (db) => {
      for (const id of [...ids(5), 99_999]) await db.deleteFrom("comments").where("id", "=", id).execute();
    };
    const [{ fix }] = await findingsOf(work, { hook });
    expect(fix.code).toContain("deleteFrom");
    expect(fix.summary).toMatch(/changed no row\. If the code acts on which did, get the keys back with RETURNING\.$/);
  });

  it("is quiet on chunked inserts, and on one row's progress", async () => {
    const work = async (db) => {
      for (const n of ids(6))
        await db
          .insertInto("users")
          .values([newUser(n), newUser(n + 10)])
          .execute();
      for (const n of ids(9)) await rename(db, 1, `${n}0%`).execute();
    };
    expect(await signalsOf(work, { hook })).toEqual([]);
  });

  it("advises reuse, and not batching, for one id ten times", async () => {
    const work = async (db) => {
      for (const _ of ids(10)) await user(db, 3).execute();
    };
    const callsite = { line: line(-2) };
    expect(await findingsOf(work, { hook })).toMatchObject([
      { signal: "duplicate_query", count: 10, callsite, fix: { summary: expect.stringContaining("reuse") } },
    ]);
  });

  it("is quiet on a read that is repeated after a write to its table", async () => {
    const work = async (db) => {
      await user(db, 3).execute();
      await rename(db, 4, "Other").execute();
      await user(db, 3).execute();
    };
    expect(await signalsOf(work, { hook })).toEqual([]);
  });
});

it("names both lines of a duplicate, across a write to another table", async () => {
  const first = line(2);
  const work = async (db) => {
    await user(db, 3).execute();
    await db.deleteFrom("comments").where("id", "=", 1).execute();
    await user(db, 3).execute();
  };
  const [finding] = await findingsOf(work);
  expect(finding.callsite.line).toBe(first + 2);
  expect(finding.message).toMatch(new RegExp(`read 2 times with the same values, first at .*:${first}$`));
});

it("names the first line of a duplicate the next time, for a statement that had run before", async () => {
  const first = line(2);
  const request = async (db) => {
    await user(db, 3).execute();
    await user(db, 3).execute();
  };
  const work = async (db) => {
    await user(db, 1).execute();
    for (const n of ids(2)) await runWithDbContext({ requestId: `r${n}` }, () => request(db));
  };
  const [finding] = await findingsOf(work, { scoped: false });
  expect(finding.message).toMatch(new RegExp(`first at .*:${first}$`));
});

it("does not call an N+1 a duplicate too, though its keys repeat", async () => {
  const work = async (db) => {
    for (const post of await posts(db).limit(6).execute()) await user(db, post.author_id).execute();
  };
  expect(await signalsOf(work)).toEqual(["n_plus_one"]);
});

it("is quiet on reads whose answer is meant to change", async () => {
  const work = async (db) => {
    for (const _ of ids(3)) await user(db, 1).forUpdate().execute();
    for (const _ of ids(3)) await sql`select id from users order by random() limit 1`.execute(db);
    for (const _ of ids(3)) await sql`select 1`.execute(db);
  };
  expect(await signalsOf(work)).toEqual([]);
});

it("tells long values apart, and values in an array that the caller reuses", async () => {
  const work = async (db) => {
    for (const n of ids(2)) await sql`select id from users where name = ${"x".repeat(5000) + n}`.execute(db);
    const reused = [];
    for (const n of ids(2)) await sql`select id from users where id = any(${Object.assign(reused, [n])})`.execute(db);
  };
  expect(await signalsOf(work)).toEqual([]);
});
