import { setImmediate as otherWork } from "node:timers/promises";
import { inspect } from "node:util";
import { sql } from "kysely";
import { runWithDbContext, trace } from "queryd";
import { describe, expect, it } from "vitest";
import { HOOKS, hookUp, openDialect, strictQueryd } from "../kysely/fixture.ts";
import { findingsOf, ids, line, posts, signalsOf, user } from "./fixture.ts";

describe.each(HOOKS)("through the %s", (hook) => {
  it("names the loop's line, and the query and column that fed it", async () => {
    const feederLine = line(2);
    const work = async (db) => {
      const rows = await posts(db).execute();
      for (const post of rows) await user(db, post.author_id).execute();
    };
    const findings = await findingsOf(work, { hook });
    expect(findings).toMatchObject([
      { signal: "n_plus_one", count: 30, requestId: "r1", route: "GET /feed", callsite: { line: feederLine + 1 } },
    ]);
    expect(findings[0].message).toBe(
      `N+1: 30 queries read users one id at a time, for the 30 rows of posts fetched at test/loops/n-plus-one.test.ts:${feederLine} (column author_id)`,
    );
  });

  it("advises a GROUP BY where each query totals one key, even under another call", async () => {
    const work = async (db) => {
      const total = sql`coalesce(sum(id), 0)`.as("total");
      for (const id of ids(6)) await db.selectFrom("posts").select(total).where("author_id", "=", id).execute();
    };
    expect((await findingsOf(work, { hook }))[0].fix.summary).toContain("GROUP BY author_id");
  });

  it("gives one finding for 20 lookups under Promise.all", async () => {
    const work = (db) => Promise.all(ids(20).map((id) => user(db, id).execute()));
    expect(await findingsOf(work, { hook })).toMatchObject([{ count: 20, callsite: { line: line(-1) } }]);
  });

  it("reports both queries of a loop with other work between them", async () => {
    const work = async (db) => {
      for (const id of ids(6)) {
        await user(db, id).execute();
        await otherWork();
        await db.selectFrom("posts").select("title").where("author_id", "=", id).execute();
      }
    };
    expect(await signalsOf(work, { hook })).toEqual(["n_plus_one", "n_plus_one"]);
  });

  it("is quiet on one shape from five lines", async () => {
    const work = async (db) => {
      await user(db, 1).execute();
      await user(db, 2).execute();
      await user(db, 3).execute();
      await user(db, 4).execute();
      await user(db, 5).execute();
    };
    expect(await signalsOf(work, { hook })).toEqual([]);
  });

  it("is quiet on keyset paging, offset paging, chunked lists and transactions", async () => {
    const work = async (db) => {
      for (const page of ids(6))
        await posts(db)
          .where("id", ">", page * 4)
          .limit(4)
          .execute();
      for (const page of ids(6))
        await posts(db)
          .limit(4)
          .offset(page * 4)
          .execute();
      for (const page of ids(6))
        await posts(db)
          .where("id", "in", [page * 2, page * 2 + 1])
          .execute();
      for (const _ of ids(6)) await db.transaction().execute(async () => {});
    };
    expect(await signalsOf(work, { hook })).toEqual([]);
  });
});

it("counts five as a loop and four as none, unless the threshold says otherwise", async () => {
  const loopOf = (count) => async (db) => {
    for (const id of ids(count)) await user(db, id).execute();
  };
  expect(await signalsOf(loopOf(5))).toEqual(["n_plus_one"]);
  expect(await signalsOf(loopOf(4))).toEqual([]);
  expect(await signalsOf(loopOf(3), { signals: { n_plus_one: { threshold: 3 } } })).toEqual(["n_plus_one"]);
  expect(await signalsOf(loopOf(9), { signals: { n_plus_one: false } })).toEqual([]);
});

it("gives each of two loops over one helper its own finding, and none to a helper called from five lines", async () => {
  const load = (db, id) => user(db, id).execute();
  const twoLoops = async (db) => {
    for (const id of ids(5)) await load(db, id);
    for (const id of ids(6)) await load(db, id + 5);
  };
  const findings = await findingsOf(twoLoops);
  expect(findings.map(({ count }) => count).sort()).toEqual([5, 6]);
  expect(findings[0].message).toMatch(/called from test\/loops\/n-plus-one.test.ts:\d+$/);

  const fiveLines = async (db) => {
    await load(db, 1);
    await load(db, 2);
    await load(db, 3);
    await load(db, 4);
    await load(db, 5);
  };
  expect(await signalsOf(fiveLines)).toEqual([]);
});

it("is quiet on the same select on five databases", async () => {
  const queryd = strictQueryd();
  const shards = [];
  for (const _ of ids(5)) shards.push(hookUp(await openDialect("libsql"), "dialect", queryd));
  await runWithDbContext({}, async () => {
    for (const [index, db] of shards.entries()) await user(db, index).execute();
    for (const db of shards) await user(db, 9).execute();
  });
  expect(queryd.getSummary().totalQueries).toBe(10);
  expect(queryd.getFindings()).toEqual([]);
});

it("is quiet on a composite keyset, and on a lookup made once a page", async () => {
  const work = async (db) => {
    for (const page of ids(6)) {
      await posts(db)
        .where(sql`author_id > ${page} or (author_id = ${page} and id > ${page * 3})`)
        .limit(3)
        .execute();
      await db.updateTable("users").set({ name: "done" }).where("id", "=", page).execute();
    }
  };
  expect(await signalsOf(work)).toEqual([]);
});

it("finds a loop inside a paged job, and one inside another loop", async () => {
  const paged = async (db) => {
    for (const page of ids(5)) {
      for (const post of await posts(db)
        .where("id", ">", page * 5)
        .limit(5)
        .execute()) {
        await db.selectFrom("comments").select("body").where("post_id", "=", post.id).execute();
      }
    }
  };
  expect(await findingsOf(paged)).toMatchObject([{ count: 25, message: expect.stringContaining("(column id)") }]);

  const nested = async (db) => {
    for (const id of ids(5)) {
      for (const post of await posts(db).where("author_id", "=", id).execute()) {
        await db.selectFrom("comments").select("body").where("post_id", "=", post.id).execute();
      }
    }
  };
  expect((await findingsOf(nested)).map(({ count }) => count).sort()).toEqual([15, 5]);
});

it("finds a loop whose values are in the SQL text, and lets none out", async () => {
  const work = async (db) => {
    for (const id of ids(8)) await sql.raw(`select id from users where email = 'user${id}@example.com'`).execute(db);
  };
  const findings = await findingsOf(work, { signals: { inline_literals: false } });
  expect(findings).toMatchObject([{ signal: "n_plus_one", count: 8 }]);
  expect(JSON.stringify(findings) + inspect(findings)).not.toContain("example.com");
});

it("advises a recursive query where each key comes from the row before", async () => {
  const work = async (db) => {
    let next = 1;
    while (next < 8) [{ next }] = (await sql`select id + 1 as next from users where id = ${next}`.execute(db)).rows;
  };
  expect(await findingsOf(work)).toMatchObject([{ fix: { summary: expect.stringMatching(/recursive/i) } }]);
});

it("counts every run of a loop that is longer than what is kept of it", async () => {
  const work = async (db) => {
    for (const id of ids(700)) await user(db, id).execute();
  };
  expect(await findingsOf(work, { driver: "libsql" })).toMatchObject([{ count: 700, severity: "critical" }]);
});

it("shows an inner scope's loop in the enclosing report, and takes no loop of scopes for one", async () => {
  await findingsOf(async (db) => {
    const loop = () => Promise.all(ids(5).map((id) => user(db, id).execute()));
    const outer = await trace("outer", () => runWithDbContext({ route: "inner" }, loop));
    expect(outer.report.findings).toMatchObject([{ signal: "n_plus_one", route: "inner" }]);

    const jobs = await trace("jobs", async () => {
      for (const id of ids(5)) await runWithDbContext({}, () => user(db, id).execute());
    });
    expect(jobs.report.findings).toEqual([]);
  });
});

describe("outside any scope", () => {
  it("reports a script's loop over fetched rows", async () => {
    const script = async (db) => {
      for (const post of await posts(db).execute()) await user(db, post.author_id).execute();
    };
    expect(await findingsOf(script, { scoped: false })).toMatchObject([{ count: 30, callsite: { line: line(-2) } }]);
  });

  const feed = async (db, limit = 8) => {
    for (const post of await posts(db).limit(limit).execute()) await user(db, post.author_id).execute();
  };
  const inTurn = async (items, work) => {
    for (const item of items) await work(item);
  };

  it.each([
    ["three times", (db) => inTurn(ids(3), () => feed(db))],
    ["sixty times", (db) => inTurn(ids(60), () => feed(db))],
    ["over lists of different lengths", (db) => inTurn([2, 9, 6, 3, 12], (limit) => feed(db, limit))],
    ["ten times at once", (db) => Promise.all(ids(10).map(() => feed(db)))],
  ])("reports a loop that runs %s", async (_title, suite) => {
    expect(await signalsOf(suite, { scoped: false })).toEqual(["n_plus_one"]);
  });

  it.each([
    ["whose ids count up", (n) => (n % 6 === 0 ? undefined : (n % 30) + 1)],
    ["that happen to be as many as the rows listed", (n) => (n % 9 === 0 ? undefined : ((n * 5) % 8) + 1)],
  ])("is quiet on lists mixed with single lookups %s", async (_title, idOf) => {
    const request = (db, id) => (id === undefined ? posts(db).limit(8) : user(db, id)).execute();
    const traffic = (db) => inTurn([0, ...ids(89)], (n) => request(db, idOf(n)));
    expect(await signalsOf(traffic, { scoped: false })).toEqual([]);
  });

  it("is quiet on forty concurrent requests", async () => {
    const request = async (db, n) => {
      const page = await posts(db).limit(20).execute();
      await user(db, page[n % 20].id).execute();
    };
    const traffic = (db) => Promise.all(ids(40).map((n) => request(db, n)));
    expect(await signalsOf(traffic, { scoped: false })).toEqual([]);
  });

  it("tells the sinks without being asked, once the process is quiet", async () => {
    const heard = Promise.withResolvers();
    const script = async (db) => {
      for (const post of await posts(db).execute()) await user(db, post.author_id).execute();
      expect(await heard.promise).toMatchObject({ signal: "n_plus_one" });
    };
    await findingsOf(script, { scoped: false, onFinding: heard.resolve });
  });
});
