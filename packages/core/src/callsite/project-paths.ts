import { dirname, isAbsolute, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { fileShownAs } from "./location.ts";
import { projectRoot } from "./project-root.ts";
import { pathOfScript } from "./source-path.ts";

const MAX_PATH_LENGTH = 1000;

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
      const path = pathOfScript(file);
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
