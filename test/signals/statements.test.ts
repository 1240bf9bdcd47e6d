import { sql } from "kysely";
import { createQueryd, runWithDbContext } from "queryd";
import { describe, expect, it } from "vitest";
import { openBlog } from "../kysely/fixture.ts";
import { findingsOf, runText, times } from "./one-signal.ts";

const request = (run) => runWithDbContext({ route: "GET /home" }, run);

describe.each(["dialect", "plugin"] as const)("through Kysely's %s", (hook) => {
  it("reports a statement of twelve joins, and not one of four", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    const joins = (length) => Array.from({ length }, (_, n) => `join users u${n} on u${n}.id = p.author_id`).join(" ");
    await runText(db, `select p.id from posts p ${joins(4)}`);
    await runText(db, `select p.id from posts p ${joins(12)}`);
    expect(findingsOf(queryd, "complex_query")).toMatchObject([
      { message: "Complex query: one statement has 12 joins and 0 subqueries" },
    ]);
  });

  it("reports values joined into SQL on one line, and lets none out", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    for (let n = 0; n < 5; n++) await sql.raw(`select id from users where email = 'secret${n}'`).execute(db);
    expect(findingsOf(queryd, "inline_literals")).toMatchObject([{ message: expect.stringContaining("5 or more") }]);
    expect(JSON.stringify(queryd.getFindings())).not.toContain("secret");
  });

  it("takes no constant, page number, comment or list of placeholders for an inline value", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    for (let n = 1; n < 10; n++) {
      await sql.raw(`select id from posts where views = 0 limit ${n} offset ${n} /* ${n} */`).execute(db);
      await sql`select id from posts where views = 0 and id in (${sql.join(Array(n).fill(n))})`.execute(db);
    }
    await sql`select id from users where name = 'a'`.execute(db);
    await sql`select id from users where name = 'b'`.execute(db);
    await sql`select id from users where name = 'c'`.execute(db);
    await sql`select id from users where name = 'd'`.execute(db);
    await sql`select id from users where name = 'e'`.execute(db);
    await sql`select id from users where name = 'f'`.execute(db);
    expect(findingsOf(queryd, "inline_literals")).toEqual([]);
  });

  it("reports thirty different statements in a request once for its route, and not one statement thirty times", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    const widgets = (count) => times(count, (n) => runText(db, `select id as widget${n} from posts`));
    await request(() => times(40, (n) => sql`select id from posts offset ${n}`.execute(db)));
    await request(() => widgets(29));
    await widgets(35);
    await request(() => times(35, (n) => runText(db, `delete from posts as p${n} where id < 0`)));
    await request(() => runText(db, "alter table posts add slug text").then(() => widgets(35)));
    expect(findingsOf(queryd, "fan_out")).toEqual([]);
    await times(2, () => request(() => widgets(30)));
    expect(findingsOf(queryd, "fan_out")).toMatchObject([
      { message: expect.stringContaining("30 different statements, on 1 table"), route: "GET /home", occurrences: 2 },
    ]);
    expect(findingsOf(queryd, "fan_out")[0].callsite).toMatchObject({ line: expect.any(Number) });
  });

  it("reports a read that a hundred requests repeat", async () => {
    const { db, queryd } = await openBlog("pg", hook);
    await times(100, () => request(() => db.selectFrom("users").selectAll().execute()));
    expect(findingsOf(queryd, "cache_candidate")).toMatchObject([{ count: 100, severity: "info" }]);
  });
});

it.each([
  ["its values differ", (n) => [sql`select name from users where id = 1 and id < ${n + 2}`]],
  ["its result differs", () => [sql`select id, txid_current() from users`]],
  ["its table is written", (n) => [sql`select id from posts order by id`, sql`update posts set views = ${n}`]],
  ["it finds nothing", () => [sql`select id from posts where id < 0`]],
  ["it locks", () => [sql`select id from posts for update`]],
])("suggests no cache for a read when %s", async (_, queriesOf) => {
  const { db, queryd } = await openBlog("pg", "dialect", { signals: { cache_candidate: { threshold: 5 } } });
  await times(20, (n) =>
    request(async () => {
      for (const query of queriesOf(n)) await query.execute(db);
    }),
  );
  expect(findingsOf(queryd, "cache_candidate")).toEqual([]);
});

it("suggests no cache for a read that one request repeats", async () => {
  const { db, queryd } = await openBlog("pg", "dialect", { signals: { cache_candidate: { threshold: 5 } } });
  await request(() => times(20, () => runText(db, "select id from users")));
  expect(findingsOf(queryd, "cache_candidate")).toEqual([]);
});

it("reports a frequent statement as hot only once there are others to compare it with", async () => {
  const { db, queryd } = await openBlog("pg", "dialect");
  await times(1000, () => runText(db, "select id from users"));
  expect(findingsOf(queryd, "hot_path")).toEqual([]);
  await times(5, (n) => runText(db, `select id as other${n} from posts`));
  expect(findingsOf(queryd, "hot_path")).toMatchObject([{ count: 1000, sql: expect.stringContaining("users") }]);
});

it("does not report a frequent statement that takes a small share of the time", async () => {
  const { db, queryd } = await openBlog("pg", "dialect", { signals: { hot_path: { threshold: 10 } } });
  await times(10, () => runText(db, "select id from users"));
  const seconds = queryd.getSummary().totalDurationMs / 1000;
  await times(5, (n) => runText(db, `select pg_sleep(${seconds}) as other${n}`));
  expect(findingsOf(queryd, "hot_path")).toEqual([]);
});

it.each([
  [{ hot_path: { share: 30 } }, "options.signals.hot_path.share must be a number from 0 to 1"],
  [{ unexpected_empty: { tables: "users" } }, "options.signals.unexpected_empty.tables must be an array"],
  [{ slow_query: { threshold: "1s" } }, "options.signals.slow_query.threshold must be a number"],
  [{ outside_transaction: { threshold: 2 } }, "options.signals.outside_transaction.threshold must be left out"],
])("refuses the signal options %j", (signals, message) => {
  expect(() => createQueryd({ signals } as never)).toThrow(message);
});
