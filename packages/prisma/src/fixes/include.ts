import type { Dialect, Fix, Loop } from "@queryd/core";
import { inWords, type Literal, printCall, printLiteral, sentences, variables } from "../arguments/code.ts";
import type { Sketch } from "../arguments/sketch.ts";
import { type Field, fieldOfColumn, type Model, type Relation } from "../schema/model.ts";
import type { Schema } from "../schema/schema.ts";
import { FILTER_LEGEND, type Lookup } from "./lookup.ts";
import { sourceOf } from "./source.ts";

export interface ReadLoop {
  readonly loop: Loop;
  readonly operation: string;
  readonly dialect: Dialect;
  readonly sketch: Sketch;
  readonly lookup: Lookup;
}

interface Inclusion {
  readonly include: Literal;
  readonly note?: string;
  /** The same read in the fluent API, such as `author()`. */
  readonly fluent?: string;
}

/** Has the query that feeds a loop load what the loop reads, if a relation leads there. */
export function includeFix(read: ReadLoop, schema: Schema): Fix | undefined {
  const { feeder } = read.loop;
  const source = feeder && sourceOf(feeder.execution, schema);
  if (!feeder || !source) return undefined;

  for (const column of feeder.columns) {
    const field = fieldOfColumn(source.model, column);
    const inclusion = field && inclusionOf(read, source.model, field);
    if (inclusion === undefined) continue;
    const { include, note, fluent } = inclusion;
    return {
      summary: sentences(
        `Include ${inWords(Object.keys(include))} in the query that fetches the ${source.model.name} rows, and drop the query in the loop.`,
        "Keep that query's other arguments; if it has a select, add it there.",
        note,
        read.loop.isConcurrent && resolverNote(source.model, fluent),
      ),
      code: source.print({ include }),
    };
  }
  return undefined;
}

/** A field resolver serves every query that returns its type, so its read cannot move into one of them. */
function resolverNote(parent: Model, fluent: string | undefined): string {
  const { name, fields } = parent.key;
  const key = Object.fromEntries(fields.map((field) => [field, `parent.${field}`]));
  const where = fields.length > 1 ? { [name]: key } : key;
  const way = fluent
    ? `as \`${printCall(parent, "findUnique", { where })}.${fluent}\`, which Prisma merges`
    : "behind a DataLoader";
  return `If the read is in a resolver that other queries share, keep it there ${way}.`;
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

  const args = { where, ...variables(sketch.options), ...sketch.selection };
  const hasArgs = Object.values(args).some(Boolean);
  return {
    include: { [name]: hasArgs ? args : "true" },
    note: sentences(
      filterNote,
      keptLegend(args),
      isList && operation !== "findMany" && `The loop's row is then ${name}[0].`,
    ),
    fluent: `${name}(${hasArgs ? printLiteral(args) : ""})`,
  };
}

/** The loop reads each row again for the sake of its relations, as `findUnique(...).author()` does. */
function refetched({ sketch, lookup }: ReadLoop): Inclusion | undefined {
  const chosen = sketch.selection.include ?? sketch.selection.select;
  if (typeof chosen !== "object" || lookup.hasFilter) return undefined;
  const names = Object.keys(chosen);
  const areRelations = names.every((name) => name === "_count" || sketch.model.relations.has(name));
  return names.length > 0 && areRelations ? { include: chosen } : undefined;
}

/** Explains the arguments that stand as variables of their own names. */
export function keptLegend(args: Literal): string | false {
  const names = Object.keys(args).filter((name) => args[name] === name);
  return names.length > 0 && `Keep the loop's own ${inWords(names.map((name) => `\`${name}\``))}.`;
}
