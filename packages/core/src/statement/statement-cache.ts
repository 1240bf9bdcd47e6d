import { detach } from "../text/detach.ts";
import type { Statement } from "./statement.ts";

export const MAX_ENTRIES_PER_GENERATION = 2000;
const MAX_CHARACTERS_PER_GENERATION = 1_000_000;
/** A longer text is analysed each time. Hashing it for a lookup would already cost a good part of that. */
export const MAX_CACHED_TEXT_LENGTH = 16_000;

/**
 * Two generations: when the young one is full it becomes the old one, and a text found there moves back. A hit in the
 * young one is a single lookup, and a text that is used once a generation is never analysed again.
 */
export class StatementCache {
  readonly #analyse: (text: string) => Statement;
  #young = new Map<string, Statement>();
  #old = new Map<string, Statement>();
  #youngCharacters = 0;

  constructor(analyse: (text: string) => Statement) {
    this.#analyse = analyse;
  }

  get(text: string): Statement {
    if (text.length > MAX_CACHED_TEXT_LENGTH) return this.#analyse(text);
    return this.#young.get(text) ?? this.#admit(text);
  }

  #admit(text: string): Statement {
    const key = detach(text);
    const statement = this.#old.get(text) ?? this.#analyse(key);
    let characters = key.length + statement.sql.length;
    for (const table of statement.tables) characters += table.length;
    this.#youngCharacters += characters;
    if (this.#young.size === MAX_ENTRIES_PER_GENERATION || this.#youngCharacters > MAX_CHARACTERS_PER_GENERATION) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#youngCharacters = characters;
    }
    this.#young.set(key, statement);
    return statement;
  }
}
