import { detach } from "../text/detach.ts";
import { HIGH_SEED, stepHigh } from "./hash.ts";
import type { Statement } from "./statement.ts";

export const MAX_ENTRIES_PER_GENERATION = 2000;
const MAX_CHARACTERS_PER_GENERATION = 1_000_000;
/** A longer text is analysed each time. Hashing it for a lookup would already cost a good part of that. */
export const MAX_CACHED_TEXT_LENGTH = 16_000;

/** The profile keeps a statement for longer than the cache does. */
const MAX_KEPT_TEXT_LENGTH = 2000;
const RECENT_SLOT_BITS = 10;

interface Entry {
  readonly text: string;
  readonly statement: Statement;
}

/**
 * Two generations: when the young one is full it becomes the old one, and a text found there moves back. A text that is
 * used once a generation is never analysed again.
 */
export class StatementCache {
  readonly #analyse: (text: string) => Statement;
  /** Two young entries for each slot. A query builder makes a new string for each run, which a Map would hash in full. */
  readonly #recent = new Array<Entry | undefined>(2 << RECENT_SLOT_BITS).fill(undefined);
  #young = new Map<string, Entry>();
  #old = new Map<string, Entry>();
  #youngCharacters = 0;

  constructor(analyse: (text: string) => Statement) {
    this.#analyse = analyse;
  }

  get(text: string): Statement {
    if (text.length > MAX_CACHED_TEXT_LENGTH) return this.#analyse(text);
    const slot = slotOf(text) * 2;
    const recent = this.#recent[slot];
    if (recent !== undefined && recent.text === text) return recent.statement;
    const earlier = this.#recent[slot + 1];
    if (earlier !== undefined && earlier.text === text) return earlier.statement;
    const entry = this.#young.get(text) ?? this.#admit(text);
    this.#recent[slot + 1] = this.#recent[slot];
    this.#recent[slot] = entry;
    return entry.statement;
  }

  #admit(text: string): Entry {
    const entry = this.#old.get(text) ?? this.#newEntry(detach(text));
    let characters = text.length + entry.statement.sql.length;
    for (const table of entry.statement.tables) characters += table.length;
    this.#youngCharacters += characters;
    if (this.#young.size === MAX_ENTRIES_PER_GENERATION || this.#youngCharacters > MAX_CHARACTERS_PER_GENERATION) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#recent.fill(undefined);
      this.#youngCharacters = characters;
    }
    this.#young.set(entry.text, entry);
    return entry;
  }

  #newEntry(text: string): Entry {
    const kept = text.length <= MAX_KEPT_TEXT_LENGTH ? text : undefined;
    return { text, statement: Object.defineProperty(this.#analyse(text), "text", { value: kept }) };
  }
}

/** Mixes the length with eight characters. Texts that share a slot are still compared in full. */
function slotOf(text: string): number {
  const { length } = text;
  const stride = (length >> 3) + 1;
  let sample = length;
  for (let index = stride >> 1; index < length; index += stride)
    sample = (Math.imul(sample, 31) + text.charCodeAt(index)) | 0;
  return stepHigh(HIGH_SEED, sample) >>> (32 - RECENT_SLOT_BITS);
}
