import type { ExecutionFacts } from "@queryd/core";
import { type Literal, printCall } from "../arguments/code.ts";
import type { Model, Relation } from "../schema/model.ts";
import { isTableOf, type Schema } from "../schema/schema.ts";

/** The part of a `find` call that a statement reads: the call's own model, or one that it includes. */
export interface Source {
  readonly model: Model;
  /** The relation that the call includes it by. */
  readonly via: Relation | undefined;
  /** The call, with `args` given to this part. */
  print(args: Literal): string;
}

export function sourceOf({ model: name, operation, statement }: ExecutionFacts, schema: Schema): Source | undefined {
  const root = schema.model(name);
  if (root === undefined || !operation?.startsWith("find")) return undefined;
  const where = operation.startsWith("findUnique") ? "where" : undefined;
  const table = statement.tables.find((candidate) => isTableOf(root, candidate) || schema.modelOfTable(candidate));
  if (table === undefined) return undefined;
  if (isTableOf(root, table)) {
    return { model: root, via: undefined, print: (args) => printCall(root, operation, { where, ...args }) };
  }
  const [via, ...rivals] = [...root.relations.values()].filter(({ target }) => isTableOf(target, table));
  if (via === undefined || rivals.length > 0) return undefined;
  return {
    model: via.target,
    via,
    print: (args) => printCall(root, operation, { where, include: { [via.name]: args } }),
  };
}
