import type { Diagnosis, Fix } from "@queryd/core";
import { inWords, printLiteral, sentences } from "../arguments/code.ts";
import type { Field } from "../schema/model.ts";
import { orderOf, printOrder, type Sort, withoutTies } from "./order.ts";
import type { Part } from "./part.ts";

export const PAGE_SIZE = "100";
export const KEEP_ARGUMENTS = "Keep the call's other arguments.";
const LAST = "`last` is the last row of the page before, and `take` the page size.";
const COMPARABLE = /^(?:Int|BigInt|Decimal|Float|String|DateTime)$/;

export function firstPageFix(part: Part): Fix {
  const own = orderOf(part.model, part.args.orderBy);
  const orderBy =
    own?.some(({ field }) => field.isOptional) || !own ? "orderBy" : printOrder(withoutTies(part.model, own));
  return {
    summary: `Add take, and begin each further page after the last row of the one before. ${KEEP_ARGUMENTS}`,
    code: part.print({ orderBy, take: PAGE_SIZE }),
  };
}

/** Prisma applies `take` in memory when a cursor's order has ties or NULLs. */
export function cursorCause(part: Part): Diagnosis {
  const fields = orderOf(part.model, part.args.orderBy)?.map(({ field }) => field);
  const optional = fields?.filter(({ isOptional }) => isOptional) ?? [];
  const flaw =
    optional.length > 0
      ? `${namesOf(optional)}, which is optional`
      : fields
        ? `${namesOf(fields)}, which is not unique`
        : "a relation";
  return {
    cause: `Prisma sends no LIMIT for a cursor that is ordered by ${flaw}, and applies take in memory`,
    fix: nextPageFix(part, "the cursor"),
  };
}

/** A page that begins after a known row, in place of `replaced`. */
export function nextPageFix(part: Part, replaced: string): Fix {
  const { model, args, print } = part;
  const own = orderOf(model, args.orderBy);
  const order = own && withoutTies(model, own);
  const [first, second] = order ?? [];
  const advice = `Filter on the orderBy fields, from the last row of the page before, in place of ${replaced}.`;
  const optional = order?.filter(({ field }) => field.isOptional).map(({ field }) => field) ?? [];
  if (optional.length > 0) {
    return {
      summary: `${advice} No comparison matches null, so make ${namesOf(optional)} required, or page through the rows with null apart. A cursor on an optional field reads every remaining row.`,
    };
  }
  if (!order || !first || Number(args.take) < 0 || !order.every(({ field }) => isComparable(field))) {
    return { summary: `${advice} End the order with a unique field, so that no two rows tie.` };
  }

  const orderBy = printOrder(order);
  const after = second ? `${compare(first, "e")}, { OR: [${branchesOf(order).join(", ")}] }` : compare(first);
  const where = `{ AND: [${args.where ? "where, " : ""}${after}] }`;
  return {
    summary: sentences(
      advice,
      order.length > own.length &&
        `The order ends with ${namesOf([order.at(-1)?.field as Field])}, so that no two rows tie.`,
      LAST,
      KEEP_ARGUMENTS,
      second && `An index on ${namesOf(order.map(({ field }) => field))} lets the page be read alone.`,
    ),
    code: print({ where: second || args.where ? where : after, orderBy, take: "take" }),
  };
}

/** Enums and booleans have no `gt`, and a column's microseconds are lost in a Date. */
function isComparable({ type, nativeType }: Field): boolean {
  return COMPARABLE.test(type) && (type !== "DateTime" || nativeType === undefined || nativeType === "Date");
}

function compare({ field: { name }, direction }: Sort, orEqual = ""): string {
  return printLiteral({ [name]: { [`${direction === "asc" ? "gt" : "lt"}${orEqual}`]: `last.${name}` } });
}

/** Each way of coming later: equal in the first fields, and past in the next. */
function branchesOf(order: readonly Sort[]): string[] {
  return order.map((sort, at) => {
    const ties = order.slice(0, at).map(({ field: { name } }) => `${name}: last.${name}, `);
    return `{ ${ties.join("")}${compare(sort).slice(2)}`;
  });
}

function namesOf(fields: readonly Field[]): string {
  return inWords(fields.map(({ name }) => name));
}
