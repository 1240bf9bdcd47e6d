import { formatSQL, minifySQL } from "queryd";
import { expect, it } from "vitest";
import { statementOf } from "../../src/sql/language/language.ts";
import { corpus, describeCorpus } from "./corpus.ts";
import { parseTree, treeWrites } from "./postgres-oracle.ts";

const cases = corpus.map((expected) => ({ ...expected, found: statementOf(expected.sql, expected.dialect) }));
const asSet = (tables: readonly string[]) => [...new Set(tables.map((table) => table.toLowerCase()))].sort().join();
const texts = (failing: typeof cases) => failing.map(({ sql }) => sql);

describeCorpus("on the SQL corpus, the analysis", () => {
  it("leaks no secret", () => {
    expect(cases.filter(({ secrets }) => secrets?.length).length).toBeGreaterThan(1000);
    expect(texts(cases.filter(({ secrets, found }) => secrets?.some((secret) => found.sql.includes(secret))))).toEqual(
      [],
    );
  });

  it("tells every write from every read, with PostgreSQL's parser to settle a disputed label", () => {
    const disputed = cases.filter(({ writes, found }) => writes != null && writes !== found.writes);
    const wrong = disputed.filter(({ sql, found }) => {
      const tree = parseTree(sql);
      return tree === undefined || treeWrites(tree) !== found.writes;
    });
    expect(texts(wrong)).toEqual([]);
  });

  it("finds the tables in at least 99.9% of cases", () => {
    const labelled = cases.filter(({ tables }) => tables);
    const wrong = labelled.filter(({ tables, found }) => asSet(tables ?? []) !== asSet(found.tables));
    expect(wrong.length / labelled.length, texts(wrong).join("\n")).toBeLessThanOrEqual(0.001);
  });

  it("finds every kind", () => {
    expect(texts(cases.filter(({ kind, found }) => kind && kind !== found.kind))).toEqual([]);
  });

  it("finds every locking clause, and every text of several statements", () => {
    expect(texts(cases.filter(({ locks, found }) => locks != null && locks !== found.locks))).toEqual([]);
    expect(texts(cases.filter(({ multi, found }) => multi && !found.multiple))).toEqual([]);
  });

  it("gives each group one fingerprint", () => {
    const fingerprints = new Map(cases.map(({ group, found }) => [group, found.fingerprint]));
    expect(texts(cases.filter(({ group, found }) => group && fingerprints.get(group) !== found.fingerprint))).toEqual(
      [],
    );
  });

  it("gives no two normalised texts one fingerprint", () => {
    const sqls = new Map(cases.map(({ found }) => [found.fingerprint, found.sql.toUpperCase()]));
    const clashing = cases.filter(({ found }) => sqls.get(found.fingerprint) !== found.sql.toUpperCase());
    expect(texts(clashing)).toEqual([]);
  });

  it.each([formatSQL, minifySQL])("leaves PostgreSQL's parse tree as it was after %o", (layOut) => {
    const changed = cases.filter(({ sql, dialect }) => {
      const tree = dialect === "postgres" ? parseTree(sql) : undefined;
      return tree !== undefined && tree !== parseTree(layOut(sql));
    });
    expect(texts(changed)).toEqual([]);
  });
});
