import type { Loop } from "../../../findings/loop.ts";
import { bodyOf, type Clause, queriesIn } from "../../../sql/tree/clauses.ts";
import { conjunctsOf } from "../../../sql/tree/phrase.ts";
import { type Phrase, parse } from "../../../sql/tree/tree.ts";
import type { Statement } from "../../../statement/statement.ts";
import { comparedColumn, nameOf } from "./keyed-statement.ts";

/** Advice names only the keys, so whoever follows it to the letter would drop a guard or a tenant's filter. */
export function keepConditions({ sql, dialect }: Statement, loop: Loop): string | false {
  const conditions = queriesIn(parse(sql, dialect)).flatMap(({ clauses }) => conditionsOf(clauses));
  if (conditions.every((condition) => picksKey(condition, loop) || hasSubquery(condition))) return false;
  const isPerKey = loop.varying.filter(({ role }) => role === "filter").length > loop.keys.length;
  return `Keep its other conditions${isPerKey ? ", with each key's own values" : ""}.`;
}

/** A subquery that picks one key's rows would cut the whole list down to its LIMIT. */
export function liftLimit({ sql, dialect }: Statement, loop: Loop): string | false {
  const isCut = queriesIn(parse(sql, dialect)).some(
    ({ clauses, isOutermost }) =>
      clauses.some(({ keyword }) => keyword === "LIMIT" || keyword === "FETCH") &&
      (isOutermost || conditionsOf(clauses).some((condition) => picksKey(condition, loop))),
  );
  return isCut && "Its LIMIT is meant for one key: do not apply it to all the keys together.";
}

function conditionsOf(clauses: readonly Clause[]): Phrase[] {
  const where = bodyOf(clauses, "WHERE");
  return where ? conjunctsOf(where) : [];
}

function picksKey(condition: Phrase, { keys }: Loop): boolean {
  const path = comparedColumn(condition);
  return path !== undefined && keys.some(({ column }) => column === nameOf(path));
}

/** The subquery's own conditions are judged in its place. */
function hasSubquery(condition: Phrase): boolean {
  return condition.some(({ parts }) => parts[0]?.word === "SELECT");
}
