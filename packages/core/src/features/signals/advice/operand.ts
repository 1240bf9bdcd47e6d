import { calleeAt, isQuery, pathOf, unwrap } from "../../../sql/tree/phrase.ts";
import type { Phrase } from "../../../sql/tree/tree.ts";

/** A column as the text names it, perhaps under one function or cast. */
export interface Reference {
  readonly qualifier: string | undefined;
  readonly column: string;
  readonly fn?: string;
  readonly cast?: string;
}

/** Functions that give one result for the whole statement, so that an index can be searched for it. */
const STEADY_CALL =
  /^(?:NOW|LOWER|UPPER|MD5|CONCAT|COALESCE|DATE|DATETIME|DATE_(?:TRUNC|ADD|SUB)|CURDATE|UNIXEPOCH|STRFTIME|TO_TIMESTAMP)$/;
const TYPE_WORD = /^(?:varying|precision|with|without|time|zone|\()$/i;
const TIME_UNIT = /^(?:SECOND|MINUTE|HOUR|DAY|WEEK|MONTH|YEAR)$/;

export function toReference(wrapped: Phrase): Reference | undefined {
  const phrase = unwrap(wrapped);
  const path = pathOf(phrase);
  if (path !== undefined) return { qualifier: path.at(-2), column: path.at(-1) as string };

  const callee = calleeAt(phrase, 0);
  if (phrase.length === 2 && callee !== undefined) {
    const inner = toReference(phrase.slice(1));
    return inner && inner.fn === undefined ? { ...inner, fn: callee.toLowerCase() } : undefined;
  }
  const at = phrase.findLastIndex(({ word }) => word === "::");
  // A type's name may be several words, or have a length.
  const type = phrase.slice(at + 1);
  const isType = at > 0 && type.every((part, index) => index === 0 || TYPE_WORD.test(part.text));
  const inner = isType ? toReference(phrase.slice(0, at)) : undefined;
  if (inner === undefined || inner.fn || inner.cast) return undefined;
  const cast = type
    .filter((part) => part.type !== "group")
    .map(({ text }) => text.toUpperCase())
    .join(" ");
  // To Postgres, `x::date` and `date(x)` are one expression.
  return cast === "DATE" ? { ...inner, fn: "date" } : { ...inner, cast };
}

/** Whether an expression is made only of values, casts and steady functions. */
export function isConstant(phrase: Phrase): boolean {
  let isInType = false;
  return phrase.every((part, index) => {
    const word = part.text.toUpperCase();
    if ((part.type === "symbol" && word !== ".") || word === "AS") isInType = word === "::" || word === "AS";
    if (isInType) return true;
    if (part.type === "group") return !isQuery(part.parts) && isConstant(part.parts);
    if (part.type !== "name") return word !== "COLLATE";
    const isCall = phrase[index + 1]?.word === "(";
    return isCall ? STEADY_CALL.test(word) : TIME_UNIT.test(word) && phrase[index - 2]?.word === "INTERVAL";
  });
}

/** Each column that an expression mentions, at any depth. A type's or a unit's name may be among them. */
export function referencesIn(phrase: Phrase): Reference[] {
  return phrase.flatMap((part, index): Reference[] => {
    if (part.type === "group") return referencesIn(part.parts);
    const next = phrase[index + 1];
    if (part.name === undefined || next?.word === "." || next?.word === "(") return [];
    const qualifier = phrase[index - 1]?.word === "." ? phrase[index - 2]?.name : undefined;
    return [{ qualifier, column: part.name }];
  });
}
