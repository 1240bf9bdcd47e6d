import { now } from "../runtime/clock.ts";
import { after } from "../runtime/timers.ts";
import { type IgnoreComments, ignores, isIgnorable, linesOf, readIgnoreComments } from "./ignore-comments.ts";

const MAX_FILES = 500;
/** A development server reloads an edited file, and its lines move. */
const FRESH_FOR_MS = 10_000;

type Located = Parameters<typeof linesOf>[0] & { readonly signal: string };

const files = new Map<string, { comments: IgnoreComments | undefined; readAt: number }>();

/** Whether a `queryd-ignore` comment covers a finding. Without `mayRead`, a file that is not known yet is read later. */
export function isIgnoredInSource(finding: Located, mayRead: boolean): boolean {
  if (!isIgnorable(finding.signal)) return false;
  return linesOf(finding).some(({ file, line }) =>
    commentsIn(file, mayRead)
      ?.get(line)
      ?.some((comment) => ignores(comment, finding.signal)),
  );
}

function commentsIn(file: string, mayRead: boolean): IgnoreComments | undefined {
  const known = files.get(file);
  const isFresh = known !== undefined && now() - known.readAt < FRESH_FOR_MS;
  if (isFresh && (known.comments !== undefined || !mayRead)) return known.comments;
  if (known === undefined && files.size === MAX_FILES) files.clear();
  const entry = { comments: known?.comments, readAt: now() };
  const read = (): void => {
    entry.comments = readIgnoreComments(file.startsWith("file:") ? new URL(file) : file);
  };
  files.set(file, entry);
  if (mayRead) read();
  else after(0, read);
  return entry.comments;
}
