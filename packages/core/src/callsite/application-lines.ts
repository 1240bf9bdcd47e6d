import type { Callsite } from "../records/callsite.ts";
import { sourceOf } from "./frames.ts";
import { isLibrary, isThirdParty } from "./library-files.ts";

const MAX_ENTRIES = 4000;
/** Above any column, since no source is so long. */
const LINE_STRIDE = 2 ** 30;

/** Names more files that are not the application's. */
export type Skip = (file: string) => boolean;

const skipNone: Skip = () => false;
const bySkip = new WeakMap<Skip, ApplicationLines>();

/** Tells which line of the application a frame stands on. It judges each file, and maps each position, once. */
export class ApplicationLines {
  readonly #skip: Skip;
  /** `false` stands for what is not the application's. */
  readonly #files = new Map<string, Map<number, Callsite | false> | false>();
  #entryCount = 0;

  private constructor(skip: Skip) {
    this.#skip = skip;
  }

  static without(skip: Skip = skipNone): ApplicationLines {
    const known = bySkip.get(skip);
    if (known !== undefined) return known;
    const lines = new ApplicationLines(skip);
    bySkip.set(skip, lines);
    return lines;
  }

  of(frame: NodeJS.CallSite): Callsite | undefined {
    const rawFile = frame.getFileName();
    if (!rawFile) return undefined;
    const positions = this.#files.get(rawFile) ?? this.#addFile(rawFile);
    if (!positions) return undefined;

    const position = (frame.getLineNumber() ?? 0) * LINE_STRIDE + (frame.getColumnNumber() ?? 0);
    let line = positions.get(position);
    if (line === undefined) {
      const source = sourceOf(frame, rawFile);
      line = !isLibrary(source.file) && !this.#skip(source.file) && Object.freeze(source);
      this.#makeRoom();
      positions.set(position, line);
    }
    return line || undefined;
  }

  #addFile(rawFile: string): Map<number, Callsite | false> | false {
    const positions = !isThirdParty(rawFile) && !this.#skip(rawFile) && new Map<number, Callsite | false>();
    this.#makeRoom();
    this.#files.set(rawFile, positions);
    return positions;
  }

  #makeRoom(): void {
    if (++this.#entryCount < MAX_ENTRIES) return;
    this.#files.clear();
    this.#entryCount = 0;
  }
}
