import { entriesOf } from "../arguments/entries.ts";
import { type Field, isUnique, type Model } from "../schema/model.ts";

export interface Sort {
  readonly field: Field;
  readonly direction: "asc" | "desc";
}

/** The call's `orderBy`, or `undefined` if it orders by more than the model's own fields. */
export function orderOf(model: Model, orderBy: unknown): Sort[] | undefined {
  const sorts: Sort[] = [];
  for (const [name, given] of [orderBy].flat().flatMap(entriesOf)) {
    const field = model.fields.get(name);
    if (field === undefined) return undefined;
    const direction = typeof given === "string" ? given : (given as { sort?: unknown } | null)?.sort;
    sorts.push({ field, direction: direction === "desc" ? "desc" : "asc" });
  }
  return sorts;
}

/** The order, ended with the model's key if rows could tie in it. */
export function withoutTies(model: Model, order: readonly Sort[]): Sort[] {
  const fields = order.map(({ field }) => field);
  const required = fields.filter(({ isOptional }) => !isOptional);
  if (isUnique(model, required)) return [...order];
  // One direction throughout lets one index serve it.
  const direction = order.at(-1)?.direction ?? "asc";
  const key = model.key.fields.flatMap((name) => model.fields.get(name) ?? []);
  return [...order, ...key.filter((field) => !fields.includes(field)).map((field) => ({ field, direction }))];
}

export function printOrder(order: readonly Sort[]): string | undefined {
  const sorts = order.map(({ field, direction }) => `{ ${field.name}: "${direction}" }`);
  return sorts.length > 1 ? `[${sorts.join(", ")}]` : sorts[0];
}
