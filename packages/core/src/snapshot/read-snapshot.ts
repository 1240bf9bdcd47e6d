import { BASELINE_FORMAT } from "../records/baseline.ts";
import { MAX_SNAPSHOT_BYTES, SNAPSHOT_FORMAT, SNAPSHOT_VERSION, type Snapshot } from "../records/snapshot.ts";
import { clip } from "../text/clip.ts";
import { inert } from "../text/terminal.ts";
import { isObject } from "../validate/checks.ts";
import { Misfit, type Reader } from "./readers.ts";
import { snapshotReader } from "./snapshot-reader.ts";

const MAX_PATH_LENGTH = 120;

/** An input that cannot be read as a snapshot. Its message names the input and the cause. */
export class BadSnapshot extends Error {
  override readonly name = "BadSnapshot";

  constructor(input: string, cause: string) {
    super(inert(`${input} ${cause}`));
  }
}

/** Reads a snapshot's file, in UTF-8 or UTF-16. `name` is what an error calls it. */
export function readSnapshot(bytes: Uint8Array, name: string): Snapshot {
  return checkSnapshot(parseJsonFile(bytes, name), name);
}

export function parseJsonFile(bytes: Uint8Array, name: string): unknown {
  if (bytes.length > MAX_SNAPSHOT_BYTES) {
    throw new BadSnapshot(name, `is over ${MAX_SNAPSHOT_BYTES / 1e6} MB, the limit for a snapshot`);
  }
  return parse(decode(bytes, name), name);
}

/** A copy of parsed JSON with every known field checked, and the unknown ones left out. */
export function checkSnapshot(value: unknown, name: string): Snapshot {
  if (isObject(value) && value.format === BASELINE_FORMAT)
    throw notASnapshot(name, "it is a baseline, for check --baseline");
  if (!isObject(value) || value.format !== SNAPSHOT_FORMAT) throw notASnapshot(name);
  const { version } = value;
  if (Number.isInteger(version) && (version as number) > SNAPSHOT_VERSION) {
    const cause = `is a snapshot of a newer version (${version}); this queryd reads version ${SNAPSHOT_VERSION}, so upgrade it`;
    throw new BadSnapshot(name, cause);
  }
  if (version !== SNAPSHOT_VERSION) throw new BadSnapshot(name, `is damaged: version must be ${SNAPSHOT_VERSION}`);
  return checkShape(snapshotReader, value, name);
}

/** What `read` gives, or an error that names the file and the field. */
export function checkShape<Value>(read: Reader<Value>, value: unknown, name: string): Value {
  try {
    return read(value);
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    throw new BadSnapshot(name, `is damaged: ${clip(error.path.slice(1), MAX_PATH_LENGTH)} ${error.message}`);
  }
}

function notASnapshot(name: string, reason = `it has no "format": "${SNAPSHOT_FORMAT}"`): BadSnapshot {
  return new BadSnapshot(name, `is not a queryd snapshot: ${reason}`);
}

function decode(bytes: Uint8Array, name: string): string {
  try {
    // As a stream, a last character that was cut in two is no error, and the file is reported as cut short.
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes, { stream: true });
  } catch {
    if (bytes[0] !== "{".charCodeAt(0)) throw notASnapshot(name, "it is not text");
    throw new BadSnapshot(name, "is neither UTF-8 nor UTF-16; save it as UTF-8");
  }
}

/** JSON begins with an ASCII character, so a zero byte tells UTF-16 even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

function parse(decoded: string, name: string): unknown {
  const text = decoded.trim();
  if (text === "") throw new BadSnapshot(name, "is empty");
  if (!text.startsWith("{")) throw notASnapshot(name, "it is not a JSON object");
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote the file, which could be anything.
    const { message } = error as Error;
    const position = Number(/ JSON at position (\d+)/.exec(message)?.[1]);
    if (position >= text.length || message.startsWith("Unexpected end")) {
      throw new BadSnapshot(name, "is cut short: its JSON ends early");
    }
    const where = position >= 0 ? ` at line ${lineAt(decoded, position + decoded.indexOf("{"))}` : "";
    throw new BadSnapshot(name, `is not valid JSON${where}`);
  }
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end !== -1 && end < position; end = text.indexOf("\n", end + 1)) line++;
  return line;
}
