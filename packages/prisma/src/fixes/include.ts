import type { Fix, Loop } from "@queryd/core";
import { inWords, type Literal, sentences, variables } from "../arguments/code.ts";
import type { Sketch } from "../arguments/sketch.ts";
import { type Field, fieldOfColumn, type Model, type Relation } from "../schema/model.ts";
import type { Schema } from "../schema/schema.ts";
import { FILTER_LEGEND, type Lookup } from "./lookup.ts";
import { sourceOf } from "./source.ts";

export interface ReadLoop {
  readonly loop: Loop;
  readonly operation: string;
  readonly sketch: Sketch;
  readonly lookup: Lookup;
}

interface Inclusion {
  readonly include: Literal;
  readonly note?: string;
}

const TAKE_HAZARD = "Prisma reads each whole list before it applies take, so keep the loop if the lists are long.";

/** Has the query that feeds a loop load what the loop reads, if a relation leads there. */
export function includeFix(read: ReadLoop, schema: Schema): Fix | undefined {
  const { feeder } = read.loop;
  const source = feeder && sourceOf(feeder.execution, schema);
  if (!feeder || !source) return undefined;

  for (const column of feeder.columns) {
    const field = fieldOfColumn(source.model, column);
    const inclusion = field && inclusionOf(read, source.model, field);
    if (inclusion === undefined) continue;
    const { include, note } = inclusion;
    return {
      summary: sentences(
        `Include ${inWords(Object.keys(include))} in the query that fetches the ${source.model.name} rows, and drop the query in the loop.`,
        "Keep that query's other arguments; if it has a select, add it there.",
        note,
      ),
      code: source.print({ include }),
    };
  }
  return undefined;
}

function inclusionOf(read: ReadLoop, parent: Model, fedBy: Field): Inclusion | undefined {
  const { keys, via } = read.lookup;
  const { model } = read.sketch;
  const isOwnKey = keys.length === 1 && keys[0] === fedBy;
  if (via) {
    const relation = isOwnKey && parent.key.name === fedBy.name && parent.relations.get(via.opposite ?? "");
    return relation ? through(relation, read) : undefined;
  }
  if (isOwnKey && parent.key.name === fedBy.name) return refetched(read);
  const relation = [...parent.relations.values()].find(
    ({ target, from, to }) =>
      target === model && from.includes(fedBy) && to.length === keys.length && to.every((key) => keys.includes(key)),
  );
  return relation && through(relation, read);
}

function through({ name, isList }: Relation, { operation, sketch, lookup }: ReadLoop): Inclusion | undefined {
  // Only a list takes a filter or an order.
  if (!isList && (lookup.hasFilter || sketch.options.length > 0)) return undefined;
  const where = lookup.hasFilter ? "filter" : undefined;
  const filterNote = lookup.hasFilter && FILTER_LEGEND;

  if (operation === "count") {
    if (!isList || sketch.options.length > 0) return undefined;
    const note = sentences(`Each count is then in _count.${name}.`, filterNote);
    return { include: { _count: { select: { [name]: where ? { where } : "true" } } }, note };
  }
  if (!operation.startsWith("find")) return undefined;
  const takesFirst = isList && operation !== "findMany";
  const args = { where, ...variables(sketch.options), ...(takesFirst && { take: "1" }), ...sketch.selection };
  return {
    include: { [name]: Object.values(args).some(Boolean) ? args : "true" },
    note: sentences(
      filterNote,
      keptLegend(args),
      takesFirst && `The loop's row is then ${name}[0].`,
      "take" in args && TAKE_HAZARD,
    ),
  };
}

/** The loop reads each row again for the sake of its relations, as `findUnique(...).author()` does. */
function refetched({ operation, sketch, lookup }: ReadLoop): Inclusion | undefined {
  const chosen = sketch.selection.include ?? sketch.selection.select;
  if (typeof chosen !== "object" || lookup.hasFilter || !operation.startsWith("find")) return undefined;
  const names = Object.keys(chosen);
  const areRelations = names.every((name) => name === "_count" || sketch.model.relations.has(name));
  return names.length > 0 && areRelations ? { include: chosen } : undefined;
}

/** Explains the arguments that stand as variables of their own names. */
export function keptLegend(args: Literal): string | false {
  const names = Object.keys(args).filter((name) => args[name] === name);
  return names.length > 0 && `Keep the loop's own ${inWords(names.map((name) => `\`${name}\``))}.`;
}
