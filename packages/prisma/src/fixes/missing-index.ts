import type { Fix, IndexAdvice, IndexKey } from "@queryd/core";
import { sentences } from "../arguments/code.ts";
import { fieldOfColumn, type Model } from "../schema/model.ts";
import type { Schema } from "../schema/schema.ts";

const BY_HAND =
  "Prisma's schema cannot express this index: put the SQL, alone, in a migration made with `prisma migrate dev --create-only`.";

export function indexFix(index: IndexAdvice, fix: Fix, schema: Schema): Fix | undefined {
  const model = schema.modelOfTable(index.table);
  if (model === undefined) return undefined;
  const fields = index.keys.map((key) => printField(model, key));
  if (fields.includes(undefined)) return { ...fix, summary: sentences(fix.summary, BY_HAND) };

  // Under another name than the SQL's, Prisma would take an index made from that SQL for drift.
  const defaultName = [model.table, ...index.keys.map(({ column }) => column), "idx"].join("_");
  const map = index.name === defaultName ? "" : `, map: ${JSON.stringify(index.name)}`;
  return {
    ...fix,
    summary: sentences(fix.summary, `In the Prisma schema, it belongs in model ${model.name}.`),
    code: `@@index([${fields.join(", ")}]${index.method === "hash" ? ", type: Hash" : ""}${map})`,
  };
}

function printField(model: Model, { column, fn, descending, nulls }: IndexKey): string | undefined {
  const field = fieldOfColumn(model, column);
  if (field === undefined || fn !== undefined || nulls !== undefined) return undefined;
  return descending ? `${field.name}(sort: Desc)` : field.name;
}
