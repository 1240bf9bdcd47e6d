import type { Symptom } from "@queryd/core";
import { type Literal, printCall } from "../arguments/code.ts";
import { conditionsOf } from "../arguments/conditions.ts";
import { type Arguments, entriesOf, isArguments } from "../arguments/entries.ts";
import { filtersOnKey, type Model, type Relation } from "../schema/model.ts";
import type { Schema } from "../schema/schema.ts";

/** The part of a `find` call that one statement reads: the call's own model, or one that it includes. */
export interface Part {
  readonly model: Model;
  readonly args: Arguments;
  /** The relations that lead to it from the call's own model. */
  readonly path: readonly Relation[];
  /** The call, with `args` given to this part. */
  print(args: Literal): string;
}

export interface Find {
  readonly model: Model;
  readonly operation: string;
  readonly args: Arguments;
}

/** Gives `undefined` unless exactly one part of the call fits the statement. */
export function partOf(find: Find, { statement, rowCount }: Symptom, schema: Schema): Part | undefined {
  const { model, operation, args } = find;
  const read = schema.modelOfTables(statement.tables) ?? model;
  const where = args.where ? "where" : undefined;
  const root: Part = { model, args, path: [], print: (own) => printCall(model, operation, { where, ...own }) };
  let parts = withIncluded(root).filter((part) => part.model === read);

  // One model may be read twice, as through a relation to itself. An included part goes by its relation's key or table.
  const loads = (relation: Relation): boolean =>
    relation.joinTable === undefined
      ? filtersOnKey(statement.sql, relation)
      : statement.tables.some((table) => table.split(".").at(-1) === relation.joinTable);
  const isLinked = ({ path }: Part): boolean => path.slice(-1).every(loads);
  if (parts.length > 1) parts = parts.filter(isLinked);
  if (parts.length > 1 && parts[0] === root) {
    const own = conditionsOf(model, args.where).map(([{ field }]) => field);
    const mayBeRoot = parts.some(({ path }) => path.at(-1)?.to.some((field) => own.includes(field)));
    if (!mayBeRoot || (operation !== "findMany" && rowCount > 1)) parts = parts.slice(1);
  }
  return parts.length === 1 ? parts[0] : undefined;
}

function withIncluded(part: Part): Part[] {
  const included = (["include", "select"] as const).flatMap((selector) =>
    entriesOf(part.args[selector]).flatMap(([name, choice]) => {
      const relation = part.model.relations.get(name);
      if (relation === undefined || !choice) return [];
      return withIncluded({
        model: relation.target,
        args: isArguments(choice) ? choice : {},
        path: [...part.path, relation],
        print: (args) => part.print({ [selector]: { [name]: args } }),
      });
    }),
  );
  return [part, ...included];
}

/** How many rows its `take` and `skip` go through. It is a value, so it must not be printed. */
export function reachOf({ args: { take, skip } }: Part): number | undefined {
  return typeof take === "number" ? Math.abs(take) + (typeof skip === "number" ? skip : 0) : undefined;
}
