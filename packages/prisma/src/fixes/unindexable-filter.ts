import type { Fix, Obstacle, Problem } from "@queryd/core";
import { sentences } from "../arguments/code.ts";
import { fieldOfColumn } from "../schema/model.ts";
import type { Schema } from "../schema/schema.ts";

const BY_HAND = "Put the SQL, alone, in a migration made with `prisma migrate dev --create-only`.";

/** Names the part of the call that Prisma turned into the obstacle. A raw query keeps the core's wording. */
export function obstacleFix({ execution, fix }: Problem, obstacle: Obstacle, schema: Schema): Fix | undefined {
  const model = schema.modelOfTable(obstacle.table);
  if (model === undefined || execution.model === undefined) return undefined;
  const fields = obstacle.columns.map((column) => fieldOfColumn(model, column)?.name ?? column);
  const subject = fields.map((field) => `${model.name}.${field}`).join(", ");
  if (obstacle.kind === "fenced_extreme") {
    const direction = obstacle.name === "max" ? "desc" : "asc";
    return {
      summary: `Prisma runs \`_${obstacle.name}\` over a subquery, which no index can shorten. Read ${subject} with \`findFirst\` and \`orderBy: { ${fields[0]}: "${direction}" }\`, leaving out nulls, and give it an \`@@index\` if it has none.`,
    };
  }
  const causes: Partial<Record<Obstacle["kind"], string>> = {
    wildcard: `\`contains\` or \`endsWith\` on ${subject} is sent as a pattern that begins with %.`,
    prefix: `\`startsWith\` on ${subject} is sent as LIKE.`,
    insensitive: `\`mode: "insensitive"\` on ${subject} is sent as ILIKE, which \`@unique\` and a plain \`@@index\` do not serve.`,
    json_path:
      execution.statement.dialect === "postgres"
        ? `A \`path\` filter on ${subject} is sent with #> (or #>> for \`string_contains\` and its kin), so an index made with -> or ->> does not serve it.`
        : `A \`path\` filter on ${subject} is sent as JSON_EXTRACT.`,
    containment: `\`has\`, \`hasSome\`, \`hasEvery\` or \`array_contains\` on ${subject} needs an index of \`type: Gin\`.`,
    or: `The \`OR\` is over ${subject}.`,
  };
  return { ...fix, summary: sentences(causes[obstacle.kind], fix.summary, fix.sql && BY_HAND) };
}
