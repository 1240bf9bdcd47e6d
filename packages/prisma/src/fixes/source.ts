import type { ExecutionFacts } from "@queryd/core";
import { type Literal, printCall } from "../arguments/code.ts";
import type { Model } from "../schema/model.ts";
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
  // Many rows for a call that returns one were included, through a relation of the model to itself.
  if (isTableOf(root, table) && (operation === "findMany" || rowCount <= 1)) {
    return { model: root, print: (args) => printCall(root, operation, { where, ...args }) };
  }
  const [via, ...rivals] = [...root.relations.values()].filter(
    ({ target, isList }) => isTableOf(target, table) && (isList || target !== root),
  );
  if (via === undefined || rivals.length > 0) return undefined;
  return {
    model: via.target,
    print: (args) => printCall(root, operation, { where, include: { [via.name]: args } }),
  };
}
