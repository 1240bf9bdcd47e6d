// ESM can load nothing on demand without a promise, but it can import a CommonJS file, whose plain `require` calls every
// runtime and bundler understands. The source imports as usual: the build puts stand-ins where a part's files were.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { build as bundle, type OnLoadResult, type Plugin, type PluginBuild } from "esbuild";
import { toFactory } from "./factory.ts";
import { EAGER, Layout, parentOf } from "./layout.ts";

const LOADER = "./queryd-loader.cjs";
/** Slow to load, or to import from ESM, which runs every getter of a built-in module: `node:http` takes 35 ms. */
const SLOW_BUILT_INS = ["node:crypto", "node:fs", "node:http", "node:net", "node:stream", "node:util"];

/** Call-site capture recognises queryd's own files by this prefix. */
const fileOf = (part: string): string => `queryd-${basename(part)}.cjs`;
const quote = JSON.stringify;

/** One other character, even in a comment, makes V8 hold and scan the whole file as UTF-16. */
export function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function functionsOf(file: string): string[] {
  const matches = readFileSync(file, "utf8").matchAll(/^export (?:async )?function\*? (\w+)/gm);
  return [...new Set([...matches].map(([, name = ""]) => name))];
}

/** esbuild takes a missing name that TypeScript re-exports for a type, and would leave it undefined without a word. */
function checkReExports(importer: string, specifier: string, file: string): void {
  for (const [, list = "", source] of readFileSync(importer, "utf8").matchAll(/^export \{([^}]*)\} from "(.+)";/gm)) {
    const names = source === specifier ? list.split(",").map((item) => item.trim().split(" ")[0] ?? "") : [];
    const missing = names.find((name) => name !== "" && name !== "type" && !functionsOf(file).includes(name));
    if (missing) throw new Error(`${importer} exports ${missing} from ${file}, which gives only its functions`);
  }
}

function standInFor(file: string, part: string): string {
  const functions = functionsOf(file).map(
    (name) => `export function ${name}(...args) { return $exports().${name}(...args); }`,
  );
  return [`import { $exports } from "lazy-part:${part}";`, ...functions].join("\n");
}

function loaderOf(parts: readonly string[]): string {
  return `"use strict";
const loaders = {
${parts.map((part) => `  ${quote(part)}: () => require("./${fileOf(part)}"),`).join("\n")}
};
const loaded = {};
const load = (name) => (loaded[name] ??= loaders[name]());
// Jest refuses a require between tests and after the last, when a timer or a snapshot may need one.
if (process.env.JEST_WORKER_ID) Object.keys(loaders).forEach(load);
module.exports = load;
`;
}

/**
 * esbuild keeps a CommonJS module's prototype, and reads each imported name where it is used. Node has `getBuiltinModule`
 * from 20.16. `createRequire` is hidden from bundlers, which would take its argument for a file to include.
 */
function lazyBuiltIn(name: string): string {
  return `import Module from "node:module";
let loaded;
const load = () => (process.getBuiltinModule ?? Reflect.get(Module, "createRequire")(process.execPath))("${name}");
module.exports = Object.create(new Proxy({}, { get: (_, key) => (loaded ??= load())[key] }));`;
}

/** Builds each part into a file of its own, which is loaded when one of its functions is first called. */
export function loadLazily(
  entryPoints: readonly string[],
  parts: Record<string, readonly string[]>,
  partPlugins: readonly Plugin[],
): Plugin {
  const layout = new Layout(entryPoints, parts);
  const files = new Map([[LOADER, loaderOf(Object.keys(parts))]]);
  const built = new Map<string, Promise<OnLoadResult>>();

  /** Writes a part's file, and gives the module that loads it. */
  async function buildPart(part: string): Promise<OnLoadResult> {
    const exports = parts[part]?.map(
      (file) => `export { ${functionsOf(file).join(", ")} } from ${quote(resolve(file))};`,
    );
    const { outputFiles } = await bundle({
      stdin: { contents: exports?.join("\n") ?? "", resolveDir: "." },
      bundle: true,
      format: "esm",
      platform: "node",
      target: "node20",
      write: false,
      plugins: [...partPlugins, { name: part, setup: (build) => confine(build, part) }],
    });
    const { code, imports, argument } = toFactory(outputFiles[0]?.text ?? "");
    files.set(fileOf(part), toAscii(code));
    // No name that `imports` binds begins with `$`.
    const contents = `import $load from "${LOADER}";
${imports}
let $part;
export function $exports() { return ($part ??= $load(${quote(part)})(${argument})); }`;
    return { contents, resolveDir: "." };
  }

  /** Leaves what is not the part's own to be handed to it. */
  function confine(build: PluginBuild, part: string): void {
    addStandIns(build, part);
    build.onResolve({ filter: /./ }, ({ path, importer }) => {
      const file = layout.resolve(path, importer) ?? path;
      const behind = layout.partBehind(file);
      const isOwn = layout.ownerOf(file) === part || (behind !== undefined && parentOf(behind) === part);
      return isOwn ? { path: file, sideEffects: false } : { path: file, external: true };
    });
  }

  function addStandIns(build: PluginBuild, host: string): void {
    build.onResolve({ filter: /^lazy-part:/ }, ({ path }) => ({
      path: path.replace(/^.*:/, ""),
      namespace: "lazy-part",
    }));
    build.onLoad({ filter: /./, namespace: "lazy-part" }, ({ path: part }) => {
      if (!built.has(part)) built.set(part, buildPart(part));
      return built.get(part);
    });
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const part = layout.partBehind(path) ?? host;
      if (part === host) return undefined;
      if (parentOf(part) !== host) throw new Error(`${path} leads into ${part}, but is imported from outside that`);
      for (const [importer, specifier] of layout.importersOutside(path)) checkReExports(importer, specifier, path);
      return { contents: standInFor(path, part) };
    });
  }

  return {
    name: "lazy-parts",
    setup(build): void {
      addStandIns(build, EAGER);
      build.onResolve({ filter: /queryd-loader\.cjs$/ }, () => ({ path: LOADER, external: true }));
      // One module for each importer, since a shared one would become a chunk.
      build.onResolve({ filter: /^node:/ }, ({ path, importer }) =>
        SLOW_BUILT_INS.includes(path) ? { path, namespace: "lazy", suffix: `#${relative(".", importer)}` } : undefined,
      );
      build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({ contents: lazyBuiltIn(path) }));
      build.onEnd(() => {
        const { outdir = "dist" } = build.initialOptions;
        mkdirSync(outdir, { recursive: true });
        for (const [name, code] of files) writeFileSync(join(outdir, name), code);
      });
    },
  };
}
