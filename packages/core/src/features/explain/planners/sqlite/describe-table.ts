import type { Planner } from "../../../../plans/planner.ts";
import type { Session } from "../../../../plans/session.ts";
import { groupBy } from "../../../../runtime/group-by.ts";
import { split } from "../../../../sql/tree/phrase.ts";
import { parse } from "../../../../sql/tree/tree.ts";
import { normaliseExpression } from "../normalise-expression.ts";
import { quoteTable, quoteText } from "./quote.ts";

/** Keys may be far apart, as timestamps are. A table is believed to be large only if it has a row this far in. */
const PROBED_ROWS = 1000;

export const describeTable: Planner["describe"] = async (session, wanted) => {
  const [table] = await session.query(`
    SELECT schema, name, wr FROM pragma_table_list(${quoteText(wanted.name)})
    WHERE type = 'table' ${wanted.schema === undefined ? "" : `AND schema = ${quoteText(wanted.schema)} COLLATE NOCASE`}
    ORDER BY schema <> 'temp', schema <> 'main'`);
  if (table === undefined) return undefined;
  const [schema, name] = [String(table.schema), String(table.name)];
  const subject = `${quoteText(name)}, ${quoteText(schema)}`;

  const columns = await session.query(`SELECT name, type, pk FROM pragma_table_xinfo(${subject})`);
  const keys = await session.query(`
    SELECT list.name AS "index", list.origin, info.name, info.seqno, info."desc", master.sql
    FROM pragma_index_list(${subject}) AS list
    JOIN pragma_index_xinfo(list.name, ${quoteText(schema)}) AS info
    LEFT JOIN ${quoteTable(schema, "sqlite_master")} AS master ON master.name = list.name
    WHERE NOT list.partial AND info."key" ORDER BY list.name, info.seqno`);
  const taken = await session.query(`SELECT name FROM ${quoteTable(schema, "sqlite_master")} WHERE name LIKE '%idx'`);

  const indexes = new Map<string, string[]>();
  // A primary key with no index of its own is the rowid.
  const rowid = keys.some(({ origin }) => origin === "pk") ? undefined : columns.find(({ pk }) => Number(pk) > 0);
  if (!Number(table.wr)) indexes.set("PRIMARY KEY", [String(rowid?.name ?? "rowid")]);
  for (const key of keys) {
    const text = String(key.name ?? keysIn(String(key.sql))[Number(key.seqno)]);
    indexes.set(String(key.index), [...(indexes.get(String(key.index)) ?? []), text]);
  }
  return {
    schema: wanted.schema,
    name,
    rowCount: await estimateRows(session, schema, name, !Number(table.wr)),
    columns: columns.map((column) => ({ name: String(column.name), type: String(column.type) })),
    indexes: Array.from(indexes, ([index, texts]) => ({
      name: index,
      keys: texts,
      options: keys.filter((key) => key.index === index).map((key) => ({ descending: Number(key.desc) === 1 })),
    })),
    takenNames: taken.map((row) => String(row.name)),
  };
};

export const foreignKeysTo: NonNullable<Planner["foreignKeysTo"]> = async (session, { name }) => {
  const rows = await session.query(`
    SELECT master.name, list.id, list."from", list.on_delete
    FROM sqlite_master AS master JOIN pragma_foreign_key_list(master.name) AS list
    WHERE master.type = 'table' AND list."table" = ${quoteText(name)} COLLATE NOCASE
      AND (SELECT foreign_keys FROM pragma_foreign_keys)
    ORDER BY master.name, list.id, list.seq`);
  return groupBy(rows, (row) => `${row.id} ${row.name}`).map((key) => ({
    table: String(key[0].name),
    columns: key.map((row) => String(row.from)),
    cascades: key[0].on_delete === "CASCADE",
  }));
};

/** SQLite blocks the process while it works, so this never reads a whole table. */
async function estimateRows(session: Session, schema: string, name: string, hasRowid: boolean): Promise<number> {
  const table = quoteTable(schema, name);
  const figure = async (sql: string): Promise<number> =>
    Number((await session.query(`SELECT (${sql}) + 0.0 AS n`))[0]?.n ?? 0);

  const probed = await figure(`SELECT sum(1) FROM (SELECT 1 FROM ${table} LIMIT ${PROBED_ROWS})`);
  if (probed < PROBED_ROWS) return probed;
  if (await figure(`SELECT 1 FROM ${quoteTable(schema, "sqlite_master")} WHERE name = 'sqlite_stat1'`)) {
    const statistics = quoteTable(schema, "sqlite_stat1");
    const analyzed = await figure(
      `SELECT max(CAST(stat AS INTEGER)) FROM ${statistics} WHERE tbl = ${quoteText(name)}`,
    );
    if (analyzed >= probed) return analyzed;
  }
  if (!hasRowid) return probed;
  // The first rows tell how far apart the keys are.
  const [first, last] = [`(SELECT min(_rowid_) FROM ${table})`, `(SELECT max(_rowid_) FROM ${table})`];
  const lastProbed = `(SELECT _rowid_ FROM ${table} ORDER BY _rowid_ LIMIT 1 OFFSET ${probed - 1})`;
  return Math.max(
    probed,
    await figure(`round(${probed}.0 * (${last} - ${first} + 1) / (${lastProbed} - ${first} + 1))`),
  );
}

/** The keys in a CREATE INDEX statement, which is the only record of an expression. */
function keysIn(definition: string): string[] {
  const list = parse(definition, "sqlite").find(({ word }) => word === "(");
  const keys = split(list?.parts ?? [], ",").map((key) => definition.slice(key[0]?.start, key.at(-1)?.end));
  return keys.map((key) => normaliseExpression(key, "sqlite").replace(/ (?:ASC|DESC)$/, ""));
}
