import type { Model } from "../schema/model.ts";
import { type Assignment, assignmentsOf } from "./assignments.ts";
import type { Literal } from "./code.ts";
import { type Condition, conditionsOf } from "./conditions.ts";
import { type Arguments, entriesOf, isGiven } from "./entries.ts";

const LIST_OPTIONS = ["orderBy", "cursor", "take", "skip", "distinct"];
const SELECTORS = new Set(["select", "include", "omit"]);

/** A model call without its values: what a fix has to keep of it. */
export interface Sketch {
  readonly model: Model;
  readonly conditions: readonly Condition[];
  /** Which of `orderBy`, `cursor`, `take`, `skip` and `distinct` it has. */
  readonly options: readonly string[];
  /** Its `select`, `include` and `omit`. One that holds a value stands as a variable of its own name. */
  readonly selection: Literal;
  /** Of `data`, or of an upsert's `update`. */
  readonly assignments: readonly Assignment[];
  /** Its nested writes, such as `author: { connect }`, each with its number of items. */
  readonly nested: readonly { readonly relation: string; readonly operation: string; readonly count: number }[];
  /** It was made on the client of an interactive transaction. */
  readonly inTransaction: boolean;
}

export function sketchOf(model: Model, args: Arguments, inTransaction: boolean): Sketch {
  const selectors = entriesOf(args).filter(([name, value]) => SELECTORS.has(name) && value !== null);
  return {
    model,
    conditions: conditionsOf(model, args.where).map(([condition]) => condition),
    options: LIST_OPTIONS.filter((name) => isGiven(args[name])),
    selection: Object.fromEntries(selectors.map(([name, value]) => [name, literalOf(value) ?? name])),
    assignments: assignmentsOf(model, args.data ?? args.update).map(([assignment]) => assignment),
    nested: [args.data, args.create, args.update]
      .flatMap(entriesOf)
      .filter(([name]) => model.relations.has(name))
      .flatMap(([relation, writes]) =>
        entriesOf(writes).map(([operation, items]) => ({
          relation,
          operation,
          count: Array.isArray(items) ? items.length : 1,
        })),
      ),
    inTransaction,
  };
}

/** A selector as source, unless it filters, orders or limits a relation. */
function literalOf(selector: unknown): Literal | undefined {
  const literal: Record<string, Literal | string> = {};
  for (const [field, choice] of entriesOf(selector)) {
    const nested = entriesOf(choice).map(([name, inner]) => [name, SELECTORS.has(name) && literalOf(inner)] as const);
    if (nested.some(([, inner]) => !inner)) return undefined;
    literal[field] = nested.length > 0 ? (Object.fromEntries(nested) as Literal) : String(Boolean(choice));
  }
  return literal;
}

/** Whether the call, and each relation that it includes, leaves the choice of columns to Prisma. */
export function namesNoFields({ select, omit, include }: Arguments): boolean {
  if (select || omit) return false;
  return entriesOf(include).every(([name, inner]) => name === "_count" || namesNoFields((inner ?? {}) as Arguments));
}
