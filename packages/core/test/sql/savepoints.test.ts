import { analyzeSQL } from "queryd";
import { expect, it } from "vitest";

it.each([
  ['SAVEPOINT "6f1c2d3e-aaaa-4bbb-8ccc-0123456789ab-sp-1";', "SAVEPOINT ?"],
  ["release savepoint trx204", "RELEASE SAVEPOINT ?"],
  ["rollback to sp_17; savepoint sp_18", "ROLLBACK TO ?; SAVEPOINT ?"],
  ["savepoint before_import", "SAVEPOINT before_import"],
  ["rollback to step2", "ROLLBACK TO step2"],
])("hides a savepoint's name only if it is generated: %s", (text, sql) => {
  expect(analyzeSQL(text).sql).toBe(sql);
});

it("gives generated savepoints one fingerprint", () => {
  expect(analyzeSQL("SAVEPOINT trx10").fingerprint).toBe(analyzeSQL('SAVEPOINT "a1-sp-2"').fingerprint);
});
