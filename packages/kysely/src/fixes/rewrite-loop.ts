import type { Dialect, Fix, Loop, Problem } from "@queryd/core";
import { batchReads } from "./batch-reads.ts";
import { batchWrites } from "./batch-writes.ts";
import { Draft, NoRewrite, need } from "./draft.ts";
import { type Filters, splitFilters } from "./filters.ts";
import { nestReads } from "./nest-reads.ts";
import { camelCase, type Naming, type Section } from "./phrase.ts";
import { readSelect, type Select } from "./select.ts";

/** The Kysely code that does a loop's work in one statement, where that is sure to give the same result. */
export function rewriteLoop(
  { signal, execution, loop }: Problem,
  dialect: Dialect | undefined,
  hasCamelCase: boolean,
): Fix | undefined {
  if (loop === undefined || loop.chained) return undefined;

  const naming: Naming = hasCamelCase || showsCamelCase(loop) ? camelCase : (name): string => name;
  const attempt = (rewrite: (sections: readonly Section[], draft: Draft) => Fix): Fix | undefined => {
    try {
      const draft = new Draft(loop, dialect, naming);
      return rewrite(draft.read(execution.statement), draft);
    } catch (error) {
      if (error instanceof NoRewrite) return undefined;
      throw error;
    }
  };
  if (signal === "write_loop") return attempt(batchWrites);
  return signal === "n_plus_one" ? (attempt(ofLookup(nestReads)) ?? attempt(ofLookup(batchReads))) : undefined;
}

function ofLookup(
  rewrite: (select: Select, filters: Filters, draft: Draft) => Fix,
): (sections: readonly Section[], draft: Draft) => Fix {
  return (sections, draft) => {
    const select = readSelect(sections);
    need(!select.skips && draft.loop.varying.length === draft.loop.keys.length);
    return rewrite(select, splitFilters(select.conditions, draft), draft);
  };
}

/** The plugin sees rows after CamelCasePlugin has renamed their fields, and statements after it has renamed them back. */
function showsCamelCase({ feeder }: Loop): boolean {
  const sql = feeder?.execution.statement.sql ?? "";
  const isRenamed = (field: string): boolean => !sql.includes(field) && camelCase(sql).includes(field);
  return feeder?.columns.some(isRenamed) === true;
}
