import type { TableFacts } from "../../../../plans/planner.ts";
import type { IndexAdvice } from "../../../../records/index-advice.ts";
import { quoteName } from "./quote.ts";

const MAX_INNODB_KEY_BYTES = 3072;
const MAX_OTHER_KEY_BYTES = 1000;
const MAX_BYTES_PER_CHARACTER = 4;
/** That of the widest DECIMAL. */
const MAX_FIXED_BYTES = 32;

/**
 * MariaDB has no index on an expression. Neither server has one on a whole TEXT or BLOB, and one on a prefix
 * serves no sort, and no filter on values that start alike.
 */
export function createIndex({ schema, table, name, keys }: IndexAdvice, facts: TableFacts): string | undefined {
  const isInnoDB = facts.engine === "InnoDB";
  const types = keys.map(
    ({ column }) => facts.columns.find((each) => each.name.toLowerCase() === column.toLowerCase())?.type,
  );
  const bytes = types.reduce((sum, type) => sum + bytesOf(type), 0);
  if (keys.some(({ fn }) => fn) || bytes > (isInnoDB ? MAX_INNODB_KEY_BYTES : MAX_OTHER_KEY_BYTES)) return undefined;
  // MySQL has descending keys only on InnoDB.
  if (!isInnoDB && keys.some(({ descending }) => descending)) return undefined;

  const target = schema === undefined ? quoteName(table) : `${quoteName(schema)}.${quoteName(table)}`;
  const list = keys.map(({ column, descending }) => `${quoteName(column)}${descending ? " DESC" : ""}`).join(", ");
  return `CREATE INDEX ${quoteName(name)} ON ${target} (${list})${isInnoDB ? " ALGORITHM=INPLACE LOCK=NONE" : ""}`;
}

function bytesOf(type: string | undefined): number {
  if (type === undefined || /^\w*(?:text|blob|json|geom\w+|point|linestring|polygon|vector)\b/.test(type))
    return Infinity;
  const [, kind, length] = /^(?:var)?(char|binary)\((\d+)\)/.exec(type) ?? [];
  return kind === undefined ? MAX_FIXED_BYTES : Number(length) * (kind === "char" ? MAX_BYTES_PER_CHARACTER : 1);
}
