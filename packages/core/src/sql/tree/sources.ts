import type { Clause } from "./clauses.ts";
import { endOfPath, isQuery, unwrap } from "./phrase.ts";
import type { Part, Phrase } from "./tree.ts";

/** A table, view, CTE, function or subquery that a query reads or changes. */
export interface Source {
  /** Where it stands in the text. */
  readonly start: number;
  readonly schema: string | undefined;
  /** A subquery or a function has none. */
  readonly table: string | undefined;
  /** What the query calls it: its alias, or else its own name. */
  readonly label: string | undefined;
  /** The subquery, or the call of the function. */
  readonly derivedFrom: Phrase | undefined;
  /** It may read the sources before it: a function, or a subquery after LATERAL. */
  readonly isLateral: boolean;
  /** How it is joined to the sources before it. */
  readonly join: "INNER" | "LEFT" | "RIGHT" | "FULL";
  readonly on: Phrase | undefined;
  /** It is joined by USING or NATURAL. */
  readonly sharesColumns: boolean;
}

type Draft = { -readonly [Field in keyof Source]: Source[Field] };

const MAX_DEPTH = 100;
const MODIFIERS = new Set(["ONLY", "LATERAL", "LOW_PRIORITY", "HIGH_PRIORITY", "DELAYED", "IGNORE", "INTO"]);
const JOIN_WORDS = new Set(["INNER", "CROSS", "NATURAL", "LEFT", "RIGHT", "FULL", "OUTER"]);
/** Words that follow a table, and that are not keywords. */
const NOT_AN_ALIAS = /^(?:use|force|indexed|lock|tablesample)$/i;

/** The sources of one query, in order. A join in parentheses counts as its members. */
export function sourcesOf(clauses: readonly Clause[]): Source[] {
  const sources: Draft[] = [];
  for (const [index, { keyword, body }] of clauses.entries()) {
    // Any later UPDATE is part of an upsert or a MERGE.
    const isVerb = keyword === "UPDATE" && (index === 0 || clauses[index - 1]?.keyword === "WITH");
    const isInsert = keyword === "INSERT" || keyword === "REPLACE";
    if (!isVerb && !isInsert && keyword !== "FROM") continue;
    // SQLite's `UPDATE OR IGNORE`. What follows the table of an INSERT lists its columns, and calls nothing.
    const list = body[0]?.word === "OR" ? body.slice(2) : body;
    readList(isInsert ? list.filter(({ type }) => type !== "group") : list, sources, 0);
  }
  return sources;
}

function readList(list: Phrase, sources: Draft[], depth: number): void {
  for (let index = 0; index < list.length; ) {
    let join: Source["join"] = "INNER";
    let isNatural = false;
    for (; bringsSource(list, index) || MODIFIERS.has(list[index]?.word ?? ""); index++) {
      const { word } = list[index] as Part;
      if (word === "LEFT" || word === "RIGHT" || word === "FULL") join = word;
      isNatural ||= word === "NATURAL";
    }
    const start = index;
    while (index < list.length && !bringsSource(list, index)) index++;
    const item = list.slice(start, index);
    const first = sources.length;
    readItem(item, sources, depth);
    const on = item.findIndex(({ word }) => word === "ON");
    for (const source of sources.slice(first)) if (join !== "INNER") source.join = join;
    const last = sources.at(-1);
    if (last === undefined) continue;
    last.isLateral ||= list[start - 1]?.word === "LATERAL";
    last.sharesColumns ||= isNatural || item.some(({ word }) => word === "USING");
    if (on >= 0 && last.on === undefined) last.on = item.slice(on + 1);
    // The last member of a join in parentheses may have a condition already.
    else if (on >= 0) sources.push({ ...last, join, on: item.slice(on + 1) });
  }
}

function bringsSource(list: Phrase, index: number): boolean {
  const word = list[index]?.word ?? "";
  if (word === "JOIN" || word === "STRAIGHT_JOIN") return list[index - 1]?.word !== "FOR";
  const next = list[index + 1];
  // DELETE's USING brings a table, and that of a join brings columns.
  if (word === "USING") return next?.word !== "(" || !next.parts.every((part, at) => isInNameList(part, at));
  // LEFT and RIGHT are functions too.
  return word === "," || (JOIN_WORDS.has(word) && (next?.word === "JOIN" || JOIN_WORDS.has(next?.word ?? "")));
}

function isInNameList({ type, word }: Part, index: number): boolean {
  return index % 2 === 0 ? type !== "group" : word === ",";
}

function readItem(item: Phrase, sources: Draft[], depth: number): void {
  const [first] = item;
  if (first === undefined) return;
  const isGroup = first.word === "(";
  const inside = isGroup ? unwrap([first]) : [];
  if (isGroup && depth < MAX_DEPTH && aliasAt(item, 1) === undefined && !isQuery(inside)) {
    readList(inside, sources, depth + 1);
    return;
  }
  const nameEnd = isGroup ? 0 : Math.max(endOfPath(item, 0), 1);
  const isDerived = item[nameEnd]?.word === "(";
  const name = isGroup ? undefined : (item[nameEnd - 1]?.name ?? first.text);
  sources.push({
    start: first.start,
    schema: isDerived ? undefined : item[nameEnd - 3]?.name,
    table: isDerived ? undefined : name,
    label: aliasAt(item, isDerived ? nameEnd + 1 : nameEnd) ?? name,
    derivedFrom: isDerived ? item.slice(0, nameEnd + 1) : undefined,
    isLateral: isDerived && !isGroup,
    join: "INNER",
    on: undefined,
    sharesColumns: false,
  });
}

function aliasAt(item: Phrase, start: number): string | undefined {
  // MySQL's `PARTITION (p)`, and Postgres's `WITH ORDINALITY`.
  const index = item[start]?.word === "PARTITION" || item[start]?.word === "WITH" ? start + 2 : start;
  if (item[index]?.word === "AS") return item[index + 1]?.name ?? item[index + 1]?.text;
  return NOT_AN_ALIAS.test(item[index]?.text ?? "") ? undefined : item[index]?.name;
}
