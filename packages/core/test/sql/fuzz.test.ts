import { stripVTControlCharacters } from "node:util";
import * as fc from "fast-check";
import { analyzeSQL, type Dialect, formatSQL, highlightSQL, minifySQL } from "queryd";
import { describe, expect, it } from "vitest";
import { DIALECTS } from "../../src/records/dialect.ts";
import { tokenize } from "../../src/sql/tokenize.ts";
import { otherModeString, PLANTED, soup, template, writer } from "./arbitrary-sql.ts";
import { parseTree, treeRelations, treeWrites } from "./postgres-oracle.ts";

const dialects = fc.constantFrom(...DIALECTS);
const written = (dialect: Dialect) => fc.tuple(template, writer(dialect)).map(([words, write]) => write(words));
const inAnyDialect = <T>(arbitrary: (dialect: Dialect) => fc.Arbitrary<T>) =>
  fc.oneof(...DIALECTS.map((dialect) => fc.tuple(fc.constant(dialect), arbitrary(dialect))));

// PostgreSQL allows a comment between the parts of a continued string, but libpg-query's patched scanner does not.
const writtenForOracle = written("postgres").map((text) => text.replaceAll("E'a' -- zqx\n", "E'a'\n"));

const twoWritings = (dialect: Dialect) =>
  fc
    .tuple(template, writer(dialect), writer(dialect))
    .map(([words, first, second]) => [first(words), second(words)] as const);

const PROPERTIES = {
  "planted values never appear": fc.property(inAnyDialect(written), ([dialect, text]) => {
    const { sql, tables } = analyzeSQL(text, dialect);
    expect(`${sql} ${tables}`).not.toMatch(PLANTED);
  }),

  "planted values never appear in a text that is cut short": fc.property(
    inAnyDialect(written),
    fc.nat(),
    ([dialect, text], cut) => {
      const { sql, tables } = analyzeSQL(text.slice(0, cut % text.length), dialect);
      expect(`${sql} ${tables}`).not.toMatch(PLANTED);
    },
  ),

  "strings written for the server's other mode never appear": fc.property(
    inAnyDialect((dialect) => fc.array(otherModeString(dialect), { minLength: 1, maxLength: 4 })),
    ([dialect, strings]) => {
      expect(analyzeSQL(`SELECT f(${strings.join(", a, ")}) FROM t`, dialect).sql).not.toMatch(PLANTED);
    },
  ),

  "changing only values and layout changes only the text": fc.property(
    inAnyDialect(twoWritings),
    ([dialect, [first, second]]) => {
      expect({ ...analyzeSQL(first, dialect), sql: "" }).toEqual({ ...analyzeSQL(second, dialect), sql: "" });
    },
  ),

  "tables and writes agree with PostgreSQL's parser": fc.property(writtenForOracle, (text) => {
    const tree = parseTree(text) ?? expect.unreachable("the generator wrote invalid SQL");
    const { tables, writes } = analyzeSQL(text);
    expect(new Set(tables)).toEqual(new Set(treeRelations(tree).filter((name) => name !== "cte")));
    expect(writes).toBe(treeWrites(tree));
  }),

  "laying out keeps PostgreSQL's parse tree": fc.property(writtenForOracle, (text) => {
    const tree = parseTree(text);
    expect([parseTree(formatSQL(text)), parseTree(minifySQL(text))]).toEqual([tree, tree]);
  }),

  "nothing throws, and highlighting adds only colour": fc.property(dialects, soup, (dialect, text) => {
    expect(analyzeSQL(text, dialect).fingerprint).toMatch(/^[0-9a-f]{16}$/);
    expect(stripVTControlCharacters(highlightSQL(text, dialect))).toBe(text);
  }),

  "laying out keeps the tokens of any text": fc.property(dialects, soup, (dialect, text) => {
    const spellings = (sql: string) =>
      tokenize(sql, dialect).flatMap((token) => (token.type === "comment" ? [] : token.text));
    expect(spellings(formatSQL(text, dialect))).toEqual(spellings(text));
    expect(spellings(minifySQL(text, dialect))).toEqual(spellings(text));
  }),
};

const fuzzSeconds = Number(process.env.FUZZ_SECONDS ?? 0);
if (!(fuzzSeconds >= 0))
  throw new Error(`FUZZ_SECONDS must be a number of seconds, but is "${process.env.FUZZ_SECONDS}"`);
const msEach = (fuzzSeconds * 1000) / Object.keys(PROPERTIES).length;
const QUICK = { seed: 20_240_601, numRuns: 300 };
const RUNS_PER_SEED = 500;

describe("for generated SQL", () => {
  it.each(Object.entries<fc.Property<never>>(PROPERTIES as never))(
    "%s",
    { timeout: msEach + 60_000 },
    async (name, property) => {
      await fc.assert(property, QUICK);
      if (msEach === 0) return;
      const firstSeed = Math.floor(Math.random() * 2 ** 30);
      let seed = firstSeed;
      for (const end = performance.now() + msEach; performance.now() < end; seed++) {
        await fc.assert(property, { seed, numRuns: RUNS_PER_SEED });
      }
      process.stderr.write(`${name}: ${(seed - firstSeed) * RUNS_PER_SEED} cases, seeds ${firstSeed} to ${seed - 1}\n`);
    },
  );
});
