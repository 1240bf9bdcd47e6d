import type { Loop, Term } from "@queryd/core";
import { inWords, type Literal } from "../arguments/code.ts";
import type { Condition } from "../arguments/conditions.ts";
import type { Sketch } from "../arguments/sketch.ts";
import type { Field, Relation } from "../schema/model.ts";

/** How each call of a loop picks its rows. */
export interface Lookup {
  /** The fields that equal another value in each call. */
  readonly keys: readonly Field[];
  /** The relation whose target has the keys, as in `where: { tags: { some: { id } } }`. */
  readonly via: Relation | undefined;
  /** The `where` has more to it, which is the same in each call. */
  readonly hasFilter: boolean;
}

/** Gives `undefined` unless all that differs between the calls' filters is plain equality. */
export function lookupOf(loop: Loop, { model, conditions }: Sketch): Lookup | undefined {
  const isOn = ({ column }: Term, { field }: Condition): boolean => field.column === column;
  const isNamed = (term: Term): boolean => conditions.some((condition) => isOn(term, condition));
  // Where it reads a row before it writes it, Prisma adds the row's id to the filter.
  const isAdded = (term: Term): boolean =>
    loop.companions.length > 0 && model.key.fields.some((name) => model.fields.get(name)?.column === term.column);
  const varying = loop.varying.filter(({ role }) => role === "filter");
  if (!varying.every((term) => isNamed(term) || isAdded(term))) return undefined;

  const keyed = conditions.filter((condition) => varying.some((term) => isOn(term, condition)));
  const via = keyed[0]?.path[0];
  const isPlain = ({ operator, isRequired, path }: Condition): boolean =>
    operator === "=" && isRequired && path.length <= 1 && path[0] === via;
  const keys = [...new Set(keyed.map(({ field }) => field))];
  if (keys.length === 0 || keys.length < keyed.length || !keyed.every(isPlain)) return undefined;
  // Two conditions under one `some` must hold for the same row, so they cannot be parted.
  if (via && conditions.some((condition) => condition.path[0] === via && !keyed.includes(condition))) return undefined;
  return { keys, via, hasFilter: conditions.length > keyed.length };
}

/** One `where` for the rows of every call, and what its variables stand for. */
export function whereAll({ keys, via, hasFilter }: Lookup): { where: Literal; legend: string } {
  const names = keys.map(({ name }) => name);
  const isCompound = names.length > 1;
  const direct: Literal = isCompound ? { OR: "keys" } : { [names.join()]: { in: "ids" } };
  const match = via ? { [via.name]: via.isList ? { some: direct } : direct } : direct;
  const legend = isCompound
    ? `\`keys\` holds one { ${names.join(", ")} } for each call.`
    : `\`ids\` holds each call's ${inWords(names)}${keys[0]?.isOptional ? ", but for null, which `in` refuses" : ""}.`;
  if (!hasFilter) return { where: match, legend };
  return { where: { ...match, AND: "filter" }, legend: `${legend} ${FILTER_LEGEND}` };
}

export const FILTER_LEGEND = "`filter` is the rest of the loop's where.";
