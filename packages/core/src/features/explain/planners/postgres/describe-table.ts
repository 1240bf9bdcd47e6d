import type { Planner, TableFacts } from "../../../../plans/planner.ts";
import { quoteTable, quoteText } from "./quote.ts";
import { attempt, parseCell } from "./transaction.ts";

/** For a table of which nothing is known but its size. */
const GUESSED_ROW_BYTES = 100;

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
      'rowCount', size.row_count, 'changedShare', size.changed_share,
      'columns', ARRAY(
        SELECT json_build_object('name', a.attname, 'type', format_type(a.atttypid, NULL), 'distinctCount', (
          SELECT round(CASE WHEN s.n_distinct < 0 THEN -s.n_distinct * size.row_count ELSE nullif(s.n_distinct, 0) END)
          FROM pg_stats s WHERE (s.schemaname, s.tablename, s.attname) = (n.nspname, c.relname, a.attname)
          ORDER BY s.inherited LIMIT 1))
        FROM pg_attribute a WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum),
      'indexes', ARRAY(
        SELECT json_build_object('name', ic.relname, 'keys', ARRAY(
          SELECT coalesce(a.attname::text, pg_get_indexdef(i.indexrelid, k, true))
          FROM generate_series(1, i.indnkeyatts) k
          LEFT JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[k - 1] ORDER BY k))
        FROM pg_index i JOIN pg_class ic ON ic.oid = i.indexrelid JOIN pg_am am ON am.oid = ic.relam
        WHERE i.indrelid = c.oid AND i.indisvalid AND i.indpred IS NULL AND am.amname IN ('btree', 'hash')
        ORDER BY ic.relname)
    ))::text AS facts
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace, LATERAL (
      SELECT coalesce(round(sum(CASE
          WHEN p.reltuples > 0 AND p.relpages > 0
            THEN p.reltuples::float8 / p.relpages * bytes / current_setting('block_size')::int
          ELSE coalesce(nullif(pg_stat_get_live_tuples(p.oid), 0), bytes / ${GUESSED_ROW_BYTES}) END)), 0) AS row_count,
        CASE WHEN bool_or(p.reltuples < 0 AND bytes > 0) THEN 1
          ELSE least(1, sum(pg_stat_get_mod_since_analyze(p.oid)) / greatest(1, sum(p.reltuples))) END AS changed_share
      FROM pg_class p, pg_relation_size(p.oid) bytes
      WHERE p.oid = ANY (c.oid || ARRAY(SELECT relid::oid FROM pg_partition_tree(c.oid))) AND p.relkind <> 'p'
    ) size
    WHERE c.oid = to_regclass(${quoteText(table)}) AND c.relkind IN ('r', 'p', 'm')`;
}
