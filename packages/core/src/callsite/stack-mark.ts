import type { Callsite } from "../records/callsite.ts";
import { readFrames, sourceOf } from "./frames.ts";
import { isLibrary, isThirdParty } from "./library-files.ts";
import type { StackDemand } from "./stack-demand.ts";

const STACK_DEPTH = 24;

/**
 * The application's lines on a stack, as plain data. The frames are read at once and let go: each holds its function
 * and receiver, and so whatever the application had in those closures.
 */
export interface StackMark {
  /** The innermost line. */
  readonly callsite: Callsite | undefined;
  /** The line that called that one, if that call was still on the stack. */
  readonly caller: Callsite | undefined;
  /** Where stacks are rationed: how to ask for more of this kind of call. */
  readonly demand?: StackDemand;
  /** No stack was taken, to spare the CPU. */
  readonly isSkipped?: true;
}

/** Marks the current stack, from the caller of `above`. `skip` names more files that are not the application's. */
export function markStack(above: CallableFunction = markStack, skip?: (file: string) => boolean): StackMark {
  let callsite: Callsite | undefined;
  for (const frame of readFrames(STACK_DEPTH, above)) {
    if (callsite !== undefined && frame.isAsync()) break;
    const line = ownLine(frame, skip);
    if (line === undefined) continue;
    if (callsite !== undefined) return { callsite, caller: line };
    callsite = line;
  }
  return { callsite, caller: undefined };
}

/** The application's innermost line that awaits the running code. Frames that merely ran it are someone else's. */
export function findAwaitingLine(): Callsite | undefined {
  for (const frame of readFrames(STACK_DEPTH, findAwaitingLine)) {
    const line = frame.isAsync() ? ownLine(frame) : undefined;
    if (line !== undefined) return line;
  }
  return undefined;
}

function ownLine(frame: NodeJS.CallSite, skip?: (file: string) => boolean): Callsite | undefined {
  const rawFile = frame.getFileName();
  if (!rawFile || isThirdParty(rawFile) || skip?.(rawFile)) return undefined;
  const source = sourceOf(frame, rawFile);
  return isLibrary(source.file) || skip?.(source.file) ? undefined : source;
}
