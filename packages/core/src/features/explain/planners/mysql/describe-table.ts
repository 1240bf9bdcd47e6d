import type { IndexFacts, Planner, TableFacts } from "../../../../plans/planner.ts";
import { stillLimited } from "./limited-session.ts";
import { isTable } from "./quote.ts";

type Row = Record<string, unknown>;

export const describeTable: Planner["describe"] = async (borrowed, { schema, name }) => {
  const session = await stillLimited(borrowed);
  const read = (columns: string, view: string, rest: string): Promise<Row[]> =>
    session.query(`SELECT ${columns} FROM information_schema.${view} WHERE ${isTable(schema, name)} ${rest}`);

  const [table] = await read("TABLE_ROWS, ENGINE", "TABLES", "AND TABLE_TYPE IN ('BASE TABLE', 'SYSTEM VERSIONED')");
  if (table === undefined) return undefined;
  const columns = await read("COLUMN_NAME, COLUMN_TYPE", "COLUMNS", "ORDER BY ORDINAL_POSITION");
  // Whether an index is hidden is in a different column on each server.
  const allKeys = await read("*", "STATISTICS", "ORDER BY SEQ_IN_INDEX");
  const keys = allKeys.filter(isUsable);
  const leading = keys.filter((key) => Number(key.SEQ_IN_INDEX) === 1);
  return {
    schema,
    name,
    rowCount: Number(table.TABLE_ROWS),
    engine: String(table.ENGINE),
    columns: columns.map(({ COLUMN_NAME, COLUMN_TYPE }) => ({
      name: String(COLUMN_NAME),
      type: String(COLUMN_TYPE),
      distinctCount: Number(leading.find((key) => key.COLUMN_NAME === COLUMN_NAME)?.CARDINALITY) || undefined,
    })),
    indexes: leading.map(({ INDEX_NAME }) => toIndex(keys.filter((key) => key.INDEX_NAME === INDEX_NAME))),
    takenNames: allKeys.map(({ INDEX_NAME }) => String(INDEX_NAME)),
  } satisfies TableFacts;
};

function toIndex(keys: readonly Row[]): IndexFacts {
  return {
    name: String(keys[0]?.INDEX_NAME),
    keys: keys.map((key) => String(key.COLUMN_NAME ?? key.EXPRESSION)),
    method: keys[0]?.INDEX_TYPE === "HASH" ? "hash" : undefined,
    options: keys.map(({ COLLATION }) => ({ descending: COLLATION === "D" })),
  };
}

function isUsable({ INDEX_TYPE, IGNORED, IS_VISIBLE }: Row): boolean {
  return INDEX_TYPE !== "FULLTEXT" && INDEX_TYPE !== "SPATIAL" && IGNORED !== "YES" && IS_VISIBLE !== "NO";
}
