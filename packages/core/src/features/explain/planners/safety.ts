import { tokenize } from "../../../sql/tokenize.ts";
import type { Statement } from "../../../statement/statement.ts";

/** A longer text is a bulk statement: holding it, and planning it again, would cost too much. */
const MAX_TEXT_LENGTH = 100_000;
const EXPLAINABLE = /^[( ]*(?:SELECT|WITH|INSERT|REPLACE|UPDATE|DELETE|MERGE|VALUES|TABLE)\b/i;

// Built-in functions that have no effect, and words that merely stand before a parenthesis.
// biome-ignore format: a word list
const HARMLESS = new Set([
  "abs", "age", "array_agg", "array_length", "avg", "bool_and", "bool_or", "btrim", "cardinality", "ceil", "ceiling",
  "char", "char_length", "coalesce", "concat", "concat_ws", "count", "cube", "date", "date_format", "date_part",
  "date_trunc", "decimal", "dense_rank", "extract", "filter", "first_value", "floor", "generate_series", "greatest",
  "group_concat", "ifnull", "json_agg", "json_array", "json_arrayagg", "json_build_array", "json_build_object",
  "json_extract", "json_object", "json_unquote", "jsonb_agg", "jsonb_build_array", "jsonb_build_object", "lag",
  "last_value", "lead", "least", "length", "lower", "ltrim", "max", "md5", "min", "month", "now", "nullif", "numeric",
  "pg_sleep", "plainto_tsquery", "position", "random", "rand", "rank", "regexp_replace", "repeat", "replace", "rollup",
  "round", "row", "row_number", "row_to_json", "rtrim", "sleep", "split_part", "string_agg", "strpos", "substr",
  "substring", "sum", "timestamp", "to_char", "to_json", "to_jsonb", "to_tsquery", "to_tsvector", "trim", "trunc",
  "unnest", "upper", "varchar", "varying", "year",
]);

/** One statement, of a kind that EXPLAIN takes. With a second statement after it, EXPLAIN would run that one. */
export function canExplain({ sql, kind, multiple }: Statement, text: string): boolean {
  const isQuery = kind !== "ddl" && kind !== "transaction" && kind !== "other";
  return isQuery && !multiple && text.length <= MAX_TEXT_LENGTH && EXPLAINABLE.test(sql);
}

/** Whether running it again has no effect, as far as its text tells. Locks and sequences outlive a rollback. */
export function canAnalyze(statement: Statement, text: string): boolean {
  const { kind, writes, locks, dialect } = statement;
  return kind === "select" && !writes && !locks && hasNoEffect(text, dialect);
}

/** Whether an expression calls only functions that are known to be harmless, and sets no variable. */
export function hasNoEffect(text: string, dialect: Statement["dialect"]): boolean {
  const all = tokenize(text, dialect);
  // MySQL runs what is in a conditional comment.
  if (all.some((token) => token.type === "comment" && /^\/\*M?!/.test(token.text))) return false;
  const tokens = all.filter(({ type }) => type !== "comment");
  return tokens.every((token, index) => {
    // MariaDB's NEXT VALUE FOR, and its Oracle form, have no parentheses.
    if (token.type === "variable" || /^(?:nextval|next)$/i.test(token.text)) return false;
    if (token.type !== "name" || tokens[index + 1]?.text !== "(") return true;
    return tokens[index - 1]?.text !== "." && HARMLESS.has(token.value.toLowerCase());
  });
}
