import type { PlanNode } from "../../../records/query-plan.ts";
import { type Token, tokenize } from "../../../sql/tokenize.ts";
import type { Statement } from "../../../statement/statement.ts";

export type Source = Pick<PlanNode, "schema" | "table" | "alias">;

/**
 * MySQL and SQLite call a table by its alias. This finds the table in the statement, and gives only the alias for a
 * CTE, a subquery, a table inside a view, or a name that stands for two tables.
 */
export function sourceFinder({ tables, dialect }: Statement, text: string): (label: string) => Source {
  const tokens = tokenize(text, dialect).filter(({ type }) => type !== "comment");
  const sources = new Map<string, Source | undefined>();
  const add = (label: string, source: Source | undefined): void => {
    const known = sources.get(label);
    const agrees = !sources.has(label) || (known?.table === source?.table && known?.schema === source?.schema);
    sources.set(label, agrees ? source : undefined);
  };
  /** For each open parenthesis, and for the statement itself, whether a comma brings another table. */
  const listsTables = [false];
  for (const [index, token] of tokens.entries()) {
    const word = token.type === "keyword" ? token.value : token.text;
    if (word === ")" && listsTables.length > 1) listsTables.pop();
    const isAmongTables = listsTables.at(-1) === true;
    if (word === "(") listsTables.push(isAmongTables);
    else if (OPENS_TABLES.test(word)) listsTables[listsTables.length - 1] = true;
    else if (ENDS_TABLES.test(word)) listsTables[listsTables.length - 1] = false;

    const derivedAlias = word === ")" && isAmongTables ? aliasAt(tokens, index + 1) : undefined;
    if (derivedAlias !== undefined) add(derivedAlias, undefined);
    if (!(OPENS_TABLES.test(word) || word === "IGNORE" || (isAmongTables && /^[(,]$/.test(word)))) continue;
    const isQualified = tokens[index + 2]?.text === ".";
    const end = index + (isQualified ? 3 : 1);
    const [schema, table] = [isQualified ? nameOf(tokens[index + 1]) : undefined, nameOf(tokens[end])];
    const written = schema === undefined ? table : `${schema}.${table}`;
    if (table === undefined || written === undefined) continue;
    const source = tables.includes(written) ? { ...(schema !== undefined && { schema }), table } : undefined;
    const alias = aliasAt(tokens, end + 1);
    if (source === undefined && /^[(,]$/.test(word) && alias === undefined) continue;
    for (const label of alias === undefined ? [table, written] : [alias]) add(label, source);
  }
  return (label) => {
    const source = sources.get(label);
    const isOwnName = label === source?.table || label === `${source?.schema}.${source?.table}`;
    return isOwnName ? { ...source } : { ...source, alias: label };
  };
}

const OPENS_TABLES = /^(?:FROM|JOIN|STRAIGHT_JOIN|UPDATE|INTO)$/;
const ENDS_TABLES = /^(?:SELECT|WHERE|SET|GROUP|ORDER|HAVING|LIMIT|WINDOW|VALUES|RETURNING)$/;
/** Words that follow a table, and that the tokenizer takes for names. */
const NOT_AN_ALIAS = /^(?:use|force|indexed|lock)$/i;

function aliasAt(tokens: readonly Token[], index: number): string | undefined {
  const token = tokens[index];
  if (token?.type === "keyword" && token.value === "AS") return nameOf(tokens[index + 1]);
  return token && NOT_AN_ALIAS.test(token.text) ? undefined : nameOf(token);
}

function nameOf(token: Token | undefined): string | undefined {
  return token?.type === "name" ? token.value : undefined;
}
