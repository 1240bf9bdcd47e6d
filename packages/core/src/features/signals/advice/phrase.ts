import type { Dialect } from "../../../records/dialect.ts";
import { type Token, tokenize } from "../../../sql/tokenize.ts";

const MAX_DEPTH = 100;

/** A token, a value, or all that stands between two parentheses. */
export type Part =
  | Token
  | { readonly type: "value"; readonly text: ""; readonly value: unknown }
  | { readonly type: "group"; readonly text: ""; readonly parts: Phrase };

export type Phrase = readonly Part[];

/** Nests a text by its parentheses, with each value in its place. One that is cut short or too deep reads as empty. */
export function toPhrase(text: string, dialect: Dialect, params: readonly unknown[] = []): Phrase {
  const open: Part[][] = [[]];
  let position = 0;
  for (const token of tokenize(text, dialect)) {
    const parts = open.at(-1);
    if (parts === undefined || open.length > MAX_DEPTH) return [];
    if (token.text === "(") {
      const inner: Part[] = [];
      parts.push({ type: "group", text: "", parts: inner });
      open.push(inner);
    } else if (token.text === ")") {
      open.pop();
    } else if (token.type === "parameter" || token.text === "?") {
      const index = token.text === "?" ? position++ : Number(token.text.slice(1)) - 1;
      parts.push({ type: "value", text: "", value: params[index] });
    } else if (token.type === "string" || token.type === "number") {
      const value = token.type === "number" ? Number(token.text) : /^'(.*)'$/s.exec(token.text)?.[1];
      parts.push({ type: "value", text: "", value });
    } else if (token.type !== "comment" && token.text !== ";") {
      parts.push(token);
    }
  }
  return open.length === 1 ? (open[0] as Phrase) : [];
}

/** In upper case. A quoted name keeps its quotes, so it is never taken for a keyword. */
export function wordOf(part: Part | undefined): string {
  return part?.text.toUpperCase() ?? "";
}

export function split(phrase: Phrase, separator: RegExp): Phrase[] {
  const pieces: Part[][] = [[]];
  for (const part of phrase) {
    if (separator.test(wordOf(part))) pieces.push([]);
    else pieces.at(-1)?.push(part);
  }
  return pieces;
}

export function has(phrase: Phrase, word: RegExp): boolean {
  return phrase.some((part) => word.test(wordOf(part)));
}

/** Without the parentheses around the whole of it. */
export function unwrap(phrase: Phrase): Phrase {
  const [only] = phrase;
  return phrase.length === 1 && only?.type === "group" ? unwrap(only.parts) : phrase;
}

export function isQuery(phrase: Phrase): boolean {
  return /^(?:SELECT|WITH|UPDATE|DELETE|INSERT)$/.test(wordOf(phrase[0]));
}

/** Every part at any depth, with no groups. */
function flatten(phrase: Phrase): Phrase {
  return phrase.flatMap((part) => (part.type === "group" ? flatten(part.parts) : [part]));
}

export function valuesIn(phrase: Phrase): unknown[] {
  return flatten(phrase).flatMap((part) => (part.type === "value" ? [part.value] : []));
}

/** The names in `a.b.c`, if that is the whole phrase. */
export function pathOf(phrase: Phrase): string[] | undefined {
  const isPath = phrase.every((part, index) => (index % 2 === 0 ? part.type === "name" : part.text === "."));
  if (!isPath || phrase.length % 2 === 0) return undefined;
  return phrase.flatMap((part) => (part.type === "name" ? [part.value] : []));
}

export function isSameName(a: string | undefined, b: string | undefined): boolean {
  return a?.toLowerCase() === b?.toLowerCase();
}
