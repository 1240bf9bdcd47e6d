import type { Fix } from "@queryd/core";
import { chain, indent, quote } from "./code.ts";
import { type Draft, need } from "./draft.ts";
import { type Filters, whereCall } from "./filters.ts";
import { unqualified } from "./phrase.ts";
import { readSelect, type Select } from "./select.ts";
import { outputsOf, selectionCalls } from "./selection.ts";

/**
 * The loop's query as a subquery of the one that fed it, where an index can serve each key's LIMIT. For PostgreSQL only:
 * MariaDB, which looks like MySQL from here, cannot run the helpers, and SQLite returns their JSON as text.
 */
export function nestReads(select: Select, { keys, others }: Filters, draft: Draft): Fix {
  const { feeder, toMany } = draft.loop;
  need(draft.dialect === "postgres" && select.limited && keys.length === 1 && feeder?.columns.length === 1);
  const outer = readSelect(draft.read(feeder.execution.statement));
  need(isPlain(select) && isPlain(outer) && !outer.tables.some((table) => select.tables.includes(table)));

  const isOne = !toMany && unqualified(keys[0]) === "id" && select.tables.length === 1;
  const helper = isOne ? "jsonObjectFrom" : "jsonArrayFrom";
  const field = unqualified(select.tables[0] as string);
  need(!outputsOf(outer.selection).includes(field));
  const link = `whereRef(${quote(keys[0])}, "=", ${quote(sourceOf(outer, draft.naming(feeder.columns[0] as string)))})`;
  const inner = chain("eb", [...headOf(select), link, ...tailOf({ ...select, conditions: others }, "limit", draft)]);
  const code = chain(draft.receiver, [
    ...headOf(outer),
    `select((eb) => ${helper}(${indent(`\n${inner}`)},\n).as(${quote(field)}))`,
    ...tailOf(outer, "pageSize", draft),
    "execute()",
  ]);
  return draft.finish(
    code,
    `Replace the loop and the query that feeds it with one query, using ${helper} from kysely/helpers/postgres.`,
    `Each row gains \`${field}\`, which travels as JSON: a date in it is a string, and a bigint or decimal a number.`,
    draft.loop.isConcurrent &&
      "If the read is in a resolver that other queries share, keep it there behind a DataLoader.",
  );
}

function isPlain({ distinct, groups, selection }: Select): boolean {
  return !distinct && groups.length === 0 && selection.aggregates.length === 0;
}

/** The column behind a field of the result, with its table, lest the subquery take it for one of its own. */
function sourceOf({ selection, tables }: Select, output: string): string {
  const column = selection.columns.find((selected) => selected.output === output)?.source;
  if (column?.includes(".")) return column;
  need(tables.length === 1 && (column !== undefined || selection.stars.length > 0));
  return `${tables[0]}.${column ?? output}`;
}

function headOf({ source, selection }: Select): string[] {
  return [...source, ...selectionCalls(selection, "select")];
}

function tailOf({ conditions, order, limited, skips }: Select, limit: string, draft: Draft): string[] {
  return [
    ...conditions.map((condition) => whereCall(condition, draft)),
    ...order.map(({ call }) => call),
    ...(limited ? [`limit(${draft.variable(limit)})`] : []),
    ...(skips ? [`offset(${draft.variable("offset")})`] : []),
  ];
}
