import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { fileShownAs } from "./location.ts";

const ROOT_MARKS = [
  "package-lock.json",
  "pnpm-lock.yaml",
  "pnpm-workspace.yaml",
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
  ".git",
];
const MAX_PATH_LENGTH = 1000;

/** The nearest folder with a lockfile or `.git`, so that a monorepo is one project; else the nearest package. */
export function projectRoot(from: string = process.cwd()): string {
  const folders = [from];
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  const nearestWith = (names: string[]): string | undefined =>
    folders.find((folder) => names.some((name) => existsSync(join(folder, name))));
  return nearestWith(ROOT_MARKS) ?? nearestWith(["package.json"]) ?? from;
}

/** Rewrites paths as they would read on any machine: from the project's root, with forward slashes. */
export class ProjectPaths {
  readonly #root = projectRoot();
  readonly #files = new Map<string, string>();
  readonly #rootPrefix: RegExp | undefined;

  constructor() {
    if (dirname(this.#root) === this.#root) return;
    const prefixes = [`${pathToFileURL(this.#root).href}/`, this.#root + sep];
    const escaped = prefixes.map((prefix) => prefix.replace(/[^\w]/g, "\\$&"));
    // A root such as /app is also how a route may begin, so only what goes on to a file's extension counts.
    this.#rootPrefix = new RegExp(`(?<![\\w/.])(?:${escaped.join("|")})(?=\\S+\\.[a-zA-Z]\\w*\\b)`, "g");
  }

  ofFile(file: string): string {
    let portable = this.#files.get(file);
    if (portable === undefined) {
      const path = pathOf(file);
      portable = (isAbsolute(path) ? relative(this.#root, path) : path).replaceAll(sep, "/");
      this.#files.set(file, portable);
    }
    return portable;
  }

  /** The lines that queryd itself worded, from whichever working directory, and any other path under the root. */
  inText(text: string): string {
    let rewritten = "";
    let done = 0;
    for (const { index: end } of text.matchAll(/:\d/g)) {
      // A path may hold spaces, so each word is tried as its start, the earliest first.
      for (let start = Math.max(done, end - MAX_PATH_LENGTH); start < end; start++) {
        const file = start === 0 || text[start - 1] === " " ? fileShownAs(text.slice(start, end)) : undefined;
        if (file === undefined) continue;
        rewritten += text.slice(done, start) + this.ofFile(file);
        done = end;
        break;
      }
    }
    rewritten += text.slice(done);
    return this.#rootPrefix ? rewritten.replace(this.#rootPrefix, "") : rewritten;
  }
}

function pathOf(file: string): string {
  try {
    return file.startsWith("file:") ? fileURLToPath(file) : file;
  } catch {
    // Another host's URL has no path here.
    return file;
  }
}
