import type { PlanView } from "../../../plans/plan-view.ts";
import type { TableFacts } from "../../../plans/planner.ts";
import type { Dialect } from "../../../records/dialect.ts";
import type { IndexAdvice, IndexKey } from "../../../records/index-advice.ts";
import { indexName } from "./index-name.ts";
import { columnOf, isSameKey, keysOf } from "./keys.ts";
import type { Proposal } from "./proposals.ts";

const MAX_KEYS = 5;
const MAY_BE_LONG = /^(?:\w+\.)?(?:text|citext|character varying|bytea)$/;
const SHORTENS = /^(?:md5|length)$/;

/** An index, and the statement that creates it. */
export interface Design {
  readonly index: IndexAdvice;
  readonly sql: string;
}

/** The index for a proposal, unless the table has one already or the database could not build it. */
export async function designIndex(proposal: Proposal, table: TableFacts, view: PlanView): Promise<Design | undefined> {
  const { leading, trailing } = proposal;
  const keys = [...leading, ...trailing];
  const { dialect } = view.plan;
  if (keys.length > MAX_KEYS || isCovered(proposal, table, dialect)) return undefined;
  const long = await longKeysAmong(keys, table, view);
  if (long.length === 0) return toDesign(keys, undefined, table, view);

  // A b-tree refuses a long value. A hash index takes any, but serves only equality, on one key.
  const [best] = leading;
  if (best === undefined || trailing.some((key) => long.includes(key))) return undefined;
  const isHashed = long.includes(best);
  if (isHashed && proposal.reason === "sort") return undefined;
  const fitting = isHashed
    ? { ...proposal, leading: [best], trailing: [] }
    : { ...proposal, leading: leading.filter((key) => !long.includes(key)) };
  if (isCovered(fitting, table, dialect)) return undefined;
  return toDesign([...fitting.leading, ...fitting.trailing], isHashed ? "hash" : undefined, table, view);
}

export function toDesign(
  keys: readonly IndexKey[],
  method: IndexAdvice["method"],
  table: TableFacts,
  { planner }: PlanView,
): Design | undefined {
  const index = { schema: table.schema, table: table.name, name: indexName(table, keys), keys, method };
  const sql = planner.createIndex(index, table);
  return sql === undefined ? undefined : { index, sql };
}

/** An index that begins with these keys is there already, and the planner has its reasons to pass it over. */
export function isCovered({ reason, leading, trailing }: Proposal, table: TableFacts, dialect: Dialect): boolean {
  return table.indexes.some((index) => {
    if (index.method !== undefined && (index.method !== "hash" || trailing.length > 0)) return false;
    const keys = keysOf(index, table, dialect);
    const [head, tail] = [keys.slice(0, leading.length), keys.slice(leading.length)];
    return (
      leading.every((key) => head.some((other) => isSameKey(key, other))) &&
      trailing.every((key, at) => isSameKey(key, tail[at]) && key.operatorClass === tail[at]?.operatorClass) &&
      (reason !== "sort" || givesOrder(tail, trailing))
    );
  });
}

/** An index is read forwards or backwards. Backwards turns every key round, and moves its nulls with it. */
function givesOrder(keys: readonly (IndexKey | undefined)[], order: readonly IndexKey[]): boolean {
  const turns = new Set(order.map((key, at) => !key.descending === !keys[at]?.descending));
  return turns.size <= 1 && order.every((key, at) => !key.nulls === !keys[at]?.nulls);
}

async function longKeysAmong(keys: readonly IndexKey[], table: TableFacts, { planner, session }: PlanView) {
  const long: IndexKey[] = [];
  for (const key of keys) {
    const mayBeLong = MAY_BE_LONG.test(columnOf(table, key.column)?.type ?? "") && !SHORTENS.test(key.fn ?? "");
    if (mayBeLong && table.hasLongRows && (await planner.holdsLongValues?.(session, table, key.column))) long.push(key);
  }
  return long;
}
