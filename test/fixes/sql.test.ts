import pg from "pg";
import type { Fix } from "queryd";
import { instrumentPg } from "queryd/pg";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeLibraries, SKEWED_SHELVES as ids, range } from "./library.ts";
import { type Case, each, findingOf, itProves, measure, quietQueryd, type Row, type Subject } from "./prove.ts";

type Client = pg.Client;

const sorted = (rows: Row[]) => rows.map((row) => JSON.stringify(row)).sort();
const loopOf = (text: string, keys: unknown[]) => async (db: Client) =>
  sorted((await each(keys, (key) => db.query(text, [key].flat()))).flatMap(({ rows }) => rows));

/** Makes the edits to a statement that a summary prints, and no others. */
function edit(text: string, keys: unknown[], { summary }: Fix): string {
  const list = keys.map((key) => (Array.isArray(key) ? `(${key})` : String(key)));
  const where = /WHERE .+? IN \(\.\.\.\)(?: GROUP BY \w+)?/.exec(summary)?.[0].replace("...", list.join()) ?? "";
  const group = /Add (\S+) to its GROUP BY/.exec(summary)?.[1];
  const partition = /PARTITION BY \w+/.exec(summary)?.[0] ?? "";
  const first = /Put (\S+) first in DISTINCT ON/.exec(summary)?.[1];
  let edited = text.replace("OVER ()", `OVER (${partition})`);
  if (group) edited = edited.replace("GROUP BY ", `$&${group}, `);
  if (first) edited = edited.replace(/DISTINCT ON \(|ORDER BY /g, `$&${first}, `);
  const others = summary.includes("Keep its other conditions") ? (/ AND .+$/.exec(text)?.[0] ?? "") : "";
  if (summary.includes("Drop the LIMIT")) edited = edited.replace(/ LIMIT \d+/, "");
  return edited.replace(/WHERE .+?(?= GROUP| ORDER| LIMIT|$)/, () => where + others);
}

function loopCase(text: string, keys: unknown[] = [...ids, null]): Case<Client> {
  const isRead = text.startsWith("SELECT");
  return {
    signal: isRead ? "n_plus_one" : "write_loop",
    run: loopOf(text, keys),
    printed: (fix) => `db.query(${JSON.stringify(edit(text, keys, fix))})`,
    reshape: isRead ? ({ rows }) => sorted(rows) : undefined,
  };
}

const CASES = {
  "a list for each key": loopCase("SELECT id FROM books WHERE shelf_id = $1"),
  "a lookup by id with a limit of one": loopCase("SELECT label FROM shelves WHERE id = $1 LIMIT 1"),
  "a sum inside another call": loopCase(
    "SELECT coalesce(sum(due_day), 0) FROM books WHERE shelf_id = $1",
    ids.slice(0, -1),
  ),
  "groups within each key": loopCase("SELECT genre, count(*) FROM books WHERE shelf_id = $1 GROUP BY genre"),
  "a count over a window": loopCase("SELECT id, count(*) OVER () FROM books WHERE shelf_id = $1"),
  "a DISTINCT ON": loopCase("SELECT DISTINCT ON (genre) id FROM books WHERE shelf_id = $1 ORDER BY genre, id"),
  "a joined key that is compared twice": loopCase(
    "SELECT l.days FROM books b JOIN loans l ON l.book_id = b.id WHERE b.id = $1 AND b.id IN ($1)",
    range(6),
  ),
  "a key of two columns": loopCase(
    "SELECT id FROM loans WHERE book_id = $1 AND days = $2",
    range(6).map((n) => [n + 1, n % 5]),
  ),
  "a read with another condition": loopCase("SELECT id FROM books WHERE shelf_id = $1 AND id % 2 = 0"),
  "an update with a guard": loopCase("UPDATE loans SET days = days - 2 WHERE id = $1 AND days >= 2", range(6)),
  deletes: loopCase("DELETE FROM loans WHERE book_id = $1", range(6)),
  "one increment of each row": loopCase("UPDATE loans SET days = days + 7 WHERE id = $1", range(6)),
};

const NOT_ONE_LIST: [name: string, text: string, advice: RegExp, keys?: number[]][] = [
  ["a key under OR", "SELECT id FROM books WHERE id = $1 OR due_day = $1", /for all the keys/],
  [
    "a key in a subquery",
    "SELECT label FROM shelves WHERE id = (SELECT shelf_id FROM books WHERE id = $1)",
    /for all the keys/,
  ],
  ["a limit for each key", "SELECT id FROM books WHERE shelf_id = $1 ORDER BY id DESC LIMIT 2", /LATERAL/],
  [
    "a read whose subquery has a limit",
    "SELECT b.id FROM (SELECT id FROM books WHERE shelf_id = $1 LIMIT 1) AS b",
    /memory\. Its LIMIT is meant for one key: do not apply it to all the keys together\.$/,
  ],
  [
    "an update whose subquery has a limit and a guard",
    "UPDATE loans SET days = 0 WHERE id IN (SELECT id FROM loans WHERE book_id = $1 AND days >= 0 LIMIT 1)",
    /Its LIMIT is meant for one key.* Keep its other conditions\./,
    range(6),
  ],
  [
    "a guard that differs for each key",
    "UPDATE loans SET days = $1 WHERE id = $1 AND days < $1",
    /Keep its other conditions, with each key's own values\./,
    range(6),
  ],
  [
    "a row that is incremented twice",
    "UPDATE loans SET days = days + 1 WHERE id = $1",
    /their totals/,
    [...range(6), 1],
  ],
];

describeLibraries(
  (kind, library) => {
    let subject: Subject<Client>;
    beforeAll(async () => {
      const queryd = quietQueryd();
      const client = instrumentPg(new pg.Client({ connectionString: library().url }), queryd);
      await client.connect();
      subject = {
        library: library(),
        client,
        async transact(work) {
          await client.query("BEGIN");
          return work(client).finally(() => client.query("COMMIT"));
        },
        raw: async (db, text) => (await db.query(text)).rows,
        scopeOf: (db) => ({ db }),
      };
    });
    afterAll(() => subject.client.end());
    itProves(kind, () => subject, CASES);

    it.each(NOT_ONE_LIST.map(([name, text, advice, keys = ids]) => ({ name, text, advice, keys })))(
      "no IN list is advised for $name",
      async ({ text, advice, keys }) => {
        const { findings } = await measure(subject, subject.client, () => loopOf(text, keys)(subject.client));
        const { summary } = findingOf(findings, text.startsWith("SELECT") ? "n_plus_one" : "write_loop").fix;
        expect(summary).toMatch(advice);
        expect(summary).not.toContain("IN (...)");
      },
    );
  },
  ["postgres"],
);
