import type { Diagnosis, Fix, Symptom } from "@queryd/core";
import { inWords, sentences } from "../arguments/code.ts";
import type { Schema } from "../schema/schema.ts";
import { distinctCause } from "./distinct.ts";
import { listCause } from "./long-lists.ts";
import { cursorCause, firstPageFix, nextPageFix } from "./paging.ts";
import { type Find, type Part, partOf, reachOf } from "./part.ts";
import { countCause } from "./relation-count.ts";

/** Fewer rows than this do not explain a slow statement. */
const MANY_ROWS = 200;
const MAX_SHOWN_FIELDS = 3;

/** What in a `find` call made its statement heavy, and what to write in its place. */
export function diagnoseRead(find: Find, symptom: Symptom, schema: Schema): Diagnosis | undefined {
  const part = partOf(find, symptom, schema);
  if (part === undefined) return undefined;
  const isRoot = part.path.length === 0;
  switch (symptom.signal) {
    case "overfetching":
      return { fix: selectFix(part) };
    case "large_offset":
      return isRoot && find.operation === "findMany" ? { fix: nextPageFix(part, "a growing skip") } : undefined;
    case "slow_query":
      return (symptom.rowCount >= MANY_ROWS ? rowsCause(find, part, symptom) : undefined) ?? countCause(part, symptom);
    case "unbounded_query": {
      const lacksTake = isRoot && find.operation === "findMany" && reachOf(part) === undefined;
      return rowsCause(find, part, symptom) ?? (lacksTake ? { fix: firstPageFix(part) } : undefined);
    }
    default:
      return rowsCause(find, part, symptom);
  }
}

/** Why a statement returned more rows than its caller asked for. */
function rowsCause({ operation }: Find, part: Part, symptom: Symptom): Diagnosis | undefined {
  const { statement, rowCount } = symptom;
  const { distinct, cursor } = part.args;
  const hasDistinct = Array.isArray(distinct) ? distinct.length > 0 : Boolean(distinct);
  if (hasDistinct && !statement.sql.includes("DISTINCT ON")) return distinctCause(part, statement.dialect);
  const relation = part.path.at(-1);
  if (relation) return relation.isList ? listCause(part, relation, symptom) : undefined;
  const reach = operation === "findMany" ? reachOf(part) : 1;
  return cursor && reach !== undefined && rowCount > reach ? cursorCause(part) : undefined;
}

function selectFix({ model, print }: Part): Fix {
  const fields = [...model.fields.values()];
  const heavy = fields.filter(({ type, isList }) => isList || type === "Json" || type === "Bytes");
  const shown = fields.filter((field) => !heavy.includes(field)).slice(0, MAX_SHOWN_FIELDS);
  return {
    summary: sentences(
      `Name the ${model.name} fields that you use with select, in place of those shown.`,
      heavy.length > 0 && `Or leave out ${inWords(heavy.map(({ name }) => name))} with omit.`,
      "Keep the call's other arguments, and move what these rows include into the select.",
    ),
    code: print({ select: Object.fromEntries(shown.map(({ name }) => [name, "true"])) }),
  };
}
