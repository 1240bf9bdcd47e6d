import type { ForeignKey, Planner, TableFacts } from "../../../../plans/planner.ts";
import type { Session } from "../../../../plans/session.ts";
import { quoteName, quoteTable, quoteText } from "./quote.ts";
import { attempt, parseCell } from "./transaction.ts";

/** A b-tree refuses a row of over 2,704 bytes. Where values come this near, a longer one will follow. */
const LONG_BYTES = 2000;
const SAMPLED_PAGES = 2000;
const MAX_FOREIGN_KEYS = 20;

/** Statistics leave long values out, so a sample is measured. That reads no value, only its stored size. */
export async function holdsLongValues(session: Session, { schema, name }: TableFacts, column: string) {
  const table = quoteTable(schema, name);
  const pages = `(SELECT sum(relpages) FROM pg_class WHERE relkind <> 'p' AND (oid = ${regclass(table)}
    OR oid IN (SELECT relid FROM pg_partition_tree(${regclass(table)}))))`;
  const isLong = await readJSON<boolean>(
    session,
    `EXISTS (SELECT FROM ${table} TABLESAMPLE SYSTEM (least(100, 100.0 * ${SAMPLED_PAGES} / greatest(1, ${pages})))
      WHERE pg_column_size(${quoteName(column)}) > ${LONG_BYTES})`,
  );
  return isLong === true;
}

export const findTrigrams: NonNullable<Planner["findTrigrams"]> = (session) =>
  readJSON(
    session,
    `coalesce(
      (SELECT json_build_object('operatorClass',
          CASE WHEN pg_opclass_is_visible(oid) THEN '' ELSE opcnamespace::regnamespace::text || '.' END || opcname)
        FROM pg_opclass WHERE opcname = 'gin_trgm_ops' LIMIT 1),
      (SELECT json_build_object('operatorClass', 'gin_trgm_ops', 'setUp', 'CREATE EXTENSION IF NOT EXISTS pg_trgm')
        FROM pg_available_extensions WHERE name = 'pg_trgm'))`,
  );

// An index of only the rows that have a key serves a foreign key, though `describe` leaves partial ones out.
export const foreignKeysTo: NonNullable<Planner["foreignKeysTo"]> = async (session, { schema, name }) =>
  (await readJSON<ForeignKey[]>(
    session,
    `ARRAY(
      SELECT json_build_object('schema', n.nspname, 'table', c.relname, 'cascades', k.confdeltype = 'c',
        'columns', ARRAY(SELECT attname FROM unnest(k.conkey) key JOIN pg_attribute ON (attrelid, attnum) = (c.oid, key)),
        'isIndexed', EXISTS (SELECT FROM pg_index i WHERE i.indrelid = c.oid AND i.indisvalid
          AND i.indkey[0] = ANY (k.conkey) AND pg_get_expr(i.indpred, c.oid) ~ '^[(][^()]+ IS NOT NULL[)]$'))
      FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid JOIN pg_namespace n ON n.oid = c.relnamespace
      WHERE k.contype = 'f' AND k.confrelid = ${regclass(quoteTable(schema, name))} AND NOT c.relispartition
      ORDER BY c.reltuples DESC, k.conname LIMIT ${MAX_FOREIGN_KEYS})`,
  )) ?? [];

function regclass(table: string): string {
  return `to_regclass(${quoteText(table)})`;
}

async function readJSON<Result>(session: Session, expression: string): Promise<Result | undefined> {
  const rows = await attempt(session, () => session.query(`SELECT to_json(${expression})::text AS answer`));
  return parseCell<Result | null | undefined>(rows?.[0]?.answer) ?? undefined;
}
