import type { Planner, TableFacts } from "../../../../plans/planner.ts";
import { quoteTable, quoteText } from "./quote.ts";
import { attempt, parseCell } from "./transaction.ts";

/** For a table of which nothing is known but its size. */
const GUESSED_ROW_BYTES = 100;
/** An index is named after its table, and however its name is cut, this many characters are left. */
const NAME_STEM_LENGTH = 12;
const MAX_TAKEN_NAMES = 1000;

export const describeTable: Planner["describe"] = async (session, { schema, name }) => {
  const rows = await attempt(session, () => session.query(factsQuery(quoteTable(schema, name))));
  return rows?.[0] && parseCell<TableFacts>(rows[0].facts);
};

// One text cell, since Prisma's adapters cannot read `name`, "char" or oid. A partitioned table's rows are those of
// its partitions, each scaled to its present size as the planner does it.
function factsQuery(table: string): string {
  return `
    SELECT json_strip_nulls(json_build_object(
      'schema', n.nspname, 'name', c.relname, 'partitioned', c.relkind = 'p',
      'rowCount', size.row_count, 'changedShare', size.changed_share, 'hasLongRows', size.has_long_rows,
      'sortsByByte', (
        SELECT datlocprovider = 'b' OR (datlocprovider = 'c' AND datcollate IN ('C', 'POSIX'))
        FROM pg_database WHERE datname = current_database()),
      'takenNames', ARRAY(
        SELECT relname FROM pg_class
        WHERE relnamespace = n.oid AND starts_with(relname::text, left(c.relname, ${NAME_STEM_LENGTH}))
          AND right(relname, 4) = '_idx' LIMIT ${MAX_TAKEN_NAMES}),
      'columns', ARRAY(
        SELECT json_build_object('name', a.attname, 'type', (
          WITH RECURSIVE types (id, depth) AS (
            SELECT a.atttypid, 0
            UNION ALL SELECT typbasetype, depth + 1 FROM types JOIN pg_type t ON t.oid = id AND t.typtype = 'd')
          SELECT format_type(id, NULL) FROM types ORDER BY depth DESC LIMIT 1), 'distinctCount', (
          SELECT round(CASE WHEN s.n_distinct < 0 THEN -s.n_distinct * size.row_count ELSE nullif(s.n_distinct, 0) END)
          FROM pg_stats s WHERE (s.schemaname, s.tablename, s.attname) = (n.nspname, c.relname, a.attname)
          ORDER BY s.inherited LIMIT 1))
        FROM pg_attribute a WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum),
      'indexes', ARRAY(
        SELECT json_build_object('name', ic.relname, 'keys', ARRAY(
          SELECT coalesce(a.attname::text, pg_get_indexdef(i.indexrelid, k, true))
          FROM generate_series(1, i.indnkeyatts) k
          LEFT JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[k - 1] ORDER BY k),
          'method', nullif(am.amname, 'btree'), 'options', (
          SELECT json_agg(json_build_object(
            'descending', nullif(i.indoption[k] & 1 = 1, false),
            'nulls', CASE i.indoption[k] & 3 WHEN 1 THEN 'last' WHEN 2 THEN 'first' END,
            'operatorClass', CASE WHEN NOT o.opcdefault THEN o.opcname END) ORDER BY k)
          FROM generate_series(0, i.indnkeyatts - 1) k JOIN pg_opclass o ON o.oid = i.indclass[k]
          HAVING bool_or(i.indoption[k] <> 0 OR NOT o.opcdefault)))
        FROM pg_index i JOIN pg_class ic ON ic.oid = i.indexrelid JOIN pg_am am ON am.oid = ic.relam
        WHERE i.indrelid = c.oid AND i.indisvalid AND i.indpred IS NULL
        ORDER BY ic.relname)
    ))::text AS facts
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace, LATERAL (
      SELECT coalesce(round(sum(CASE
          WHEN p.reltuples > 0 AND p.relpages > 0
            THEN p.reltuples::float8 / p.relpages * bytes / current_setting('block_size')::int
          ELSE coalesce(nullif(pg_stat_get_live_tuples(p.oid), 0), bytes / ${GUESSED_ROW_BYTES}) END)), 0) AS row_count,
        CASE WHEN bool_or(p.reltuples < 0 AND bytes > 0) THEN 1
          ELSE least(1, sum(pg_stat_get_mod_since_analyze(p.oid)) / greatest(1, sum(p.reltuples))) END AS changed_share,
        bool_or(pg_relation_size(nullif(p.reltoastrelid, 0)) > 0) AS has_long_rows
      FROM pg_class p, pg_relation_size(p.oid) bytes
      WHERE p.oid = ANY (c.oid || ARRAY(SELECT relid::oid FROM pg_partition_tree(c.oid))) AND p.relkind <> 'p'
    ) size
    WHERE c.oid = to_regclass(${quoteText(table)}) AND c.relkind IN ('r', 'p', 'm')`;
}
