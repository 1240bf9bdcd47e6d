import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../../src/records/dialect.ts";
import { hasAggregate } from "../../src/sql/tree/aggregates.ts";
import { clausesIn, queriesIn } from "../../src/sql/tree/clauses.ts";
import { conjunctsOf, valuesIn } from "../../src/sql/tree/phrase.ts";
import { sourcesOf } from "../../src/sql/tree/sources.ts";
import { parse } from "../../src/sql/tree/tree.ts";
import { corpus, describeCorpus } from "./corpus.ts";

const sourcesIn = (text, dialect) => queriesIn(parse(text, dialect)).flatMap(({ clauses }) => sourcesOf(clauses));

describe("the tree", () => {
  it("nests parentheses, brackets and CASE, and leaves comments out", () => {
    const text = "select f(a, /* ) */ b[1]) + case when (c) then t.end end as case";
    const spans = parse(text, "postgres").map(({ start, end }) => text.slice(start, end));
    expect(spans).toEqual(["select", "f", "(a, /* ) */ b[1])", "+", "case when (c) then t.end end", "as", "case"]);
  });

  it.each([
    ["postgres", "a = $2 and b in ($1, 'it''s', 1.5)", ["b", "a", "it's", 1.5]],
    ["postgres", "data ? 'key' and id = ?", ["key", "a"]],
    ["mysql", "?? = ? and b = ?", ["b", "c"]],
    ["sqlite", "a = ?2 and b = ? and c = :c", ["b", "c", undefined]],
  ])("puts each value in its place in %s: %s", (dialect, text, values) => {
    expect(valuesIn(parse(text, dialect, ["a", "b", "c"]))).toEqual(values);
  });

  it.each(["a = (1", "a = 1)", `${"(".repeat(501)}a${")".repeat(501)}`])(
    "is empty if cut short or too deep",
    (text) => {
      expect(parse(text, "postgres")).toEqual([]);
    },
  );

  it("reads any jumble of tokens without throwing, and keeps its parts in order", () => {
    // biome-ignore format: a word list
    const words = fc.constantFrom(
      "(", ")", "[", "]", "case", "end", ",", ";", ".", "?", "??", "'", "a", "select", "update", "insert", "from", "left",
      "join", "on", "using", "as", "union", "where", "or", "max",
    );
    const property = fc.property(fc.array(words, { size: "medium" }), fc.constantFrom(...DIALECTS), (list, dialect) => {
      const parts = parse(list.join(" "), dialect);
      sourcesIn(list.join(" "), dialect);
      hasAggregate(parts);
      expect(parts.filter((part, index) => part.start < (parts[index - 1]?.end ?? 0))).toEqual([]);
    });
    fc.assert(property, { seed: 13, numRuns: 2000 });
  });
});

describe("clauses", () => {
  it.each([
    [
      "with x as (select 1) select a from x where b order by c limit 1 offset 2",
      "WITH SELECT FROM WHERE ORDER LIMIT OFFSET",
    ],
    ["select a is distinct from b, c::timestamp with time zone, d as from from t", "SELECT FROM"],
    ["select mode() within group (order by a) from t group by b for no key update", "SELECT FROM GROUP FOR"],
    ["update t set offset = 1, window = default where offset > 0 returning *", "UPDATE SET WHERE RETURNING"],
    ["delete from t where fetch = 1 and for = 2", "DELETE FROM WHERE"],
    ["insert into t (a) values (1) on duplicate key update a = values(a)", "INSERT VALUES UPDATE"],
    ["select * from t use index for order by (i) for update", "SELECT FROM FOR"],
  ])("of %s are %s", (text, keywords) => {
    expect(clausesIn(parse(text, "mysql")).map(({ keyword }) => keyword)).toEqual(keywords.split(" "));
  });

  it.each([
    ["(a between 1 and 2 and (b and c))", 3],
    ["a and case when b and c then d or e end", 2],
    ["a and b or c", 1],
  ])("part %s into %i conditions", (text, count) => {
    expect(conjunctsOf(parse(text, "postgres"))).toHaveLength(count);
  });
});

describe("sources", () => {
  it.each([
    ["select * from s.a x left outer join b on left(x.c, 1) = b.c, only c", ["INNER s.a x", "LEFT b b", "INNER c c"]],
    ["select * from (a join b using (id)) right join (select 1) as c on true", ["INNER a a", "INNER b b", "RIGHT - c"]],
    [
      "delete from a using b, unnest(?) with ordinality k where extract(year from d) = 1",
      ["INNER a a", "INNER b b", "INNER - k"],
    ],
    ["update ignore a partition (p) x force index for join (i) straight_join b set c = 1", ["INNER a x", "INNER b b"]],
    ["replace into a (id) select id from b for update of b", ["INNER a a", "INNER b b"]],
  ])("are found in %s", (text, expected) => {
    const found = sourcesIn(text, "mysql").map(
      ({ join, schema, table = "-", label }) => `${join} ${schema ? `${schema}.` : ""}${table} ${label}`,
    );
    expect(found).toEqual(expected);
  });
});

describeCorpus("sources on the SQL corpus", () => {
  it("are the tables that PostgreSQL's parser finds", () => {
    // A CTE is a source too, and these other forms name a table outside any list of them.
    const plain = corpus.filter(
      ({ sql, kind, tables, multi, invalid }) =>
        tables &&
        !multi &&
        !invalid &&
        /^(?:select|update|delete)$/.test(kind ?? "") &&
        !/\b(?:with|table|into|explain|rows from)\b|\)\s*as \w+,/i.test(sql),
    );
    const sorted = (names) =>
      [...new Set(names.map((name) => name.toLowerCase().split(".").slice(-2).join(".")))].sort().join();
    const wrong = plain.filter(({ sql, dialect, tables }) => {
      const names = sourcesIn(sql, dialect).flatMap(({ schema, table }) =>
        table && schema ? `${schema}.${table}` : (table ?? []),
      );
      return sorted(names) !== sorted(tables);
    });
    expect(wrong.map(({ sql }) => sql)).toEqual([]);
    expect(plain.length).toBeGreaterThan(1500);
  });
});

describe("an aggregate", () => {
  it.each([
    "coalesce(sum(total), 0)",
    "round(cast(avg(a) as numeric), 2)",
    "case when count(*) > 0 then 1 end",
    "array[pg_catalog.max(a)]",
    "count(*) filter (where a)",
    "sum(sum(a)) over ()",
  ])("is seen in %s", (text) => expect(hasAggregate(parse(text, "postgres"))).toBe(true));

  it.each(["(select sum(a) from u)", "count(*) filter (where a) over ()", "max(a, b)", "count", "a::varchar(9)"])(
    "is not seen in %s",
    (text) => expect(hasAggregate(parse(text, "postgres"))).toBe(false),
  );
});
