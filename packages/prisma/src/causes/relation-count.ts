import type { Diagnosis, Symptom } from "@queryd/core";
import { inWords, printCall, sentences } from "../arguments/code.ts";
import { conditionsOf } from "../arguments/conditions.ts";
import { type Arguments, entriesOf } from "../arguments/entries.ts";
import type { Relation } from "../schema/model.ts";
import type { Part } from "./part.ts";

/** For `_count`, Prisma joins a subquery that groups the whole related table, however few rows the call asks for. */
export function countCause({ model, args, path }: Part, { statement }: Symptom): Diagnosis | undefined {
  const choice = entriesOf(args.include ?? args.select).find(([name]) => name === "_count")?.[1];
  const wantsAll = path.length === 0 && !args.where && args.take === undefined;
  if (!choice || wantsAll || !statement.sql.includes("GROUP BY")) return undefined;

  // MariaDB groups only the rows that are asked for, and cannot be told from MySQL here.
  if (statement.dialect === "mysql") return undefined;

  const chosen = new Map(entriesOf((choice as Arguments).select));
  // The database carries an equality on the key into the subquery.
  const pinned = conditionsOf(model, args.where)
    .filter(([{ operator, isRequired, path: through }]) => operator === "=" && isRequired && through.length === 0)
    .map(([{ field }]) => field.name);
  const keyOf = ({ from }: Relation): readonly string[] =>
    from.length > 0 ? from.map(({ name }) => name) : model.key.fields;
  const relations = [...model.relations.values()]
    .filter(({ name, isList }) => isList && (choice === true || chosen.get(name)))
    .filter((relation) => !keyOf(relation).every((name) => pinned.includes(name)));
  const [relation, other] = relations;
  if (relation === undefined) return undefined;

  const names = inWords(relations.map(({ name }) => name));
  const grouped = inWords(relations.map(({ target, joinTable }) => joinTable ?? target.name));
  const cause = `Prisma groups every row of ${grouped} for the _count of ${names}`;
  const advice = `Leave _count out of the call, and count ${names} afterwards, for only the rows that came back.`;
  const [key, secondKey] = relation.to;
  if (other || !key || secondKey) {
    const joinTables = relations.flatMap(({ joinTable }) => joinTable ?? []);
    const how =
      joinTables.length > 0 && `Prisma has no model for ${inWords(joinTables)}, so group by the key in $queryRaw.`;
    return { cause, fix: { summary: sentences(advice, how) } };
  }

  const hasFilter = Boolean((chosen.get(relation.name) as Arguments | undefined)?.where);
  const where = { [key.name]: { in: "ids" }, AND: hasFilter ? "filter" : undefined };
  return {
    cause,
    fix: {
      summary: sentences(
        advice,
        `\`ids\` holds the ${keyOf(relation).join()} of each.`,
        hasFilter && "`filter` is the count's own where.",
        "A row with none gets no group.",
      ),
      code: printCall(relation.target, "groupBy", { by: `["${key.name}"]`, where, _count: "true" }),
    },
  };
}
