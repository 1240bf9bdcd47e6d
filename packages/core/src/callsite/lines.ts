import { type Callsite, isSameLine } from "../records/callsite.ts";
import { isOwnFile } from "./own-files.ts";
import { isDataLayer, isPlumbingPackage } from "./packages.ts";
import type { Position } from "./position.ts";
import type { Script } from "./script.ts";

const MAX_CALLERS = 3;

export type FileTest = (file: string) => boolean;

/** Which frames to pass over. */
export interface FrameRules {
  /** More files that are an ORM's, though they are outside node_modules. */
  readonly isPlumbing?: FileTest | undefined;
  /** The application's own wrappers, which are named only if nothing else can be. */
  readonly isWrapper?: FileTest | undefined;
}

/** One frame of a stack. */
export interface Step {
  readonly position: Position;
  readonly isAsync: boolean;
}

/** See `StackMark`. */
export interface Lines {
  readonly callsite: Callsite | undefined;
  readonly callers: readonly Callsite[];
  readonly syncCallerCount: number;
  readonly directCaller: Callsite | undefined;
  readonly obstacle: Script | undefined;
  readonly trail?: readonly Step[];
}

export const NO_LINES: Lines = {
  callsite: undefined,
  callers: [],
  syncCallerCount: 0,
  directCaller: undefined,
  obstacle: undefined,
};

interface Picked {
  readonly steps: readonly Step[];
  readonly rules: FrameRules;
  readonly lines: Lines;
}

/** A line is mostly reached the same way as last time, and its many records then share one `Lines`. */
const latestFrom = new WeakMap<Position, Picked>();

/** Picks the application's lines from a stack, or else a dependency's. Of either, a wrapper's come last. */
export function linesOf(steps: readonly Step[], rules: FrameRules): Lines {
  const innermost = steps[0]?.position;
  if (innermost === undefined) return NO_LINES;
  const known = latestFrom.get(innermost);
  if (known !== undefined && isSameStack(known, steps, rules)) return known.lines;
  const lines = pickLines(steps, rules);
  latestFrom.set(innermost, { steps, rules, lines });
  return lines;
}

function isSameStack(known: Picked, steps: readonly Step[], { isPlumbing, isWrapper }: FrameRules): boolean {
  const hasSameRules = known.rules.isPlumbing === isPlumbing && known.rules.isWrapper === isWrapper;
  return hasSameRules && isSameTrail(known.steps, steps);
}

export function isSameTrail(steps: readonly Step[], others: readonly Step[]): boolean {
  const isSameStep = ({ position, isAsync }: Step, index: number): boolean =>
    position === others[index]?.position && isAsync === others[index].isAsync;
  return steps.length === others.length && steps.every(isSameStep);
}

function pickLines(steps: readonly Step[], rules: FrameRules): Lines {
  // Past code that cannot be read, the next line that can is not known to be the nearest.
  const blocked = steps.findIndex(({ position }) => position.source === undefined && position.script.obstacle);
  const named = (blocked === -1 ? steps : steps.slice(0, blocked)).flatMap(({ position: { source }, isAsync }) => {
    const isHidden =
      !source || isPlumbingPackage(source.dependency) || isOwnFile(source.file) || rules.isPlumbing?.(source.file);
    return isHidden ? [] : { line: source, isAsync };
  });
  const own = named.filter(({ line }) => line.dependency === undefined);
  const candidates = own.length > 0 || blocked !== -1 ? own : named;
  const outside = candidates.filter(({ line }) => !isWrapperLine(line, rules));
  const chosen = outside.length > 0 ? outside : candidates;
  const [first, second] = chosen;
  if (first === undefined) {
    return blocked === -1 ? NO_LINES : { ...NO_LINES, obstacle: steps[blocked]?.position.script, trail: steps };
  }

  const callers = chosen
    .filter(({ line }, index) => index > 0 && !isSameLine(line, chosen[index - 1]?.line))
    .slice(0, MAX_CALLERS);
  return {
    callsite: first.line,
    callers: callers.map(({ line }) => line),
    syncCallerCount: callers.filter(({ isAsync }) => !isAsync).length,
    directCaller: second?.isAsync === false ? second.line : undefined,
    obstacle: undefined,
  };
}

function isWrapperLine({ file, dependency }: Callsite, { isWrapper }: FrameRules): boolean {
  return isWrapper?.(file) === true || (dependency !== undefined && isDataLayer(file));
}
