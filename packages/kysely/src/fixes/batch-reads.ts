import type { Fix } from "@queryd/core";
import { chain, indent, member, oneOrList, quote } from "./code.ts";
import { type Draft, need } from "./draft.ts";
import { type Filters, listOf, whereCall, whereKeys } from "./filters.ts";
import { unqualified } from "./phrase.ts";
import type { Select } from "./select.ts";
import { outputsOf, type Selection, selectionCalls, withKey } from "./selection.ts";

/** One query for all the keys. */
export function batchReads(select: Select, { keys, others }: Filters, draft: Draft): Fix {
  const { selection, outputs } = withKeys(select, keys);
  const { call, legend } = whereKeys(keys);
  const head = [...select.source, ...selectionCalls(selection, "select")];
  const filters = others.map((condition) => whereCall(condition, draft));
  const advice = `Fetch them in one query, and match the rows up by ${outputs.join(" and ")}.`;
  if (select.limited && !readsOneRow(select, keys, draft)) {
    need(!select.distinct && select.groups.length === 0 && selection.aggregates.length === 0);
    // A subquery's columns need distinct names.
    const names = outputsOf(selection);
    need(new Set(names).size === names.length && (select.tables.length === 1 || selection.stars.length === 0));
    const code = firstOfEach(keys, head, [...filters, ...select.order.map((order) => order.call)], draft);
    return draft.finish(
      code,
      advice,
      legend,
      "List each key once, and at most 500 at a time.",
      select.order.length > 0 && "Sort the rows again if their order matters.",
    );
  }

  const calls = [...head, call, ...filters];
  const groups = select.groups.length > 0 || selection.aggregates.length > 0;
  if (select.distinct) calls.push("distinct()");
  if (groups) calls.push(`groupBy(${oneOrList([...new Set([...keys, ...select.groups])])})`);
  calls.push(...select.order.map((order) => order.call), "execute()");
  const losesZeros = groups && select.groups.length === 0;
  return draft.finish(
    chain(draft.receiver, calls),
    advice,
    losesZeros && "A key that matches nothing gets no row.",
    legend,
  );
}

function withKeys(select: Select, keys: readonly string[]): { selection: Selection; outputs: string[] } {
  let { selection } = select;
  const outputs = keys.map((key) => {
    const [widened, output] = withKey(selection, key, select.tables.length > 1);
    selection = widened;
    return output;
  });
  return { selection, outputs };
}

function readsOneRow({ tables }: Select, keys: readonly string[], { loop }: Draft): boolean {
  const isExact = loop.keys.every(({ operator }) => operator === "=");
  return isExact && !loop.toMany && tables.length === 1 && keys.some((key) => unqualified(key) === "id");
}

/** Each key keeps its own LIMIT, which an index can serve. Numbering the rows of each key would read them all. */
function firstOfEach(keys: Filters["keys"], head: readonly string[], tail: readonly string[], draft: Draft): string {
  need(draft.loop.keys.every(({ operator }) => operator === "="));
  const picks = keys.map(
    (key) => `where(${quote(key)}, "=", ${keys.length > 1 ? member("key", unqualified(key)) : "key"})`,
  );
  const ofKey = chain(draft.receiver, [...head, ...picks, ...tail, `limit(${draft.variable("limit")})`, 'as("page")']);
  return chain(listOf(keys), [
    `map((key) => ${draft.receiver}.selectFrom(${indent(`\n${ofKey}`)},\n).selectAll())`,
    "reduce((all, next) => all.unionAll(next))",
    "execute()",
  ]);
}
