import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describeWhen } from "../../../../test/support/prerequisite.ts";
import type { Dialect } from "../../src/records/dialect.ts";

export interface CorpusCase {
  name: string;
  dialect: Dialect;
  sql: string;
  secrets?: string[] | null;
  tables?: string[] | null;
  kind?: string | null;
  group?: string | null;
  writes?: boolean | null;
  locks?: boolean | null;
  multi?: boolean | null;
}

const folder = resolve(import.meta.dirname, "../../../../../shared/sql-corpus");

export const describeCorpus = describeWhen(existsSync(folder), "put the SQL corpus in ../shared/sql-corpus");

export const corpus: CorpusCase[] = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((file) => file.endsWith(".jsonl"))
  .flatMap((file) => readFileSync(join(folder, file), "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line));
