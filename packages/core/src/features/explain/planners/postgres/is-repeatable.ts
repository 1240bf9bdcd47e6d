import { hasNoEffect } from "../safety.ts";
import { type RawNode, textsIn } from "./raw-plan.ts";

/** Nodes that write, lock, run on another server, or do not show their expressions. */
const DOUBTFUL_NODES = new Set(["ModifyTable", "LockRows", "Foreign Scan", "Custom Scan", "Values Scan"]);
/** Any other field is read as an expression, so that one from a later version errs on the safe side. */
const NOT_AN_EXPRESSION = /^(?:Plans|Schema|Alias|.* Name)$/;

/** Whether a plan can run again with no effect. It shows what views and policies hide from the statement's text. */
export function isRepeatable(node: RawNode): boolean {
  if (DOUBTFUL_NODES.has(node["Node Type"])) return false;
  const expressions = Object.entries(node).flatMap(([name, field]) =>
    NOT_AN_EXPRESSION.test(name) ? [] : textsIn(field),
  );
  return (
    expressions.every((text) => hasNoEffect(`SELECT ${text}`, "postgres")) && (node.Plans ?? []).every(isRepeatable)
  );
}
