import * as fc from "fast-check";
import type { Dialect } from "../../src/records/dialect.ts";

/** Planted in every string and comment, and in numbers. No name or keyword holds either. */
export const PLANTED = /zqx|7391/i;

// biome-ignore format: a word list
const TRICKY = [
  "'", "''", '"', "`", "\\", "\\\\", "\\'", "--", "-- ", "#", "/*", "*/", "/*!", "$$", "$a$", "$1", "?", ";", ",", "(", ")",
  "[", "]", " ", "\n", "\r", "é", "😀", " FROM ", " ESCAPE ", "E", "zqx",
];
// biome-ignore format: a word list
const FRAGMENTS = [
  ...TRICKY, "SELECT ", "WITH ", " AS ", " IN ", "VALUES", "ROW", "ARRAY", "CAST", "NULL", "DELETE ", "INSERT ", " INTO ",
  " JOIN ", "CREATE ", "TABLE ", "EXPLAIN ", "a", "U&", "x", "_a", "1", "0x", "e", ".", "-", "+", "*", "/", "=", "<", "|", ":", "@", "\0", "\uFEFF", "\ud800",
];

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));

/** Any mix of the characters and words that the lexer treats specially. Almost none of it is valid. */
export const soup = joined(FRAGMENTS, 24);

const content = fc.tuple(joined(TRICKY, 4), joined(TRICKY, 3)).map((sides) => sides.join("zqx"));
const doubled = (text: string, quote: string) => quote + text.replaceAll(quote, quote + quote) + quote;
const escaped = (text: string, quote: string) => quote + text.replace(/['"\\]/g, "\\$&") + quote;

const STRING_FORMS: Record<Dialect, ((text: string) => string)[]> = {
  postgres: [
    (text) => doubled(text, "'"),
    (text) => `E${escaped(text, "'")}`,
    (text) => `E'a' -- zqx\n${escaped(text, "'")}`,
    (text) => `$tag$${text}$tag$`,
    (text) => `U&${doubled(text.replaceAll("\\", "\\\\"), "'")}`,
  ],
  mysql: [
    (text) => escaped(text, "'"),
    (text) => escaped(text, '"'),
    (text) => `_utf8mb4${doubled(text.replaceAll("\\", "\\\\"), "'")}`,
    (text) => `N${escaped(text, "'")} 'zqx'`,
  ],
  sqlite: [(text) => doubled(text, "'")],
};

/** A string as it is written for the server's other mode: NO_BACKSLASH_ESCAPES, or standard_conforming_strings off. */
export const otherModeString = (dialect: Dialect) =>
  content.map((text) => (dialect === "mysql" ? doubled : escaped)(text, "'"));

export const value = (dialect: Dialect) =>
  fc.oneof(
    fc.tuple(fc.constantFrom(...STRING_FORMS[dialect]), content).map(([write, text]) => write(text)),
    fc.constantFrom("7391", "-7391", "+ 7391.5", ".7391", "1e-7391", "0x7391", "x'7391'", "NULL", "true"),
    fc.constant(dialect === "postgres" ? "$7391" : "?"),
  );

/** White space or a comment. */
export const gap = (dialect: Dialect) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(" ", "\n", "\r\n", "\t ") },
    content.map((text) => ` /* ${text.replace(/[*/]/g, "")} */ `),
    content.map((text) => ` ${dialect === "mysql" ? "#" : "--"}${text.replace(/[\r\n]/g, "")}\n`),
  );

/** Words separated by spaces. `%v` stands for a value, `%l` for a list of values and `%r` for rows. */
export const template = fc.letrec<Record<"table" | "source" | "condition" | "select" | "change" | "statement", string>>(
  (tie) => {
    const phrase = (strings: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
      fc.tuple(...parts).map((chosen) => String.raw(strings, ...chosen));
    const either = (...choices: fc.Arbitrary<string>[]) =>
      fc.oneof({ maxDepth: 3, depthIdentifier: "sql" }, ...choices);
    const [table, source, condition, select, change] = [
      tie("table"),
      tie("source"),
      tie("condition"),
      tie("select"),
      tie("change"),
    ];
    return {
      table: fc.constantFrom("t1", "t2", "users", "key", "comment", "session"),
      source: either(
        table,
        phrase`${table} AS x , ${source}`,
        phrase`${table} LEFT JOIN ${table} ON ${condition}`,
        phrase`( ${select} ) AS s`,
        phrase`f ( %v , b )`,
      ),
      condition: either(
        fc.constantFrom(
          "a = %v",
          "a - %v < b",
          "a IN ( %l )",
          "( a , b ) IN ( %r )",
          "a BETWEEN %v AND %v",
          "a IS DISTINCT FROM b",
          "extract ( year FROM a ) > %v",
        ),
        phrase`( ${condition} OR ${condition} )`,
        phrase`EXISTS ( ${select} )`,
      ),
      select: either(
        phrase`SELECT a , %v FROM ${table}`,
        phrase`SELECT CASE WHEN ${condition} THEN %v END FROM ${source} WHERE ${condition} ORDER BY a , b LIMIT %v`,
      ),
      change: fc.oneof(
        phrase`INSERT INTO ${table} ( a , b ) VALUES %r ON CONFLICT ( a ) DO UPDATE SET a = %v , b = %v`,
        phrase`INSERT INTO ${table} ${select}`,
        phrase`UPDATE ${table} SET a = %v , b = %v FROM ${source} WHERE ${condition}`,
        phrase`DELETE FROM ${table} USING ${source} WHERE ${condition} RETURNING a , b`,
      ),
      statement: fc.oneof(
        select,
        change,
        phrase`WITH cte AS ( ${fc.oneof(select, change)} ) SELECT a FROM cte , ${source}`,
        phrase`${select} ; ${change}`,
      ),
    };
  },
).statement;

/** Writes out a template, each time with other values, list lengths, comments and keyword case. */
export const writer = (dialect: Dialect) =>
  fc
    .tuple(
      fc.array(value(dialect), { minLength: 1 }),
      fc.array(gap(dialect), { minLength: 1 }),
      fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1 }),
      fc.boolean(),
    )
    .map(([values, gaps, lengths, lowerCase]) => (words: string) => {
      let turn = 0;
      const next = <T>(choices: T[]) => choices[turn++ % choices.length] as T;
      const repeated = (item: string) => () => Array(next(lengths)).fill(item).join(" , ");
      return (lowerCase ? words.toLowerCase() : words)
        .replaceAll("%r", repeated("( %v , %v )"))
        .replaceAll("%l", repeated("%v"))
        .replace(/%v| /g, (match) => next(match === " " ? gaps : values));
    });
