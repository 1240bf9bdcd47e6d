import { MAX_OUTLINED_LENGTH, type Outline } from "../../statement/outline.ts";
import type { Statement } from "../../statement/statement.ts";
import { detach } from "../../text/detach.ts";
import { hasAggregate } from "../tree/aggregates.ts";
import { type ClauseKeyword, clausesIn } from "../tree/clauses.ts";
import { calleeAt, levelsOf, split, unwrap } from "../tree/phrase.ts";
import { type Phrase, parse } from "../tree/tree.ts";
import { readTerms } from "./read-terms.ts";

const VOLATILE =
  /^(?:rand(?:om)?|now|nextval|currval|\w*uuid\w*|clock_timestamp|sysdate|current_time(?:stamp)?|pg_\w+|sleep|get_lock)$/i;

const outlines = new WeakMap<Statement, Outline | null>();

/** The outline of `text`, whose analysis is `statement`. It is worked out once, and is too dear for every query. */
export function outlineOf(statement: Statement, text: string, maxLength = MAX_OUTLINED_LENGTH): Outline | undefined {
  if (text.length > maxLength || statement.multiple) return undefined;
  let outline = outlines.get(statement);
  if (outline === undefined) {
    const root = unwrap(parse(detach(text), statement.dialect));
    outline = root.length > 0 ? readOutline(root) : null;
    outlines.set(statement, outline);
  }
  return outline ?? undefined;
}

function readOutline(root: Phrase): Outline {
  const clauses = clausesIn(root);
  const bodies = (...keywords: ClauseKeyword[]): Phrase[] =>
    clauses.filter(({ keyword }) => keywords.includes(keyword)).map(({ body }) => body);
  const levels = [...levelsOf(root)];
  const count = (word: string, phrases: Phrase[]): number => phrases.flat().filter((part) => part.word === word).length;
  const hasStar = bodies("SELECT").some((list) => split(list, ",").some((item) => item.at(-1)?.word === "*"));
  return {
    terms: readTerms(root),
    // A star over a subquery or a CTE takes the columns that were listed there.
    selectsAll: hasStar && root[0]?.word !== "WITH" && bodies("FROM").every(([first]) => first?.word !== "("),
    limited: bodies("LIMIT", "FETCH").length > 0,
    aggregates: bodies("GROUP").length > 0 || bodies("SELECT", "HAVING").some(hasAggregate),
    joinCount: count("JOIN", levels),
    subqueryCount: count("SELECT", levels.slice(1)),
    volatile: levels.some((level) => level.some(({ word }, index) => VOLATILE.test(calleeAt(level, index) ?? word))),
  };
}
