import { conjunctsOf, has, isQuery, split, valuesIn } from "../../../sql/tree/phrase.ts";
import type { Phrase } from "../../../sql/tree/tree.ts";
import { isConstant, type Reference, referencesIn, toReference } from "./operand.ts";

/** A test of a column that a b-tree could answer. */
export interface Comparison {
  readonly subject: Reference;
  readonly test: "equal" | "list" | "null" | "range" | "prefix";
  /** The application's own. They are looked at, and go nowhere. */
  readonly values: readonly unknown[];
  /** The column that it is compared with, in place of a value. */
  readonly partner?: Reference;
}

/** One of the conditions that a row must all meet. */
export interface Condition {
  /** It holds the application's values, and must not be kept. */
  readonly phrase: Phrase;
  readonly references: readonly Reference[];
  /** None if no index could answer it, and two for `a.x = b.y`. */
  readonly comparisons: readonly Comparison[];
}

const OPERATOR = /^(?:=|<|<=|>|>=|IN|IS|BETWEEN|LIKE)$/;

export function readConditions(phrase: Phrase): Condition[] {
  return conjunctsOf(phrase)
    .map((conjunct) => ({ phrase: conjunct, references: referencesIn(conjunct), comparisons: comparisonsOf(conjunct) }))
    .filter(({ references }) => references.length > 0);
}

function comparisonsOf(phrase: Phrase): Comparison[] {
  if (has(phrase, "OR")) return asList(split(phrase, "OR"));
  if (has(phrase, "XOR") || isQuery(phrase)) return [];
  const at = phrase.findIndex(({ word }) => OPERATOR.test(word));
  if (at < 0) {
    const flag = toReference(phrase[0]?.word === "NOT" ? phrase.slice(1) : phrase);
    return flag ? [{ subject: flag, test: "equal", values: [] }] : [];
  }
  const [left, operator, right] = [phrase.slice(0, at), phrase[at]?.word ?? "", phrase.slice(at + 1)];
  const isSymmetric = /^[<=>]/.test(operator);
  return [compare(left, operator, right), isSymmetric ? compare(right, operator, left) : undefined].filter(
    (comparison) => comparison !== undefined,
  );
}

function compare(left: Phrase, operator: string, right: Phrase): Comparison | undefined {
  const subject = toReference(left);
  if (subject === undefined) return undefined;
  const partner = toReference(right);
  if (partner !== undefined) return operator === "=" ? { subject, test: "equal", values: [], partner } : undefined;
  if (!isConstant(right)) return undefined;

  const values = valuesIn(right).flat();
  const first = right[0]?.word;
  if (operator === "IS") return first === "NULL" ? { subject, test: "null", values } : undefined;
  if (operator === "LIKE") return hasFixedStart(values[0]) ? { subject, test: "prefix", values } : undefined;
  if (operator === "IN" || (operator === "=" && first === "ANY")) return { subject, test: "list", values };
  if (first === "ALL" || first === "ANY") return undefined;
  return { subject, test: operator === "=" ? "equal" : "range", values };
}

function hasFixedStart(pattern: unknown): boolean {
  return typeof pattern === "string" && /^[^%_]/.test(pattern);
}

/** `a = 1 OR a = 2` is a list. No one index answers an OR across columns. */
function asList(branches: readonly Phrase[]): Comparison[] {
  const members = branches.map((branch) => {
    const [only, ...others] = conjunctsOf(branch);
    const [comparison] = only && others.length === 0 ? comparisonsOf(only) : [];
    return comparison?.partner === undefined && /equal|list/.test(comparison?.test ?? "") ? comparison : undefined;
  });
  const subjects = new Set(members.map((member) => JSON.stringify(member?.subject)));
  const subject = members[0]?.subject;
  if (subject === undefined || subjects.size > 1) return [];
  return [{ subject, test: "list", values: members.flatMap((member) => member?.values ?? []) }];
}
