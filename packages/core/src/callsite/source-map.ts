// Node's own SourceMap keeps an array for every mapping, which is twenty times the map. This keeps the text, and reads on.

/** A place in a source, which is named as its map names it. Lines and columns count from 1. */
export interface SourcePosition {
  readonly source: string;
  readonly line: number;
  readonly column: number;
}

/** The decoder's state just after a segment. All count from 0. */
interface Cursor {
  offset: number;
  line: number;
  column: number;
  source: number;
  sourceLine: number;
  sourceColumn: number;
  /** False for generated code that comes from no source. */
  isMapped: boolean;
}

const SEGMENTS_PER_CHECKPOINT = 500;
const MAX_NESTING = 4;
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const COMMA = 44;
const SEMICOLON = 59;
const DIGITS = new Int8Array(128).map((_, code) => BASE64.indexOf(String.fromCharCode(code)));

export interface SourceMap {
  /** About how much memory it takes. */
  readonly byteCount: number;
  find(line: number, column: number): SourcePosition | undefined;
}

/** Takes a map's parsed JSON, plain or in sections. It throws for one that is broken. */
export function toSourceMap(json: unknown, depth = 0): SourceMap {
  const { sections, mappings, sources, sourceRoot } = Object(json) as Record<string, unknown>;
  if (Array.isArray(sections) && depth < MAX_NESTING) return inSections(sections, depth);
  if (typeof mappings !== "string" || !Array.isArray(sources)) throw new Error("it has no mappings");
  const root = typeof sourceRoot === "string" && sourceRoot !== "" ? sourceRoot.replace(/\/?$/, "/") : "";
  return new PlainMap(
    mappings,
    sources.map((source) => (typeof source === "string" ? root + source : undefined)),
  );
}

function inSections(
  sections: readonly { offset: { line: number; column: number }; map: unknown }[],
  depth: number,
): SourceMap {
  const parts = sections.map(({ offset, map }) => ({ ...offset, map: toSourceMap(map, depth + 1) }));
  return {
    byteCount: parts.reduce((sum, { map }) => sum + map.byteCount, 0),
    find(line, column) {
      const part = parts.findLast((start) => isAtOrBefore(start, line - 1, column - 1));
      return part?.map.find(line - part.line, line - 1 === part.line ? column - part.column : column);
    },
  };
}

class PlainMap implements SourceMap {
  readonly byteCount: number;
  readonly #mappings: string;
  readonly #sources: readonly (string | undefined)[];
  readonly #checkpoints: Cursor[] = [];

  constructor(mappings: string, sources: readonly (string | undefined)[]) {
    this.byteCount = sources.reduce((sum, source) => sum + (source?.length ?? 0), mappings.length);
    this.#mappings = mappings;
    this.#sources = sources;
    const cursor = { offset: 0, line: 0, column: 0, source: 0, sourceLine: 0, sourceColumn: 0, isMapped: false };
    for (let count = 0; this.#advance(cursor); count++) {
      if (count % SEGMENTS_PER_CHECKPOINT === 0) this.#checkpoints.push({ ...cursor });
    }
  }

  find(line: number, column: number): SourcePosition | undefined {
    let found = this.#checkpoints.findLast((checkpoint) => isAtOrBefore(checkpoint, line - 1, column - 1));
    if (found === undefined) return undefined;
    const cursor = { ...found };
    while (this.#advance(cursor) && isAtOrBefore(cursor, line - 1, column - 1)) found = { ...cursor };
    const source = found.isMapped && found.line === line - 1 ? this.#sources[found.source] : undefined;
    return source === undefined ? undefined : { source, line: found.sourceLine + 1, column: found.sourceColumn + 1 };
  }

  /** Reads the next segment, if there is one. Each of its numbers is a difference from the segment before. */
  #advance(cursor: Cursor): boolean {
    const mappings = this.#mappings;
    for (; this.#isAtSeparator(cursor); cursor.offset++) {
      if (cursor.offset >= mappings.length) return false;
      if (mappings.charCodeAt(cursor.offset) === COMMA) continue;
      cursor.line++;
      cursor.column = 0;
    }
    cursor.column += this.#readNumber(cursor);
    cursor.isMapped = !this.#isAtSeparator(cursor);
    if (!cursor.isMapped) return true;
    cursor.source += this.#readNumber(cursor);
    cursor.sourceLine += this.#readNumber(cursor);
    cursor.sourceColumn += this.#readNumber(cursor);
    // The name, which is the called function's and not the caller's.
    if (!this.#isAtSeparator(cursor)) this.#readNumber(cursor);
    return true;
  }

  #isAtSeparator({ offset }: Cursor): boolean {
    const code = offset < this.#mappings.length ? this.#mappings.charCodeAt(offset) : COMMA;
    return code === COMMA || code === SEMICOLON;
  }

  /** Five bits a digit, lowest first. The sixth says that more follow, and the very lowest is the sign. */
  #readNumber(cursor: Cursor): number {
    let value = 0;
    for (let shift = 0; shift <= 30; shift += 5) {
      const digit = DIGITS[this.#mappings.charCodeAt(cursor.offset++)] ?? -1;
      if (digit === -1) break;
      value |= (digit & 31) << shift;
      if (digit < 32) return value & 1 ? -(value >>> 1) : value >>> 1;
    }
    throw new Error("its mappings cannot be decoded");
  }
}

function isAtOrBefore(place: { line: number; column: number }, line: number, column: number): boolean {
  return place.line < line || (place.line === line && place.column <= column);
}
