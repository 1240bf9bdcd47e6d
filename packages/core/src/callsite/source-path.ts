import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { projectRoot } from "./project-root.ts";

/** `webpack://shop/./src`, `webpack-internal:///(rsc)/./src`, `turbopack:///[project]/src`, and the like. */
const BUNDLER_PREFIX = /^(?:[a-z][a-z+.-]+:\/\/(?:@[^/]+\/)?[^/]*\/(?:\([\w-]+\)\/)?(?:\[project]\/)?|\[project]\/)/;
/** What a bundler adds: its run time, its stubs for external modules and the entry points that it makes up. */
const GENERATED = /^(?:\[\w+]\/|webpack\/(?:bootstrap|runtime|startup|\w+-startup)|external |ignored\||\?|$)/;
const STANDALONE = /^(.+)[\\/]\.next[\\/]standalone[\\/](.+)$/;
const MAX_PATHS = 4000;

const paths = new Map<string, string | undefined>();

/** The file that a source map means by `source`, or `undefined` for code that a bundler made up. `script` has that map. */
export function pathOfSource(source: string, script: string): string | undefined {
  // Such as the REPL's, which is no file.
  if (source === script) return source;
  const key = `${script}\n${source}`;
  if (!paths.has(key)) {
    if (paths.size === MAX_PATHS) paths.clear();
    paths.set(key, findPath(source, isAbsolute(script) ? dirname(script) : process.cwd()));
  }
  return paths.get(key);
}

/** A script's own name, which is a URL in ESM. */
export function pathOfScript(name: string): string {
  try {
    return name.startsWith("file:") ? fileURLToPath(name) : name;
  } catch {
    // Another host's URL has no path here.
    return name;
  }
}

function findPath(source: string, folder: string): string | undefined {
  if (source.startsWith("file:")) return pathOfScript(source);
  // Turbopack has put its URL under a root, and Node has resolved others against the map.
  const url = source.replace(/^.*?(?=(?:turbopack|webpack):\/)/, "").replace(/^(\w+:)\/(?!\/)/, "$1///");
  const prefix = BUNDLER_PREFIX.exec(decoded(url))?.[0];
  if (prefix === undefined) {
    const file = resolve(folder, decoded(source));
    return firstThatExists([file, resolve(folder, source), ...outsideStandalone(file)]);
  }

  const path = decoded(url).slice(prefix.length);
  if (GENERATED.test(path)) return undefined;
  // It is relative to the folder that the bundler ran in, which no map names. Sources may not have been deployed.
  const likeliest = prefix.includes("[project]") ? projectRoot() : process.cwd();
  const file = path.replace(/\?.*/, "");
  if (isAbsolute(file)) return file;
  const candidates = [...upFrom(folder), likeliest].map((root) => join(root, file));
  return candidates.find(existsSync) ?? candidates.at(-1);
}

/** Next.js copies a standalone build into a folder that stands for the project's root, and leaves the sources behind. */
function outsideStandalone(file: string): string[] {
  const [, project, path] = STANDALONE.exec(file) ?? [];
  return project && path ? upFrom(project).map((root) => join(root, path)) : [];
}

function upFrom(folder: string): string[] {
  const folders = [folder];
  for (const inner of folders) if (dirname(inner) !== inner) folders.push(dirname(inner));
  return folders;
}

function firstThatExists(files: readonly [string, ...string[]]): string {
  return files.find(existsSync) ?? files[0];
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
