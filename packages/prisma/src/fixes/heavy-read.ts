import type { Fix } from "@queryd/core";
import { inWords, type Literal, printLiteral, sentences } from "../arguments/code.ts";
import type { Model } from "../schema/model.ts";
import type { Source } from "./source.ts";

const PAGE_SIZE = "100";
const MAX_SHOWN_FIELDS = 3;

export function takeFix({ model, via, print }: Source): Fix | undefined {
  // Prisma applies the take of an included list in memory, so that would read no fewer rows.
  if (via) return undefined;
  return {
    summary: "Add take, and read further pages with cursor. Keep the call's other arguments.",
    code: print({ orderBy: keyOrder(model), take: PAGE_SIZE }),
  };
}

export function selectFix({ model, print }: Source): Fix {
  const fields = [...model.fields.values()];
  const heavy = fields.filter(({ type, isList }) => isList || type === "Json" || type === "Bytes");
  const shown = fields.filter((field) => !heavy.includes(field)).slice(0, MAX_SHOWN_FIELDS);
  return {
    summary: sentences(
      `Name the ${model.name} fields that you use with select, in place of those shown.`,
      heavy.length > 0 && `Or leave out ${inWords(heavy.map(({ name }) => name))} with omit.`,
    ),
    code: print({ select: Object.fromEntries(shown.map(({ name }) => [name, "true"])) }),
  };
}

export function cursorFix({ model, via, print }: Source): Fix | undefined {
  const { name, fields } = model.key;
  if (via || fields.length === 0) return undefined;
  const key = Object.fromEntries(fields.map((field) => [field, `last.${field}`]));
  return {
    summary: `Page with cursor, not a growing skip. \`last\` is the last row of the page before, and \`take\` the page size. Keep the call's where, and any orderBy of its own ahead of ${inWords(fields)}.`,
    code: print({
      cursor: fields.length > 1 ? { [name]: key } : key,
      skip: "1",
      take: "take",
      orderBy: keyOrder(model),
    }),
  };
}

function keyOrder({ key }: Model): Literal | string | undefined {
  const orders = key.fields.map((field) => ({ [field]: '"asc"' }));
  return orders.length > 1 ? `[${orders.map(printLiteral).join(", ")}]` : orders[0];
}
