import type { Callsite } from "../records/callsite.ts";
import { ApplicationLines, type Skip } from "./application-lines.ts";
import { readFrames } from "./frames.ts";
import type { StackDemand } from "./stack-demand.ts";

export const STACK_DEPTH = 24;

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

/** A mark, with how many of the innermost frames it depends on. */
export interface Reading extends StackMark {
  readonly depth: number;
}

/** Marks the current stack, from the caller of `above`. */
export function markStack(above: CallableFunction = markStack): StackMark {
  return readLines(readFrames(STACK_DEPTH, above));
}

/** Its `depth` is past the last of `frames` if a deeper look might find more. */
export function readLines(frames: readonly NodeJS.CallSite[], skip?: Skip): Reading {
  const lines = ApplicationLines.without(skip);
  let callsite: Callsite | undefined;
  let depth = 0;
  for (const frame of frames) {
    depth++;
    if (callsite !== undefined && frame.isAsync()) return { callsite, caller: undefined, depth };
    const line = lines.of(frame);
    if (line === undefined) continue;
    if (callsite !== undefined) return { callsite, caller: line, depth };
    callsite = line;
  }
  return { callsite, caller: undefined, depth: depth + 1 };
}

/** The application's innermost line that awaits the running code. Frames that merely ran it are someone else's. */
export function findAwaitingLine(): Callsite | undefined {
  const lines = ApplicationLines.without();
  for (const frame of readFrames(STACK_DEPTH, findAwaitingLine)) {
    const line = frame.isAsync() ? lines.of(frame) : undefined;
    if (line !== undefined) return line;
  }
  return undefined;
}
