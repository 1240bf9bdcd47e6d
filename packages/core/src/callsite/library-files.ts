import { basename, dirname } from "node:path";
import { readFrames, sourceOf } from "./frames.ts";

const THIRD_PARTY = /^node:|^native$|[\\/]node_modules[\\/]/;

export function isThirdParty(file: string): boolean {
  return THIRD_PARTY.test(file);
}

let isOwn: ((file: string) => boolean) | undefined;

/** Whether a source file is Node's, a dependency's or queryd's own, rather than the application's. */
export function isLibrary(file: string): boolean {
  isOwn ??= recogniseOwnFiles();
  return isThirdParty(file) || isOwn(file);
}

// queryd is outside node_modules when it is linked, run from its source, or bundled.
function recogniseOwnFiles(): (file: string) => boolean {
  const [frame] = readFrames(1, readFrames);
  const here = frame ? sourceOf(frame, frame.getFileName() ?? "").file : "";

  const packages = /^(.*[\\/]packages[\\/])core[\\/]src[\\/]callsite[\\/]/.exec(here)?.[1];
  if (packages) return (file) => file.startsWith(packages) && /^\w+[\\/]src[\\/]/.test(file.slice(packages.length));
  if (basename(here).startsWith("queryd-")) return (file) => dirname(file) === dirname(here);
  // In a bundle with no source map, the application's lines cannot be told from its libraries'.
  return (file) => file === here;
}
