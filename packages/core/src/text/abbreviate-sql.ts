import { fit } from "./terminal.ts";

const QUOTED_NAME = /"(?:[^"]|"")*"|`(?:[^`]|``)*`/g;
/** Normalised SQL has its keywords in capitals, so a name in capitals could pass for one. */
const PLAIN_NAME = /^(?![A-Z_]{2,}$)[\p{L}_][\p{L}\d_]*$/u;
/** Before a table, or a table's column. In `main.id`, `main` is no schema. */
const DEFAULT_SCHEMA = /(?<=\b(?:FROM|JOIN|INTO|UPDATE) )(?:public|main)\.|(?<=[ (])(?:public|main)\.(?=\w+\.)/g;

const BEFORE_TABLE = /\b(?:FROM|JOIN|INTO|USING|(?<!FOR )UPDATE) /g;
/** A table, its alias, and then something that cannot go on to a second table. */
const LONE_TABLE =
  /^([\w.]+)(?: (?:AS )?(?![A-Z]{2,}\b)(\w+))?(?:$| ?\(\w| (?:WHERE|SET|GROUP|ORDER|LIMIT|OFFSET|FOR|VALUES|RETURNING)\b)/;
const QUALIFIED_COLUMN = new RegExp(`${QUOTED_NAME.source}|(?<=[ (])([\\w.]+)\\.(\\w+)(?=$|[ ,):])`, "g");

// An ORM's statements differ in their last clauses, which a plain cut would lose. So the dull parts go first.
const SHORTENINGS: readonly ((sql: string) => string)[] = [
  withoutSelectList,
  (sql) => sql.replace(/ RETURNING [^()]{24,}$/, " RETURNING …"),
  (sql) => sql.replace(/^(INSERT INTO \S+) ?\((?!SELECT )[^()]{24,}\)/, "$1 (…)"),
];

/** Shortens normalised SQL for the eye. Names are spelled alike at any width; the rest goes only as `width` requires. */
export function abbreviateSQL(sql: string, width: number): string {
  const plain = sql.replace(QUOTED_NAME, unquote).replace(DEFAULT_SCHEMA, "");
  let text = plain;
  for (const shorten of SHORTENINGS) if (text.length > width) text = shorten(text);
  if (text.length > width) text = withoutQualifiers(text, plain);
  return fit(text, width);
}

function unquote(quoted: string): string {
  const name = quoted.slice(1, -1);
  return PLAIN_NAME.test(name) ? name : quoted;
}

function withoutSelectList(sql: string): string {
  return sql.replace(
    /^(SELECT (?:DISTINCT )?)((?:(?!SELECT |FROM ).){24,}?)(?<!DISTINCT) FROM /,
    (all, select, list) =>
      // An open parenthesis means that this FROM is a function's, as in EXTRACT(year FROM day).
      list.split("(").length === list.split(")").length ? `${select}… FROM ` : all,
  );
}

/** Drops the table from its columns, if `whole`, the statement before any cut, names no other. */
function withoutQualifiers(text: string, whole: string): string {
  const [, afterKeyword = "", ...others] = whole.split(BEFORE_TABLE);
  const [, table, alias] = (others.length === 0 && LONE_TABLE.exec(afterKeyword)) || [];
  if (table === undefined) return text;

  // ORDER BY reads a bare name as an output column first.
  const outputs = new Set(whole.match(/(?<= AS )\w+/g));
  return text.replace(QUALIFIED_COLUMN, (all, qualifier, column) =>
    qualifier === (alias ?? table) && !outputs.has(column) ? column : all,
  );
}
