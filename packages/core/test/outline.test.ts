import { expect, it } from "vitest";
import { statementOf } from "../src/sql/language/language.ts";
import { outlineOf } from "../src/sql/language/outline.ts";
import { bind } from "../src/statement/term.ts";

const outline = (text, dialect = "postgres") => outlineOf(statementOf(text, dialect), text);
const terms = (text, dialect) =>
  bind(outline(text, dialect).terms, text, [..."abcdef"]).map(
    ({ role, column, operator, values }) => `${role} ${column ?? "-"} ${operator} ${values}`,
  );

it.each([
  ['select * from t where "t"."id" = $2 and x > $1', ["filter id = b", "filter x range a"]],
  [
    "select 1 from t where id in ($1, $2) limit $3 offset $4",
    ["other - other 1", "filter id in a,b", "limit - other c", "offset - other d"],
  ],
  ["select a from t where id = any($1) and b not in ($2)", ["filter id in a", "filter b other b"]],
  ["select a from t where d between $1 and $2 and e = 'x'", ["filter d range a", "filter d range b", "filter e = x"]],
  ["select a from t where id >= (select id from t where id = $1)", ["filter id range a"]],
  ["select a from t where lower(email) = $1 or (n = -5)", ["filter - = a", "filter n = -5"]],
  ["update t set a = $1, b = b + $2 where id = $3", ["set a = a", "set b other b", "filter id = c"]],
  ["insert into t (a, b) values ($1, now()), ($2, $3)", ["insert a = a,b", "insert b = c"]],
  ["insert into t (a) values ($1) on conflict (a) do update set b = $2", ["insert a = a", "set b = b"]],
])("reads what each value does in %s", (text, expected) => {
  expect(terms(text)).toEqual(expected);
});

it("reads MySQL's placeholders and its LIMIT with an offset", () => {
  expect(terms("select a from t where `key` = ? limit ?, ?", "mysql")).toEqual([
    "filter key = a",
    "offset - other b",
    "limit - other c",
  ]);
});

it("gives no values where a parameter is missing or named", () => {
  const values = (text, params) => bind(outline(text, "sqlite").terms, text, params);
  expect(values("select a from t where id = ?", undefined)).toBeUndefined();
  expect(values("select a from t where id = :id", [{ id: 1 }])).toBeUndefined();
});

it("judges the outermost query alone", () => {
  expect(outline("select t.* from t join u on a = b where c in (select max(c) from v limit 1)")).toMatchObject({
    selectsAll: true,
    limited: false,
    aggregates: false,
    joinCount: 1,
    subqueryCount: 1,
  });
  expect(outline("select count(*), a * b from t limit 1")).toMatchObject({
    selectsAll: false,
    limited: true,
    aggregates: true,
  });
});

it("sees an aggregate under a call, and takes none over a window for one", () => {
  expect(outline("select coalesce(sum(total), 0) from t where id = $1").aggregates).toBe(true);
  expect(outline("select id, count(*) over () from t").aggregates).toBe(false);
});
