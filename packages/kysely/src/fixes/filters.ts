import type { Term } from "@queryd/core";
import { member, quote } from "./code.ts";
import { type Draft, need } from "./draft.ts";
import { type Phrase, unqualified } from "./phrase.ts";

const COMPARISON = /^name (=|!=|<>|<=?|>=?|IS(?: NOT)?|(?:NOT )?(?:I?LIKE|IN)) (.+)$/;
const LITERAL = /^(?:NULL|TRUE|FALSE)$/;
const KEY = /^name (?:= \?|IN \( \? \))$/;

/** A WHERE clause, parted into the columns that the loop varies and the conditions that it does not. */
export interface Filters {
  readonly keys: readonly [string, ...string[]];
  readonly others: readonly Phrase[];
}

export function splitFilters(conditions: readonly Phrase[], draft: Draft): Filters {
  const keyed = draft.loop.keys.map((term) => {
    // A term has no table, so it must not fit two conditions.
    const [match, rival] = conditions.filter((phrase) => KEY.test(phrase.form) && isAbout(phrase, term, draft));
    need(match && !rival && (term.operator === "=" || (term.operator === "in" && draft.loop.keys.length === 1)));
    return match;
  });
  const [first, ...rest] = keyed.flatMap(({ names }) => names);
  need(first && new Set(keyed).size === keyed.length);
  return { keys: [first, ...rest], others: conditions.filter((phrase) => !keyed.includes(phrase)) };
}

export function isAbout({ names: [name = ""] }: Phrase, { column }: Term, draft: Draft): boolean {
  return column !== undefined && unqualified(name) === draft.naming(column);
}

/** The variable that holds the loop's keys. */
export function listOf(keys: Filters["keys"]): string {
  return keys.length === 1 && /(?:^id|_id|Id)$/.test(unqualified(keys[0])) ? "ids" : "keys";
}

/** One `where` for all the keys, and what its variable holds. */
export function whereKeys(keys: Filters["keys"]): { call: string; legend: string } {
  const fields = keys.map(unqualified);
  if (keys.length === 1) {
    const list = listOf(keys);
    return {
      call: `where(${quote(keys[0])}, "in", ${list})`,
      legend: `\`${list}\` holds each ${fields[0]} of the loop, and must not be empty.`,
    };
  }
  const tests = keys.map((key) => `eb(${quote(key)}, "=", ${member("key", unqualified(key))})`);
  return {
    call: `where((eb) => eb.or(keys.map((key) => eb.and([${tests.join(", ")}]))))`,
    legend: `\`keys\` holds each { ${fields.join(", ")} } of the loop.`,
  };
}

export function whereCall({ form, names: [column = "", other = ""] }: Phrase, draft: Draft): string {
  const [, operator, operand] = COMPARISON.exec(form) ?? [];
  need(operator && operand);
  const left = `${quote(column)}, ${quote(operator.toLowerCase())}`;
  if (operand === "name") return `whereRef(${left}, ${quote(other)})`;
  if (!operator.endsWith("IN")) return `where(${left}, ${constant(operand, column, draft)})`;
  need(operand === "( ? )");
  return `where(${left}, ${draft.variable(`${column}List`)})`;
}

/** The code for a value that is the same in every run. */
export function constant(form: string, column: string, draft: Draft): string {
  if (form === "?") return draft.variable(column);
  need(LITERAL.test(form));
  return form.toLowerCase();
}
