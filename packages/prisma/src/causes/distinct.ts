import type { Diagnosis, Dialect } from "@queryd/core";
import { inWords, printCall, sentences, variables } from "../arguments/code.ts";
import { entriesOf, isGiven } from "../arguments/entries.ts";
import { orderOf, printOrder } from "./order.ts";
import type { Part } from "./part.ts";

export function distinctCause(part: Part, dialect: Dialect): Diagnosis {
  const { model, args, path } = part;
  const names = [args.distinct].flat().filter((name): name is string => model.fields.has(name as string));
  const cause = `Prisma applies distinct on ${inWords(names)}${isGiven(args.take) ? ", and the take beside it," : ""} in memory`;

  const selected = entriesOf(args.select).flatMap(([name, choice]) => (choice ? [name] : []));
  const order = orderOf(model, args.orderBy);
  const used = [...selected, ...(order ?? []).map(({ field }) => field.name)];
  if (path.length > 0 || args.cursor || !order || selected.length === 0 || used.some((name) => !names.includes(name))) {
    const way = dialect === "postgres" ? "SELECT DISTINCT ON" : "row_number() over each group";
    return {
      cause,
      fix: {
        summary: `If you need only ${inWords(names)}, use groupBy. For a whole row of each group, send ${way} through $queryRaw.`,
      },
    };
  }

  const bounds = ["skip", "take"].filter((name) => isGiven(args[name]));
  // Prisma refuses to cut groups that have no order.
  const needsOrder = bounds.length > 0 && order.length === 0;
  const orderBy = needsOrder ? `[${names.map((name) => `{ ${name}: "asc" }`).join(", ")}]` : printOrder(order);
  const by = `[${names.map((name) => `"${name}"`).join(", ")}]`;
  return {
    cause,
    fix: {
      summary: sentences(
        "Use groupBy, which the database does.",
        needsOrder && `It needs an order, so the groups come by ${inWords(names)}.`,
      ),
      code: printCall(model, "groupBy", { by, where: args.where ? "where" : undefined, orderBy, ...variables(bounds) }),
    },
  };
}
