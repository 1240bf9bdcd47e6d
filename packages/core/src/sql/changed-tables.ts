import { Lexeme } from "./lexeme.ts";
import { endOfQualifiedName, keywordSet, skip, usingAfterDeleteTargets } from "./phrases.ts";
import type { Shape } from "./shape.ts";
import { unquote } from "./unquote.ts";

/** The tokens of a qualified name. */
export interface Name {
  readonly first: number;
  readonly last: number;
}

export interface ChangedTables {
  readonly targets: readonly Name[];
  /** In MySQL's forms, the targets stand among joined tables. */
  readonly isJoined?: boolean;
  /** False if the targets are all that it may change. */
  readonly isCertain?: boolean;
  /** How far the shape was read. */
  readonly end: number;
}

interface Source extends Name {
  readonly alias: number | undefined;
}

const MODIFIERS = keywordSet("LOW_PRIORITY", "IGNORE", "ONLY", "LATERAL");
const SUBQUERY = keywordSet("SELECT", "WITH", "VALUES", "TABLE");
const AFTER_SOURCES = keywordSet("SET", "WHERE", "ORDER", "LIMIT", "RETURNING");
const INDEX_WORDS = keywordSet("INDEX", "KEY");

/** The tables whose rows the UPDATE or DELETE at `verb` changes, with aliases resolved. */
export function changedTables(shape: Shape, verb: number): ChangedTables {
  return shape.keyword(verb) === "UPDATE" ? updated(shape, verb) : deleted(shape, verb);
}

function updated(shape: Shape, verb: number): ChangedTables {
  const { sources, isJoined, end } = readSources(shape, shape.keyword(verb + 1) === "OR" ? verb + 3 : verb + 1);
  if (!isJoined) return { targets: sources, end };
  const owners: Name[] = [];
  let isKnown = true;
  let index = end;
  for (; !endsLevel(shape, index) && (index === end || !endsSources(shape, index)); index = after(shape, index)) {
    if (index !== end && shape.lexeme(index) !== Lexeme.Comma) continue;
    const column = endOfQualifiedName(shape, index + 1);
    // Only the schema knows whose a bare column is.
    if (column === index + 1) isKnown = false;
    else owners.push({ first: index + 1, last: column - 2 });
  }
  return { targets: isKnown ? resolve(shape, owners, sources) : sources, isJoined, isCertain: isKnown, end: index };
}

function deleted(shape: Shape, verb: number): ChangedTables {
  let from = verb + 1;
  while (!endsLevel(shape, from) && shape.keyword(from) !== "FROM") from++;
  if (shape.keyword(from) !== "FROM") return { targets: [], end: from };
  const using = usingAfterDeleteTargets(shape, from);
  const named = using === undefined ? namesIn(shape, verb + 1, from) : namesIn(shape, from + 1, using);
  const { sources, isJoined, end } = readSources(shape, (using ?? from) + 1);
  if (named.length === 0 || !isJoined) return { targets: sources.slice(0, 1), end };
  return { targets: resolve(shape, named, sources), isJoined, end };
}

function namesIn(shape: Shape, from: number, to: number): Name[] {
  const names: Name[] = [];
  for (let first = from; first < to; first++) {
    if (!shape.isUnreservedName(first)) continue;
    const last = endOfQualifiedName(shape, first);
    names.push({ first, last });
    first = last;
  }
  return names;
}

function readSources(shape: Shape, from: number): { sources: Source[]; isJoined: boolean; end: number } {
  const sources: Source[] = [];
  let itemCount = 0;
  let depth = 0;
  let expectsItem = true;
  let index = from;
  while (!endsSources(shape, index)) {
    if (shape.lexeme(index) === Lexeme.CloseParen && depth > 0) depth--;
    else if (endsLevel(shape, index)) break;
    else if (!expectsItem) expectsItem = bringsSource(shape, index);
    else if (shape.lexeme(index) === Lexeme.OpenParen && !SUBQUERY.has(shape.keyword(index + 1))) {
      depth++;
      index++;
      continue;
    } else if (skip(shape, index, MODIFIERS) === index) {
      expectsItem = false;
      itemCount++;
      const last = endOfQualifiedName(shape, index);
      if (shape.isName(index) && shape.lexeme(last + 1) !== Lexeme.OpenParen) {
        sources.push({ first: index, last, alias: aliasAfter(shape, last) });
      }
    } else {
      index = skip(shape, index, MODIFIERS);
      continue;
    }
    index = after(shape, index);
  }
  return { sources, isJoined: itemCount > 1, end: index };
}

function bringsSource(shape: Shape, index: number): boolean {
  const keyword = shape.keyword(index);
  if (keyword === "JOIN" || keyword === "STRAIGHT_JOIN") return shape.keyword(index - 1) !== "FOR";
  return shape.lexeme(index) === Lexeme.Comma;
}

function aliasAfter(shape: Shape, last: number): number | undefined {
  let index = last + 1;
  if (shape.keyword(index) === "PARTITION") index = after(shape, index + 1);
  if (shape.keyword(index) === "AS") return shape.isName(index + 1) ? index + 1 : undefined;
  // The USE of `USE INDEX` is no alias.
  return shape.isUnreservedName(index) && !INDEX_WORDS.has(shape.keyword(index + 1)) ? index : undefined;
}

/** All of the sources, if the names match none. */
function resolve(shape: Shape, names: readonly Name[], sources: readonly Source[]): readonly Name[] {
  const word = (token: number): string => unquote(shape.spelling(token)).toLowerCase();
  const whole = ({ first, last }: Name): string => (first === last ? word(last) : `${word(last - 2)}.${word(last)}`);
  const wanted = new Set(names.map(whole));
  const wantedTables = new Set(names.map(({ last }) => word(last)));
  const targets = sources.filter((source) => {
    if (source.alias !== undefined) return wanted.has(word(source.alias));
    if (source.first === source.last) return wantedTables.has(word(source.last));
    return wanted.has(whole(source)) || wanted.has(word(source.last));
  });
  return targets.length > 0 ? targets : sources;
}

function endsSources(shape: Shape, index: number): boolean {
  return AFTER_SOURCES.has(shape.keyword(index)) && shape.keyword(index - 1) !== "FOR";
}

function endsLevel(shape: Shape, index: number): boolean {
  const lexeme = shape.lexeme(index);
  return lexeme === Lexeme.End || lexeme === Lexeme.Semicolon || lexeme === Lexeme.CloseParen;
}

/** The token after the one at `start`, or after the whole of the parentheses that it opens. */
function after(shape: Shape, start: number): number {
  if (shape.lexeme(start) !== Lexeme.OpenParen) return start + 1;
  let index = start + 1;
  for (let depth = 1; depth > 0 && index < shape.length && shape.lexeme(index) !== Lexeme.Semicolon; index++) {
    if (shape.lexeme(index) === Lexeme.OpenParen) depth++;
    else if (shape.lexeme(index) === Lexeme.CloseParen) depth--;
  }
  return index;
}
