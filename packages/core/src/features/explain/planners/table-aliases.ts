import type { PlanNode } from "../../../records/query-plan.ts";
import { queriesIn } from "../../../sql/tree/clauses.ts";
import { sourcesOf } from "../../../sql/tree/sources.ts";
import { parse } from "../../../sql/tree/tree.ts";
import type { Statement } from "../../../statement/statement.ts";

export type Source = Pick<PlanNode, "schema" | "table" | "alias">;

/**
 * MySQL and SQLite call a table by its alias. This finds the table in the statement, and gives only the alias for a
 * CTE, a subquery, a table inside a view, or a name that stands for two tables.
 */
export function sourceFinder({ tables, dialect }: Statement, text: string): (label: string) => Source {
  const sources = new Map<string, Source | undefined>();
  for (const { schema, table, label } of queriesIn(parse(text, dialect)).flatMap(({ clauses }) => sourcesOf(clauses))) {
    if (label === undefined) continue;
    const written = schema === undefined ? (table ?? label) : `${schema}.${table}`;
    const isStored = table !== undefined && tables.includes(written);
    const source = isStored ? { ...(schema !== undefined && { schema }), table } : undefined;
    for (const name of label === table ? [label, written] : [label]) {
      const known = sources.get(name);
      const agrees = !sources.has(name) || (known?.table === source?.table && known?.schema === source?.schema);
      sources.set(name, agrees ? source : undefined);
    }
  }
  return (label) => {
    const source = sources.get(label);
    const isOwnName = label === source?.table || label === `${source?.schema}.${source?.table}`;
    return isOwnName ? { ...source } : { ...source, alias: label };
  };
}
