import { isAbsolute, relative } from "node:path";
import type { Callsite } from "../records/callsite.ts";

const MAX_FILES_SHOWN = 4000;
const filesShown = new Map<string, string>();

/** `src/feed.ts:12`: relative to the working directory when the file is under it. */
export function locationOf({ file, line }: Callsite): string {
  const path = isAbsolute(file) ? relative(process.cwd(), file) : file;
  const shown = path.startsWith("..") ? file : path;
  if (filesShown.size < MAX_FILES_SHOWN) filesShown.set(shown, file);
  return `${shown}:${line}`;
}

/** Like `locationOf`, for people to read: a dependency's line ends with `(in better-auth)`. */
export function describeLine(callsite: Callsite): string {
  return callsite.dependency ? `${locationOf(callsite)} (in ${callsite.dependency})` : locationOf(callsite);
}

/** The file that `locationOf` showed as this path, so that a snapshot can reword a message for another machine. */
export function fileShownAs(path: string): string | undefined {
  return filesShown.get(path);
}

/** `src/feed.ts:30, src/routes.ts:8`: the lines that led to a call site, nearest first. */
export function callersOf({
  callers = [],
}: {
  readonly callers?: readonly Callsite[] | undefined;
}): string | undefined {
  return callers.length > 0 ? callers.map(locationOf).join(", ") : undefined;
}
