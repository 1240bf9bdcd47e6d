import type { Callsite } from "../records/callsite.ts";
import { readFrames, scriptNameOf } from "./frames.ts";
import { type FrameRules, type Lines, linesOf, NO_LINES, type Step } from "./lines.ts";
import { ownPosition } from "./own-files.ts";
import { Script } from "./script.ts";
import type { StackDemand } from "./stack-demand.ts";

const USUAL_DEPTH = 24;
/** For a stack whose first frames are all a library's. */
const FULL_DEPTH = 200;
const NO_RULES: FrameRules = {};

/**
 * The application's lines on a stack, as plain data. The frames are read at once and let go: each holds its function
 * and receiver, and so whatever the application had in those closures. In a bundle, it has no lines until the source map
 * has been read.
 */
export class StackMark {
  /** Where stacks are rationed: how to ask for more of this kind of call. */
  demand: StackDemand | undefined = undefined;
  /** No stack was taken, to spare the CPU. */
  readonly isSkipped: boolean;
  /** The call came through an ORM that writes values into its SQL. */
  isThroughEscapingOrm = false;
  #rules: FrameRules;
  #steps: readonly Step[] | undefined;
  #lines = NO_LINES;

  constructor(steps?: readonly Step[], rules: FrameRules = NO_RULES) {
    this.isSkipped = steps === undefined;
    this.#steps = steps;
    this.#rules = rules;
    this.#read();
  }

  get isPending(): boolean {
    this.#read();
    return this.#steps !== undefined;
  }

  /** The innermost line. */
  get callsite(): Callsite | undefined {
    return this.#read().callsite;
  }

  /** The next lines outward: first those whose calls were still on the stack, and then those that await. */
  get callers(): readonly Callsite[] {
    return this.#read().callers;
  }

  get syncCallerCount(): number {
    return this.#read().syncCallerCount;
  }

  /** The very next frame, if its call was still on the stack. It may be on the same line. */
  get directCaller(): Callsite | undefined {
    return this.#read().directCaller;
  }

  /** The bundle whose map would have been needed for a line. */
  get obstacle(): Script | undefined {
    return this.#read().obstacle;
  }

  /** Where there is an obstacle: the frames themselves, which still tell one place from another. */
  get trail(): readonly Step[] | undefined {
    return this.#read().trail;
  }

  /** Whether one could stand for the other. */
  equals(other: StackMark): boolean {
    if (this.isPending || other.isPending) return false;
    return this.#lines === other.#lines && this.isThroughEscapingOrm === other.isThroughEscapingOrm;
  }

  #read(): Lines {
    const steps = this.#steps;
    if (steps === undefined || isAnyPending(steps)) return this.#lines;
    this.#steps = undefined;
    this.#lines = linesOf(steps, this.#rules);
    this.#rules = NO_RULES;
    return this.#lines;
  }
}

/** Marks the lines that await the running code. Frames that merely ran it are someone else's. */
export function markAwaiting(rules: FrameRules): StackMark {
  return markStack(markAwaiting, rules, true);
}

/** Marks the current stack, from the caller of `above`. V8 also pays for each frame that it skips on its way there. */
export function markStack(above: CallableFunction, rules: FrameRules, isAsyncOnly = false): StackMark {
  const frames = readFrames(USUAL_DEPTH, above);
  const usual = markOf(frames, rules, isAsyncOnly, "application");
  const { callsite } = usual;
  if (callsite !== undefined && callsite.dependency === undefined && !rules.isWrapper?.(callsite.file)) return usual;
  const all = frames.length < USUAL_DEPTH ? frames : readFrames(FULL_DEPTH, above);
  return markOf(all, rules, isAsyncOnly, "dependencies");
}

/** A frame's position is dear to read, so a dependency's is read only when the application has none. */
function markOf(
  frames: readonly NodeJS.CallSite[],
  rules: FrameRules,
  isAsyncOnly: boolean,
  reach: "application" | "dependencies",
): StackMark {
  ownPosition();
  const steps: Step[] = [];
  let isThroughEscapingOrm = false;
  for (const frame of frames) {
    const name = isAsyncOnly && !frame.isAsync() ? undefined : scriptNameOf(frame);
    const script = name === undefined ? undefined : Script.of(frame, name);
    if (script?.isEscapingOrm) isThroughEscapingOrm = true;
    if (script === undefined || (reach === "application" ? script.isThirdParty : script.isPlumbing)) continue;
    if (rules.isPlumbing?.(script.path)) continue;
    steps.push({ position: script.positionOf(frame), isAsync: frame.isAsync() });
  }
  const mark = new StackMark(steps, rules);
  mark.isThroughEscapingOrm = isThroughEscapingOrm;
  return mark;
}

function isAnyPending(steps: readonly Step[]): boolean {
  return steps.some(({ position }) => position.isPending) || ownPosition()?.isPending === true;
}
