import type { ExecutionFacts } from "@queryd/core";
import { type Literal, printCall } from "../arguments/code.ts";
import { filtersOnKey, type Model, type Relation } from "../schema/model.ts";
import { isTableOf, type Schema } from "../schema/schema.ts";

/** The part of a `find` call that a statement reads: the call's own model, or one that it includes. */
export interface Source {
  readonly model: Model;
  /** The call, with `args` given to this part. */
  print(args: Literal): string;
}

export function sourceOf(
  { model: name, operation, statement, rowCount = 0 }: ExecutionFacts,
  schema: Schema,
): Source | undefined {
  const root = schema.model(name);
  if (root === undefined || !operation?.startsWith("find")) return undefined;
  const where = operation.startsWith("findUnique") ? "where" : undefined;
  const table = statement.tables.find((candidate) => isTableOf(root, candidate) || schema.modelOfTable(candidate));
  if (table === undefined) return undefined;
  const relations = [...root.relations.values()];
  if (isTableOf(root, table)) {
    // The call's own model may also be included, through a relation to itself or by way of another model.
    const mayBeIncluded =
      (operation !== "findMany" && rowCount > 1) ||
      relations.some(
        (relation) => relation.target === root && relation.isList && filtersOnKey(statement.sql, relation),
      );
    return mayBeIncluded ? undefined : { model: root, print: (args) => printCall(root, operation, { where, ...args }) };
  }
  // The arguments are gone by now, so the schema must leave only one way to the table.
  const leadsThere = ({ target }: Relation): boolean => isTableOf(target, table);
  const [via, ...rivals] = relations.filter(leadsThere);
  const hasDetour = relations.some(
    ({ target }) => target !== root && !isTableOf(target, table) && [...target.relations.values()].some(leadsThere),
  );
  if (via === undefined || rivals.length > 0 || hasDetour) return undefined;
  return {
    model: via.target,
    print: (args) => printCall(root, operation, { where, include: { [via.name]: args } }),
  };
}
