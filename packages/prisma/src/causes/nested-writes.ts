import type { Diagnosis, Dialect } from "@queryd/core";
import type { Sketch } from "../arguments/sketch.ts";

/** The nested operations that Prisma carries out an item at a time. It sends a plain `create` list in bulk where it can. */
const ONE_BY_ONE = /^(?:connectOrCreate|upsert|update|updateMany|deleteMany|create)$/;

export function nestedWriteCause({ model, nested }: Sketch, dialect: Dialect): Diagnosis | undefined {
  const [longest] = nested.filter(({ operation }) => ONE_BY_ONE.test(operation)).sort((a, b) => b.count - a.count);
  if (longest === undefined) return undefined;
  const { relation, operation, count } = longest;
  const target = model.relations.get(relation)?.target.name ?? relation;
  return {
    cause:
      count > 1
        ? `Prisma carries out the nested ${operation} of ${relation} one item at a time`
        : `Prisma carries out the writes nested in ${relation} one item at a time`,
    fix: {
      summary: `${adviceFor(count > 1 ? operation : "create", relation, target, dialect)} Keep it all in one $transaction.`,
    },
  };
}

function adviceFor(operation: string, relation: string, target: string, dialect: Dialect): string {
  switch (operation) {
    case "connectOrCreate": {
      // SQLite has no skipDuplicates.
      const how = dialect === "sqlite" ? "one findMany and one createMany" : "one createMany with skipDuplicates";
      return `Create the missing ${target} rows first, with ${how}, and then give ${relation} one connect list.`;
    }
    case "upsert": {
      const clause = dialect === "mysql" ? "ON DUPLICATE KEY UPDATE" : "ON CONFLICT";
      return `Write the ${target} rows with one INSERT ... ${clause} through $executeRaw.`;
    }
    case "update":
    case "updateMany":
      return `Give ${relation} one updateMany if the rows get the same change. Otherwise join one UPDATE to a list of keys and values, through $executeRaw.`;
    case "deleteMany":
      return `Give ${relation} one deleteMany, with the filters under OR.`;
    default:
      return `Write one table at a time: all the ${target} rows with one createMany, and then the rows that belong to them.`;
  }
}
