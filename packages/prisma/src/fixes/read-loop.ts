import type { Fix } from "@queryd/core";
import { inWords, type Literal, printCall, sentences, variables } from "../arguments/code.ts";
import { firstOfEach } from "../causes/first-of-each.ts";
import { isUnique } from "../schema/model.ts";
import type { Schema } from "../schema/schema.ts";
import { includeFix, keptLegend, type ReadLoop } from "./include.ts";
import { whereAll } from "./lookup.ts";

const LOADER = "In a resolver, make this the batch function of a DataLoader.";

export function readLoopFix(read: ReadLoop, schema: Schema): Fix | undefined {
  const { operation, loop } = read;
  if (loop.chained || loop.varying.some(({ role }) => role !== "filter")) return undefined;
  // Not `include: { _count }`, for which Prisma counts the whole related table.
  if (operation === "count" || operation === "aggregate") return groupByFix(read);
  if (!operation.startsWith("find")) return undefined;
  if (cutsEachList(read)) {
    return {
      summary: `Each call reads only the start of a list, and an include or a findMany with in would load the whole of each. That is fine if the lists are short. ${firstOfEach(read.dialect)}`,
    };
  }
  // The query that feeds the loop may have run outside its transaction.
  return (read.sketch.inTransaction ? undefined : includeFix(read, schema)) ?? findManyFix(read);
}

function cutsEachList({ operation, sketch, lookup: { keys, via } }: ReadLoop): boolean {
  const isCut =
    operation.startsWith("findFirst") || sketch.options.includes("take") || sketch.options.includes("cursor");
  if (!isCut) return false;
  if (via === undefined) return !isUnique(sketch.model, keys);
  return !isUnique(via.target, keys) || via.target.relations.get(via.opposite ?? "")?.isList !== false;
}

function findManyFix({ loop, sketch, lookup }: ReadLoop): Fix {
  const { where, legend } = whereAll(lookup);
  const names = lookup.keys.map(({ name }) => name);
  const keys = Object.fromEntries(names.map((name) => [name, "true"]));
  const matchedBy = lookup.via ? { [lookup.via.name]: { select: keys } } : keys;
  // These would cut the whole list short, not each key's part of it.
  const perKey = sketch.options.filter((name) => name !== "orderBy");
  const args = {
    where,
    ...variables(sketch.options.filter((name) => name === "orderBy")),
    ...selecting(sketch.selection, matchedBy, lookup.via !== undefined),
  };
  return {
    summary: sentences(
      `Fetch the rows with one findMany before the loop, and match them up by ${lookup.via?.name ?? inWords(names)}.`,
      legend,
      keptLegend(args),
      perKey.length > 0 && `Apply the loop's ${inWords(perKey)} to each key's rows in memory.`,
      loop.isConcurrent && LOADER,
    ),
    code: printCall(sketch.model, "findMany", args),
  };
}

/** The loop's selection, with what its rows are matched up by. */
function selecting(selection: Literal, matchedBy: Literal, isRelation: boolean): Literal {
  const selector = selection.select ? "select" : isRelation && "include";
  if (!selector) return selection;
  const chosen = selection[selector];
  const own = typeof chosen === "string" ? { [`...${chosen}`]: chosen } : chosen;
  return { ...selection, [selector]: { ...matchedBy, ...own } };
}

function groupByFix({ loop, operation, sketch, lookup }: ReadLoop): Fix | undefined {
  // By now Prisma has rewritten `_sum: { views: true }` as `select: { _sum: { select: { views: true } } }`.
  const { select } = sketch.selection;
  if (lookup.via || sketch.options.length > 0 || typeof select !== "object") return undefined;
  const figures = Object.entries(select).map(([name, fields]) => [name, (fields as Literal).select]);
  const { where, legend } = whereAll(lookup);
  const by = `[${lookup.keys.map(({ name }) => `"${name}"`).join(", ")}]`;
  return {
    summary: sentences(
      `Replace the loop's ${operation} with one groupBy.`,
      legend,
      "A key with no rows gets no group.",
      loop.isConcurrent && LOADER,
    ),
    code: printCall(sketch.model, "groupBy", { by, where, ...Object.fromEntries(figures) }),
  };
}
