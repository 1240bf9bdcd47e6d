import type { Part, Phrase } from "./tree.ts";

const QUERY_STARTS = new Set(["SELECT", "WITH", "VALUES", "TABLE", "INSERT", "UPDATE", "DELETE"]);

/** The pieces between `separators`. The AND of a BETWEEN separates nothing. */
export function split(phrase: Phrase, ...separators: string[]): Phrase[] {
  const pieces: Phrase[] = [];
  let start = 0;
  let isInBetween = false;
  for (let index = 0; index < phrase.length; index++) {
    const { word } = phrase[index] as Part;
    if (word === "") continue;
    if (word === "BETWEEN" || (word === "AND" && isInBetween)) {
      isInBetween = word === "BETWEEN";
    } else if (separators.includes(word)) {
      pieces.push(phrase.slice(start, index));
      start = index + 1;
    }
  }
  pieces.push(start === 0 ? phrase : phrase.slice(start));
  return pieces;
}

export function has(phrase: Phrase, ...words: string[]): boolean {
  return phrase.some(({ word }) => words.includes(word));
}

/** Without the parentheses around the whole of it. */
export function unwrap(wrapped: Phrase): Phrase {
  let phrase = wrapped;
  while (phrase.length === 1 && phrase[0]?.word === "(") phrase = phrase[0].parts;
  return phrase;
}

export function isQuery(phrase: Phrase): boolean {
  return QUERY_STARTS.has(phrase[0]?.word ?? "");
}

export function isValue({ type }: Part): boolean {
  return type === "parameter" || type === "string" || type === "number";
}

/** The phrase, and then the inside of each group in it, at any depth. `enters` can keep it out of one. */
export function* levelsOf(phrase: Phrase, enters?: (inside: Phrase) => boolean): Generator<Phrase> {
  const groups: Part[] = [];
  for (let level: Phrase | undefined = phrase; level !== undefined; level = groups.pop()?.parts) {
    if (level !== phrase && enters?.(level) === false) continue;
    yield level;
    for (let index = level.length - 1; index >= 0; index--) {
      if (level[index]?.type === "group") groups.push(level[index] as Part);
    }
  }
}

/** The index just past the `a.b.c` that starts at `start`, or `start` if no name is there. */
export function endOfPath(phrase: Phrase, start: number): number {
  if (phrase[start]?.type !== "name") return start;
  let end = start + 1;
  while (phrase[end]?.word === "." && phrase[end + 1]?.type === "name") end += 2;
  return end;
}

/** The names in `a.b.c`, if that is the whole phrase. */
export function pathOf(phrase: Phrase): string[] | undefined {
  if (phrase.length === 0 || endOfPath(phrase, 0) < phrase.length) return undefined;
  return phrase.flatMap(({ name }) => name ?? []);
}

/** The name of the function that is called at `index`, in upper case. */
export function calleeAt(phrase: Phrase, index: number): string | undefined {
  return phrase[index + 1]?.word === "(" ? phrase[index]?.name?.toUpperCase() : undefined;
}

export function valuesIn(phrase: Phrase): unknown[] {
  return phrase.flatMap((part) => (isValue(part) ? [part.value] : valuesIn(part.parts)));
}

/** The conditions that must all hold, out of their parentheses. */
export function conjunctsOf(wrapped: Phrase): Phrase[] {
  const phrase = unwrap(wrapped);
  const pieces = has(phrase, "OR", "XOR") || isQuery(phrase) ? [phrase] : split(phrase, "AND");
  return pieces.length === 1 ? pieces : pieces.flatMap(conjunctsOf);
}

export function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a?.toLowerCase() === b?.toLowerCase();
}
