import { analyzeSQL, formatSQL, highlightSQL, minifySQL } from "queryd";
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../../src/records/dialect.ts";
import { analyse } from "../../src/sql/analysis.ts";
import { statementOf } from "../../src/sql/language/language.ts";
import { MAX_SQL_LENGTH, TRUNCATION_MARK } from "../../src/sql/normalised-text.ts";
import { MAX_TABLE_NAME_LENGTH, MAX_TABLES } from "../../src/sql/table-set.ts";
import {
  MAX_CACHED_TEXT_LENGTH,
  MAX_ENTRIES_PER_GENERATION,
  StatementCache,
} from "../../src/statement/statement-cache.ts";

const MB = 1_000_000;
const list = (count: number, item: (id: number) => string) =>
  Array.from({ length: count }, (_, id) => item(id)).join(", ");

function retainedBytes(work: () => void) {
  const used = () => {
    // Twice, because array buffers are released a collection late.
    (globalThis.gc as () => void)();
    (globalThis.gc as () => void)();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = used();
  work();
  return used() - before;
}

describe("a text past the cap", () => {
  const columns = list(5000, (id) => `column_${id}`);

  it.each([columns, "é".repeat(30_000), "😀".repeat(30_000), `a${"😀".repeat(5000)}`])(
    "is cut and marked (%#)",
    (body) => {
      const { sql, truncated } = statementOf(`SELECT ${body}`, "postgres");
      expect(sql.length).toBeLessThanOrEqual(MAX_SQL_LENGTH);
      expect(sql.length).toBeGreaterThan(MAX_SQL_LENGTH - 2);
      expect(sql.endsWith(TRUNCATION_MARK) && truncated).toBe(true);
      expect(Buffer.from(sql).toString()).toBe(sql);
    },
  );

  it("still counts for the fingerprint, kind, tables and writes", () => {
    const [first, second] = ["a", "b"].map((table) => analyzeSQL(`WITH c AS (SELECT ${columns}) DELETE FROM ${table}`));
    expect(first).toMatchObject({ sql: second?.sql, kind: "delete", tables: ["a"], writes: true });
    expect(first?.fingerprint).not.toBe(second?.fingerprint);
  });

  it("has a bounded list of tables, and says so", () => {
    const many = statementOf(`SELECT 1 FROM ${list(MAX_TABLES + 1, (id) => `t${id}`)}`, "postgres");
    expect([many.tables.length, many.truncated]).toEqual([MAX_TABLES, true]);
    const long = statementOf(`TABLE ${"t".repeat(1000)}`, "postgres");
    expect([long.tables[0]?.length, long.truncated]).toEqual([MAX_TABLE_NAME_LENGTH, true]);
  });
});

describe("a huge text", () => {
  it("with an 8 MB literal is hidden, and not kept alive by its analysis", () => {
    const kept: unknown[] = [];
    const bytes = retainedBytes(() => {
      for (let id = 0; id < 4; id++) {
        kept.push(analyzeSQL(`UPDATE a_rather_long_table_name SET a_rather_long_column = '${`${id}`.repeat(8 * MB)}'`));
      }
    });
    expect(kept[0]).toMatchObject({ sql: "UPDATE a_rather_long_table_name SET a_rather_long_column = ?" });
    expect(bytes).toBeLessThan(4 * MB);
  });

  it("is not kept alive by a cached slice of it", () => {
    const bytes = retainedBytes(() => {
      for (let id = 0; id < 4; id++)
        analyzeSQL(`TABLE a_rather_long_table_name_${id};${" ".repeat(8 * MB)}`.slice(0, 40));
    });
    expect(bytes).toBeLessThan(4 * MB);
  });

  // Recursion would overflow the stack on these, and quadratic work would outlast the test's time limit.
  // biome-ignore format: a word list
  it.each([
    "(", ")", "[", "IN (", "VALUES (", "FROM (", "(SELECT ", "WITH a AS (", "WITH a (", "/*", "/*!", "+-", "a.", "$a",
    "'a'\n", "'\\", "IN (?::a ", "TABLE ONLY ", ";CREATE ", "VALUES (1), (1), (1, ",
  ])("of %j over and over is analysed and laid out", (piece) => {
    const text = `SELECT ${piece.repeat(40_000)}`;
    for (const dialect of DIALECTS) expect(analyzeSQL(text, dialect).kind).toBe("select");
    for (const layOut of [formatSQL, minifySQL, highlightSQL]) expect(layOut(text).length).toBeLessThan(text.length * 20);
  });
});

describe("the statement cache", () => {
  it("analyses a text once for each dialect", () => {
    expect(statementOf('SELECT "a"', "postgres")).toBe(statementOf('SELECT "a"', "postgres"));
    expect(DIALECTS.map((dialect) => statementOf('SELECT "a"', dialect).dialect)).toEqual(DIALECTS);
  });

  it("keeps a hot text through a flood of one-off texts, and lets a cold one go", () => {
    const cache = new StatementCache((text) => analyse(text, "postgres"));
    const [hot, cold] = [cache.get("TABLE hot"), cache.get("TABLE cold")];
    for (let id = 0; id < MAX_ENTRIES_PER_GENERATION * 5; id++) {
      cache.get(`SELECT ${id}`);
      if (id % 1000 === 0) expect(cache.get("TABLE hot")).toBe(hot);
    }
    expect(cache.get("TABLE cold")).not.toBe(cold);
  });

  it("tells apart texts that differ in any one character", () => {
    const cache = new StatementCache((text) => analyse(text, "postgres"));
    const texts = Array.from({ length: 100 }, (_, index) => `${"A".repeat(index)}B`.padEnd(100, "A"));
    const first = texts.map((text) => cache.get(text));
    expect(first.map(({ sql }) => sql)).toEqual(texts);
    for (const [index, text] of texts.entries()) expect(cache.get(text)).toBe(first[index]);
  });

  it("is bounded in bytes as well as entries", () => {
    const cache = new StatementCache((text) => analyse(text, "postgres"));
    const filler = "x".repeat(MAX_CACHED_TEXT_LENGTH - 100);
    const bytes = retainedBytes(() => {
      for (let id = 0; id < 1000; id++) cache.get(`SELECT ${id}, '${filler}'`);
    });
    expect(bytes).toBeLessThan(5 * MB);
    expect(cache.get("SELECT 1").kind).toBe("select");
  });
});
