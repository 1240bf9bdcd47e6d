import type { Outline } from "../../statement/outline.ts";
import type { Statement } from "../../statement/statement.ts";
import { detach } from "../../text/detach.ts";
import { type Token, tokenize } from "../tokenize.ts";
import { readTerms } from "./read-terms.ts";

/** A longer text has no outline: it is a bulk statement, and reading it again would cost too much. */
export const MAX_OUTLINED_LENGTH = 16_000;

const VOLATILE =
  /^(?:rand(?:om)?|now|nextval|currval|\w*uuid\w*|clock_timestamp|sysdate|current_time(?:stamp)?|pg_\w+|sleep|get_lock)$/i;
const AGGREGATE = /^(?:count|sum|avg|min|max|\w+_agg|group_concat|json_\w*agg|json_group_\w+|bool_\w+)$/i;

const outlines = new WeakMap<Statement, Outline>();

/** The outline of `text`, whose analysis is `statement`. It is worked out once, and is too dear for every query. */
export function outlineOf(statement: Statement, text: string): Outline | undefined {
  if (text.length > MAX_OUTLINED_LENGTH || statement.multiple) return undefined;
  let outline = outlines.get(statement);
  if (outline === undefined) {
    outline = readOutline(tokenize(detach(text), statement.dialect).filter(({ type }) => type !== "comment"));
    outlines.set(statement, outline);
  }
  return outline;
}

function readOutline(tokens: readonly Token[]): Outline {
  const outline = { selectsAll: false, limited: false, aggregates: false, volatile: false };
  let joinCount = 0;
  let subqueryCount = 0;
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    const word = token.type === "keyword" ? token.value : token.text;
    const isCall = token.type === "name" && tokens[index + 1]?.text === "(";
    if (word === "(") depth++;
    else if (word === ")") depth--;
    else if (word === "JOIN") joinCount++;
    else if (word === "SELECT" && depth > 0) subqueryCount++;
    if (isCall || token.type === "keyword") outline.volatile ||= VOLATILE.test(word);
    if (depth > 0) continue;
    outline.selectsAll ||= word === "*" && /^(?:select|distinct|[.,])$/i.test(tokens[index - 1]?.text ?? "");
    outline.limited ||= word === "LIMIT" || word === "FETCH";
    outline.aggregates ||= word === "GROUP" || (isCall && AGGREGATE.test(word));
  }
  return { ...outline, joinCount, subqueryCount, terms: readTerms(tokens) };
}
