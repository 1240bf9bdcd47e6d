import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT_MARKS = [
  "package-lock.json",
  "pnpm-lock.yaml",
  "pnpm-workspace.yaml",
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
  ".git",
];

/** The nearest folder with a lockfile or `.git`, so that a monorepo is one project; else the nearest package. */
export function projectRoot(from: string = process.cwd()): string {
  const folders = [from];
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  const nearestWith = (names: string[]): string | undefined =>
    folders.find((folder) => names.some((name) => existsSync(join(folder, name))));
  return nearestWith(ROOT_MARKS) ?? nearestWith(["package.json"]) ?? from;
}
