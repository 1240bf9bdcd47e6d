import type { Diagnosis, Symptom } from "@queryd/core";
import { inWords, printCall, sentences } from "../arguments/code.ts";
import type { Relation } from "../schema/model.ts";
import { firstOfEach } from "./first-of-each.ts";
import { firstPageFix } from "./paging.ts";
import { type Part, reachOf } from "./part.ts";

/** A nested take is at fault when it keeps one row in this many, or fewer. */
const WASTE_MULTIPLE = 5;
/** An included list is at fault from this many rows for each row that includes it. */
const LONG_LIST = 50;

/** Why an included list loaded so many rows, if it is out of proportion to its parents. */
export function listCause(
  part: Part,
  relation: Relation,
  { rowCount, text, statement }: Symptom,
): Diagnosis | undefined {
  // Each parent's key is a parameter. The few others only make the lists seem shorter.
  const parentCount = Math.max(1, text.match(/\$\d+|\?/g)?.length ?? 0) / Math.max(1, relation.to.length);
  const length = rowCount / parentCount;
  const name = part.path.map((step) => step.name).join(".");
  const reach = reachOf(part);
  if (reach !== undefined) {
    if (length < reach * WASTE_MULTIPLE) return undefined;
    return {
      cause: `Prisma loads the whole of each included ${name} list, and applies its take in memory`,
      fix: { summary: `Leave ${name} out of the call. ${firstOfEach(statement.dialect)}` },
    };
  }
  if (length < LONG_LIST) return undefined;

  const cause = `the call includes every row of ${name}`;
  const advice = `Leave ${name} out of the call, and read a list a page at a time where it is needed.`;
  const hazard =
    "If you look for only a few of its rows, give the include a where. A take there would not help: Prisma applies it in memory.";
  const keys = relation.to.map((field) => field.name);
  if (keys.length === 0) return { cause, fix: { summary: `${advice} ${hazard}` } };

  const where = { ...Object.fromEntries(keys.map((key) => [key, key])), AND: part.args.where ? "where" : undefined };
  const { code } = firstPageFix({ ...part, print: (args) => printCall(part.model, "findMany", { where, ...args }) });
  const legend = `${inWords(keys.map((key) => `\`${key}\``))} picks the list. Keep the include's other arguments.`;
  return { cause, fix: { summary: sentences(advice, legend, hazard), code } };
}
