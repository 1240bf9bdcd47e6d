import { basename, dirname } from "node:path";
import { readFrames, scriptNameOf } from "./frames.ts";
import type { Position } from "./position.ts";
import { Script } from "./script.ts";

let here: Position | undefined;
let isOwn: ((file: string) => boolean) | undefined;

/** Where this very code runs. In a bundle, that map is needed too, so ask for it along with the first stack. */
export function ownPosition(): Position | undefined {
  if (here !== undefined) return here;
  const [frame] = readFrames(1, readFrames);
  const name = frame && scriptNameOf(frame);
  if (!frame || !name) return undefined;
  const script = Script.of(frame, name);
  // A script that holds queryd, and is none of its own files, is a bundle.
  if (!script.isThirdParty && recogniser(script.path) === undefined) script.isBundle = true;
  here = script.positionOf(frame);
  return here;
}

/** queryd is outside node_modules when it is linked or run from its source. */
export function isOwnFile(file: string): boolean {
  if (isOwn === undefined) {
    const position = ownPosition();
    if (position?.isPending) return false;
    isOwn = recogniser(position?.source?.file ?? "") ?? ((): boolean => false);
  }
  return isOwn(file);
}

function recogniser(ownFile: string): ((file: string) => boolean) | undefined {
  const packages = /^(.*[\\/]packages[\\/])core[\\/]src[\\/]callsite[\\/]/.exec(ownFile)?.[1];
  if (packages) return (file) => file.startsWith(packages) && /^\w+[\\/]src[\\/]/.test(file.slice(packages.length));
  const folder = dirname(ownFile);
  return basename(ownFile).startsWith("queryd-") ? (file): boolean => dirname(file) === folder : undefined;
}
