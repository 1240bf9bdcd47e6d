import { readFileSync, statSync } from "node:fs";
import type { Callsite } from "../records/callsite.ts";
import { clip } from "../text/clip.ts";

const MAX_FILE_BYTES = 2_000_000;
const MAX_COMMENT_LENGTH = 500;
const MAX_STATEMENT_LINES = 100;

const WORD = "queryd-ignore";
const COMMENT = /^\{?(?:\/\/|\/\*+)\s*queryd-ignore(?![\w-])([^:]*)(?::(.*))?$/;
const ANY_COMMENT = /^(?:\/\/|\{?\/\*|\*)/;
const CONTINUATION = /^(?:\??\.(?!\.)|[)\]}`])/;

/** `// queryd-ignore n_plus_one: reason` */
export interface IgnoreComment {
  /** The comment's own. */
  readonly line: number;
  readonly signals: readonly string[];
  readonly hasReason: boolean;
}

/** A file's comments, by each line that they apply to. */
export type IgnoreComments = ReadonlyMap<number, readonly IgnoreComment[]>;

const NONE: IgnoreComments = new Map();

/** The lines at which a comment may ignore a finding. */
export function linesOf(finding: {
  readonly callsite?: Callsite | undefined;
  readonly callers?: readonly Callsite[] | undefined;
}): Callsite[] {
  return [finding.callsite ?? [], finding.callers ?? []].flat().filter(({ dependency }) => dependency === undefined);
}

/** As with the `ignore` option, a guard's finding is never hidden. */
export function isIgnorable(signal: string): boolean {
  return signal !== "guard_violation";
}

/** A comment without a reason ignores nothing. */
export function ignores({ signals, hasReason }: IgnoreComment, signal: string): boolean {
  return hasReason && signals.includes(signal);
}

/** A file that is missing, as sources often are in production, has none. */
export function readIgnoreComments(path: string | URL): IgnoreComments {
  try {
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return NONE;
    const bytes = readFileSync(path);
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    return findIgnoreComments(new TextDecoder(encoding).decode(bytes));
  } catch {
    return NONE;
  }
}

function findIgnoreComments(source: string): IgnoreComments {
  if (!source.includes(WORD)) return NONE;
  // The line breaks that V8 counts.
  const lines = source.split(/\r\n|[\n\r\u2028\u2029]/);
  const byLine = new Map<number, IgnoreComment[]>();
  let above: IgnoreComment[] = [];
  for (const [index, line] of lines.entries()) {
    const text = line.trim();
    if (ANY_COMMENT.test(text)) {
      if (above.length < MAX_STATEMENT_LINES) above.push(...parseComment(text, index + 1));
    } else if (above.length > 0) {
      for (const covered of linesOfStatement(lines, index))
        byLine.set(covered, [...(byLine.get(covered) ?? []), ...above]);
      above = [];
    }
  }
  return byLine;
}

function parseComment(text: string, line: number): IgnoreComment[] {
  const match = COMMENT.exec(clip(text, MAX_COMMENT_LENGTH).replace(/\*\/\}?$/, ""));
  if (match === null) return [];
  const [, names = "", reason = ""] = match;
  return [{ line, signals: names.split(/[\s,]+/).filter(Boolean), hasReason: reason.trim() !== "" }];
}

/** A call site is where `.execute()` stands, which in a chain of calls is some lines below the start. */
function linesOfStatement(lines: readonly string[], start: number): number[] {
  const first = lines[start] ?? "";
  if (first.trim() === "") return [];
  const covered = [start + 1];
  const opensBlock = /\{\s*$/.test(first) && !/[([]\s*\{\s*$/.test(first);
  if (opensBlock) return covered;
  for (const line of lines.slice(start + 1, start + MAX_STATEMENT_LINES)) {
    const goesOn =
      indentOf(line) === indentOf(first) ? CONTINUATION.test(line.trim()) : indentOf(line) > indentOf(first);
    if (!goesOn || line.trim() === "") break;
    covered.push(start + covered.length + 1);
  }
  return covered;
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}
