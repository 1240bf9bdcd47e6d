import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import { inert, type Screen } from "@queryd/core";
import { cannot } from "./failure.ts";
import { type Input, identityOf, isSnapshotName } from "./inputs.ts";
import type { Shell } from "./shell.ts";

/** Where a command's result goes. */
export interface Output {
  readonly screen: Screen;
  write(text: string): Promise<void>;
}

/** The named file, which must not be an input, or else standard output. */
export async function openOutput(name: string | undefined, inputs: readonly Input[], shell: Shell): Promise<Output> {
  if (name === undefined) return { screen: shell.screen, write: async (text) => shell.print(text) };

  const path = resolve(shell.cwd, name);
  const [file, parent] = await Promise.all([identityOf(path), identityOf(dirname(path))]);
  if (inputs.some(({ identity }) => identity === file)) {
    throw new Error(`${name} is one of the inputs, and would be overwritten. Name another file.`);
  }
  if (parent !== undefined && isSnapshotName(basename(path)) && inputs.some(({ folder }) => folder === parent)) {
    throw new Error(`${name} is in an input folder, and would be read as a snapshot next time. Put it elsewhere.`);
  }
  return {
    screen: { width: shell.screen.width, paint: (_colour, text) => text },
    async write(text) {
      if (parent === undefined) await mkdir(dirname(path), { recursive: true }).catch(cannot(`write ${name}`));
      await writeFile(path, `${text}\n`).catch(cannot(`write ${name}`));
      shell.warn(`queryd: wrote ${inert(name)}`);
    },
  };
}

/** Text whose only control character is the line break. */
export function inertLines(text: string): string {
  return text.split("\n").map(inert).join("\n");
}

/** JSON.stringify leaves C1 controls and direction marks as they are. `inert` writes them as JSON escapes. */
export function toJson(data: unknown): string {
  return inertLines(JSON.stringify(data, undefined, 2));
}
