// What the command line asks of this benchmark's process.
import { readArguments } from "./arguments.ts";
import { nodeOfVersion } from "./processes.ts";
import { verdict } from "./rounds.ts";

export const settings = readArguments();

const JUDGED_MAJOR = 24;
const major = settings.nodeMajor ?? Number.parseInt(process.versions.node, 10);

/** The Node that runs the contenders. */
export const node = nodeOfVersion(major);

export const isChosen = (part: string): boolean => settings.parts.length === 0 || settings.parts.includes(part);

export function judge(isMet: boolean): string {
  return major === JUDGED_MAJOR ? verdict(isMet) : `not judged on Node ${major}`;
}

export interface Target {
  mustReach: number;
  aimFor?: number;
}

export function judgeTarget(
  value: number,
  { mustReach, aimFor }: Target,
  format: (value: number) => string = String,
): string {
  const aim = aimFor === undefined ? "" : `, aim for ${format(aimFor)}`;
  return `must reach ${format(mustReach)}${aim}: ${judge(value <= mustReach)}`;
}
